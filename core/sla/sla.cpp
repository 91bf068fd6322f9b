#include "core/sla/sla.h"

#include "core/availability/availability.h"
#include "core/model/problem.h"
#include "core/sla/risk_methods.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trunkline::sla {
namespace {

/// Good to a percent or so in a large mesh: enough to choose a connection and to scale the curve.
constexpr availability::ContentionEffort roughEffort{.mostStates = 10'000, .mostWork = 1e8, .tailSamples = 5000};

InputError badSlaSetting(const char* code, Message message, const char* field) {
    return {code, std::move(message), {ListKind::Study, {}}, field};
}

bool isFormula(SlaMethod method) {
    return method == SlaMethod::TwoState || method == SlaMethod::ShortInterval || method == SlaMethod::Poisson;
}

/// The connection that the settings name, or all.
std::vector<int> candidateConnections(const Project& project) {
    const std::string& id = project.study.sla.connection;
    if (project.connections.empty())
        throw InputError("no-connections", msg("The project has no connections."));
    std::vector<int> rows(project.connections.size());
    std::iota(rows.begin(), rows.end(), 0);
    if (!id.empty())
        std::erase_if(rows, [&](int row) { return project.connections[row].id != id; });
    if (rows.empty())
        throw badSlaSetting("unknown-id", msg("There is no connection “%1”.", id), "sla.connection");
    return rows;
}

void checkFailuresInPeriod(const failure::RepairableNetwork& network, double periodHours) {
    double failures = 0;
    for (const failure::FailureRates& rates : network.rates)
        failures += rates.failuresPerHour * periodHours;
    if (failures > 1e7)
        throw badSlaSetting(
            "too-many-failures",
            msg("A period would hold over ten million failures. Check the failure data, or shorten it."),
            "sla.period_h");
}

OutageProcess processOf(const availability::Availability& result, int connection) {
    return {result.connections[connection].unavailability, result.connections[connection].outagesPerHour};
}

/// Promises evenly spaced in nines, from where little risk is left to where nearly any outage breaks them.
std::vector<PromiseRisk> riskCurve(const AssessedContract& contract, const RiskLaw& law) {
    const double period = contract.settings.periodHours;
    const double mostHours = contract.curveHours() > 0 ? contract.curveHours() : 1e-3 * period;
    const double leastHours = mostHours / 3000;
    constexpr int steps = 72;
    std::vector<PromiseRisk> curve;
    for (int step = 0; step <= steps; ++step) {
        const double hours = mostHours * std::pow(leastHours / mostHours, static_cast<double>(step) / steps);
        if (const double availability = 1 - hours / period; availability < 1)
            curve.push_back({availability, law.moreThan(hours)});
    }
    return curve;
}

std::optional<RiskAssessment> assess(const AssessedContract& contract, SlaMethod method, const RunControl& control) {
    const std::optional<RiskLaw> law = riskLaw(contract, method, control);
    if (!law)
        return std::nullopt;
    const SlaSettings& settings = contract.settings;
    RiskAssessment assessment{law->method, law->size};
    for (const double target : settings.targets)
        assessment.targets.push_back({target, law->moreThan(contract.allowedHours(target))});
    if (contract.ownTarget)
        assessment.contracted = {*contract.ownTarget, law->moreThan(contract.allowedHours(*contract.ownTarget))};
    assessment.curve = riskCurve(contract, *law);
    const auto promise = [&](double RiskEstimate::*part) {
        return 1 - downtimeAtRisk(*law, settings.acceptedRisk, settings.periodHours, part) / settings.periodHours;
    };
    assessment.bestPromise = promise(&RiskEstimate::value);
    assessment.safePromise = promise(&RiskEstimate::upper);
    assessment.optimisticPromise = promise(&RiskEstimate::lower);
    assessment.credits = creditTiers(settings);
    assessment.expectedPenalty = weighCredits(assessment.credits, *law, settings.periodHours) * settings.fee;
    return assessment;
}

RiskAssessment assessOrRefuse(const AssessedContract& contract, const RunControl& control) {
    if (std::optional<RiskAssessment> assessment = assess(contract, contract.settings.method, control))
        return std::move(*assessment);
    throw badSlaSetting("exact-too-long",
                        msg("The exact method would take too long for this period and these repair times. Choose "
                            "simulation."),
                        "sla.method");
}

std::vector<SlaMethod> overlaidMethods(const SlaSettings& settings) {
    std::vector<SlaMethod> methods;
    using enum SlaMethod;
    for (const SlaMethod method : {Exact, TwoState, ShortInterval, Poisson, Simulation})
        if (std::ranges::count(settings.overlay, methodChoice(method).key) > 0)
            methods.push_back(method);
    return methods;
}

std::vector<RepairAlternative> repairAlternatives(const SlaSettings& settings, DefaultRepairs defaults) {
    std::vector<RepairAlternative> alternatives;
    for (const double hours : settings.repairHours)
        alternatives.push_back({hours});
    if (alternatives.empty() && defaults == DefaultRepairs::HalfAndTwice)
        alternatives = {{.factor = 0.5}, {.factor = 2}};
    return alternatives;
}

failure::RepairableNetwork withRepairs(failure::RepairableNetwork network, const Project& project,
                                       const RepairAlternative& repair) {
    const Ids& kinds = project.study.sla.repairKinds;
    for (std::size_t row = 0; row < network.rates.size(); ++row) {
        failure::FailureRates& rates = network.rates[row];
        if (rates.repairsPerHour > 0 &&
            (kinds.empty() || std::ranges::count(kinds, kindChoice(project.components[row].kind).key) > 0))
            rates = rates.repairedIn(repair.hours.value_or(repair.factor / rates.repairsPerHour));
    }
    return network;
}

} // namespace

const Choice& methodChoice(SlaMethod method) {
    return schemaOf(ListKind::Study).field("sla.method")->choices[static_cast<std::size_t>(method)];
}

std::optional<double> RiskAssessment::errorBound() const {
    if (isFormula(method))
        return std::nullopt;
    double bound = 0;
    for (const PromiseRisk& target : targets)
        bound = std::max({bound, target.risk.upper - target.risk.value, target.risk.value - target.risk.lower});
    return bound;
}

SlaRisk analyse(const Project& project, DefaultRepairs defaultRepairs, const RunControl& control) {
    const SlaSettings& settings = project.study.sla;
    const std::vector<int> candidates = candidateConnections(project);
    const failure::RepairableNetwork network = failure::compileRepairable(project, candidates);
    checkFailuresInPeriod(network, settings.periodHours);
    // The formulas are only as good as the unavailability and the outage rate that they are given.
    availability::ContentionEffort effort = isFormula(settings.method) ? availability::ContentionEffort() : roughEffort;
    effort.gap = 1e-7;
    const availability::Availability present = availability::analyse(network, candidates, effort, control);

    SlaRisk result{candidates.size() == 1 ? candidates.front() : availability::leastAvailable(present)};
    result.process = processOf(present, result.connection);
    const SlaSettings terms = termsOf(project, result.connection);
    const AssessedContract contract{network, result.connection, result.process, terms,
                                    project.connections[result.connection].sla.target};
    result.assessment = assessOrRefuse(contract, control);
    for (const SlaMethod method : overlaidMethods(settings)) {
        if (method == result.assessment.method || control.stopped())
            continue;
        std::optional<RiskAssessment> overlay = assess(contract, method, control);
        result.exactOverlayTooLong |= !overlay;
        if (overlay && overlay->method == method)
            result.overlays.push_back(std::move(*overlay));
    }
    for (RepairAlternative& repair : repairAlternatives(settings, defaultRepairs)) {
        const failure::RepairableNetwork changed = withRepairs(network, project, repair);
        repair.process =
            processOf(availability::analyse(changed, {&result.connection, 1}, effort, control), result.connection);
        if (control.stopped())
            break;
        repair.assessment = assessOrRefuse({changed, result.connection, repair.process, terms}, control);
        result.repairs.push_back(std::move(repair));
    }
    result.contracts = settings.connection.empty() ? contractRisks(project, present) : contractRisks(project, control);
    result.stopped = control.stopped();
    return result;
}

} // namespace trunkline::sla
