#include "core/compare/why/solved_traffic.h"

#include "core/blocking/correction/state_corrector.h"
#include "core/findings/table_building.h"

#include <algorithm>
#include <numeric>

namespace trunkline::compare {

int SolvedTraffic::rowOf(const ElementRef& element) const {
    return element.list == ListKind::Flows ? ids.find(element) : groups.find(ids, element);
}

Number SolvedTraffic::flowBlocking(int row) const {
    return {state.solution.flows[row].blocking, NumberFormat::Percent, flowHalfWidths[row]};
}

Number SolvedTraffic::groupBlocking(int row) const {
    return {state.solution.groups[row].blocking, NumberFormat::Percent, groupHalfWidths[row]};
}

std::vector<double> SolvedTraffic::routeShares(int flow) const {
    const traffic::FlowSolution& solved = state.solution.flows[flow];
    const traffic::CompiledFlow& offered = compiled->traffic.flows[flow];
    std::vector<double> tryFirst(project().flows[flow].routes.size());
    if (tryFirst.empty())
        return tryFirst;
    std::vector<double> takeFirst = tryFirst;
    std::vector<double> takeLater = tryFirst;
    traffic::RouteUse use;
    offered.forEachOrder([&](const traffic::RouteOrder& order, const traffic::RoutePlan& plan) {
        std::vector<double> busy(plan.groups.size());
        // A first route that is never full on average may still turn some calls away, and these must go somewhere.
        std::ranges::transform(plan.groups, busy.begin(),
                               [&](int row) { return std::max(state.solution.groups[row].blocking, 1e-12); });
        use.evaluate(plan, busy);
        tryFirst[order.first] = order.share;
        for (std::size_t step = 0; step < plan.steps.size(); ++step)
            if (const int turn = plan.steps[step].route; turn >= 0)
                (turn == 0 ? takeFirst : takeLater)[order.routeAt(turn)] += order.share * use.used(step);
    });
    const double first = std::accumulate(takeFirst.begin(), takeFirst.end(), 0.0);
    const double later = std::accumulate(takeLater.begin(), takeLater.end(), 0.0);
    const double rescued = later > 0 ? std::max(0.0, solved.overflow - solved.blocking) : 0;
    const double direct = std::max(0.0, 1 - solved.blocking - rescued);
    std::vector<double> shares(tryFirst.size());
    for (std::size_t route = 0; route < shares.size(); ++route)
        shares[route] = direct * (first > 0 ? takeFirst[route] / first : tryFirst[route]) +
                        (later > 0 ? rescued * takeLater[route] / later : 0);
    return shares;
}

std::shared_ptr<const SolvedTraffic> trafficIn(const Alternative& alternative) {
    const std::any& source = alternative.findings.source;
    if (const auto* played = std::any_cast<std::shared_ptr<const SolvedTraffic>>(&source))
        return *played;
    const auto* analysis = std::any_cast<std::shared_ptr<const blocking::BlockingResult>>(&source);
    if (analysis == nullptr)
        return nullptr;
    const blocking::BlockingResult& result = **analysis;
    SolvedTraffic solved{result.compiled, result.nominal, {}, {}, *analysis};
    for (const blocking::FlowMeasures& flow : result.flows)
        solved.flowHalfWidths.push_back(flow.blocking.best.nominal.uncertainty().halfWidth());
    for (const blocking::TrunkMeasures& trunk : result.trunks)
        solved.groupHalfWidths.push_back(trunk.blockingHalfWidth);
    return std::make_shared<const SolvedTraffic>(std::move(solved));
}

Alternative underFailures(const Alternative& alternative, const Findings& state,
                          const failure::TransportState* transport) {
    Alternative played{alternative.scenario, alternative.project, {}, alternative.description};
    Findings& findings = played.findings;
    for (const Block& block : state.sections.front().blocks)
        if (const auto* headlines = std::get_if<Headlines>(&block))
            findings.headlines.insert(findings.headlines.end(), headlines->begin(), headlines->end());
    for (const Table* table : tablesOf(state))
        if (table->key == "state_flows" || table->key == "state_trunks")
            findings.scores.push_back(columnLayer(*table, "blocking"));
    if (transport != nullptr) {
        MapLayer lost{"state_channels_lost",
                      msg("Channels lost"),
                      Plane::Functional,
                      {msg("Channels lost"), NumberFormat::Integer}};
        for (std::size_t row = 0; const Connection& connection : alternative.project->connections) {
            const bool out = transport->connections[row++].service == failure::Service::Out;
            lost.values.emplace_back(ElementRef{ListKind::Connections, connection.id}, out ? connection.channels : 0);
        }
        findings.scores.push_back(std::move(lost));
    }
    if (const auto* source = std::any_cast<std::shared_ptr<const blocking::CorrectedState>>(&state.source)) {
        const blocking::CorrectedState& corrected = **source;
        SolvedTraffic solved{blocking::compileProject(*alternative.project), corrected, {}, corrected.groupHalfWidths};
        for (const Uncertainty& error : corrected.flowErrors)
            solved.flowHalfWidths.push_back(error.halfWidth());
        findings.source = std::make_shared<const SolvedTraffic>(std::move(solved));
    }
    return played;
}

Paragraph failuresSentence(const Alternative& from, const Alternative& to) {
    if (from.findings.headlines.empty() || to.findings.headlines.empty())
        return {};
    const Headline& before = from.findings.headlines.front();
    return {msg("%1 under these failures: %2 in “%3”, and %4 in “%5”.", before.measure.title, valueWithUnit(before),
                alternativeTitle(from.scenario), valueWithUnit(to.findings.headlines.front()),
                alternativeTitle(to.scenario))};
}

} // namespace trunkline::compare
