#include "core/io/topology/link_pairing.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace trunkline::io {

bool allOpposed(const std::vector<TopologyLink>& links) {
    std::map<std::pair<std::string_view, std::string_view>, int> balance;
    for (const TopologyLink& link : links)
        if (link.from != link.to)
            balance[{std::min(link.from, link.to), std::max(link.from, link.to)}] += link.from < link.to ? 1 : -1;
    return !balance.empty() && std::ranges::all_of(balance, [](const auto& pair) { return pair.second == 0; });
}

std::vector<int> earlierOpposites(const std::vector<TopologyLink>& links) {
    // By their ends and their pair's key, and then by length.
    std::map<std::tuple<std::string_view, std::string_view, std::string_view>, std::multimap<double, int>> waiting;
    std::vector<int> opposites(links.size(), -1);
    for (const bool equalOnly : {true, false}) {
        std::vector<bool> paired(links.size());
        for (std::size_t row = 0; row < links.size(); ++row)
            if (opposites[row] >= 0)
                paired[row] = paired[opposites[row]] = true;
        waiting.clear();
        for (int row = 0; row < std::ssize(links); ++row) {
            const TopologyLink& link = links[row];
            if (paired[row] || link.from == link.to || link.direction == LinkDirection::Both ||
                (!equalOnly && link.direction == LinkDirection::Unstated))
                continue;
            const double length = link.lengthKm.value_or(-1);
            std::multimap<double, int>& others = waiting[{link.to, link.from, link.pairKey}];
            auto other = others.lower_bound(length);
            if (other != others.begin() &&
                (other == others.end() || length - std::prev(other)->first < other->first - length))
                --other;
            if (other == others.end() || (equalOnly && other->first != length)) {
                waiting[{link.from, link.to, link.pairKey}].emplace(length, row);
            } else {
                opposites[row] = other->second;
                others.erase(other);
            }
        }
    }
    return opposites;
}

} // namespace trunkline::io
