#pragma once

#include <QWidget>

class QAction;
class QLabel;

namespace trunkline::ui {

class ChangesView;
class Workspace;

/// The table of what the current scenario changes in the base, from which changes can be reverted.
class ScenarioChanges : public QWidget {
public:
    explicit ScenarioChanges(Workspace& workspace);

    QAction* revertAction() const { return revert_; }

private:
    void refresh();
    void selectElements();
    void revert();

    Workspace& workspace_;
    ChangesView* view_;
    QLabel* empty_;
    QAction* revert_;
};

} // namespace trunkline::ui
