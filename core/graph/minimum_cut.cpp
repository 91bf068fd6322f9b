#include "core/graph/minimum_cut.h"

#include <algorithm>
#include <cassert>

namespace trunkline {
namespace {

constexpr int notEntered = -1;
constexpr int enteredAtStart = -2;

} // namespace

void MinimumCut::reset(const std::vector<double>& capacities) {
    assert(std::ssize(capacities) == 2 * graph_.edgeCount());
    residual_ = capacities;
    flow_ = 0;
}

bool MinimumCut::findPath(int from, int to) {
    entry_.assign(graph_.nodeCount(), notEntered);
    entry_[from] = enteredAtStart;
    reached_.assign(1, from);
    for (std::size_t next = 0; next < reached_.size() && entry_[to] == notEntered; ++next) {
        const int node = reached_[next];
        for (const auto [edge, head] : graph_.arcsFrom(node)) {
            if (entry_[head] == notEntered && residual_[arcNumber(node, edge)] > 1e-9) {
                entry_[head] = arcNumber(node, edge);
                reached_.push_back(head);
            }
        }
    }
    return entry_[to] != notEntered;
}

std::optional<std::vector<int>> MinimumCut::cutBelow(int from, int to, double needed) {
    while (flow_ < needed && findPath(from, to)) {
        double more = needed;
        for (int node = to; node != from; node = tailOf(entry_[node]))
            more = std::min(more, residual_[entry_[node]]);
        for (int node = to; node != from; node = tailOf(entry_[node])) {
            residual_[entry_[node]] -= more;
            residual_[entry_[node] ^ 1] += more;
        }
        flow_ += more;
    }
    if (flow_ >= needed)
        return std::nullopt;
    std::vector<int> cut;
    for (const int node : reached_)
        for (const auto [edge, head] : graph_.arcsFrom(node))
            if (entry_[head] == notEntered)
                cut.push_back(arcNumber(node, edge));
    return cut;
}

} // namespace trunkline
