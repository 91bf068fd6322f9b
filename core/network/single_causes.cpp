#include "core/network/single_causes.h"

#include "core/graph/connectivity.h"
#include "core/model/redundancy.h"
#include "core/network/restoration_rules.h"

#include <map>
#include <utility>

namespace trunkline {
namespace {

/// Follows each failure upwards, and past a standby group only once it has taken down more than the group tolerates.
std::vector<SortedSet> causesThroughStandby(const Project& project, const IdIndex& ids) {
    struct Dependent {
        int row;
        int weight;
    };
    const int count = static_cast<int>(project.components.size());
    std::vector<std::vector<Dependent>> dependents(count);
    std::vector<int> tolerated(count);
    for (int row = 0; row < count; ++row) {
        const Component& component = project.components[row];
        tolerated[row] = toleratedLosses(component);
        for (const int support : knownRows(ids, component.dependsOn))
            dependents[support].push_back({row, 1});
        for (const int end : knownRows(ids, component.ends))
            dependents[end].push_back({row, tolerated[row] + 1});
    }
    std::vector<SortedSet> causes(count);
    std::vector<int> lost(count);
    std::vector<int> countedFor(count, -1);
    for (int failed = 0; failed < count; ++failed) {
        causes[failed].push_back(failed);
        for (std::vector<int> open{failed}; !open.empty();) {
            const int down = open.back();
            open.pop_back();
            for (const auto [row, weight] : dependents[down]) {
                lost[row] = weight + (std::exchange(countedFor[row], failed) == failed ? lost[row] : 0);
                if (lost[row] > tolerated[row] && (causes[row].empty() || causes[row].back() != failed)) {
                    causes[row].push_back(failed);
                    open.push_back(row);
                }
            }
        }
    }
    return causes;
}

/// Tells which single failures leave a connection a path to be restored on, however full it is.
class RestorationPaths {
public:
    RestorationPaths(const PhysicalGraph& physical, const SingleCauses& causes)
        : physical_(physical), causes_(causes) {}

    bool exist(const RestorationRule& rule, int failed) {
        if (rule.kind == Restoration::None ||
            std::ranges::any_of(rule.kept, [&](int row) { return cuts(failed, row); }))
            return false;
        const std::vector<int>& part = partsAfter(failed, rule.layer);
        if (rule.kind == Restoration::Path)
            return part[rule.from] == part[rule.to];
        return std::ranges::all_of(rule.spans, [&](const RestorationRule::Span& span) {
            return part[span.from] == part[span.to] || !cuts(failed, physical_.linkOfEdge(span.edge));
        });
    }

private:
    bool cuts(int failed, int row) const { return contains(causes_.ofComponent(row), failed); }

    const std::vector<int>& partsAfter(int failed, LayerSet layer) {
        const auto [entry, isNew] = parts_.try_emplace({failed, layer});
        if (isNew) {
            std::vector<GraphEdge> left;
            for (int edge = 0; edge < physical_.graph().edgeCount(); ++edge)
                if ((layerBit(physical_.layerOf(edge)) & layer) != 0 && !physical_.isForbidden(edge) &&
                    !cuts(failed, physical_.linkOfEdge(edge)))
                    left.push_back(physical_.graph().edge(edge));
            entry->second = connectedComponents(Graph(physical_.graph().nodeCount(), std::move(left)));
        }
        return entry->second;
    }

    const PhysicalGraph& physical_;
    const SingleCauses& causes_;
    std::map<std::pair<int, LayerSet>, std::vector<int>> parts_;
};

} // namespace

SortedSet knownRows(const IdIndex& ids, const Ids& components) {
    std::vector<int> rows;
    for (const std::string& id : components)
        if (const int row = ids.component(id); row >= 0)
            rows.push_back(row);
    sortUnique(rows);
    return rows;
}

SingleCauses::SingleCauses(const Project& project, const IdIndex& ids, const Dependencies& dependencies) : ids_(ids) {
    if (std::ranges::any_of(project.components, toleratedLosses)) {
        ofComponent_ = causesThroughStandby(project, ids);
    } else {
        ofComponent_.reserve(project.components.size());
        for (int row = 0; row < std::ssize(project.components); ++row)
            ofComponent_.push_back(dependencies.causes(row));
    }
    ofConnection_.reserve(project.connections.size());
    for (const Connection& connection : project.connections)
        ofConnection_.push_back(unionOf(ofAllPaths(connection), ofEnds(connection)));
    if (!usesRestoration(project))
        return;
    const PhysicalGraph physical(project, ids, dependencies);
    RestorationPaths restorationPaths(physical, *this);
    for (std::size_t row = 0; row < project.connections.size(); ++row) {
        const RestorationRule rule = restorationRule(project, project.connections[row], ids, *this, physical);
        std::erase_if(ofConnection_[row], [&](int cause) { return restorationPaths.exist(rule, cause); });
    }
}

const SortedSet& SingleCauses::of(const std::string& id) const {
    static const SortedSet none;
    if (const int row = ids_.component(id); row >= 0)
        return ofComponent_[row];
    const int row = ids_.connection(id);
    return row >= 0 && row < std::ssize(ofConnection_) ? ofConnection_[row] : none;
}

SortedSet SingleCauses::ofPath(const Ids& path) const {
    SortedSet causes;
    for (const std::string& id : path)
        causes = unionOf(causes, of(id));
    return causes;
}

SortedSet SingleCauses::ofAllPaths(const Connection& connection) const {
    std::optional<SortedSet> shared;
    for (const Ids* path : pathsOf(connection))
        shared = shared ? intersectionOf(*shared, ofPath(*path)) : ofPath(*path);
    return std::move(*shared);
}

SortedSet SingleCauses::ofTrunk(const TrunkGroup& trunk) const {
    std::optional<SortedSet> ofBundles;
    for (const Bundle& bundle : trunk.bundles)
        if (bundle.circuits > 0)
            ofBundles = ofBundles ? intersectionOf(*ofBundles, ofPath(bundle.via)) : ofPath(bundle.via);
    return unionOf(ofBundles.value_or(SortedSet()), ofEnds(trunk));
}

} // namespace trunkline
