#include "core/failure/folded_standby.h"

namespace trunkline::failure {
namespace {

/// By component: how many supports, paths and links its failure alone takes down.
std::vector<std::size_t> thingsCutBy(const ProtectedNetwork& network) {
    std::vector<std::size_t> counts(network.spares.size());
    const auto count = [&](const SortedSet& causes) {
        for (const int cause : causes)
            ++counts[cause];
    };
    for (const StandbyGroup& group : network.standby.all())
        std::ranges::for_each(group.supports, count);
    for (int connection = 0; connection < std::ssize(network.connections); ++connection)
        for (const SortedSet* causes : network.causesByPath(connection))
            count(*causes);
    for (std::size_t row = 0; row < network.cutsEdges.size(); ++row)
        counts[row] += network.cutsEdges[row].size();
    return counts;
}

/// Empty if the group cannot be folded.
SortedSet foldableMembers(const StandbyGroup& group, const StandbyGroups& standby,
                          const std::vector<FailureRates>& rates, const std::vector<std::size_t>& thingsCut) {
    if (std::ssize(group.supports) != group.tolerated + 1)
        return {};
    // What all the supports rest on is a single cause of the group, and acts without it.
    SortedSet common = group.supports.front();
    for (const SortedSet& causes : group.supports)
        common = intersectionOf(common, causes);
    std::vector<int> members;
    for (SortedSet own : group.supports) {
        subtract(own, common);
        std::erase_if(own, [&](int row) { return rates[row].unavailability <= 0 && standby.at(row) == nullptr; });
        if (own.size() != 1 || thingsCut[own[0]] != 1 || standby.at(own[0]) != nullptr || rates[own[0]].alwaysDown())
            return {};
        members.push_back(own[0]);
    }
    return sortedSetOf(members);
}

} // namespace

std::map<int, SortedSet> foldStandbyGroups(ProtectedNetwork& network, std::vector<FailureRates>& rates) {
    std::map<int, SortedSet> folded;
    const std::vector<std::size_t> thingsCut = thingsCutBy(network);
    std::vector<StandbyGroup> groups = network.standby.all();
    for (StandbyGroup& group : groups) {
        SortedSet members = foldableMembers(group, network.standby, rates, thingsCut);
        if (members.empty())
            continue;
        FailureRates all{.unavailability = 1};
        for (const int member : members) {
            all.unavailability *= rates[member].unavailability;
            all.repairsPerHour += rates[member].repairsPerHour;
            rates[member] = {};
        }
        all.failuresPerHour = all.repairsPerHour * all.unavailability / (1 - all.unavailability);
        const int first = members.front();
        rates[first] = all;
        group = {group.component, 0, {SortedSet{first}}};
        folded[first] = std::move(members);
    }
    network.standby = StandbyGroups(std::move(groups), rates.size());
    return folded;
}

} // namespace trunkline::failure
