#include "ui/planning/plan_dialog.h"

#include "core/model/validation.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace trunkline::ui {
namespace {

void showPlanSummary(Workspace& workspace, const QString& title, Section summary, const Problems& notes) {
    std::vector<Block> said;
    for (const Problem& note : notes)
        said.emplace_back(Paragraph{describe(note), note.severity != Severity::Note});
    const auto firstFigure = std::ranges::find_if(
        summary.blocks, [](const Block& block) { return !std::holds_alternative<Headlines>(block); });
    summary.blocks.insert(firstFigure, said.begin(), said.end());
    auto* dialog = new QDialog(workspace.window());
    dialog->setObjectName("planSummary");
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(&workspace.document(), &Document::replaced, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(makeSectionView(workspace, summary, workspace.document().shown()), 1);
    layout->addWidget(buttons);
    dialog->resize(760, 560);
    dialog->show();
}

} // namespace

void runPlanStep(Workspace& workspace, const QString& title, const PlanTarget& target, const StepInputs& inputs,
                 PlanStep step) {
    const auto checkedStep = [step = std::move(step)](const planning::PlanBasis& basis, const RunControl& control) {
        requireValid(basis.network());
        return step(basis, control);
    };
    const auto showOutcome = [&workspace, title](const PlanResult& result) {
        if (result.summary)
            showPlanSummary(workspace, title, *result.summary, result.notes);
        else if (!result.notes.empty())
            workspace.showProblems(title, result.notes);
    };
    editInBackground(workspace, {title, target, inputs, checkedStep, showOutcome});
}

QAction* addPlanAction(Workspace& workspace, const QString& name, const Message& title,
                       const std::function<bool(const Project&)>& suits, const std::function<void()>& ask) {
    QAction* action = workspace.addAction(Menu::Plan, name, text(title) + "…");
    const auto refresh = [&workspace, action, suits] { action->setEnabled(suits(workspace.document().project())); };
    QObject::connect(&workspace.document(), &Document::changed, action, refresh);
    refresh();
    QObject::connect(action, &QAction::triggered, action,
                     [&workspace, action, ask] { workspace.whenValid(action, ask); });
    return action;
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

void PlanDialog::ask(const StepInputs& inputs, const std::function<PlanStep()>& makeStep, bool offerInPlace) {
    const std::string current = workspace_.document().scenario();
    QComboBox* from = nullptr;
    if (!current.empty()) {
        from = new QComboBox;
        from->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        from->addItems({qs(current), text(msg("Base network"))});
        addFormRow(*form_, "startFrom", text(msg("Start from")), from);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    layout()->addWidget(buttons); // First, since a button can be the default only of the dialog that it is in.
    buttons->addButton(text(msg("Make &scenario")), QDialogButtonBox::AcceptRole)->setDefault(true);
    PlanTarget target;
    if (offerInPlace)
        connect(buttons->addButton(text(msg("Change in &place")), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                this, [&] {
                    target.inPlace = true;
                    accept();
                });
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    if (exec() != QDialog::Accepted)
        return;
    target.from = from != nullptr && from->currentIndex() == 0 ? current : "";
    runPlanStep(workspace_, windowTitle(), target, inputs, makeStep());
}

} // namespace trunkline::ui
