#include "core/survivability/site_connectivity.h"

#include "core/model/problem.h"

#include <algorithm>

namespace trunkline::survivability {
namespace {

/// Carriers, cables and ducts are numbered downwards in that order.
ComponentKind lowestLayerStruck(const Project& project, const std::vector<int>& struck) {
    std::optional<ComponentKind> lowest;
    for (const int row : struck)
        if (const Component& link = project.components[row]; !link.ends.empty())
            lowest = std::max(lowest.value_or(link.kind), link.kind);
    return lowest.value_or(ComponentKind::Duct);
}

} // namespace

SiteConnectivity::SiteConnectivity(const Project& project, const std::vector<int>& struck)
    : SiteConnectivity(project, IdIndex(project), struck) {}

SiteConnectivity::SiteConnectivity(const Project& project, const IdIndex& ids, const std::vector<int>& struck)
    : physical_(project, ids, Dependencies(project, ids)), lowestLayer_(lowestLayerStruck(project, struck)) {
    const std::string& named = project.study.disaster.hub;
    std::ptrdiff_t mostLinks = -1;
    for (int node = 0; node < physical_.graph().nodeCount(); ++node) {
        const Component& site = project.components[physical_.siteOfNode(node)];
        const std::ptrdiff_t links =
            std::ranges::count_if(physical_.graph().arcsFrom(node), [&](Graph::Arc arc) { return joins(arc.edge); });
        served_.push_back(site.connectivity > 0);
        if (named.empty() ? links > mostLinks : site.id == named)
            hub_ = node;
        mostLinks = std::max(mostLinks, links);
        work_ += 3 * static_cast<double>(links);
    }
    if (hub_ >= 0)
        served_[hub_] = false;
    else if (!named.empty())
        throw InputError("unknown-id", msg("There is no site “%1”.", named), {ListKind::Study, {}}, "disaster.hub");
    servedSites_ = static_cast<int>(std::count(served_.begin(), served_.end(), true));
}

int SiteConnectivity::sitesJoined(failure::StateEvaluator& state) const {
    assert(hub_ >= 0);
    std::vector<char> seen(served_.size());
    std::vector<int> reached{hub_};
    seen[hub_] = 1;
    int joined = 0;
    while (!reached.empty()) {
        const int node = reached.back();
        reached.pop_back();
        joined += served_[node] ? 1 : 0;
        for (const auto [edge, next] : physical_.graph().arcsFrom(node)) {
            // A link is down with either of its ends, so sites need no test of their own.
            if (seen[next] == 0 && joins(edge) && !state.isDown(physical_.linkOfEdge(edge))) {
                seen[next] = 1;
                reached.push_back(next);
            }
        }
    }
    return joined;
}

} // namespace trunkline::survivability
