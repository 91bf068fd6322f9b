#include "core/model/dependencies.h"

#include <algorithm>
#include <cassert>

namespace trunkline {
namespace {

/// The nodes that the edges lead to from `starts`, those included, in ascending order. A start of -1 is passed over.
std::vector<int> reachable(const std::vector<std::vector<int>>& edges, std::span<const int> starts) {
    std::vector<bool> seen(edges.size());
    std::vector<int> found;
    const auto visit = [&](int node) {
        assert(node < std::ssize(edges));
        if (node >= 0 && !seen[node]) {
            seen[node] = true;
            found.push_back(node);
        }
    };
    std::ranges::for_each(starts, visit);
    for (std::size_t next = 0; next < found.size();)
        std::ranges::for_each(edges[found[next++]], visit);
    std::ranges::sort(found);
    return found;
}

} // namespace

Dependencies::Dependencies(const Project& project, const IdIndex& ids)
    : supports_(project.components.size()), dependents_(project.components.size()) {
    for (std::size_t row = 0; row < project.components.size(); ++row) {
        const Component& component = project.components[row];
        for (const Ids* list : {&component.dependsOn, &component.ends}) {
            for (const std::string& id : *list) {
                if (const int support = ids.component(id); support >= 0) {
                    supports_[row].push_back(support);
                    dependents_[support].push_back(static_cast<int>(row));
                }
            }
        }
    }
}

std::vector<int> Dependencies::causes(std::span<const int> components) const {
    return reachable(supports_, components);
}

std::vector<int> Dependencies::down(std::span<const int> failed) const {
    return reachable(dependents_, failed);
}

int siteOf(const Project& project, const IdIndex& ids, int component) {
    assert(component < std::ssize(project.components));
    // Breadth first, so that the site named directly wins over one reached through other equipment.
    std::vector<int> queue{component};
    for (std::size_t next = 0; component >= 0 && next < queue.size(); ++next) {
        const Component& current = project.components[queue[next]];
        if (current.kind == ComponentKind::Site)
            return queue[next];
        for (const std::string& id : current.dependsOn) {
            const int row = ids.component(id);
            if (row >= 0 && project.components[row].ends.empty() && std::ranges::find(queue, row) == queue.end())
                queue.push_back(row);
        }
    }
    return -1;
}

Ids exchangesAlong(const Project& project, const IdIndex& ids, const std::string& origin, const Ids& route) {
    Ids exchanges{origin};
    for (const std::string& id : route) {
        const int row = ids.trunk(id);
        if (row < 0)
            return {};
        const TrunkGroup& trunk = project.trunks[row];
        if (trunk.from == exchanges.back())
            exchanges.push_back(trunk.to);
        else if (trunk.twoWay && trunk.to == exchanges.back())
            exchanges.push_back(trunk.from);
        else
            return {};
    }
    return exchanges;
}

} // namespace trunkline
