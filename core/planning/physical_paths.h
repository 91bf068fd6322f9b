#pragma once

#include "core/model/dependencies.h"
#include "core/planning/risk_graph.h"

namespace trunkline::planning {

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

/// A carrier, cable or duct between two sites.
bool isLink(const Component& component);

/// The length of a link: its own, or that of the cables or ducts under it, or the distance between its ends.
std::optional<double> linkLengthKm(const Project& project, const IdIndex& ids, int component);

/// Paths between sites. It runs over carriers where they join the two sites, else over cables, else over ducts, else
/// over any mix of them. A link of unknown length counts as the mean of the others, or as 1 km. It keeps off
/// forbidden ducts, and all that lies in them.
/// It points into the project, which may be inconsistent but must not change. Build it once for many paths.
class PhysicalPaths {
public:
    explicit PhysicalPaths(const Project& project);

    /// The ends are sites, or components that stand at sites, such as exchanges. Empty if nothing joins them.
    /// It keeps off the `shunned` links where the detour is less than ten times as long.
    std::optional<PhysicalPath> shortest(const std::string& from, const std::string& to, const Ids& shunned = {}) const;
    /// The diverse pair of least total length, found even where the shortest path has no partner.
    std::optional<PhysicalPair> disjointPair(const std::string& from, const std::string& to, Diversity diversity) const;
    /// The km to each site, by component row, over any links.
    std::vector<double> distancesFrom(const std::string& site) const;

private:
    struct Located {
        RiskGraph::Request request;
        std::optional<GraphPath> shortest;
    };
    Located locate(const std::string& from, const std::string& to) const;
    PhysicalPath named(const GraphPath& path) const;

    const Project& project_;
    IdIndex ids_;
    Dependencies dependencies_;
    std::vector<int> nodeOfComponent_;
    std::vector<int> componentOfEdge_;
    std::vector<std::vector<double>> layers_; ///< Edge lengths with all but one kind closed, then with none closed.
    std::vector<RiskGraph> byDiversity_;
};

} // namespace trunkline::planning
