#pragma once

#include "ui/document/background_edit.h"

#include <QDialog>
#include <QDoubleSpinBox>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace trunkline::ui {

enum class PlanKind {
    Alternative, ///< Its result is a new scenario, unless the planner says otherwise.
    Completion,  ///< It changes the network in place, unless the planner says otherwise.
    Routing      ///< An alternative that finds routes or paths, and so also runs where those have errors.
};

/// Runs a step as a background edit, and shows what it would change before the planner decides where that goes.
/// `from` is a scenario, or the base if empty.
void runPlanStep(Workspace& workspace, const QString& title, const std::string& from, const StepInputs& inputs,
                 PlanStep step, PlanKind kind = PlanKind::Alternative);

/// Adds an entry to the Plan menu that is enabled for projects it `suits`, and asks only if they have no errors that
/// would stop a step of that kind.
QAction* addPlanAction(Workspace& workspace, const QString& name, const Message& title,
                       const std::function<bool(const Project&)>& suits, const std::function<void()>& ask,
                       PlanKind kind = PlanKind::Alternative);

/// The usual numbers of circuits in a module, each as its item's data.
QComboBox* moduleChooser();

/// A number box that takes either decimal mark, and shows no needless zeros.
class DecimalBox : public QDoubleSpinBox {
public:
    DecimalBox(double lowest, double highest, double value, int decimals = 0, const QString& unit = {});

protected:
    QValidator::State validate(QString& input, int& position) const override;
    double valueFromText(const QString& input) const override;
    QString textFromValue(double value) const override;

private:
    QString withOwnMark(QString input) const;
};

/// Adds a labelled row, which tests find by `name`.
void addFormRow(QFormLayout& form, const QString& name, const QString& label, QWidget* control);

/// Asks for the settings of a planning step.
class PlanDialog : public QDialog {
    Q_OBJECT
public:
    PlanDialog(Workspace& workspace, const QString& title, const QString& explanation);

    QFormLayout& form() { return *form_; }
    /// Offers to keep to the selected elements of a list, if there are any.
    void offerSelection(ListKind list, Message (*label)(std::size_t count));
    /// Those elements, or none for all.
    Ids picked() const;
    /// Shows the dialog, and if it is accepted runs the step that `makeStep` then gives.
    void ask(const StepInputs& inputs, const std::function<PlanStep()>& makeStep,
             PlanKind kind = PlanKind::Alternative);

private:
    Workspace& workspace_;
    QFormLayout* form_;
    QCheckBox* onlySelected_ = nullptr;
    Ids selected_;
};

} // namespace trunkline::ui
