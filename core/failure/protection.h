#pragma once

#include "core/base/sorted_set.h"
#include "core/model/dependencies.h"

#include <cstdint>
#include <span>

namespace trunkline::failure {

/// A connection as the rows of the components whose own failure cuts each path.
struct ProtectedConnection {
    int channels = 0;
    Protection protection = Protection::None;
    SortedSet workingCauses; ///< End sites included.
    SortedSet backupCauses;  ///< End sites included; empty without protection.
    /// The components of a shared backup whose spares are too few for all their users at once.
    SortedSet scarceSpares;
};

/// The project's connections, row for row, and what each component means to them.
struct ProtectedNetwork {
    std::vector<ProtectedConnection> connections;
    // By component row.
    std::vector<SortedSet> cutsWorking; ///< The connections whose working path its failure cuts, ascending.
    std::vector<SortedSet> cutsBackup;
    std::vector<SortedSet> spareUsers;     ///< The shared connections that list it in their backup.
    std::vector<std::int64_t> sizedSpares; ///< The least that survives the failure of any one component.
    std::vector<std::int64_t> spares;      ///< In force: `spare_channels` where given, else as sized.
};

/// Unknown ids are passed over, so it also serves a project that is being edited.
ProtectedNetwork compileProtection(const Project& project, const IdIndex& ids, const Dependencies& dependencies);
ProtectedNetwork compileProtection(const Project& project);

/// Whether the order in which connections were cut decides who gets a spare.
enum class ClaimOrder { Ignored, Modelled };

/// These connections, and those that compete with them for scarce spares, ascending. Where order is modelled, the
/// competitors of a competitor count too, since they decide whether it gets its spares.
SortedSet sharingGroup(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order);

/// The rows of the components whose failure can bear on the service of these connections, ascending.
SortedSet relevantComponents(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order);

} // namespace trunkline::failure
