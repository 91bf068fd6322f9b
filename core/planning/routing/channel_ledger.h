#pragma once

#include "core/network/single_causes.h"

#include <cstdint>
#include <map>

namespace trunkline::planning {

/// The channels held on each link, as connections are placed one at a time. It points into the project.
class ChannelLedger {
public:
    /// Spares are those stated if `keepStatedSpares`, and otherwise the least that survive any one failure.
    ChannelLedger(const Project& project, bool keepStatedSpares);

    void book(const Connection& connection);
    /// Whether booking it would overbook none of its links.
    bool fits(const Connection& connection) const;
    /// The links with fewer free channels than these.
    Ids lacking(int channels) const;

private:
    struct Held {
        std::int64_t booked = 0;
        std::int64_t spare = 0;
        std::map<int, std::int64_t> claims; ///< On its spares, by the component whose failure makes them.
    };
    /// What each link of the connection would hold with it.
    std::map<int, Held> with(const Connection& connection) const;
    std::int64_t freeOn(int row, const Held& held) const;

    const Project& project_;
    bool keepStatedSpares_;
    bool limited_; ///< Whether any link has a capacity. If none has, nothing is counted.
    IdIndex ids_;
    Dependencies dependencies_;
    SingleCauses causes_;
    std::vector<Held> held_;
};

} // namespace trunkline::planning
