#include "ui/planning/plan_dialog.h"

#include "core/model/validation.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/planning/plan_preview.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <algorithm>

namespace trunkline::ui {

void runPlanStep(Workspace& workspace, const QString& title, const std::string& from, const StepInputs& inputs,
                 PlanStep step, PlanKind kind) {
    const auto checkedStep = [kind, step = std::move(step)](const planning::PlanBasis& basis,
                                                            const RunControl& control) {
        const Problems problems = validate(basis.network());
        requireNoErrors(kind == PlanKind::Routing ? planning::errorsBeyondRouting(problems) : problems);
        return step(basis, control);
    };
    // A step that mends errors is of little use in a scenario of its own, which would leave them where they are.
    const bool mends = std::ranges::any_of(workspace.check().problems(), [](const Problem& problem) {
        return problem.severity == Severity::Error && problem.scenario.empty();
    });
    const ResultUse suggested = mends || kind == PlanKind::Completion ? ResultUse::InPlace : ResultUse::NewScenario;
    const auto confirm = [&workspace, title, suggested](const Project& before, const PlanResult& result, bool inPlace) {
        return previewPlan(workspace, title, before, result, suggested, inPlace);
    };
    editInBackground(workspace, {title, {from}, inputs, checkedStep, {}, confirm});
}

QAction* addPlanAction(Workspace& workspace, const QString& name, const Message& title,
                       const std::function<bool(const Project&)>& suits, const std::function<void()>& ask,
                       PlanKind kind) {
    QAction* action = workspace.addAction(Menu::Plan, name, text(title) + "…");
    const auto refresh = [&workspace, action, suits] { action->setEnabled(suits(workspace.document().project())); };
    QObject::connect(&workspace.document(), &Document::changed, action, refresh);
    QObject::connect(&workspace.selection(), &Selection::changed, action, refresh);
    refresh();
    QObject::connect(action, &QAction::triggered, action, [&workspace, action, ask, kind] {
        commitTyping();
        workspace.check().whenChecked(action, [&workspace, action, ask, kind](bool) {
            const Problems stopping = planning::errorsBeyondRouting(workspace.check().problems());
            if (kind == PlanKind::Routing &&
                std::ranges::none_of(stopping, [](const Problem& error) { return error.scenario.empty(); }))
                ask();
            else
                workspace.whenValid(action, ask);
        });
    });
    return action;
}

QComboBox* moduleChooser() {
    auto* module = new QComboBox;
    module->addItem("30 (E1)", 30);
    module->addItem("24 (T1)", 24);
    module->addItem("1", 1);
    module->setToolTip(text(msg("The circuits that are ordered at a time, such as 30 for an E1 or 24 for a T1.")));
    return module;
}

DecimalBox::DecimalBox(double lowest, double highest, double value, int decimals, const QString& unit) {
    setDecimals(decimals);
    setRange(lowest, highest);
    setValue(value);
    setSuffix(unit.isEmpty() ? unit : " " + unit);
}

QString DecimalBox::withOwnMark(QString input) const {
    const QString mark = locale().decimalPoint();
    return input.replace('.', mark).replace(',', mark);
}

QValidator::State DecimalBox::validate(QString& input, int& position) const {
    input = withOwnMark(input);
    return QDoubleSpinBox::validate(input, position);
}

double DecimalBox::valueFromText(const QString& input) const {
    return QDoubleSpinBox::valueFromText(withOwnMark(input));
}

QString DecimalBox::textFromValue(double value) const {
    return withOwnMark(QString::number(value, 'f', QLocale::FloatingPointShortest));
}

void addFormRow(QFormLayout& form, const QString& name, const QString& label, QWidget* control) {
    control->setObjectName(name);
    if (!label.isEmpty())
        control->setAccessibleName(label);
    form.addRow(label, control);
}

PlanDialog::PlanDialog(Workspace& workspace, const QString& title, const QString& explanation)
    : QDialog(workspace.window()), workspace_(workspace), form_(new QFormLayout) {
    setWindowTitle(title);
    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(12);
    layout->setSizeConstraint(QLayout::SetFixedSize);
    QLabel* label = plainLabel(explanation);
    label->setMinimumWidth(460);
    layout->addWidget(label);
    layout->addLayout(form_);
}

void PlanDialog::offerSelection(ListKind list, Message (*label)(std::size_t count)) {
    selected_ = workspace_.selection().ids(list);
    if (selected_.empty())
        return;
    onlySelected_ = new QCheckBox(text(label(selected_.size())));
    onlySelected_->setChecked(true);
    addFormRow(*form_, "onlySelected", {}, onlySelected_);
}

Ids PlanDialog::picked() const {
    return onlySelected_ != nullptr && onlySelected_->isChecked() ? selected_ : Ids{};
}

void PlanDialog::ask(const StepInputs& inputs, const std::function<PlanStep()>& makeStep, PlanKind kind) {
    const std::string current = workspace_.document().scenario();
    QComboBox* from = nullptr;
    if (!current.empty() && kind != PlanKind::Completion) {
        from = new QComboBox;
        from->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        from->addItems({qs(current), text(msg("Base network"))});
        addFormRow(*form_, "startFrom", text(msg("Start from")), from);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    layout()->addWidget(buttons); // First, since a button can be the default only of the dialog that it is in.
    buttons->addButton(text(msg("&Preview")), QDialogButtonBox::AcceptRole)->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    if (exec() != QDialog::Accepted)
        return;
    const bool fromBase = from != nullptr && from->currentIndex() != 0;
    runPlanStep(workspace_, windowTitle(), fromBase ? std::string() : current, inputs, makeStep(), kind);
}

} // namespace trunkline::ui
