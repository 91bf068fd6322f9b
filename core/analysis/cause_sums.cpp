#include "core/analysis/cause_sums.h"

#include <algorithm>

namespace trunkline::analysis {
namespace {

void addToRow(CauseSums::Row& row, double probability, std::span<const HurtFlow> hurt,
              const traffic::TrafficNetwork& network) {
    const std::size_t known = row.entries.size();
    std::size_t place = 0;
    for (const HurtFlow& flow : hurt) {
        const std::vector<double>& thresholds = network.flows[flow.flow].thresholds;
        while (place < known && row.entries[place].flow < flow.flow)
            ++place;
        const bool isNew = place == known || row.entries[place].flow != flow.flow;
        if (isNew) {
            row.entries.push_back({flow.flow, static_cast<int>(row.sums.size())});
            row.sums.resize(row.sums.size() + thresholds.size());
        }
        CauseSums::Sum* sum = row.sums.data() + (isNew ? row.entries.back() : row.entries[place]).firstSum;
        for (const double threshold : thresholds) {
            const double weight = flow.blocking > threshold ? probability : 0;
            sum->probability += weight;
            sum->lostErlangs += weight * flow.extraLostErlangs;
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

void CauseSums::add(const StateGroup& group, std::span<const HurtFlow> hurt, const traffic::TrafficNetwork& network) {
    addToRow(rows_[0], group.probability, hurt, network);
    for (const ClassWeight& weight : group.classes)
        addToRow(rows_[weight.failureClass + 1], weight.probability, hurt, network);
}

} // namespace trunkline::analysis
