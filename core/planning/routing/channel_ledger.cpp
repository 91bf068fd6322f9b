#include "core/planning/routing/channel_ledger.h"

#include "core/network/link_loads.h"

#include <algorithm>

namespace trunkline::planning {

ChannelLedger::ChannelLedger(const Project& project, bool keepStatedSpares)
    : project_(project), keepStatedSpares_(keepStatedSpares),
      limited_(
          std::ranges::any_of(project.components, [](const Component& each) { return each.capacity.has_value(); })),
      ids_(project), dependencies_(project, ids_), causes_(project, ids_, dependencies_),
      held_(project.components.size()) {}

std::map<int, ChannelLedger::Held> ChannelLedger::with(const Connection& connection) const {
    std::map<int, Held> after;
    const auto onEachLink = [&](const SortedSet& rows, const auto& change) {
        for (const int row : rows)
            if (project_.components[row].capacity)
                change(after.try_emplace(row, held_[row]).first->second);
    };
    onEachLink(bookedRows(ids_, connection), [&](Held& held) { held.booked += connection.channels; });
    if (!limited_ || protectionOf(connection) != Protection::Shared)
        return after;
    SortedSet switching = causes_.ofPath(connection.working);
    subtract(switching, unionOf(causes_.ofPath(connection.backup), causes_.ofEnds(connection)));
    onEachLink(knownRows(ids_, connection.backup), [&](Held& held) {
        for (const int cause : switching)
            held.spare = std::max(held.spare, held.claims[cause] += connection.channels);
    });
    return after;
}

std::int64_t ChannelLedger::freeOn(int row, const Held& held) const {
    const Component& link = project_.components[row];
    return link.capacity.value_or(0) - held.booked -
           (keepStatedSpares_ && link.spareChannels ? *link.spareChannels : held.spare);
}

void ChannelLedger::book(const Connection& connection) {
    for (auto& [row, held] : with(connection))
        held_[row] = std::move(held);
}

bool ChannelLedger::fits(const Connection& connection) const {
    return std::ranges::all_of(with(connection),
                               [&](const auto& link) { return freeOn(link.first, link.second) >= 0; });
}

Ids ChannelLedger::lacking(int channels) const {
    Ids links;
    for (int row = 0; row < std::ssize(held_); ++row)
        if (project_.components[row].capacity && freeOn(row, held_[row]) < channels)
            links.push_back(project_.components[row].id);
    return links;
}

} // namespace trunkline::planning
