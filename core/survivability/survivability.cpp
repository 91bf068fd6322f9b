#include "core/survivability/survivability.h"

#include "core/failure/path_choice.h"
#include "core/failure/path_cuts.h"
#include "core/survivability/disaster_states.h"
#include "core/survivability/outage_size.h"
#include "core/survivability/worst_failures.h"

#include <algorithm>

namespace trunkline::survivability {
namespace {

/// Empty if the connection's service hangs on others, or on restoration.
std::optional<double> exactLoss(const failure::ProtectedNetwork& network, int row,
                                const std::vector<failure::FailureRates>& rates) {
    if (!network.connections[row].scarceSpares.empty() || network.restores(row))
        return std::nullopt;
    if (network.isPlain(row))
        return failure::pathCuts(network.connections[row], rates).cut();
    const auto choice = failure::pathChoice(network.standby, network.causesByPath(row), rates);
    return choice ? std::optional(choice->cut) : std::nullopt;
}

/// A connection's exact figure, where it has one, replaces the sampled one. If all have, so has the mean.
void useClosedForms(Survivability& result, const DamageModel& model, const std::vector<double>& chances) {
    const std::vector<failure::FailureRates> rates = failure::withoutRepairTimes(chances);
    bool all = !result.connections.empty();
    double lostChannels = 0;
    double lostWeight = 0;
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const std::optional<double> exact = exactLoss(model.failures.protection, static_cast<int>(row), rates);
        if (!exact) {
            all = false;
            continue;
        }
        const double lost = *exact;
        result.connections[row] = 1 - lost;
        lostChannels += lost * model.failures.protection.connections[row].channels;
        lostWeight += model.connectionWeights.empty() ? 0 : lost * model.connectionWeights[row];
    }
    if (all)
        result.expectedLostChannels = lostChannels;
    if (all && !model.connectionWeights.empty()) {
        result.expected = std::max(0.0, 1 - lostWeight / model.totalWeight);
        result.halfWidth = 0;
    }
}

} // namespace

double Survivability::percentile(double fraction) const {
    double cumulative = 0;
    for (const SurvivalLevel& level : distribution) {
        cumulative += level.probability;
        if (cumulative >= fraction * (1 - 1e-12))
            return level.survivability;
    }
    return 1;
}

Survivability analyse(const Project& project, const RunControl& control) {
    checkOutageLimits(project.study.disaster);
    Survivability result{disasterExposure(project)};
    const Exposure& exposure = result.exposure;
    const DamageModel model = damageModel(project, exposure.rows);
    result.hub = model.sites ? model.sites->hub() : -1;
    result.revenueOfFlows = model.byFlows;
    result.totalChannels = model.totalChannels;
    result.pFailureCount = failureCountLaw(exposure.probabilities);
    std::vector<double> chances(project.components.size());
    for (std::size_t place = 0; place < exposure.rows.size(); ++place)
        chances[exposure.rows[place]] = exposure.probabilities[place];

    weighDisasterStates(result, project.study, model, control);
    useClosedForms(result, model, chances);

    DamageMeter meter(model);
    const auto outcomeOf = [&](const std::vector<int>& rows) {
        const Damage damage = meter.measure(rows);
        return FailureOutcome{rows, damage.survivability, damage.lostChannels,
                              failure::stateProbability(chances, rows)};
    };
    control.report({msg("Looking for the worst failures")});
    const WorstFailures worst = worstFailures(model, exposure.rows, control);
    result.worstIsCertain = worst.certain;
    std::ranges::transform(worst.sets, std::back_inserter(result.worst), outcomeOf);
    for (const int row : exposure.rows)
        result.singles.push_back({outcomeOf({row})});
    sizeOutages(result, project, model, control);
    result.stopped = control.stopped();
    return result;
}

} // namespace trunkline::survivability
