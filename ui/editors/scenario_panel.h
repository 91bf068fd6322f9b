#pragma once

#include <QWidget>

class QLabel;
class QListView;
class QToolButton;

namespace trunkline::ui {

class Chooser;
class FieldForm;
class ScenarioChangesModel;
class Workspace;

/// Chooses the scenario that is edited and analysed, lists what it changes, and adds the menu entries for scenarios.
class ScenarioPanel : public QWidget {
public:
    explicit ScenarioPanel(Workspace& workspace);

private:
    void addActions();
    void refresh();
    void duplicate();
    void remove();
    void makeCurrentTheBase();
    void revert();
    void selectChanged();

    Workspace& workspace_;
    Chooser* chooser_;
    QToolButton* add_;
    QToolButton* menu_;
    FieldForm* scale_;
    ScenarioChangesModel* model_;
    QListView* changes_;
    QLabel* summary_;
    QToolButton* revert_;
    QList<QAction*> forScenario_; ///< Those that mean nothing for the base.
};

} // namespace trunkline::ui
