#pragma once

#include "core/failure/standby.h"
#include "core/graph/guided_search.h"
#include "core/network/restoration_rules.h"

#include <cstdint>
#include <memory>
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
    double switchSeconds = 0;
};

/// What a connection can turn to once its working path and its backup are of no use.
struct Fallback {
    std::vector<SortedSet> furtherCauses; ///< Of each further backup, end sites included.
    RestorationRule rule;
    SortedSet fatalCauses; ///< The single causes of what the rule keeps.
    SortedSet bookedEdges;
    int turn = 0; ///< Connections are restored by rising turn.

    bool restores() const { return rule.kind != Restoration::None; }
    bool exists() const { return restores() || !furtherCauses.empty(); }
};

/// The links over which connections are restored, by edge of the PhysicalGraph.
struct RestorationLinks {
    static constexpr std::int64_t unlimited = INT64_MAX / 2;

    std::shared_ptr<const GuidedGraph> graph; ///< Null if no connection is restored.
    std::vector<int> rows;                    ///< In the project, also for a submodel.
    std::vector<LayerSet> layers;
    std::vector<std::int64_t> freeChannels; ///< Neither booked nor spare.
    LayerSet limitedLayers = 0;             ///< Those in which some link has a capacity.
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

    StandbyGroups standby;
    std::vector<Fallback> fallbacks; ///< By connection; empty if none has any.
    RestorationLinks links;
    std::vector<SortedSet> cutsEdges; ///< By component row; empty if no connection is restored.

    bool restores(int connection) const { return !fallbacks.empty() && fallbacks[connection].restores(); }
    /// Whether the connection has at most two paths, each of components in series, as PathCuts takes it to have.
    bool isPlain(int connection) const;
    /// The single causes of each of its paths, in the order in which they are tried.
    std::vector<const SortedSet*> causesByPath(int connection) const;
};

/// Unknown ids are passed over, so it also serves a project that is being edited.
ProtectedNetwork compileProtection(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                                   const SingleCauses& causes);
ProtectedNetwork compileProtection(const Project& project);

/// Whether the order in which connections were cut decides who gets a spare.
enum class ClaimOrder { Ignored, Modelled };

/// These connections, those that are restored before them on limited capacity, and those that compete with any of
/// these for scarce spares, ascending. Where order is modelled, the competitors of a competitor count too, since they
/// decide whether it gets its spares.
SortedSet sharingGroup(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order);

/// The rows of the components whose failure can bear on the service of these connections, ascending.
SortedSet relevantComponents(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order);

/// The layers in which any of these connections is restored.
LayerSet restorationLayers(const ProtectedNetwork& network, std::span<const int> connections);

} // namespace trunkline::failure
