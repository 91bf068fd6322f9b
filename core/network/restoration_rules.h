#pragma once

#include "core/network/physical_graph.h"
#include "core/network/single_causes.h"

namespace trunkline {

/// Some of the layers of the physical network, a bit for each.
using LayerSet = unsigned;
constexpr LayerSet layerBit(ComponentKind layer) {
    return 1U << static_cast<unsigned>(layer);
}

/// Where a connection may be restored. Nodes and edges are those of the PhysicalGraph.
struct RestorationRule {
    /// A link of the working path, in the direction in which the connection runs.
    struct Span {
        int edge = 0;
        int from = 0;
        int to = 0;
    };
    Restoration kind = Restoration::None; ///< Also None if the working path lists no link.
    int from = 0;
    int to = 0;
    /// The lowest layer among the spans. One that is protected by a standby counts as the layer beneath it.
    LayerSet layer = 0;
    std::vector<Span> spans; ///< As listed, without the links that another of them rests on.
    /// The rows of the components that no new path can do without: its end sites, and for span restoration the sites
    /// and equipment along the working path.
    SortedSet kept;
};

RestorationRule restorationRule(const Project& project, const Connection& connection, const IdIndex& ids,
                                const SingleCauses& causes, const PhysicalGraph& physical);

/// Whether any connection asks for restoration.
bool usesRestoration(const Project& project);

} // namespace trunkline
