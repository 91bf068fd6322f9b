#include "core/blocking/findings/accuracy_sentences.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/blocking_method.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/services/service_findings.h"
#include "core/findings/captions.h"
#include "core/findings/group_tables.h"
#include "core/network/physical_graph.h"

#include <algorithm>
#include <ranges>

namespace trunkline::blocking {
namespace {

/// A state and the nominal one, which most of its figures are set against.
struct StateInView {
    const CompiledProject& compiled;
    const CorrectedState& state;
    const CorrectedState& nominal;

    const Project& project() const { return compiled.project; }
    double circuitsLost(std::size_t trunk) const {
        return nominal.network.circuits[trunk] - state.network.circuits[trunk];
    }
};

Headlines stateHeadlines(const StateInView& view) {
    const StateTotals& totals = view.state.totals;
    double circuitsLost = 0;
    for (std::size_t trunk = 0; trunk < view.project().trunks.size(); ++trunk)
        circuitsLost += view.circuitsLost(trunk);
    const Message inState = msg("All that is lost in this state in the busy hour, internal traffic included.");
    const Ranged blocking = view.state.rangedBlocking();
    const auto lossOf = [&](double value, double traffic::CompiledFlow::*amount) {
        return rangedBy(value, errorOfLoss(view.compiled, view.state, amount), 0);
    };
    return {rangedHeadline({"blocking",
                            msg("Network blocking"),
                            {},
                            msg("The share of all the flows' traffic that is lost."),
                            NumberFormat::Percent},
                           blocking),
            rangedHeadline({"lost_erlangs", msg("Traffic lost"), erlangUnit(), inState},
                           view.compiled.traffic.hasRetries
                               ? lossOf(totals.allLostErlangs(), &traffic::CompiledFlow::erlangs)
                               : rescaled(blocking, view.compiled.offeredErlangs, totals.internalLostErlangs)),
            rangedHeadline({"revenue_loss", msg("Revenue lost"), revenueUnit(view.project()), inState},
                           lossOf(totals.allRevenueLoss(), &traffic::CompiledFlow::revenue)),
            {{"circuits_lost",
              msg("Circuits lost"),
              {},
              msg("Circuits that the failures take away."),
              NumberFormat::Integer},
             circuitsLost}};
}

/// The exchange whose session limit turns most calls away, if it is behind much of the blocking.
Message fullSessionsSentence(const StateInView& view) {
    const CircuitGroups groups(view.project());
    const auto refused = [&](int row) {
        const traffic::GroupSolution& group = view.state.solution.groups[row];
        return view.state.network.circuits[row] > 0 ? group.offered * group.blocking : 0;
    };
    constexpr double leastBlocking = 0.005;
    const StateTotals& totals = view.state.totals;
    if (!groups.hasSessionLimits() ||
        totals.blocking - view.compiled.shareOfTraffic(totals.disconnectedErlangs) < leastBlocking)
        return {};
    const int worst = std::ranges::max(std::views::iota(groups.firstSessionLimit(), groups.size()), {}, refused);
    if (refused(worst) <= 0.2 * (totals.lostErlangs - totals.disconnectedErlangs))
        return {};
    return msg("%1 runs out of sessions: its limit of %2 refuses %3 of the calls that reach it.",
               groups.element(worst).id, view.state.network.circuits[worst],
               rangedPercent(view.state.rangedGroupBlocking(worst)));
}

Section stateSummary(const StateInView& view) {
    const CorrectedState& state = view.state;
    Section section{"state_summary", msg("Summary"), {stateHeadlines(view)}};
    const Evidence& evidence = state.evidence;
    section.blocks.emplace_back(sentencesTogether(
        {state.failed.empty()
             ? msg("Nothing is failed. Probability: %1.", state.probability)
             : msg("Failed: %1. Probability: %2. Flows cut off: %3. With nothing failed, blocking is %4.",
                   stateName(view.project(), state.failed), state.probability, state.totals.disconnectedFlows,
                   rangedPercent(view.nominal.rangedBlocking())),
         evidence.awaitsSimulation() ? msg("Simulation has not yet checked these figures.")
                                     : evidenceSentence(evidence, msg("Blocking"))}));
    if (Message full = fullSessionsSentence(view); !full.empty())
        section.blocks.emplace_back(Paragraph{std::move(full)});
    if (!state.solution.converged)
        section.blocks.emplace_back(
            Paragraph{msg("This state did not converge, and its figures are approximate."), true});
    std::ranges::move(evidenceWarnings(view.project(), state.evidence), std::back_inserter(section.blocks));
    return section;
}

Table stateFlowTable(const StateInView& view) {
    const std::vector<traffic::FlowSolution>& flows = view.state.solution.flows;
    const auto erlangs = [&](std::size_t row) { return view.compiled.traffic.flows[row].erlangs; };
    const bool failures = !view.state.failed.empty();
    Table table = elementTable("state_flows", msg("Flows"), view.project(), ListKind::Flows);
    addServiceColumn(table, view.project(), [](std::size_t row) { return static_cast<int>(row); });
    const auto blocking = [&](std::size_t row) { return view.state.rangedFlowBlocking(row); };
    addRanged(table,
              {"blocking", msg("Blocking"), {}, msg("The share of its calls that is lost."), NumberFormat::Percent},
              blocking);
    const auto abandoned = [&](std::size_t row) { return view.state.rangedAbandoned(view.compiled, row); };
    if (view.compiled.traffic.hasRetries)
        addRanged(table, abandonedColumn(), abandoned);
    addColumn(table, overflowColumn(), [&](std::size_t row) { return flows[row].overflow; });
    addRanged(table, {"lost_erlangs", msg("Lost"), erlangUnit(), msg("The traffic lost in this state.")},
              [&](std::size_t row) { return rescaled(abandoned(row), erlangs(row)); });
    addColumn(table, offeredColumn(), erlangs);
    Column nominal = nominalBlockingColumn();
    nominal.detail = !failures;
    addRanged(table, nominal, [&](std::size_t row) { return view.nominal.rangedFlowBlocking(row); });
    addColumn(table, {"disconnected", msg("Cut off"), {}, msg("Whether none of its routes has circuits.")},
              [&](std::size_t row) { return flows[row].disconnected ? Cell(msg("Yes")) : Cell(); });
    if (view.state.evidence.corrected && !view.compiled.traffic.hasRetries) // Which takes their room.
        addRangeEnds(table, NumberFormat::Percent, true, blocking, msg("Blocking"));
    rankBy(table, "lost_erlangs");
    return table;
}

Table stateTrunkTable(const StateInView& view) {
    const std::vector<traffic::GroupSolution>& groups = view.state.solution.groups;
    const std::vector<int>& circuits = view.state.network.circuits;
    Table table = groupTable("state_trunks", msg("Trunk groups"), view.project());
    addColumn(table, {"circuits", msg("Circuits"), {}, msg("Its circuits in this state."), NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(circuits[row]); });
    addColumn(table,
              {"circuits_lost", msg("Lost"), {}, msg("Circuits that the failures take away."), NumberFormat::Integer},
              [&](std::size_t row) { return view.circuitsLost(row); });
    addRanged(table,
              {"blocking",
               msg("Blocking"),
               {},
               msg("The share of the calls offered to it that find it full."),
               NumberFormat::Percent},
              [&](std::size_t row) { return view.state.rangedGroupBlocking(row); });
    addColumn(table, trunkOfferedColumn(), [&](std::size_t row) { return groups[row].offered; });
    addColumn(table, {"carried", msg("Carried"), erlangUnit(), msg("The traffic that it carries in this state.")},
              [&](std::size_t row) { return groups[row].carried; });
    addColumn(table,
              {"carried_change", msg("Change in carried"), erlangUnit(),
               msg("Against the nominal state. It is above zero where traffic overflows onto the group.")},
              [&](std::size_t row) { return groups[row].carried - view.nominal.solution.groups[row].carried; });
    addDetail(table, peakednessColumn(), [&](std::size_t row) { return groups[row].peakedness; });
    rankBy(table, "blocking");
    rankBy(table, "circuits_lost");
    return table;
}

/// The failures, and the elements whose value is at least `slight` of the largest: the rest would hide them.
MapLayer stateLayer(const StateInView& view, MapLayer layer, Message title, double slight) {
    double largest = 0;
    for (const auto& entry : layer.values)
        largest = std::max(largest, entry.second);
    std::erase_if(layer.values, [&](const auto& entry) { return entry.second <= slight * largest; });
    layer.diverging = false;
    if (!layer.values.empty())
        layer.sharedScale = {0};
    layer.title = std::move(title);
    layer.caption = highestOnMap(view.project(), layer);
    layer.plane =
        layer.values.empty() && std::ranges::any_of(view.project().components, isLink) ? Plane::Physical : Plane::Both;
    SortedSet takenDown = view.state.down;
    subtract(takenDown, view.state.failed);
    if (!view.state.failed.empty())
        layer.marks = {{msg("Failed"), componentRefs(view.project(), view.state.failed)},
                       {msg("Taken down"), componentRefs(view.project(), takenDown)}};
    return layer;
}

Section stateMaps(const StateInView& view, const Table& flows, const Table& trunks) {
    MapLayer lost = columnLayer(trunks, "circuits_lost");
    lost.measure.title = msg("Circuits lost");
    std::erase_if(lost.values, [](const auto& value) { return value.first.list != ListKind::Trunks; });
    MapLayer overflow = columnLayer(trunks, "carried_change");
    overflow.measure.title = msg("Traffic pushed onto the group (E)");
    return {"state_maps",
            msg("Maps"),
            {stateLayer(view, std::move(lost), msg("Circuits lost"), 0),
             stateLayer(view, std::move(overflow), msg("Overflow"), 0.05),
             stateLayer(view, columnLayer(flows, "blocking"), msg("Flow blocking"), 0.05)}};
}

} // namespace

Findings stateFindings(const CompiledProject& compiled, const CorrectedState& state, const CorrectedState& nominal) {
    const StateInView view{compiled, state, nominal};
    Table flows = stateFlowTable(view);
    Table trunks = stateTrunkTable(view);
    Section maps = stateMaps(view, flows, trunks);
    Findings findings;
    findings.sections.push_back(stateSummary(view));
    for (Table* table : {&flows, &trunks}) {
        Section& section = findings.sections.emplace_back(Section{table->key, table->title});
        table->rough = state.evidence.corrected && !state.evidence.exact;
        section.blocks.emplace_back(std::move(*table));
    }
    addServiceFindings(findings, compiled, state, nominal);
    findings.source = std::make_shared<const CorrectedState>(state);
    findings.method = stateMethod(compiled.project, state.evidence);
    findings.sections.push_back(std::move(maps));
    return findings;
}

} // namespace trunkline::blocking
