#pragma once

#include "core/compare/why/why.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace trunkline::ui {

class ResultGrid;
class ResultTableModel;
class Selection;

/// Why the picked element changes. From a flow it leads on to the blamed hop, and from a trunk group to its flows.
class WhyPane : public QWidget {
public:
    explicit WhyPane(Selection& selection);

    void display(const compare::Why& why);

private:
    QLabel* sentences_;
    QLabel* caption_;
    QToolButton* follow_;
    ResultTableModel* model_;
    ResultGrid* grid_;
    ElementRef blamed_;
};

} // namespace trunkline::ui
