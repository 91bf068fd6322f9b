#include "core/blocking/causes.h"

#include "core/blocking/cause_sums.h"

#include <algorithm>
#include <tuple>

namespace trunkline::blocking {
namespace {

/// A cause before it is written out.
struct Suspect {
    double lostErlangs; ///< At the first threshold.
    double unavailability;
    int component;
    CauseSums::Entry entry;
};

/// Members of one class tie on lost erlangs: the likeliest to fail goes first.
bool isGuiltier(const Suspect& a, const Suspect& b) {
    return std::tie(b.lostErlangs, b.unavailability, a.component, a.entry.flow) <
           std::tie(a.lostErlangs, a.unavailability, b.component, b.entry.flow);
}

/// Calls `visit(component, row)` for each component that can fail.
void forEachFallible(const BlockingResult& result, const auto& visit) {
    for (int component = 0; component < std::ssize(result.components); ++component)
        if (result.components[component].unavailability > 0)
            visit(component, result.causes->row(result.components[component].failureClass));
}

Suspect suspectOf(const BlockingResult& result, int component, const CauseSums::Row& row, CauseSums::Entry entry) {
    return {row.sums[entry.firstSum].lostErlangs / row.unavailability, result.components[component].unavailability,
            component, entry};
}

std::vector<Cause> ranked(const BlockingResult& result, std::vector<Suspect>& suspects) {
    std::ranges::sort(suspects, isGuiltier);
    std::vector<Cause> causes;
    causes.reserve(suspects.size());
    for (const Suspect& suspect : suspects) {
        const CauseSums::Row& row = result.causes->row(result.components[suspect.component].failureClass);
        const std::vector<double>& pAbove = result.flows[suspect.entry.flow].pBlockingAbove;
        Cause cause{suspect.entry.flow, suspect.component, pAbove, pAbove};
        for (std::size_t index = 0; index < pAbove.size(); ++index) {
            const CauseSums::Sum& sum = row.sums[suspect.entry.firstSum + index];
            const double pBoth = sum.probability * (suspect.unavailability / row.unavailability);
            cause.lostErlangs[index] = sum.lostErlangs / row.unavailability;
            cause.pFailed[index] = pAbove[index] > 0 ? std::min(pBoth / pAbove[index], 1.0) : 0;
        }
        causes.push_back(std::move(cause));
    }
    return causes;
}

} // namespace

std::vector<std::vector<Cause>> leadingCauses(const BlockingResult& result, std::size_t most) {
    // A heap for each flow, with the least guilty on top.
    std::vector<std::vector<Suspect>> leading(result.flows.size());
    const auto order = [](const Suspect& a, const Suspect& b) { return isGuiltier(a, b); };
    forEachFallible(result, [&](int component, const CauseSums::Row& row) {
        for (const CauseSums::Entry entry : row.entries) {
            const Suspect suspect = suspectOf(result, component, row, entry);
            std::vector<Suspect>& heap = leading[entry.flow];
            if (heap.size() == most) {
                if (most == 0 || !isGuiltier(suspect, heap.front()))
                    continue;
                std::ranges::pop_heap(heap, order);
                heap.pop_back();
            }
            heap.push_back(suspect);
            std::ranges::push_heap(heap, order);
        }
    });
    std::vector<std::vector<Cause>> causes;
    causes.reserve(leading.size());
    for (std::vector<Suspect>& suspects : leading)
        causes.push_back(ranked(result, suspects));
    return causes;
}

std::vector<Cause> causesOf(const BlockingResult& result, int flow) {
    std::vector<Suspect> suspects;
    forEachFallible(result, [&](int component, const CauseSums::Row& row) {
        const auto entry = std::ranges::lower_bound(row.entries, flow, {}, &CauseSums::Entry::flow);
        if (entry != row.entries.end() && entry->flow == flow)
            suspects.push_back(suspectOf(result, component, row, *entry));
    });
    return ranked(result, suspects);
}

std::vector<Cause> flowsHurtBy(const BlockingResult& result, int component) {
    std::vector<Suspect> suspects;
    if (const ComponentMeasures& measures = result.components[component]; measures.unavailability > 0) {
        const CauseSums::Row& row = result.causes->row(measures.failureClass);
        for (const CauseSums::Entry entry : row.entries)
            suspects.push_back(suspectOf(result, component, row, entry));
    }
    return ranked(result, suspects);
}

} // namespace trunkline::blocking
