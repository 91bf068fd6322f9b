#include "core/blocking/cause_sums.h"

#include <algorithm>
#include <cassert>

namespace trunkline::blocking {
namespace {

void addToRow(CauseSums::Row& row, double probability, const CauseSums::Row& hurt) {
    const std::size_t known = row.entries.size();
    std::size_t place = 0;
    for (std::size_t index = 0; index + 1 < hurt.entries.size(); ++index) {
        const auto [flow, first] = hurt.entries[index];
        const std::size_t end = hurt.entries[index + 1].firstSum;
        while (place < known && row.entries[place].flow < flow)
            ++place;
        const bool isNew = place == known || row.entries[place].flow != flow;
        if (isNew) {
            row.entries.push_back({flow, static_cast<int>(row.sums.size())});
            row.sums.resize(row.sums.size() + end - first);
        }
        CauseSums::Sum* sum = row.sums.data() + (isNew ? row.entries.back() : row.entries[place]).firstSum;
        for (const CauseSums::Sum& term : std::span(hurt.sums.data() + first, end - first)) {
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
    addToRow(rows_[0], group.probability, hurt);
    for (const ClassWeight& weight : group.classes)
        addToRow(rows_[weight.failureClass + 1], weight.probability, hurt);
}

} // namespace trunkline::blocking
