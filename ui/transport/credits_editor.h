#pragma once

#include "core/model/value.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace trunkline::ui {

class Document;

/// The study's service credits as a table in percent. Each change is an undo step.
class CreditsEditor : public QWidget {
public:
    explicit CreditsEditor(Document& document);

private:
    void refresh();
    void takeCell(int row, int column);
    void addTier();
    void removeTier();
    /// Stores the columns as `change` leaves them; they come paired up even if the file's were not.
    void edit(const std::function<void(Numbers& below, Numbers& share)>& change);

    Document& document_;
    QTableWidget* table_;
    QLabel* refusal_;
    QWidget* remove_ = nullptr;
};

} // namespace trunkline::ui
