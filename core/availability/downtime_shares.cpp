#include "core/availability/downtime_shares.h"

#include <algorithm>

namespace trunkline::availability {

void DowntimeShares::add(DowntimeCause cause) {
    // Where failures free capacity, a cut set can lie within another although no set between the two cuts.
    std::ranges::sort(cause.rows);
    const auto isWithin = [&](const DowntimeCause& known) {
        return known.rows.size() + 1 < cause.rows.size() && std::ranges::includes(cause.rows, known.rows);
    };
    if (cause.unavailability <= 0 || (first_.size() < 10 * causesKept && std::ranges::any_of(first_, isWithin)))
        return;
    total_ += cause.unavailability;
    for (const int row : cause.rows)
        byComponent_[row] += cause.unavailability / static_cast<double>(cause.rows.size());
    if (first_.size() < 10 * causesKept)
        first_.push_back(std::move(cause));
}

void DowntimeShares::spread(double unavailability, const std::vector<int>& suspects,
                            ConnectionAvailability& result) const {
    if (unavailability <= 0)
        return;
    std::map<int, double> byComponent(result.byComponent.begin(), result.byComponent.end());
    for (const auto& [row, weight] : byComponent_)
        byComponent[row] += weight / total_ * unavailability;
    if (first_.empty())
        for (const int row : suspects)
            byComponent[row] += unavailability / static_cast<double>(suspects.size());
    result.byComponent.assign(byComponent.begin(), byComponent.end());
    for (const DowntimeCause& cause : first_)
        result.causes.emplace_back(cause).unavailability = cause.unavailability / total_ * unavailability;
}

} // namespace trunkline::availability
