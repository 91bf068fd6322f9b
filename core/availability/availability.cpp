#include "core/availability/availability.h"

#include "core/model/year.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace trunkline::availability {
namespace {

constexpr std::size_t causesKept = 20;

/// Closed form. Within each set of causes, downtime is shared in proportion to their unavailabilities.
ConnectionAvailability whileSparesSuffice(const failure::PathCuts& cuts,
                                          const std::vector<failure::FailureRates>& rates) {
    ConnectionAvailability result{cuts.cut(), cuts.cut(), cuts.cut(), cuts.cutsPerHour()};
    const double bothPaths = cuts.both.up * cuts.workingOnly.down * cuts.backupOnly.down;
    const auto share = [&](const failure::SeriesCauses& series, int row) {
        return rates[row].unavailability / series.sumOfUnavailabilities;
    };
    const auto likeliest = [](const failure::SeriesCauses& series) {
        return std::span(series.rows).first(std::min(series.rows.size(), causesKept));
    };
    for (const int row : cuts.both.rows) {
        result.byComponent.emplace_back(row, cuts.both.down * share(cuts.both, row));
        result.causes.push_back({{row}, result.byComponent.back().second});
    }
    if (bothPaths <= 0)
        return result;
    for (const failure::SeriesCauses* path : {&cuts.workingOnly, &cuts.backupOnly})
        for (const int row : path->rows)
            result.byComponent.emplace_back(row, bothPaths / 2 * share(*path, row));
    for (const int working : likeliest(cuts.workingOnly))
        for (const int backup : likeliest(cuts.backupOnly))
            result.causes.push_back(
                {{working, backup}, bothPaths * share(cuts.workingOnly, working) * share(cuts.backupOnly, backup)});
    return result;
}

/// Spreads the loss for want of spares over its minimal cut sets, or else over the working path.
void addContention(ConnectionAvailability& result, const ContentionLoss& loss, const failure::PathCuts& cuts) {
    result.unavailability += loss.unavailability;
    result.lower += loss.lower;
    result.upper += loss.upper;
    result.outagesPerHour = std::max(0.0, result.outagesPerHour + loss.outagesPerHour);
    result.forWantOfSpares = loss.unavailability;
    if (loss.unavailability <= 0)
        return;
    std::vector<DowntimeCause> causes;
    causes.reserve(loss.cutSets.size());
    for (const MinimalCutSet& cutSet : loss.cutSets)
        causes.push_back({cutSet.components, cutSet.probability, true});
    if (causes.empty())
        for (const int row : cuts.workingOnly.rows)
            causes.push_back({{row}, 1, true});
    double total = 0;
    for (const DowntimeCause& cause : causes)
        total += cause.unavailability;
    std::map<int, double> byComponent(result.byComponent.begin(), result.byComponent.end());
    for (DowntimeCause& cause : causes) {
        cause.unavailability *= loss.unavailability / total;
        for (const int row : cause.rows)
            byComponent[row] += cause.unavailability / static_cast<double>(cause.rows.size());
        result.causes.push_back(std::move(cause));
    }
    result.byComponent.assign(byComponent.begin(), byComponent.end());
}

void keepLargestCauses(ConnectionAvailability& result) {
    std::ranges::stable_sort(result.causes, std::greater(), &DowntimeCause::unavailability);
    result.causes.resize(std::min(result.causes.size(), causesKept));
    result.causes.shrink_to_fit();
}

/// A sharing group: connections that compete for spares, directly or through others.
void weighGroup(Availability& result, const failure::RepairableNetwork& network, const std::vector<int>& members,
                const ContentionEffort& effort, const RunControl& control) {
    std::vector<failure::PathCuts> cuts;
    for (const int connection : members) {
        cuts.push_back(failure::pathCuts(network.failures.protection.connections[connection], network.rates));
        result.connections[connection] = whileSparesSuffice(cuts.back(), network.rates);
        keepLargestCauses(result.connections[connection]);
    }
    if (network.failures.protection.connections[members.front()].scarceSpares.empty())
        return;
    const Contention contention = weighContention(network, members, cuts, effort, control);
    result.states += contention.states;
    result.samples += contention.samples;
    for (std::size_t member = 0; member < members.size(); ++member) {
        ConnectionAvailability& connection = result.connections[members[member]];
        addContention(connection, contention.losses[member], cuts[member]);
        keepLargestCauses(connection);
    }
}

ContentionEffort effortOf(const Study& study) {
    ContentionEffort effort;
    if (study.coverage >= 1)
        effort = {.gap = 0, .mostStates = 1'100'000, .mostWork = 1e10};
    if (study.maxStates) {
        effort.mostWork *=
            std::max(1.0, static_cast<double>(*study.maxStates) / static_cast<double>(effort.mostStates));
        effort.mostStates = *study.maxStates;
    }
    if (study.tailSamples > 0)
        effort.tailSamples = study.tailSamples;
    return effort;
}

} // namespace

std::optional<double> ConnectionAvailability::nines() const {
    return unavailability > 0 ? std::optional(std::abs(std::log10(unavailability))) : std::nullopt;
}

Availability analyse(const Project& project, const RunControl& control) {
    std::vector<int> all(project.connections.size());
    std::iota(all.begin(), all.end(), 0);
    return analyse(failure::compileRepairable(project, all), all, effortOf(project.study), control);
}

Availability analyse(const failure::RepairableNetwork& network, std::span<const int> connections,
                     const ContentionEffort& effort, const RunControl& control) {
    const failure::ProtectedNetwork& protection = network.failures.protection;
    Availability result{std::vector<ConnectionAvailability>(protection.connections.size())};
    for (std::size_t row = 0; row < protection.spares.size(); ++row)
        if (const std::size_t users = protection.spareUsers[row].size(); users > 0)
            result.spares.push_back(
                {static_cast<int>(row), protection.sizedSpares[row], protection.spares[row], users});
    std::vector<bool> done(result.connections.size());
    for (const int connection : connections) {
        if (done[connection])
            continue;
        const std::vector<int> members =
            failure::sharingGroup(protection, {&connection, 1}, failure::ClaimOrder::Modelled);
        for (const int member : members)
            done[member] = true;
        weighGroup(result, network, members, effort, control);
    }
    result.stopped = control.stopped();
    return result;
}

DowntimeSplit splitByKind(const Project& project, const ConnectionAvailability& connection) {
    DowntimeSplit split;
    for (const auto& [row, part] : connection.byComponent) {
        const ComponentKind kind = project.components[row].kind;
        if (kind == ComponentKind::Cable || kind == ComponentKind::Duct)
            split.cable += part;
        else
            (kind == ComponentKind::Risk ? split.sharedRisk : split.equipment) += part;
    }
    return split;
}

ChannelTotals channelTotals(const Project& project, const Availability& result) {
    ChannelTotals totals;
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const double channels = project.connections[row].channels;
        totals.channels += channels;
        totals.minutesLostPerYear += channels * minutesInYear * result.connections[row].unavailability;
        totals.lowerMinutes += channels * minutesInYear * result.connections[row].lower;
        totals.upperMinutes += channels * minutesInYear * result.connections[row].upper;
    }
    return totals;
}

int leastAvailable(const Availability& result) {
    return static_cast<int>(std::ranges::max_element(result.connections, {}, &ConnectionAvailability::unavailability) -
                            result.connections.begin());
}

} // namespace trunkline::availability
