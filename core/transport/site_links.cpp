#include "core/transport/site_links.h"

#include "core/model/dependencies.h"
#include "core/model/problem.h"

#include <algorithm>

namespace trunkline::transport {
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

SiteLinks::SiteLinks(const Project& project, const std::vector<int>& struck)
    : hops_(project.components.size()), takesDown_(hops_.size()), served_(hops_.size()) {
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    for (const int row : struck)
        takesDown_[row] = dependencies.down(row);
    const ComponentKind lowest = lowestLayerStruck(project, struck);
    for (int row = 0; row < static_cast<int>(hops_.size()); ++row) {
        const Component& link = project.components[row];
        if (link.ends.size() != 2 || link.kind > lowest)
            continue;
        const std::vector<int> ends = ids.components(link.ends);
        hops_[ends[0]].push_back({row, ends[1]});
        hops_[ends[1]].push_back({row, ends[0]});
        work_ += 6;
    }
    const std::string& named = project.study.disaster.hub;
    for (int row = 0; row < static_cast<int>(hops_.size()); ++row) {
        const Component& site = project.components[row];
        if (site.kind != ComponentKind::Site)
            continue;
        served_[row] = site.connectivity > 0;
        if (named.empty() ? hub_ < 0 || hops_[row].size() > hops_[hub_].size() : site.id == named)
            hub_ = row;
    }
    if (hub_ >= 0)
        served_[hub_] = false;
    else if (!named.empty())
        throw InputError("unknown-id", msg("There is no site “%1”.", named), {ListKind::Study, {}}, "disaster.hub");
    servedSites_ = static_cast<int>(std::count(served_.begin(), served_.end(), true));
}

int SiteLinks::sitesJoined(std::span<const int> failed) const {
    // Marks what is down, and then also the sites reached. A link is down with either of its ends.
    std::vector<char> closed(hops_.size());
    for (const int row : failed)
        for (const int down : takesDown_[row])
            closed[down] = 1;
    std::vector<int> reached{hub_};
    closed[hub_] = 1;
    int joined = 0;
    while (!reached.empty()) {
        const int site = reached.back();
        reached.pop_back();
        joined += served_[site] ? 1 : 0;
        for (const Hop& hop : hops_[site]) {
            if (closed[hop.link] == 0 && closed[hop.site] == 0) {
                closed[hop.site] = 1;
                reached.push_back(hop.site);
            }
        }
    }
    return joined;
}

} // namespace trunkline::transport
