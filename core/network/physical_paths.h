#pragma once

#include "core/graph/shared_risk_graph.h"
#include "core/network/physical_graph.h"
#include "core/network/single_causes.h"

namespace trunkline {

/// What two paths may not share. Each includes the one before it.
enum class Diversity {
    Ducts, ///< No duct, cable or carrier.
    Sites, ///< Nor a site on the way.
    Causes ///< Nor anything else that they depend on, apart from the end sites and what those depend on.
};

struct PhysicalPath {
    Ids links; ///< Carriers, cables or ducts, in order: ready for a bundle's `via` or a connection's `working`.
    double lengthKm = 0;
};

struct PhysicalPair {
    PhysicalPath working; ///< The shorter.
    PhysicalPath backup;
};

/// Paths between sites, over the highest layer of the PhysicalGraph that joins them.
/// It points into the project, which may be inconsistent but must not change. Build it once for many paths.
class PhysicalPaths {
public:
    explicit PhysicalPaths(const Project& project);

    /// The ends are sites, or components that stand at sites, such as exchanges. Empty if nothing joins them.
    /// It keeps off the `shunned` links where the detour is less than ten times as long, and always off the `closed`.
    std::optional<PhysicalPath> shortest(const std::string& from, const std::string& to, const Ids& shunned = {},
                                         const Ids& closed = {}) const;
    /// The diverse pair of least total length, found even where the shortest path has no partner.
    std::optional<PhysicalPair> disjointPair(const std::string& from, const std::string& to, Diversity diversity,
                                             const Ids& closed = {}) const;
    /// The km to each site, by component row, over any links.
    std::vector<double> distancesFrom(const std::string& site) const;

private:
    int nodeOf(const std::string& id) const { return physical_.nodeOf(ids_.component(id)); }
    std::vector<double> lengthsWithout(int origin, int destination, const Ids& closed) const;
    PhysicalPath named(const GraphPath& path) const;

    const Project& project_;
    IdIndex ids_;
    Dependencies dependencies_;
    SingleCauses causes_;
    PhysicalGraph physical_;
    std::vector<SharedRiskGraph> byDiversity_;
};

} // namespace trunkline
