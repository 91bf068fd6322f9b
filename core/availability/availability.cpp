#include "core/availability/availability.h"

#include "core/availability/contention.h"
#include "core/availability/downtime_shares.h"
#include "core/availability/service_walk.h"
#include "core/failure/cut_sets.h"
#include "core/failure/path_choice.h"
#include "core/model/year.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace trunkline::availability {
namespace {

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
    result.capacityShortage = loss.unavailability;
    DowntimeShares shares;
    for (const MinimalCutSet& cutSet : loss.cutSets)
        shares.add({cutSet.components, cutSet.probability, true});
    shares.spread(loss.unavailability, cuts.workingOnly.rows, result);
}

/// Weighs connections by the cheapest method that holds for them.
class AvailabilityRun {
public:
    AvailabilityRun(const failure::RepairableNetwork& network, const ContentionEffort& effort,
                    const RunControl& control, Availability& result)
        : network_(network), protection_(network.failures.protection), effort_(effort), control_(control),
          result_(result), done_(protection_.connections.size()) {}

    /// With all that they compete with, directly or through others.
    void weigh(std::span<const int> connections) {
        if (std::ranges::all_of(connections, [&](int row) { return done_[row]; }))
            return;
        const SortedSet members = failure::sharingGroup(protection_, connections, failure::ClaimOrder::Modelled);
        const auto hasClosedForm = [&](int row) {
            return protection_.isPlain(row) && protection_.connections[row].switchSeconds == 0;
        };
        if (std::ranges::all_of(members, hasClosedForm))
            weighPlain(members);
        else if (members.size() > 1 || !weighAlone(members.front()))
            walk(members);
        for (const int member : members) {
            done_[member] = true;
            finishCauses(result_.connections[member]);
        }
    }

private:
    void weighPlain(const SortedSet& members) {
        std::vector<failure::PathCuts> cuts;
        for (const int connection : members) {
            cuts.push_back(failure::pathCuts(protection_.connections[connection], network_.rates));
            result_.connections[connection] = whileSparesSuffice(cuts.back(), network_.rates);
            keepLargestCauses(result_.connections[connection]);
        }
        if (protection_.connections[members.front()].scarceSpares.empty())
            return;
        const Contention contention = weighContention(network_, members, cuts, effort_, control_);
        result_.states += contention.states;
        result_.samples += contention.samples;
        for (std::size_t member = 0; member < members.size(); ++member) {
            addContention(result_.connections[members[member]], contention.losses[member], cuts[member]);
            keepLargestCauses(result_.connections[members[member]]);
        }
    }

    /// Exactly, if only the connection's own paths decide its service and a decision diagram can hold them.
    bool weighAlone(int row) {
        const failure::ProtectedConnection& connection = protection_.connections[row];
        if (protection_.restores(row) || !connection.scarceSpares.empty())
            return false;
        const auto choice = failure::pathChoice(protection_.standby, protection_.causesByPath(row), network_.rates);
        if (!choice)
            return false;
        ConnectionAvailability& found = result_.connections[row];
        found = {choice->cut, choice->cut, choice->cut, choice->cutsPerHour};
        found.hitsPerHour = connection.switchSeconds > 0 ? choice->switchesPerHour : 0;
        if (control_.stopped())
            return true;
        if (!cutSets_) {
            std::vector<double> unavailabilities(network_.rates.size());
            std::ranges::transform(network_.rates, unavailabilities.begin(), &failure::FailureRates::unavailability);
            cutSets_.emplace(network_.failures, std::move(unavailabilities));
        }
        DowntimeShares shares;
        for (failure::CutSet& cutSet : cutSets_->ofConnection(row, 10 * causesKept))
            shares.add({std::move(cutSet.components), cutSet.probability});
        shares.spread(found.unavailability, failure::fallibleComponents(network_, {&row, 1}), found);
        return true;
    }

    void walk(const SortedSet& members) {
        GroupAvailability group = walkServiceStates(network_, members, effort_, control_);
        result_.states += group.states;
        result_.samples += group.samples;
        for (std::size_t member = 0; member < members.size(); ++member)
            result_.connections[members[member]] = std::move(group.connections[member]);
    }

    static void keepLargestCauses(ConnectionAvailability& found) {
        std::ranges::stable_sort(found.causes, std::greater(), &DowntimeCause::unavailability);
        found.causes.resize(std::min(found.causes.size(), causesKept));
        found.causes.shrink_to_fit();
    }

    void finishCauses(ConnectionAvailability& found) const {
        keepLargestCauses(found);
        for (DowntimeCause& cause : found.causes) {
            double repairsPerHour = 0;
            cause.probability = 1;
            for (const int row : cause.rows) {
                repairsPerHour += network_.rates[row].repairsPerHour;
                cause.probability *= network_.rates[row].unavailability;
            }
            cause.hours = repairsPerHour > 0 ? std::optional(1 / repairsPerHour) : std::nullopt;
        }
    }

    const failure::RepairableNetwork& network_;
    const failure::ProtectedNetwork& protection_;
    const ContentionEffort& effort_;
    const RunControl& control_;
    Availability& result_;
    std::vector<bool> done_;
    std::optional<failure::CutSetFinder> cutSets_;
};

ContentionEffort effortOf(const Study& study) {
    ContentionEffort effort;
    if (study.coverage >= 1)
        effort = {.gap = 0, .mostStates = 1'100'000, .mostWork = 1e10};
    if (study.maxStates) {
        effort.mostWork *=
            std::max(1.0, static_cast<double>(*study.maxStates) / static_cast<double>(effort.mostStates));
        effort.mostStates = *study.maxStates;
    }
    effort.allSamples = study.tailSamples > 0;
    if (effort.allSamples)
        effort.tailSamples = study.tailSamples;
    return effort;
}

} // namespace

std::optional<double> ConnectionAvailability::nines() const {
    return unavailability > 0 ? std::optional(std::abs(std::log10(unavailability))) : std::nullopt;
}

const DowntimeCause* ConnectionAvailability::worstState() const {
    const auto hours = [](const DowntimeCause& cause) { return cause.hours.value_or(HUGE_VAL); };
    return causes.empty() ? nullptr : &*std::ranges::max_element(causes, {}, hours);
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
    AvailabilityRun run(network, effort, control, result);
    // Restored connections all hang on the same links, so one walk through the states serves them all.
    std::vector<int> restored;
    std::ranges::copy_if(connections, std::back_inserter(restored), [&](int row) { return protection.restores(row); });
    run.weigh(restored);
    for (const int connection : connections)
        run.weigh({&connection, 1});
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
