#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QPushButton;

namespace trunkline::ui {

class TickList;

/// Holds a set of failed components. The user can add to it by name, repair them, and keep it as an extra state.
class FailurePicker : public QWidget {
    Q_OBJECT
public:
    explicit FailurePicker(Document& document);

    /// In the order in which they were failed.
    const Ids& failed() const { return failed_; }
    /// Passes over repeats, and ids that the project lacks.
    void setFailed(const Ids& failed);
    void toggle(const std::string& component);

Q_SIGNALS:
    void changed();

private:
    void listComponents();
    QString nameOf(const std::string& component) const;
    void failTyped(const QString& typed);
    void keepState();
    void refresh();

    Document& document_;
    Ids failed_;
    QComboBox* adder_;
    TickList* list_;
    QPushButton* repair_;
    QPushButton* keep_;
};

} // namespace trunkline::ui
