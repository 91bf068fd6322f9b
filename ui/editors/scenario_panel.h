#pragma once

#include <QWidget>

class QToolButton;

namespace trunkline::ui {

class Chooser;
class FieldForm;
class Workspace;

/// Chooses the scenario that is edited and analysed, counts what it changes, and adds the menu entries for scenarios.
class ScenarioPanel : public QWidget {
public:
    explicit ScenarioPanel(Workspace& workspace);

private:
    void addActions();
    void refresh();
    void duplicate();
    void remove();
    void makeCurrentTheBase();

    Workspace& workspace_;
    Chooser* chooser_;
    QToolButton* add_;
    QToolButton* menu_;
    FieldForm* form_;
    QToolButton* changes_;
    QList<QAction*> forScenario_; ///< Those that mean nothing for the base.
};

} // namespace trunkline::ui
