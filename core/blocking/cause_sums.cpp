#include "core/blocking/cause_sums.h"

#include <algorithm>
#include <cassert>

namespace trunkline::blocking {
namespace {

void addToRow(CauseSums::Row& row, double probability, const CauseSums::Row& hurt, std::vector<int>& places) {
    if (row.entries.empty()) {
        // Room that is never written takes no memory, and growing by steps would copy the sums again and again.
        constexpr std::size_t mostToReserve = 4096;
        row.sums.reserve(std::min(hurt.sums.size(), mostToReserve));
    }
    // The sums are seldom in the cache, so all are found and fetched before any is added to.
    const std::size_t known = row.entries.size();
    std::size_t place = 0;
    std::size_t sumCount = row.sums.size();
    places.clear();
    for (std::size_t index = 0; index + 1 < hurt.entries.size(); ++index) {
        const auto [flow, first] = hurt.entries[index];
        // Few flows are hurt, so the search takes long strides first.
        constexpr std::size_t stride = 8;
        while (place + stride < known && row.entries[place + stride].flow <= flow)
            place += stride;
        while (place < known && row.entries[place].flow < flow)
            ++place;
        if (place < known && row.entries[place].flow == flow) {
            __builtin_prefetch(&row.sums[places.emplace_back(row.entries[place].firstSum)]);
            continue;
        }
        row.entries.push_back({flow, places.emplace_back(static_cast<int>(sumCount))});
        sumCount += hurt.entries[index + 1].firstSum - first;
    }
    row.sums.resize(sumCount);
    for (std::size_t index = 0; index < places.size(); ++index) {
        CauseSums::Sum* sum = row.sums.data() + places[index];
        for (const CauseSums::Sum& term : std::span(hurt.sums.data() + hurt.entries[index].firstSum,
                                                    hurt.sums.data() + hurt.entries[index + 1].firstSum)) {
            sum->probability += probability * term.probability;
            sum->lostErlangs += probability * term.lostErlangs;
            ++sum;
        }
    }
    std::inplace_merge(row.entries.begin(), row.entries.begin() + known, row.entries.end(),
                       [](const CauseSums::Entry& a, const CauseSums::Entry& b) { return a.flow < b.flow; });
}

} // namespace

CauseSums::CauseSums(const failure::FailureClasses& classes) : rows_(1) {
    for (const double unavailability : classes.unavailabilities)
        rows_.push_back({unavailability});
}

void CauseSums::add(const StateGroup& group, const Row& hurt) {
    assert(!hurt.entries.empty());
    addToRow(rows_[0], group.probability, hurt, places_);
    for (const ClassWeight& weight : group.classes)
        addToRow(rows_[weight.failureClass + 1], weight.probability, hurt, places_);
}

} // namespace trunkline::blocking
