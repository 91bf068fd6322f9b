#pragma once

#include "ui/document/background_edit.h"

#include <QDialog>
#include <QDoubleSpinBox>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace trunkline::ui {

/// Runs a step that needs a valid network as a background edit, and then shows its summary and notes.
void runPlanStep(Workspace& workspace, const QString& title, const PlanTarget& target, const StepInputs& inputs,
                 PlanStep step);

/// Adds an entry to the Plan menu that is enabled for projects it `suits`, and asks only if they have no errors.
QAction* addPlanAction(Workspace& workspace, const QString& name, const Message& title,
                       const std::function<bool(const Project&)>& suits, const std::function<void()>& ask);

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

/// Asks for the settings of a planning step, and where its result should go.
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
    void ask(const StepInputs& inputs, const std::function<PlanStep()>& makeStep, bool offerInPlace = true);

private:
    Workspace& workspace_;
    QFormLayout* form_;
    QCheckBox* onlySelected_ = nullptr;
    Ids selected_;
};

} // namespace trunkline::ui
