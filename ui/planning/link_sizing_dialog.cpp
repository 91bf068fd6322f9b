#include "ui/planning/link_sizing_dialog.h"

#include "core/network/restoration_rules.h"
#include "core/planning/dimensioning/link_sizing_findings.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QCheckBox>
#include <QComboBox>

namespace trunkline::ui {
namespace {

void askLinkSizing(Workspace& workspace) {
    PlanDialog dialog(workspace, text(msg("Size links")),
                      text(msg("Each link gets the capacity for its working paths, backups and spares, and for the "
                               "connections that are restored over it.")));
    auto* failures = new QComboBox;
    failures->addItems({text(msg("Any one failure")), text(msg("Any two failures"))});
    failures->setEnabled(usesRestoration(workspace.document().project()) || !workspace.document().scenario().empty());
    auto* module = new DecimalBox(1, 1e6, 1);
    auto* addOnly = new QCheckBox(text(msg("Never lower a capacity")));
    addFormRow(dialog.form(), "failures", text(msg("Restore after")), failures);
    addFormRow(dialog.form(), "module", text(msg("Order channels in modules of")), module);
    addFormRow(dialog.form(), "addOnly", {}, addOnly);
    dialog.ask({.geography = StepInputs::Geography::LinkLengths, .switchedNetwork = false}, [&]() -> PlanStep {
        const planning::LinkGoal goal{failures->currentIndex() + 1, qRound(module->value()), addOnly->isChecked()};
        return [goal](const planning::PlanBasis& basis, const RunControl& control) {
            const planning::SizedLinks sized = planning::sizeLinks(basis.network(), goal, control);
            return PlanResult{
                sized.project, nameOf(goal), 1, sized.notes, planning::linkSizingFindings(sized).sections.front(),
                sized.stopped};
        };
    });
}

} // namespace

void addLinkSizingAction(Workspace& workspace) {
    addPlanAction(
        workspace, "sizeLinks", msg("Size links"), [](const Project& project) { return !project.connections.empty(); },
        [&workspace] { askLinkSizing(workspace); });
}

} // namespace trunkline::ui
