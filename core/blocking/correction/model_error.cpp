#include "core/blocking/correction/model_error.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

/// Adds the change from `before` to `after`, fading towards 0 and 1.
double correctedChance(double chance, double before, double after) {
    if (chance >= 1 || before >= 1)
        return chance;
    const double fading = (chance < before ? chance / before : 1) * (1 - chance) / (1 - before);
    return std::clamp(chance + (after - before) * fading, 0.0, 1.0);
}

double correctedAmount(double amount, double before, double after) {
    return std::max(0.0, amount + (after - before) * (amount < before ? amount / before : 1));
}

/// Blocked calls come in bursts, so their count varies more than a binomial one does: by its *dispersion*.
class BlockedCalls {
public:
    BlockedCalls(const Estimate& simulated, double calls) : simulated_(simulated), calls_(calls) {}

    /// The rarer of blocked and carried calls.
    double count() const { return calls_ * simulated_.value * (1 - simulated_.value); }
    /// The count times its dispersion.
    double variance() const {
        return count() > 0 ? std::pow(calls_ * simulated_.halfWidth / normalConfidenceFactor, 2) : 0;
    }

    /// The standard error of the blocking. A few bursts tell their own size badly, and none at all would tell of no
    /// error, so a small count leans on the `usual` dispersion and on the model's blocking.
    double noise(double model, double usual) const {
        constexpr double enoughBlockedCalls = 200;
        const double dispersion = (variance() + enoughBlockedCalls * usual) / (count() + enoughBlockedCalls);
        const double own = count() / (count() + enoughBlockedCalls);
        const double blocking = std::lerp((model + simulated_.value) / 2, simulated_.value, own);
        return std::sqrt(std::max(dispersion, 1.0) * std::max(blocking * (1 - blocking), 1 / calls_) / calls_);
    }

private:
    Estimate simulated_;
    double calls_;
};

} // namespace

double relativeErrorScale(double blocking) {
    const double rarity = -std::log(std::max(blocking, 1e-12));
    return (1 - blocking) * (2 + rarity) * (1 + rarity * rarity / 100);
}

void carryCorrection(traffic::StateSolution& solution, const traffic::StateSolution& before,
                     const traffic::StateSolution& after) {
    assert(solution.flows.size() == before.flows.size() && solution.groups.size() == before.groups.size());
    for (std::size_t row = 0; row < solution.flows.size(); ++row) {
        traffic::FlowSolution& flow = solution.flows[row];
        flow.blocking = correctedChance(flow.blocking, before.flows[row].blocking, after.flows[row].blocking);
        flow.overflow = std::max(flow.blocking,
                                 correctedChance(flow.overflow, before.flows[row].overflow, after.flows[row].overflow));
    }
    using traffic::GroupSolution;
    for (std::size_t row = 0; row < solution.groups.size(); ++row) {
        GroupSolution& group = solution.groups[row];
        group.blocking = correctedChance(group.blocking, before.groups[row].blocking, after.groups[row].blocking);
        for (const auto amount : {&GroupSolution::offered, &GroupSolution::carried, &GroupSolution::revenue})
            group.*amount = correctedAmount(group.*amount, before.groups[row].*amount, after.groups[row].*amount);
    }
}

Observation observe(const StateSimulation& simulation, const StateResult& model, std::vector<double> scales) {
    assert(scales.size() == simulation.flows.size());
    // Before any call is seen: bursts of about two calls of one flow, and five in the network.
    constexpr double pooledBefore = 200;
    double count = pooledBefore;
    double variance = 4 * pooledBefore;
    for (const SimulatedFlow& flow : simulation.flows) {
        const BlockedCalls blocked(flow.blocking, static_cast<double>(flow.calls));
        count += blocked.count();
        variance += blocked.variance();
    }
    Observation observation{1, std::move(scales)};
    for (std::size_t row = 0; row < simulation.flows.size(); ++row) {
        const SimulatedFlow& flow = simulation.flows[row];
        const double blocking = model.solution.flows[row].blocking;
        const bool seen = flow.calls > 0 && observation.scales[row] > 0;
        observation.residuals.push_back(seen ? flow.blocking.value - blocking : 0);
        observation.noises.push_back(
            flow.calls > 0
                ? BlockedCalls(flow.blocking, static_cast<double>(flow.calls)).noise(blocking, variance / count)
                : 1);
    }
    const auto calls = static_cast<double>(simulation.calls);
    observation.totalNoise = calls > 0 ? BlockedCalls(simulation.network.blocking, calls)
                                             .noise(model.totals.blocking, std::max(10.0, variance / count))
                                       : 1;
    return observation;
}

} // namespace trunkline::blocking
