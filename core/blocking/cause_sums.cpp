#include "core/blocking/cause_sums.h"

#include <algorithm>

namespace trunkline::blocking {

CauseSums::CauseSums(const failure::FailureClasses& classes, const traffic::TrafficNetwork& network)
    : rows_(1), entryOfFlow_(network.flows.size()) {
    for (const double unavailability : classes.unavailabilities)
        rows_.push_back({unavailability});
    for (const traffic::CompiledFlow& flow : network.flows) {
        thresholds_.insert(thresholds_.end(), flow.thresholds.begin(), flow.thresholds.end());
        firstThreshold_.push_back(thresholds_.size());
    }
}

void CauseSums::add(const StateGroup& group, std::span<const Hurt> hurt) {
    addToRow(rows_[0], group.probability, hurt);
    for (const ClassWeight& weight : group.classes)
        addToRow(rows_[weight.failureClass + 1], weight.probability, hurt);
}

void CauseSums::addToRow(Row& row, double probability, std::span<const Hurt> hurt) {
    if (row.entries.empty() && !hurt.empty()) {
        // Growing by steps would copy the sums again and again.
        constexpr std::size_t mostToReserve = 4096;
        row.sums.reserve(std::min(thresholds_.size(), mostToReserve));
    }
    // Indexing the whole row takes less time than searching it for each flow, as it has no branch to mispredict.
    const std::size_t known = row.entries.size();
    for (std::size_t index = 0; index < known; ++index)
        entryOfFlow_[row.entries[index].flow] = index;
    // The sums are seldom in the cache, so all are found and fetched before any is added to.
    std::size_t sumCount = row.sums.size();
    places_.resize(hurt.size());
    for (std::size_t index = 0; index < hurt.size(); ++index) {
        const int flow = hurt[index].flow;
        if (const std::size_t entry = entryOfFlow_[flow]; entry < known && row.entries[entry].flow == flow) {
            places_[index] = row.entries[entry].firstSum + hurt[index].highestPassed;
            __builtin_prefetch(&row.sums[places_[index]]);
            continue;
        }
        row.entries.push_back({flow, static_cast<int>(sumCount)});
        places_[index] = row.entries.back().firstSum + hurt[index].highestPassed;
        sumCount += thresholdsOf(flow).size();
    }
    row.sums.resize(sumCount);
    for (std::size_t index = 0; index < hurt.size(); ++index) {
        Sum& sum = row.sums[places_[index]];
        sum = {sum.probability + probability, sum.lostErlangs + probability * hurt[index].extraLostErlangs};
    }
    std::inplace_merge(row.entries.begin(), row.entries.begin() + known, row.entries.end(),
                       [](const Entry& a, const Entry& b) { return a.flow < b.flow; });
}

CauseSums::Sum CauseSums::above(const Row& row, Entry entry, std::size_t threshold) const {
    const std::span<const double> thresholds = thresholdsOf(entry.flow);
    Sum total;
    for (std::size_t index = 0; index < thresholds.size(); ++index) {
        if (thresholds[index] >= thresholds[threshold]) {
            total.probability += row.sums[entry.firstSum + index].probability;
            total.lostErlangs += row.sums[entry.firstSum + index].lostErlangs;
        }
    }
    return total;
}

} // namespace trunkline::blocking
