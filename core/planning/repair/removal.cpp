#include "core/planning/repair/removal.h"

#include "core/planning/repair/relaying.h"
#include "core/planning/repair/rerouting.h"

#include <algorithm>
#include <unordered_set>

namespace trunkline::planning {
namespace {

/// Moves what it can off the elements that are about to be deleted.
class RelayBeforeDeletion {
public:
    RelayBeforeDeletion(Project& project, const std::vector<ElementRef>& elements)
        : project_(project), elements_(elements), asked_(elements.begin(), elements.end()), ids_(project) {
        findDeleted();
    }

    Repairs run() && {
        if (links_.empty())
            return {};
        moveLinks(false);
        if (strandsCircuits())
            moveLinks(true);
        move(ListKind::Connections, [](int) { return true; });
        move(ListKind::Trunks, [](int) { return true; });
        return std::move(repairs_);
    }

private:
    void findDeleted() {
        deleted_ = deletedWith(project_, elements_);
        links_.clear();
        for (const ElementRef& element : deleted_) {
            const int row = ids_.find(element);
            if (row >= 0 && (element.list == ListKind::Connections ||
                             (element.list == ListKind::Components && !project_.components[row].ends.empty())))
                links_.insert(element.id);
        }
        finder_.emplace(project_, ids_, deleted_);
    }

    bool isCut(const Ids& path) const {
        return std::ranges::any_of(path, [this](const std::string& id) { return links_.contains(id); });
    }

    /// The rows with a cut path whose elements would otherwise stay.
    std::vector<int> cutRows(ListKind list) const {
        std::vector<int> rows;
        for (int row = 0; row < static_cast<int>(schemaOf(list).size(project_)); ++row) {
            const ElementPaths element = elementPathsOf(project_, list, row);
            if (std::ranges::any_of(element.paths, [this](const Ids* path) { return isCut(*path); }) &&
                !asked_.contains({list, schemaOf(list).id(project_, row)}) &&
                !deleted_.contains({ListKind::Components, element.from}) &&
                !deleted_.contains({ListKind::Components, element.to}))
                rows.push_back(row);
        }
        return rows;
    }

    void move(ListKind list, const std::function<bool(int row)>& wanted) {
        const std::size_t known = repairs_.relaid.size();
        Ids stranded = repairs_.stranded;
        for (const int row : cutRows(list))
            if (wanted(row))
                relayPaths(project_, *finder_, list, row, {[this](const Ids& path) { return isCut(path); }, true},
                           repairs_);
        if (list == ListKind::Components)
            repairs_.stranded = std::move(stranded); // Only what rides on them counts as a loss.
        if (list != ListKind::Trunks && repairs_.relaid.size() > known)
            findDeleted();
    }

    void moveLinks(bool all) {
        const auto passesThrough = [this](const Component& link) {
            return std::ranges::any_of(link.dependsOn, [this](const std::string& id) {
                const int row = ids_.component(id);
                return row >= 0 && isLink(project_.components[row]) && !links_.contains(id);
            });
        };
        for (const ComponentKind kind : {ComponentKind::Cable, ComponentKind::Carrier})
            move(ListKind::Components, [&](int row) {
                return project_.components[row].kind == kind && (all || passesThrough(project_.components[row]));
            });
    }

    /// Whether the sites of some link to be deleted are no longer joined on its own layer.
    bool strandsCircuits() const {
        return std::ranges::any_of(links_, [this](const std::string& id) {
            const int row = ids_.component(id);
            if (row < 0 || !isLink(project_.components[row]) || asked_.contains({ListKind::Components, id}))
                return false;
            const Component& link = project_.components[row];
            return !deleted_.contains({ListKind::Components, link.ends[0]}) &&
                   !deleted_.contains({ListKind::Components, link.ends[1]}) &&
                   !finder_->find({.from = link.ends[0], .to = link.ends[1], .top = link.kind, .bottom = link.kind});
        });
    }

    Project& project_;
    const std::vector<ElementRef>& elements_;
    std::set<ElementRef> asked_;
    IdIndex ids_;
    std::set<ElementRef> deleted_;
    std::unordered_set<std::string> links_; ///< The links and connections that will be deleted.
    std::optional<PathFinder> finder_;
    Repairs repairs_;
};

} // namespace

RidingLoad loadOn(const Project& project, const std::vector<ElementRef>& elements) {
    const IdIndex ids(project);
    const std::set<ElementRef> asked(elements.begin(), elements.end());
    std::vector<int> components;
    for (const ElementRef& element : elements)
        if (element.list == ListKind::Components)
            components.push_back(ids.find(element));
    std::unordered_set<std::string> hit;
    for (const int row : Dependencies(project, ids).down(components))
        hit.insert(project.components[row].id);
    const auto anyHit = [&](const Ids& path) {
        return std::ranges::any_of(path, [&](const std::string& id) { return hit.contains(id); });
    };

    RidingLoad load;
    for (const Connection& connection : project.connections) {
        const bool isAsked = asked.contains({ListKind::Connections, connection.id});
        const bool rides = anyHit({connection.from, connection.to}) || anyHit(connection.working) ||
                           anyHit(connection.backup) || std::ranges::any_of(connection.moreBackups, anyHit);
        load.connections += rides && !isAsked ? 1 : 0;
        if ((rides || isAsked) && ids.component(connection.id) < 0)
            hit.insert(connection.id);
    }
    for (const TrunkGroup& trunk : project.trunks) {
        const bool endsThere = hit.contains(trunk.from) || hit.contains(trunk.to);
        for (const Bundle& bundle : trunk.bundles)
            if ((endsThere || anyHit(bundle.via)) && !asked.contains({ListKind::Trunks, trunk.id}))
                load.circuits += bundle.circuits;
    }
    return load;
}

Removal deleteAndRelay(Project& project, const std::vector<ElementRef>& elements) {
    Removal removal{.repairs = RelayBeforeDeletion(project, elements).run()};
    removal.deletion = deleteElements(project, elements);

    std::unordered_set<std::string> lostRoutes;
    for (const auto& [element, field] : removal.deletion.changed)
        if (element.list == ListKind::Flows && field->type == FieldType::IdLists)
            lostRoutes.insert(element.id);
    Ids unrouted;
    for (const Flow& flow : project.flows)
        if (flow.routes.empty() && lostRoutes.contains(flow.id))
            unrouted.push_back(flow.id);
    Repairs routing = rerouteFlows(project, unrouted);
    removal.repairs.rerouted = std::move(routing.rerouted);
    removal.repairs.unrouted = std::move(routing.unrouted);
    return removal;
}

} // namespace trunkline::planning
