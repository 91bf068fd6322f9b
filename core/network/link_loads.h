#pragma once

#include "core/model/problem.h"
#include "core/network/single_causes.h"

#include <cstdint>

namespace trunkline {

/// The channels on a component while nothing is failed.
struct LinkLoad {
    std::optional<int> capacity; ///< Unlimited if empty.
    /// By the connections that list it in a working path or a dedicated backup, once each.
    std::int64_t booked = 0;
    std::int64_t spare = 0;      ///< Set aside for shared backups: `spare_channels` where given, else as sized.
    std::int64_t sizedSpare = 0; ///< The least that survives the failure of any one component.

    std::int64_t reserved() const { return booked + spare; }
    bool overbooked() const { return capacity && reserved() > *capacity; }
};

/// By component row. Unknown ids are passed over, so it also serves a project that is being edited.
std::vector<LinkLoad> linkLoads(const Project& project, const IdIndex& ids, const SingleCauses& causes);
std::vector<LinkLoad> linkLoads(const Project& project);

/// The rows of the components on which a connection books its channels.
SortedSet bookedRows(const IdIndex& ids, const Connection& connection);

/// Warns of links that are overbooked, and of connections that ask for restoration and cannot have it.
void checkCapacity(const Project& project, const IdIndex& ids, const SingleCauses& causes, Problems& problems);

} // namespace trunkline
