#pragma once

#include "core/availability/connection_availability.h"

#include <map>

namespace trunkline::availability {

/// The causes that a connection keeps.
inline constexpr std::size_t causesKept = 20;

/// Shares some of a connection's unavailability among minimal cut sets, and each set's part equally among its members.
class DowntimeShares {
public:
    /// The cause's `unavailability` is its weight. Offer the likeliest first.
    void add(DowntimeCause cause);
    /// Without any cut set, the `suspects` share it equally.
    void spread(double unavailability, const std::vector<int>& suspects, ConnectionAvailability& result) const;

private:
    std::vector<DowntimeCause> first_;
    std::map<int, double> byComponent_;
    double total_ = 0;
};

} // namespace trunkline::availability
