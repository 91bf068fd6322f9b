#include "core/sla/risk_methods.h"

#include "core/failure/path_cuts.h"
#include "core/sla/exact_risk.h"
#include "core/sla/outage_simulation.h"

#include <algorithm>
#include <cmath>

namespace trunkline::sla {
namespace {

/// What the exact method may spend, and the error at which it is content, as a share of the least risk.
struct ExactBudget {
    double work;
    double relativeError;
};
constexpr ExactBudget quickBudget{2e9, 1e-3};
constexpr ExactBudget patientBudget{1.5e10, 1e-4};
/// No simulation of a few seconds could tell risks apart more finely than this.
constexpr double finerThanSimulation = 1e-6;

RiskLaw twoStateLaw(const AssessedContract& contract) {
    return formulaRisk(SlaMethod::TwoState, contract.process, contract.settings.periodHours);
}

/// A rough value of the least risk asked for.
double leastRiskWanted(const AssessedContract& contract) {
    const RiskLaw rough = twoStateLaw(contract);
    double least = rough.moreThan(0).value;
    const double negligible = 1e-6 * least;
    for (const double target : contract.settings.targets)
        if (target > 0)
            least = std::min(least, rough.moreThan(contract.allowedHours(target)).value);
    return std::max(least, negligible);
}

/// The length that one outage exceeds with about this chance. The MTTR hides rare causes that are slow to repair.
double longOutageHours(const AssessedContract& contract, double chance) {
    const std::vector<failure::FailureRates>& rates = contract.network.rates;
    double slowestRepair = std::numeric_limits<double>::infinity();
    for (const int row : failure::fallibleComponents(contract.network, {&contract.connection, 1}))
        slowestRepair = std::min(slowestRepair, rates[row].repairsPerHour);
    // Behind a standby group, a component cuts the working path only together with another.
    const failure::ProtectedNetwork& protection = contract.network.failures.protection;
    failure::ProtectedConnection paths = protection.connections[contract.connection];
    if (paths.protection == Protection::None)
        paths.backupCauses = paths.workingCauses;
    paths.protection = Protection::Dedicated;
    paths.workingCauses = protection.standby.possibleCauses(paths.workingCauses);
    const failure::PathCuts cuts = failure::pathCuts(paths, rates);
    double longest = 0;
    for (const failure::SeriesCauses* causes : {&cuts.both, &cuts.workingOnly}) {
        for (const int row : causes->rows) {
            const double perHour = std::min(rates[row].failuresPerHour, contract.process.outagesPerHour);
            // An outage that takes two failures ends with either repair.
            const double endsPerHour = rates[row].repairsPerHour + (causes == &cuts.both ? 0 : slowestRepair);
            if (perHour > 0)
                longest = std::max(longest, std::log(perHour * contract.settings.periodHours / chance) / endsPerHour);
        }
    }
    return longest;
}

/// The downtime up to which the exact method counts. Far beyond the curve's end, its bound is answer enough.
double reachHours(const AssessedContract& contract) {
    const double curve = contract.curveHours();
    double reach = curve;
    for (const double target : contract.settings.targets)
        reach = std::max(reach, std::min(contract.allowedHours(target), 3 * curve));
    for (const double below : contract.settings.creditBelow)
        reach = std::max(reach, std::min(contract.allowedHours(below), 2 * curve));
    return reach;
}

std::optional<FailureChain> affordableChain(const AssessedContract& contract, ExactBudget budget,
                                            const RunControl& control) {
    constexpr std::size_t mostMoves = 40'000;
    const double period = contract.settings.periodHours;
    const double reach = reachHours(contract);
    const auto affordable = [&](std::size_t moves, double fastest) {
        return moves < mostMoves && uniformisationWork(moves, fastest, period, reach) < budget.work;
    };
    FailureChain chain = failureChain(contract.network, contract.connection,
                                      {budget.relativeError * leastRiskWanted(contract) / period, affordable}, control);
    // The last state added may have much faster exits than the rest, and so make the whole chain dear to solve.
    if (uniformisationWork(2 * chain.states.size(), chain.fastestExitsPerHour, period, reach) > 3 * budget.work)
        return std::nullopt;
    return chain;
}

std::optional<RiskLaw> exactIfQuickAndTight(const AssessedContract& contract, const RunControl& control) {
    const auto tight = [](double error, double risk) { return error <= std::max(0.1 * risk, finerThanSimulation); };
    const double period = contract.settings.periodHours;
    const std::optional<FailureChain> chain = affordableChain(contract, quickBudget, control);
    // The rough risk can be well under the true one, so only a hopeless chain is left unsolved.
    if (!chain || !tight(chain->escapesPerHour * period, std::min(1.0, 5 * leastRiskWanted(contract))))
        return std::nullopt;
    std::optional<RiskLaw> law = exactRisk(*chain, period, reachHours(contract), control);
    if (!law)
        return std::nullopt;
    for (const double target : contract.settings.targets)
        if (const RiskEstimate risk = law->moreThan(contract.allowedHours(target));
            !tight(risk.upper - risk.value, risk.value))
            return std::nullopt;
    return law;
}

} // namespace

double AssessedContract::curveHours() const {
    const RiskLaw rough = twoStateLaw(*this);
    const double little = std::min(1e-3 * rough.moreThan(0).value, 0.01 * settings.acceptedRisk);
    const double hours = downtimeAtRisk(rough, little, settings.periodHours);
    return std::min(settings.periodHours, little > 0 ? std::max(hours, longOutageHours(*this, little)) : hours);
}

std::optional<RiskLaw> riskLaw(const AssessedContract& contract, SlaMethod method, const RunControl& control) {
    std::optional<RiskLaw> law;
    if (method == SlaMethod::Exact) {
        const std::optional<FailureChain> chain = affordableChain(contract, patientBudget, control);
        if (!chain)
            return std::nullopt;
        law = exactRisk(*chain, contract.settings.periodHours, reachHours(contract), control);
    } else if (method == SlaMethod::Auto || method == SlaMethod::Simulation) {
        if (method == SlaMethod::Auto && contract.settings.repairLaw == RepairLaw::Exponential)
            law = exactIfQuickAndTight(contract, control);
        if (!law)
            law = simulatedRisk(contract.network, contract.connection, contract.settings, control);
    } else {
        law = formulaRisk(method, contract.process, contract.settings.periodHours);
    }
    return law ? law : twoStateLaw(contract);
}

} // namespace trunkline::sla
