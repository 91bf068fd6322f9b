#include "ui/planning/routing_dialogs.h"

#include "core/model/limits.h"
#include "core/planning/routing/routing_findings.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"

#include <QAction>
#include <QComboBox>

namespace trunkline::ui {
namespace {

using planning::FlowStep;

struct FlowEntry {
    const char* name;
    FlowStep step;
    Message title;
    Message explanation;
};

std::vector<FlowEntry> flowEntries() {
    return {{"firstChoiceOnly", FlowStep::FirstChoice, msg("First choice only"),
             msg("Each flow keeps its first route, and never overflows.")},
            {"shortestRoutes", FlowStep::ShortestRoutes, msg("Shortest routes"),
             msg("Each flow takes the routes with the fewest trunk groups, and then the fewest kilometres.")},
            {"tandemOverflow", FlowStep::NearestTandems, msg("Overflow through tandems"),
             msg("Each flow keeps its first route, and overflows through the nearest tandems in turn.")},
            {"diverseRoutes", FlowStep::DiverseRoutes, msg("Diverse routes"),
             msg("Each flow gets two routes that no single failure cuts together, except at its own ends.")},
            {"loadSharing", FlowStep::LoadSharing, msg("Load sharing"),
             msg("Each route gets a percentage of its flow's calls, in proportion to its capacity. Calls still "
                 "overflow to the other routes.")},
            {"crankback", FlowStep::CrankbackOff, msg("Crankback"),
             msg("With crankback, a call that is blocked further on comes back to try the next route.")},
            {"trunkReservation", FlowStep::Reservation, msg("Trunk reservation"),
             msg("Where overflow meets first-choice traffic, the last free circuits are kept for first choices.")},
            {"trafficGrowth", FlowStep::Growth, msg("Traffic growth"),
             msg("Traffic grows, while routes and circuits stay as they are.")}};
}

/// Adds the step's one setting, if it has any, and keeps the alternative up to date with it.
void addFlowSetting(QFormLayout& form, planning::FlowAlternative& alternative) {
    const auto addNumber = [&](const Message& label, DecimalBox* box, const auto& take) {
        addFormRow(form, "setting", text(label), box);
        QObject::connect(box, &QDoubleSpinBox::valueChanged, box, take);
    };
    if (alternative.step == FlowStep::ShortestRoutes || alternative.step == FlowStep::NearestTandems) {
        addNumber(alternative.step == FlowStep::ShortestRoutes ? msg("Routes") : msg("Tandems"),
                  new DecimalBox(1, limits::routesInFlow, alternative.routes),
                  [&](double value) { alternative.routes = qRound(value); });
    } else if (alternative.step == FlowStep::Reservation) {
        addNumber(msg("Reserved circuits"), new DecimalBox(0, 9999, alternative.reserved),
                  [&](double value) { alternative.reserved = qRound(value); });
    } else if (alternative.step == FlowStep::Growth) {
        addNumber(msg("Growth"), new DecimalBox(-99, 9900, 100 * (alternative.growth - 1), 1, "%"),
                  [&](double value) { alternative.growth = std::round(1000 + 10 * value) / 1000; });
    } else if (alternative.step == FlowStep::CrankbackOff) {
        auto* choice = new QComboBox;
        choice->addItems({text(msg("Crankback off")), text(msg("Crankback on"))});
        addFormRow(form, "setting", text(msg("Crankback")), choice);
        QObject::connect(choice, &QComboBox::currentIndexChanged, choice, [&](int index) {
            alternative.step = index == 0 ? FlowStep::CrankbackOff : FlowStep::CrankbackOn;
        });
    }
}

PlanKind kindOf(FlowStep step) {
    const bool findsRoutes =
        step == FlowStep::ShortestRoutes || step == FlowStep::NearestTandems || step == FlowStep::DiverseRoutes;
    return findsRoutes ? PlanKind::Routing : PlanKind::Alternative;
}

StepInputs inputsOf(FlowStep step) {
    const bool findsRoutes = kindOf(step) == PlanKind::Routing;
    return {.geography = findsRoutes ? StepInputs::Geography::TrunkLengths : StepInputs::Geography::None,
            .physicalNetwork = findsRoutes,
            .switchedNetwork = step != FlowStep::Growth,
            .failureData = step == FlowStep::DiverseRoutes};
}

void askFlowAlternative(Workspace& workspace, const FlowEntry& entry) {
    planning::FlowAlternative alternative{entry.step};
    PlanDialog dialog(workspace, text(entry.title), text(entry.explanation));
    addFlowSetting(dialog.form(), alternative);
    dialog.offerSelection(ListKind::Flows,
                          [](std::size_t count) { return msg("Only the selected flows (%1)", count); });
    const auto makeStep = [&]() -> PlanStep {
        alternative.flows = dialog.picked();
        return [alternative](const planning::PlanBasis& basis, const RunControl& control) {
            planning::AlteredFlows altered = planning::alterFlows(basis.network(), alternative, control);
            const Message name = alternative.flows.empty()
                                     ? nameOf(alternative)
                                     : msg("%1: %2", nameOf(alternative), listOf(alternative.flows, 2));
            std::optional<Section> summary; // It shows each share beside its route.
            if (alternative.step == FlowStep::LoadSharing)
                summary = planning::alternativeFindings(basis.network(), altered).sections.front();
            return PlanResult{std::move(altered.project), name,           altered.trafficScale, altered.notes,
                              std::move(summary),         altered.stopped};
        };
    };
    dialog.ask(inputsOf(entry.step), makeStep, kindOf(entry.step));
}

void askConnectionRouting(Workspace& workspace) {
    using planning::ProtectionScheme;
    PlanDialog dialog(workspace, text(msg("Route connections")),
                      text(msg("Each connection takes the shortest path or, with a diverse backup, the pair of paths "
                               "of least total length, over the links that have room. Spare capacity is sized to "
                               "survive any one failure.")));
    auto* scheme = new QComboBox;
    scheme->addItems({text(msg("As it is")), text(msg("No protection")), text(msg("Dedicated protection")),
                      text(msg("1:%1 protection", "N")), text(msg("Shared protection")), text(msg("Restoration"))});
    auto* diversity = new QComboBox;
    diversity->addItems({text(msg("Shares no duct")), text(msg("Shares no duct or site")),
                         text(msg("Shares no cause of failure")), text(msg("Same route, spare equipment"))});
    auto* groupSize = new DecimalBox(1, 999, planning::ConnectionRouting{}.groupSize);
    addFormRow(dialog.form(), "protection", text(msg("Protection")), scheme);
    addFormRow(dialog.form(), "diversity", text(msg("Backup path")), diversity);
    addFormRow(dialog.form(), "groupSize", text(msg("Connections to a spare (N)")), groupSize);
    QObject::connect(scheme, &QComboBox::currentIndexChanged, &dialog, [=](int index) {
        const auto chosen = static_cast<ProtectionScheme>(index);
        diversity->setEnabled(chosen != ProtectionScheme::None && chosen != ProtectionScheme::Restored);
        groupSize->setEnabled(chosen == ProtectionScheme::OneForN);
    });
    scheme->setCurrentIndex(static_cast<int>(ProtectionScheme::Dedicated));
    dialog.offerSelection(ListKind::Connections,
                          [](std::size_t count) { return msg("Only the selected connections (%1)", count); });
    const StepInputs inputs{.geography = StepInputs::Geography::LinkLengths, .switchedNetwork = false};
    dialog.ask(
        inputs,
        [&]() -> PlanStep {
            planning::ConnectionRouting routing{
                static_cast<ProtectionScheme>(scheme->currentIndex()), {}, qRound(groupSize->value()), dialog.picked()};
            if (diversity->currentIndex() < diversity->count() - 1)
                routing.diversity = static_cast<Diversity>(diversity->currentIndex());
            return [routing](const planning::PlanBasis& basis, const RunControl& control) {
                planning::RoutedConnections routed = planning::routeConnections(basis.network(), routing, control);
                Section summary = planning::connectionRoutingFindings(routed.project).sections.front();
                return PlanResult{std::move(routed.project), nameOf(routing), 1, routed.notes,
                                  std::move(summary),        routed.stopped};
            };
        },
        PlanKind::Routing);
}

} // namespace

void addRoutingActions(Workspace& workspace) {
    for (const FlowEntry& entry : flowEntries())
        addPlanAction(
            workspace, entry.name, entry.title, [](const Project& project) { return !project.flows.empty(); },
            [&workspace, entry] { askFlowAlternative(workspace, entry); }, kindOf(entry.step))
            ->setStatusTip(text(entry.explanation));
    addPlanAction(
        workspace, "routeConnections", msg("Route connections"),
        [](const Project& project) { return !project.connections.empty(); },
        [&workspace] { askConnectionRouting(workspace); }, PlanKind::Routing);
}

} // namespace trunkline::ui
