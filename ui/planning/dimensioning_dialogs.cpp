#include "ui/planning/dimensioning_dialogs.h"

#include "core/findings/element_counts.h"
#include "core/planning/dimensioning/dimensioning_findings.h"
#include "core/planning/dimensioning/switched_network.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QWizard>

namespace trunkline::ui {
namespace {

using GoalReader = std::function<planning::DimensioningGoal()>;

GoalReader addGoalRows(QFormLayout& form, const planning::DimensioningGoal& start) {
    auto* blocking = new DecimalBox(0.0001, 50, 100 * start.blocking, 4, "%");
    auto* underFailures = new QCheckBox(text(msg("Also meet a target in every single failure")));
    auto* failureBlocking = new DecimalBox(0.0001, 99, 10, 4, "%");
    QComboBox* module = moduleChooser();
    auto* keep = new QCheckBox(text(msg("Keep at least one module in every bundle")));
    keep->setChecked(start.keepBundles);
    addFormRow(form, "blocking", text(msg("Most blocking for a flow")), blocking);
    addFormRow(form, "underFailures", {}, underFailures);
    addFormRow(form, "failureBlocking", text(msg("Most blocking in a failure")), failureBlocking);
    addFormRow(form, "module", text(msg("Order circuits in modules of")), module);
    addFormRow(form, "keepBundles", {}, keep);
    failureBlocking->setEnabled(false);
    QObject::connect(underFailures, &QCheckBox::toggled, failureBlocking, &QWidget::setEnabled);
    return [=] {
        return planning::DimensioningGoal{blocking->value() / 100,
                                          underFailures->isChecked() ? std::optional(failureBlocking->value() / 100)
                                                                     : std::nullopt,
                                          module->currentData().toInt(), keep->isChecked()};
    };
}

void askDimensioning(Workspace& workspace) {
    PlanDialog dialog(
        workspace, text(msg("Dimension")),
        text(msg(
            "Sizes every trunk group and session limit so that each flow meets its target. Routes stay as they are.")));
    const GoalReader readGoal = addGoalRows(dialog.form(), {});
    auto* addOnly = new QCheckBox(text(msg("Only add: never remove or move a circuit")));
    addFormRow(dialog.form(), "addOnly", {}, addOnly);
    dialog.ask({.traffic = true}, [&]() -> PlanStep {
        planning::DimensioningGoal goal = readGoal();
        goal.addOnly = addOnly->isChecked();
        return [goal](const planning::PlanBasis& basis, const RunControl& control) {
            const planning::Dimensioned sized = planning::dimension(basis.scaledNetwork(), goal, control);
            PlanResult result{basis.network(),
                              nameOf(goal),
                              1,
                              sized.notes,
                              planning::dimensioningFindings(basis.network(), sized).sections.front(),
                              !sized.meetsTargets};
            sized.applyTo(result.network);
            return result;
        };
    });
}

QFormLayout& addWizardPage(QWizard& wizard, const Message& title, const Message& explanation) {
    auto* page = new QWizardPage;
    page->setTitle(text(title));
    auto* form = new QFormLayout;
    auto* layout = new QVBoxLayout(page);
    layout->setSpacing(12);
    layout->addWidget(plainLabel(text(explanation)));
    layout->addLayout(form);
    layout->addStretch();
    wizard.addPage(page);
    return *form;
}

/// Returns what writes the chosen structure into a plan.
std::function<void(planning::SwitchedPlan&)> addStructurePage(QWizard& wizard, int tandemCount,
                                                              const Ids& selectedSites) {
    enum Structure { OnLinks, ChosenTandems, SelectedTandems };
    QFormLayout& form = addWizardPage(wizard, msg("Trunk groups"),
                                      msg("Each site gets an exchange. With tandems, each exchange is joined to its "
                                          "two nearest, and all tandems to one another."));
    auto* structure = new QComboBox;
    structure->addItems({text(msg("A trunk group on each link")), text(msg("Tandems at central sites"))});
    if (!selectedSites.empty())
        structure->addItem(text(msg("Tandems at the selected sites (%1)", selectedSites.size())));
    auto* count = new DecimalBox(1, planning::mostTandems, tandemCount > 0 ? tandemCount : 4);
    addFormRow(form, "structure", text(msg("Structure")), structure);
    addFormRow(form, "tandemCount", text(msg("Tandems")), count);
    count->setEnabled(false);
    QObject::connect(structure, &QComboBox::currentIndexChanged, count,
                     [count](int index) { count->setEnabled(index == ChosenTandems); });
    structure->setCurrentIndex(tandemCount > 0 ? ChosenTandems : OnLinks);
    return [=](planning::SwitchedPlan& plan) {
        plan.tandemCount = structure->currentIndex() == ChosenTandems ? qRound(count->value()) : 0;
        plan.tandems = structure->currentIndex() == SelectedTandems ? selectedSites : Ids{};
    };
}

void askTelephoneNetwork(Workspace& workspace) {
    const Snapshot project = workspace.document().shown();
    planning::SwitchedPlan plan = planning::withDefaults(*project, {});
    Ids sites = workspace.selection().ids(ListKind::Components);
    std::erase_if(sites, [&](const std::string& id) {
        const int row = workspace.document().ids().component(id);
        return row < 0 || project->components[row].kind != ComponentKind::Site;
    });
    QWizard wizard(workspace.window());
    wizard.setWindowTitle(text(msg("Make a telephone network")));
    wizard.setWizardStyle(QWizard::ClassicStyle);
    wizard.resize(560, 340);
    const auto readStructure = addStructurePage(wizard, *plan.tandemCount, sites);
    const bool hasDemands = !project->flows.empty() || !project->connections.empty();
    auto* total = new DecimalBox(0.01, 1e7, *plan.totalErlangs, 2, text(msg("E")));
    const double offeredTotal = total->value();
    addFormRow(
        addWizardPage(
            wizard, msg("Traffic"),
            hasDemands
                ? msg("The demands become flows, scaled to this total, with two routes each.")
                : msg("There are no demands, so a gravity matrix shares out this total. Each flow gets two routes.")),
        "totalErlangs", text(msg("Total traffic")), total);
    const GoalReader readGoal = addGoalRows(
        addWizardPage(wizard, msg("Circuits"),
                      msg("Sizes every trunk group so that each flow meets its target. Routes stay as they are.")),
        plan.goal);
    if (wizard.exec() != QDialog::Accepted)
        return;
    readStructure(plan);
    plan.totalErlangs = total->value() == offeredTotal ? std::nullopt : std::optional(total->value());
    plan.goal = readGoal();
    runPlanStep(
        workspace, wizard.windowTitle(), workspace.document().scenario(),
        {.geography = StepInputs::Geography::TrunkLengths, .traffic = true, .revenue = true, .catalogue = true},
        [plan](const planning::PlanBasis& basis, const RunControl& control) {
            planning::SwitchedNetwork made = planning::switchedNetwork(basis.network(), plan, control);
            Section summary{"summary", {}, {countsTable(elementCounts(made.project))}};
            return PlanResult{std::move(made.project), {}, 1, made.notes, std::move(summary), made.stopped};
        },
        PlanKind::Completion);
}

} // namespace

void addDimensioningActions(Workspace& workspace) {
    addPlanAction(
        workspace, "dimension", msg("Dimension"), [](const Project& project) { return !project.trunks.empty(); },
        [&workspace] { askDimensioning(workspace); });
    const auto hasLinks = [](const Project& project) {
        return std::ranges::any_of(project.components, [](const Component& each) { return each.ends.size() == 2; });
    };
    addPlanAction(workspace, "telephoneNetwork", msg("Make a telephone network"), hasLinks,
                  [&workspace] { askTelephoneNetwork(workspace); });
}

} // namespace trunkline::ui
