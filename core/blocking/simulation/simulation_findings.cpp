#include "core/blocking/simulation/simulation_findings.h"

#include "core/blocking/blocking_topic.h"
#include "core/blocking/findings/blocking_method.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/services/service_tables.h"
#include "core/findings/group_tables.h"

#include <algorithm>
#include <cmath>

namespace trunkline::blocking {
namespace {

Column modelBlockingColumn() {
    return {"model_blocking",
            msg("Model blocking"),
            {},
            msg("The share of calls lost, by the model."),
            NumberFormat::Percent};
}

Column simulatedBlockingColumn() {
    return {"blocking",
            msg("Simulated blocking"),
            {},
            msg("The share of calls lost in the simulation."),
            NumberFormat::Percent};
}

Column modelErrorColumn() {
    return {"error",
            msg("Model error"),
            {},
            msg("The model's figure over the simulated one, less 1: negative where the model is optimistic."),
            NumberFormat::Percent};
}

double relativeError(double model, double simulated) {
    return model / simulated - 1;
}

template <typename Model, typename Simulated>
Table withComparison(Table table, const Model& modelAt, const Simulated& simulatedAt) {
    addColumn(table, modelBlockingColumn(), modelAt);
    addColumn(table, simulatedBlockingColumn(), [&](std::size_t row) { return simulatedAt(row).value; });
    addColumn(
        table,
        {"half_width", verbatim("±"), {}, msg("Half the width of the 95% confidence interval."), NumberFormat::Percent},
        [&](std::size_t row) { return simulatedAt(row).halfWidth; });
    addColumn(table, modelErrorColumn(), [&](std::size_t row) {
        const Estimate simulated = simulatedAt(row);
        return simulated.value > simulated.halfWidth ? Cell(relativeError(modelAt(row), simulated.value)) : Cell();
    });
    return table;
}

Table withComparedLosses(Table table, const std::vector<SimulatedLoss>& losses) {
    return withComparison(
        std::move(table), [&](std::size_t row) { return losses[row].modelBlocking; },
        [&](std::size_t row) { return losses[row].blocking; });
}

Table simulatedFlowTable(const SimulationCheck& check) {
    const Project& project = check.compiled->project;
    const std::vector<SimulatedFlow>& flows = check.simulation.flows;
    Table table = withComparison(
        elementTable("simulated_flows", msg("Flows"), project, ListKind::Flows),
        [&](std::size_t row) { return check.model.solution.flows[row].blocking; },
        [&](std::size_t row) { return flows[row].blocking; });
    const auto abandoned = [&](std::size_t row) {
        return check.compiled->traffic.flows[row].abandoned(flows[row].blocking.value);
    };
    if (check.compiled->traffic.hasRetries)
        addColumn(table, abandonedColumn(), abandoned);
    addColumn(table, {"lost_erlangs", msg("Lost"), erlangUnit(), msg("The traffic lost in this state.")},
              [&](std::size_t row) { return project.flows[row].erlangs * abandoned(row); });
    addColumn(table,
              {"calls",
               msg("Calls"),
               {},
               msg("The calls simulated: none for packets, or for a flow that no route can carry."),
               NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(flows[row].calls); });
    rankBy(table, "lost_erlangs");
    return table;
}

Table simulatedTrunkTable(const SimulationCheck& check) {
    const Message help = msg("The traffic that it carries in this state.");
    Table table = groupTable("simulated_trunks", msg("Trunk groups"), check.compiled->project);
    addColumn(table, {"circuits", msg("Circuits"), {}, msg("Its circuits in this state."), NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(check.model.network.circuits[row]); });
    addColumn(table, {"model_carried", msg("Carried in the model"), erlangUnit(), help},
              [&](std::size_t row) { return check.model.solution.groups[row].carried; });
    addColumn(table, {"carried", msg("Carried in the simulation"), erlangUnit(), help},
              [&](std::size_t row) { return check.simulation.carried[row]; });
    rankBy(table, "carried");
    return table;
}

/// Flows that lost no call, or that the model never blocks, have no place on logarithmic axes.
Chart modelAgainstSimulationChart(const SimulationCheck& check) {
    Series flows{msg("Flows"), SeriesStyle::Points};
    Series rough{msg("Too few blocked calls"),
                 SeriesStyle::Points}; // Their intervals reach zero, and would fill the chart.
    const ElementNamer namer(check.compiled->project);
    double least = 1;
    double most = 0;
    for (std::size_t row = 0; row < check.simulation.flows.size(); ++row) {
        const auto [simulated, calls] = check.simulation.flows[row];
        if (calls == 0)
            continue;
        const double model = check.model.solution.flows[row].blocking;
        const std::string& id = check.compiled->project.flows[row].id;
        ChartPoint point{
            model, simulated.value, 0, 0, namer.name({ListKind::Flows, id}, NameForm::Short), {{ListKind::Flows, id}}};
        const bool measured = simulated.value > simulated.halfWidth;
        if (measured) {
            point.low = simulated.value - simulated.halfWidth;
            point.high = std::min(1.0, simulated.value + simulated.halfWidth);
        }
        (measured ? flows : rough).points.push_back(std::move(point));
        if (model > 0 && simulated.value > 0) {
            least = std::min({least, model, simulated.value});
            most = std::max({most, model, simulated.value});
        }
    }
    Chart chart{"model_against_simulation",
                msg("Each flow's blocking: model against simulation"),
                {modelBlockingColumn().title, NumberFormat::Percent, most > 0},
                {simulatedBlockingColumn().title, NumberFormat::Percent, most > 0},
                {std::move(flows)}};
    if (!rough.points.empty())
        chart.series.push_back(std::move(rough));
    if (least <= most)
        chart.series.push_back({msg("Agreement"), SeriesStyle::Guide, {{least, least}, {most, most}}});
    chart.caption = msg("The model agrees with the simulation where a flow's bar crosses the dashed line. Above the "
                        "line, the model is too hopeful.");
    return chart;
}

Headlines simulationHeadlines(const SimulationCheck& check) {
    const auto [value, halfWidth] = static_cast<Estimate>(check.simulation.network.blocking);
    const double model = check.model.totals.blocking;
    Headlines headlines{
        {simulatedBlockingColumn(), value, std::max(0.0, value - halfWidth), std::min(1.0, value + halfWidth)},
        {modelBlockingColumn(), model}};
    if (value > halfWidth)
        headlines.push_back({modelErrorColumn(), relativeError(model, value), relativeError(model, value + halfWidth),
                             relativeError(model, value - halfWidth), std::nullopt});
    return headlines;
}

Message verdictSentence(const SimulationCheck& check) {
    const auto [value, halfWidth] = static_cast<Estimate>(check.simulation.network.blocking);
    const double model = check.model.totals.blocking;
    if (halfWidth > 0 && value <= halfWidth)
        return msg("Too few calls were blocked to judge the model.");
    if (std::abs(model - value) <= halfWidth + 1e-12)
        return msg("The model agrees with the simulation, within its 95% confidence interval.");
    return model < value ? msg("The model understates network blocking.")
                         : msg("The model overstates network blocking.");
}

Section simulationSummary(const SimulationCheck& check) {
    const Project& project = check.compiled->project;
    const StateSimulation& simulation = check.simulation;
    Message text = msg("State: %1. Calls simulated: %2. %3", stateName(project, check.model.failed), simulation.calls,
                       verdictSentence(check));
    if (check.otherModelBlocking)
        text = project.study.model == BlockingModel::Erlang
                   ? msg("%1 The two-moment model gives %2.", text, percent(*check.otherModelBlocking))
                   : msg("%1 The Erlang fixed point gives %2.", text, percent(*check.otherModelBlocking));
    if (project.study.accuracy > 0)
        text = msg("%1 This is the model before correction: the other results are corrected by simulation.", text);
    Section section{"simulation_summary", msg("Summary"), {simulationHeadlines(check), Paragraph{text}}};
    const auto warnIf = [&](bool condition, const Message& warning) {
        if (condition)
            section.blocks.emplace_back(Paragraph{warning, true});
    };
    warnIf(simulation.stopped, msg("The run was stopped before its goal; these are the results so far."));
    warnIf(simulation.tooShort,
           msg("The run is too short for this much traffic, so its intervals are too narrow. Simulate more calls."));
    warnIf(!check.model.solution.converged, msg("This state did not converge, and its figures are approximate."));
    if (!check.layout.network.packetFlows.empty())
        section.blocks.emplace_back(Paragraph{msg("Packets are not simulated: their figures are the model's.")});
    if (simulation.calls > 0)
        section.blocks.emplace_back(modelAgainstSimulationChart(check));
    return section;
}

} // namespace

Findings simulationFindings(const SimulationCheck& check) {
    const StateSimulation& simulation = check.simulation;
    Findings findings;
    if (simulation.stopped && simulation.calls == 0) {
        findings.sections.push_back({"simulation_summary",
                                     msg("Summary"),
                                     {Paragraph{msg("The run was stopped before any call was counted."), true}}});
        return findings;
    }
    findings.sections = {simulationSummary(check),
                         {"simulated_flows", msg("Flows"), {simulatedFlowTable(check)}},
                         {"simulated_trunks", msg("Trunk groups"), {simulatedTrunkTable(check)}}};
    if (simulation.services.size() > 1 || !simulation.multipartyCalls.empty()) {
        Section& section = findings.sections.emplace_back(Section{"simulated_services", msg("Services")});
        addIfAnyRows(section, withComparedLosses(serviceRows("simulated_services", check.layout), simulation.services));
        addIfAnyRows(section,
                     withComparedLosses(multipartyRows("simulated_calls", check.compiled->project, check.layout),
                                        simulation.multipartyCalls));
    }
    findings.method = {{msg("Calls arrive as Poisson streams, hold for exponential times, and follow the routing rules "
                            "one by one. Calls discarded as warm-up: %1. The 95% confidence intervals come from the "
                            "means of %2 batches.",
                            simulation.warmUpCalls, simulation.batches)},
                       trafficModelMethod(check.compiled->project)};
    findings.headlines = simulationHeadlines(check);
    return findings;
}

Topic simulationTopic() {
    return {"simulation", msg("Check by simulation"), msg("Add flows to simulate their calls."), hasTraffic,
            [](const Project& project, const RunControl& control) {
                const std::int64_t calls = project.study.simulateCalls;
                return simulationFindings(
                    checkBySimulation(project, {}, calls > 0 ? calls : defaultSimulatedCalls, control));
            }};
}

} // namespace trunkline::blocking
