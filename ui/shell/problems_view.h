#pragma once

#include "core/model/problem.h"

#include <QListWidget>

class QDockWidget;
class QToolButton;

namespace trunkline::ui {

class Workspace;

/// The project's errors and warnings as ProjectCheck last found them. Each leads to its element.
class ProblemsView : public QListWidget {
    Q_OBJECT
public:
    explicit ProblemsView(Workspace& workspace);

    /// A count for the status bar, which shows or hides `dock`. The dock also opens when new problems appear.
    QWidget* makeSummaryButton(QDockWidget* dock);

private:
    void list(Problems problems);
    void goTo(int row);

    Workspace& workspace_;
    Problems problems_;
    QToolButton* summary_ = nullptr;
    QDockWidget* dock_ = nullptr;
};

} // namespace trunkline::ui
