#include "core/economics/economics.h"

#include "core/availability/availability.h"
#include "core/base/progress.h"
#include "core/blocking/blocking_analysis.h"
#include "core/economics/load_periods.h"
#include "core/model/problem.h"
#include "core/model/voice.h"
#include "core/model/year.h"
#include "core/sla/contracts.h"

#include <algorithm>
#include <numeric>

namespace trunkline::economics {
namespace {

/// Models err alike in every period and state, so those errors add up in full. Simulations do not.
Ranged sumOf(const Ranged& a, const Ranged& b) {
    if (!a.error && !b.error)
        return {{a.value + b.value, a.lower + b.lower, a.upper + b.upper}};
    Uncertainty error = a.uncertainty();
    const Uncertainty more = b.uncertainty();
    error.own += more.own;
    error.shared.insert(error.shared.end(), more.shared.begin(), more.shared.end());
    return rangedBy(a.value + b.value, std::move(error), std::min(0.0, a.value + b.value));
}

/// Each period's share of the year's loss, roughly.
std::vector<double> roughShares(const Project& project, const RunControl& control) {
    Project uncorrected = project;
    uncorrected.study.accuracy = 0;
    uncorrected.study.model = BlockingModel::TwoMoment;
    const YearModel model(uncorrected, control, false);
    const WeighedStates likeliest = weighStates(model.failures().unavailabilities, 64, control.seed);
    std::vector<std::vector<double>> byState(likeliest.states.size());
    const auto lossesOf = [&](const failure::NetworkState& network, auto solutionIn) {
        std::vector<double> losses;
        for (const YearModel::Period& period : model.periods())
            losses.push_back(period.load.hours *
                             totalsOf(period.model->compiled(), network, solutionIn(losses.size())).allRevenueLoss());
        return losses;
    };
    model.lossesIn(likeliest.states, control, [&](auto states, const auto& network, auto solutions) {
        for (const int state : states)
            byState[state] = lossesOf(
                network, [&](std::size_t period) -> auto& { return *solutions[period]; });
    });
    std::vector<double> shares = lossesOf(
        model.nominalNetwork(), [&](std::size_t period) -> auto& { return model.periods()[period].nominal->quick; });
    for (std::size_t state = 0; state < byState.size(); ++state)
        for (std::size_t period = 0; period < byState[state].size(); ++period)
            shares[period] += likeliest.states[state].probability * byState[state][period];
    const double whole = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (double& share : shares)
        share = whole > 0 ? share / whole : 0;
    return shares;
}

void addPeriod(Year& year, const LoadPeriod& load, const blocking::BlockingResult& result) {
    const Project& project = result.project();
    const double hours = project.study.economics.lossFactor * load.hours;
    // The global measure is for each erlang offered, and has the internal traffic.
    const blocking::Bounded& global = result.global.revenueLossPerErlang;
    const PeriodLoss& period =
        year.periods.emplace_back(PeriodLoss{load, result.network.offered, result.network.blocking.best.mean,
                                             rescaled(result.network.revenueLoss.best.nominal, hours),
                                             rescaled(global.best.added, hours * result.global.offered)});
    year.congestionLoss = sumOf(year.congestionLoss, period.congestion);
    year.failureLoss = sumOf(year.failureLoss, period.failures);
    year.unconvergedStates += result.states.unconverged;
    year.compiled = result.compiled;
    year.flows.resize(result.flows.size());
    for (std::size_t row = 0; row < result.flows.size(); ++row) {
        const double callsPerErlangHour = 3600 / holdingSecondsOf(project, project.flows[row]);
        const traffic::CompiledFlow& flow = result.compiled->traffic.flows[row];
        const double lost = result.flows[row].lost().best.mean.value;
        year.flows[row].lostCalls += load.hours * project.flows[row].erlangs * lost * callsPerErlangHour;
        year.flows[row].loss += hours * flow.revenue * lost;
    }
}

void addTraffic(Year& year, const Project& project, const RunControl& control) {
    const std::vector<LoadPeriod> periods = periodsOf(project);
    const std::vector<double> shares =
        project.study.accuracy > 0 ? roughShares(project, control) : std::vector<double>(periods.size());
    const auto count = static_cast<double>(periods.size());
    for (std::size_t index = 0; index < periods.size() && !control.stopped(); ++index) {
        Project loaded = inPeriod(project, periods[index]);
        Study& study = loaded.study;
        if (study.accuracy > 0 && shares[index] < std::ranges::max(shares))
            study.accuracy = accuracyOfPart(study.accuracy, shares[index]);
        if (study.maxSeconds)
            *study.maxSeconds /= count;
        study.extraStates.clear();
        study.simulateCalls = 0;
        RunControl part = stageOf(control, msg("Analysing the load period “%1”", periodName(project, periods[index])),
                                  static_cast<double>(index) / count, static_cast<double>(index + 1) / count);
        part.seed += index << 32U;
        const blocking::BlockingResult result = blocking::analyse(loaded, part);
        if (!control.stopped())
            addPeriod(year, periods[index], result);
    }
}

void addConnections(Year& year, const Project& project, const RunControl& control) {
    const availability::Availability found = availability::analyse(project, control);
    if (control.stopped())
        return;
    std::vector<double> credits(project.connections.size());
    year.contracts = sla::contractRisks(project, found);
    for (const sla::ContractRisk& contract : year.contracts)
        credits[contract.connection] = contract.creditsPerYear;
    for (std::size_t row = 0; row < found.connections.size(); ++row) {
        const availability::ConnectionAvailability& out = found.connections[row];
        const double revenue = yearlyRevenue(project, project.connections[row]);
        const ConnectionYear& lost = year.connections.emplace_back(
            ConnectionYear{hoursInYear * out.unavailability, revenue * out.unavailability, credits[row]});
        year.connectionLoss =
            sumOf(year.connectionLoss, rescaled({{out.unavailability, out.lower, out.upper}}, revenue, lost.credits));
    }
}

} // namespace

Ranged Year::loss() const {
    return sumOf(sumOf(congestionLoss, failureLoss), connectionLoss);
}

bool earnsRevenue(const Project& project) {
    return hasTraffic(project) || !project.connections.empty();
}

void requireRevenue(const Project& project) {
    if (!earnsRevenue(project))
        throw InputError("no-revenue", msg("The project has neither flows nor connections, so it can lose nothing."));
}

Year analyseYear(const Project& project, const RunControl& control) {
    requireRevenue(project);
    Year year{yearlyCost(project)};
    const double trafficEnds = !hasTraffic(project) ? 0 : project.connections.empty() ? 1 : 0.8;
    if (hasTraffic(project))
        addTraffic(year, project, stageOf(control, {}, 0, trafficEnds));
    if (!project.connections.empty())
        addConnections(year, project, stageOf(control, {}, trafficEnds, 1));
    year.stopped = control.stopped();
    return year;
}

Economics analyse(const Project& project, const RunControl& control) {
    Economics result{analyseYear(project, stageOf(control, {}, 0, 0.8))};
    if (result.compiled && !control.stopped()) {
        const std::vector<FlowOutages> outages =
            flowOutages(*result.compiled, stageOf(control, msg("Counting the flows' outages"), 0.8, 0.9));
        for (std::size_t row = 0; row < outages.size(); ++row)
            result.flows[row].outages = outages[row];
    }
    if (!control.stopped()) {
        control.report({msg("Trying other failure rates"), 0.9});
        const YearModel model(project, control, false);
        const LossSurvey survey = control.stopped() ? LossSurvey() : surveyLosses(model, result.contracts, control);
        if (!control.stopped())
            result.sensitivity = sensitivityOf(
                project, survey,
                {result.failureLoss.value, result.connectionLoss.value - sla::totalCreditsPerYear(result.contracts)});
    }
    result.stopped = control.stopped();
    return result;
}

} // namespace trunkline::economics
