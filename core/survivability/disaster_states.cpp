#include "core/survivability/disaster_states.h"

#include "core/failure/state_walk.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace trunkline::survivability {
namespace {

/// Sums over states, each weighed by its probability.
struct SurvivalSums {
    std::vector<double> connectionsLost;
    std::map<double, double> levels; ///< The probability of each survivability.
    double probability = 0;
    double shareLost = 0;
    double lostChannels = 0;
    SampleMoments sharesLost; ///< Unweighed, for the interval where the states are draws.

    void add(const SurvivalSums& more, double weight = 1) {
        assert(connectionsLost.size() == more.connectionsLost.size());
        for (std::size_t row = 0; row < connectionsLost.size(); ++row)
            connectionsLost[row] += weight * more.connectionsLost[row];
        for (const auto& [level, chance] : more.levels)
            levels[level] += weight * chance;
        probability += weight * more.probability;
        shareLost += weight * more.shareLost;
        lostChannels += weight * more.lostChannels;
        sharesLost.add(more.sharesLost);
    }
};

SurvivalSums emptySums(const DamageModel& model) {
    return {std::vector<double>(model.failures.protection.connections.size())};
}

/// Revenue takes endless values, so it is binned, though never into "all" or "nothing".
double survivalLevel(SurvivalMeasure measure, double survivability) {
    if (measure != SurvivalMeasure::Revenue || survivability <= 0 || survivability >= 1)
        return survivability;
    return std::clamp(std::round(survivability * 1e4), 1.0, 9999.0) / 1e4;
}

/// The failed components of the states are places in the exposure.
SurvivalSums sumOver(std::span<const failure::FailureState> states, const Exposure& exposure,
                     const DamageModel& model) {
    SurvivalSums sums = emptySums(model);
    DamageMeter meter(model);
    std::vector<int> failed;
    for (const failure::FailureState& state : states) {
        failed.clear();
        for (const int place : state.failed)
            failed.push_back(exposure.rows[place]);
        const Damage damage = meter.measure(failed);
        for (const int connection : meter.lostConnections())
            sums.connectionsLost[connection] += state.probability;
        sums.levels[survivalLevel(model.measure, damage.survivability)] += state.probability;
        sums.probability += state.probability;
        sums.shareLost += state.probability * (1 - damage.survivability);
        sums.lostChannels += state.probability * damage.lostChannels;
        sums.sharesLost.add(1 - damage.survivability);
    }
    return sums;
}

struct DisasterEffort {
    double coverage = 1;
    std::int64_t states = 0;
    std::int64_t samples = 0;
};

/// About a second's work, unless the study asks for more or less. A small network is always taken whole.
DisasterEffort disasterEffort(const Study& study, const Exposure& exposure, const DamageModel& model) {
    const double meanFailures = std::accumulate(exposure.probabilities.begin(), exposure.probabilities.end(), 0.0);
    const auto affordable =
        static_cast<std::int64_t>(std::clamp(2e8 / model.work(exposure.rows, meanFailures + 2), 5e3, 1e5));
    const bool whole = exposure.rows.size() <= 16 || study.coverage >= 1;
    return {whole ? 1 : study.coverage, study.maxStates.value_or(whole ? 50 * affordable : affordable),
            study.tailSamples > 0 ? study.tailSamples : affordable};
}

} // namespace

void weighDisasterStates(Survivability& result, const Study& study, const DamageModel& model,
                         const RunControl& control) {
    SurvivalSums sums = emptySums(model);
    SurvivalSums draws = sums;
    const auto addingTo = [&](SurvivalSums& totals) {
        return [&](std::span<const failure::FailureState> states, RandomStream&) -> failure::StateWalk::Addition {
            return [&totals, found = sumOver(states, result.exposure, model)] { totals.add(found); };
        };
    };
    const DisasterEffort effort = disasterEffort(study, result.exposure, model);
    const failure::StateWalk walk{.goal = {.coverage = effort.coverage, .maxStates = effort.states},
                                  .tailSamples = effort.samples,
                                  .weighStates = addingTo(sums),
                                  .weighDraws = addingTo(draws)};
    const failure::WalkOutcome outcome = failure::walkStates(result.exposure.probabilities, walk, control);
    result.states = outcome.states;
    result.coverage = outcome.coverage;
    result.samples = outcome.samples;
    result.halfWidth = failure::withTail(sums.shareLost, outcome.tailProbability, draws.sharesLost).halfWidth;
    sums.add(draws, outcome.sampleWeight());

    // The states that a stop left out are taken to be like the rest, and widen the interval by all their probability.
    const double seen = sums.probability > 0 ? sums.probability : 1;
    if (control.stopped())
        result.halfWidth += std::max(0.0, 1 - sums.probability);
    result.expected = std::max(0.0, 1 - sums.shareLost / seen);
    result.expectedLostChannels = sums.lostChannels / seen;
    for (const auto& [level, chance] : sums.levels)
        if (chance > 0)
            result.distribution.push_back({level, chance / seen});
    result.pZero = sums.levels[0] / seen;
    for (const double lost : sums.connectionsLost)
        result.connections.push_back(std::max(0.0, 1 - lost / seen));
}

} // namespace trunkline::survivability
