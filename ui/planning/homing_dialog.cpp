#include "ui/planning/homing_dialog.h"

#include "core/planning/repair/homing.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QAction>
#include <QComboBox>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

Ids selectedExchanges(Workspace& workspace) {
    const Document& document = workspace.document();
    Ids ids = workspace.selection().ids(ListKind::Components);
    std::erase_if(ids, [&](const std::string& id) {
        const int row = document.ids().component(id);
        return row < 0 || document.project().components[row].kind != ComponentKind::Exchange;
    });
    return ids;
}

void askHoming(Workspace& workspace) {
    planning::Homing homing{selectedExchanges(workspace)};
    if (homing.exchanges.empty())
        return;
    PlanDialog dialog(
        workspace, text(msg("Home on tandems")),
        text(
            msg("Joins %1 to the nearest tandems, over paths that share no duct. Each new trunk group can "
                "carry all the exchange's traffic, which goes to and from the other exchanges in proportion to theirs.",
                listOf(homing.exchanges))));
    const auto available = static_cast<double>(planning::tandemsOf(workspace.document().project()).size());
    auto* tandems = new DecimalBox(1, std::clamp(available, 1.0, 8.0), homing.tandems);
    auto* erlangs =
        new DecimalBox(0, 1e6, std::round(planning::usualErlangs(workspace.document().project())), 2, text(msg("E")));
    QComboBox* module = moduleChooser();
    addFormRow(dialog.form(), "tandems", text(msg("Tandems")), tandems);
    addFormRow(dialog.form(), "erlangs", text(msg("Traffic each way")), erlangs);
    addFormRow(dialog.form(), "module", text(msg("Order circuits in modules of")), module);
    const auto makeStep = [&]() -> PlanStep {
        homing.tandems = qRound(tandems->value());
        homing.erlangs = erlangs->value();
        homing.module = module->currentData().toInt();
        return [homing](const planning::PlanBasis& basis, const RunControl&) {
            planning::Homed homed = planning::homeExchanges(basis.network(), homing);
            return PlanResult{std::move(homed.project), msg("%1 homed", listOf(homing.exchanges, 2)), 1, homed.notes};
        };
    };
    dialog.ask({.geography = StepInputs::Geography::Positions, .failureData = false, .traffic = true}, makeStep,
               PlanKind::Completion);
}

} // namespace

void addHomingAction(Workspace& workspace) {
    QAction* action = addPlanAction(
        workspace, "homeExchanges", msg("Home on tandems"),
        [&workspace](const Project& project) {
            return !selectedExchanges(workspace).empty() && !planning::tandemsOf(project).empty();
        },
        [&workspace] { askHoming(workspace); });
    action->setStatusTip(text(msg("Gives the selected exchanges trunk groups to tandems, traffic and routes.")));
}

} // namespace trunkline::ui
