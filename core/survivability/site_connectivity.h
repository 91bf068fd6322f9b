#pragma once

#include "core/failure/state_evaluator.h"
#include "core/network/physical_graph.h"

#include <span>

namespace trunkline::survivability {

/// The sites and the links between them, to count those that a disaster leaves joined to the hub.
class SiteConnectivity {
public:
    /// `struck` are the rows that can fail. Links of a layer under all those struck are left out: a duct whose cable
    /// is cut joins nothing. Throws InputError if the study's hub is no site.
    SiteConnectivity(const Project& project, const std::vector<int>& struck);

    /// Its row; -1 in a project without sites.
    int hub() const { return hub_ < 0 ? -1 : physical_.siteOfNode(hub_); }
    /// Those that count: neither the hub nor passage points.
    int servedSites() const { return servedSites_; }
    int sitesJoined(failure::StateEvaluator& state) const;
    /// Roughly the elementary steps that sitesJoined() takes.
    double work() const { return work_; }

private:
    SiteConnectivity(const Project& project, const IdIndex& ids, const std::vector<int>& struck);
    bool joins(int edge) const { return physical_.layerOf(edge) <= lowestLayer_; }

    PhysicalGraph physical_;
    ComponentKind lowestLayer_;
    std::vector<bool> served_; ///< By node.
    int hub_ = -1;             ///< A node.
    int servedSites_ = 0;
    double work_ = 0;
};

} // namespace trunkline::survivability
