#pragma once

#include "core/io/records/record_layout.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QTableWidget;

namespace trunkline::ui {

/// The first records with their telephone numbers hidden, and the means to say how they are to be read.
class RecordColumnsView : public QWidget {
    Q_OBJECT
public:
    RecordColumnsView();

    const io::RecordChoices& choices() const { return choices_; }
    void showLayout(io::RecordLayout layout);
    void chooseDateOrder(io::DateOrder order);

Q_SIGNALS:
    void changed();

private:
    QWidget* makeOptions();
    void choosePart(std::size_t column, std::optional<io::RecordPart> part);

    io::RecordChoices choices_;
    io::RecordLayout layout_;
    QLabel* caption_;
    QTableWidget* preview_;
    QComboBox* dates_;
};

} // namespace trunkline::ui
