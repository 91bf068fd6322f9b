#include "core/blocking/causes.h"

#include "core/blocking/cause_sums.h"

#include <algorithm>
#include <tuple>

namespace trunkline::blocking {
namespace {

/// A cause before it is written out.
struct RankedCause {
    double lostErlangs; ///< At the first threshold.
    double unavailability;
    int component;
    CauseSums::Entry entry;
};

/// Members of one class tie on lost erlangs: the likeliest to fail goes first.
bool ranksAbove(const RankedCause& a, const RankedCause& b) {
    return std::tie(b.lostErlangs, b.unavailability, a.component, a.entry.flow) <
           std::tie(a.lostErlangs, a.unavailability, b.component, b.entry.flow);
}

/// Calls `visit(component, row)` for each component that can fail.
void forEachFallible(const BlockingResult& result, const auto& visit) {
    for (int component = 0; component < std::ssize(result.components); ++component)
        if (result.components[component].unavailability > 0)
            visit(component, result.causes->row(result.components[component].failureClass));
}

RankedCause rankedCause(const BlockingResult& result, int component, const CauseSums::Row& row,
                        CauseSums::Entry entry) {
    return {result.causes->above(row, entry, 0).lostErlangs / row.unavailability,
            result.components[component].unavailability, component, entry};
}

std::vector<Cause> ranked(const BlockingResult& result, std::vector<RankedCause>& candidates) {
    std::ranges::sort(candidates, ranksAbove);
    std::vector<Cause> causes;
    causes.reserve(candidates.size());
    for (const RankedCause& candidate : candidates) {
        const CauseSums::Row& row = result.causes->row(result.components[candidate.component].failureClass);
        const std::vector<double>& pAbove = result.flows[candidate.entry.flow].pBlockingAbove;
        Cause cause{candidate.entry.flow, candidate.component, pAbove, pAbove};
        for (std::size_t index = 0; index < pAbove.size(); ++index) {
            const CauseSums::Sum sum = result.causes->above(row, candidate.entry, index);
            const double pBoth = sum.probability * (candidate.unavailability / row.unavailability);
            // Sampled states can give a component more than its share of the time, and so more than all the traffic.
            cause.lostErlangs[index] =
                std::min(sum.lostErlangs / row.unavailability, result.compiled->traffic.flows[cause.flow].erlangs);
            cause.pFailed[index] = pAbove[index] > 0 ? std::min(pBoth / pAbove[index], 1.0) : 0;
        }
        causes.push_back(std::move(cause));
    }
    return causes;
}

} // namespace

std::vector<std::vector<Cause>> leadingCauses(const BlockingResult& result, std::size_t most, int first, int end) {
    // A heap for each flow, with the least harmful on top.
    std::vector<std::vector<RankedCause>> leading(end - first);
    const auto order = [](const RankedCause& a, const RankedCause& b) { return ranksAbove(a, b); };
    forEachFallible(result, [&](int component, const CauseSums::Row& row) {
        const auto entryOf = [&](int flow) {
            return std::ranges::lower_bound(row.entries, flow, {}, &CauseSums::Entry::flow);
        };
        for (const CauseSums::Entry entry : std::span(entryOf(first), entryOf(end))) {
            const RankedCause candidate = rankedCause(result, component, row, entry);
            std::vector<RankedCause>& heap = leading[entry.flow - first];
            if (heap.size() == most) {
                if (most == 0 || !ranksAbove(candidate, heap.front()))
                    continue;
                std::ranges::pop_heap(heap, order);
                heap.pop_back();
            }
            heap.push_back(candidate);
            std::ranges::push_heap(heap, order);
        }
    });
    std::vector<std::vector<Cause>> causes;
    causes.reserve(leading.size());
    for (std::vector<RankedCause>& candidates : leading)
        causes.push_back(ranked(result, candidates));
    return causes;
}

std::vector<Cause> causesOf(const BlockingResult& result, int flow) {
    std::vector<RankedCause> candidates;
    forEachFallible(result, [&](int component, const CauseSums::Row& row) {
        const auto entry = std::ranges::lower_bound(row.entries, flow, {}, &CauseSums::Entry::flow);
        if (entry != row.entries.end() && entry->flow == flow)
            candidates.push_back(rankedCause(result, component, row, *entry));
    });
    return ranked(result, candidates);
}

std::vector<Cause> flowsHurtBy(const BlockingResult& result, int component) {
    std::vector<RankedCause> candidates;
    if (const ComponentMeasures& measures = result.components[component]; measures.unavailability > 0) {
        const CauseSums::Row& row = result.causes->row(measures.failureClass);
        for (const CauseSums::Entry entry : row.entries)
            candidates.push_back(rankedCause(result, component, row, entry));
    }
    return ranked(result, candidates);
}

} // namespace trunkline::blocking
