#include "core/planning/repair/finish_edit.h"

#include "core/model/redundancy.h"
#include "core/model/references.h"
#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "core/model/validation.h"
#include "core/network/lengths.h"
#include "core/network/shape_lengths.h"
#include "core/planning/repair/edit_check.h"
#include "core/planning/repair/relaying.h"
#include "core/planning/repair/removal.h"
#include "core/planning/repair/rerouting.h"

#include <algorithm>
#include <cmath>
#include <unordered_set>

namespace trunkline::planning {
namespace {

using IdSet = std::unordered_set<std::string>;

bool namesAny(const Ids& path, const IdSet& ids) {
    return std::ranges::any_of(path, [&](const std::string& id) { return ids.contains(id); });
}

class EditFinisher {
public:
    EditFinisher(const Project& before, Project& after, BrokenRoutes broken)
        : before_(before), after_(after), network_(before, after), broken_(broken) {}

    Repairs run() && {
        std::vector<ChangedRow> changed = changedRows(before_, after_);
        if (followShapes(before_, after_, changed))
            changed = changedRows(before_, after_);
        for (const ChangedRow& row : changed)
            if (isStructural(network_, row))
                take(row);
        if (supportsChanged_)
            findMovedExchanges();
        if (!moved_.empty() || !reEnded_.empty())
            for (const ListKind list : {ListKind::Components, ListKind::Connections, ListKind::Trunks})
                relayBrokenPaths(list);
        replaceBrokenRoutes();
        // What the repairs made is sound, so the rows that they changed need no check.
        requireNoErrors(newErrors(network_, changed));
        return std::move(repairs_);
    }

private:
    /// Whether the ends changed.
    template <typename Element>
    bool settleEnds(const Element& old, Element& element, ListKind list) {
        if (element.from == element.to && old.from != old.to && (element.to == old.from || element.to == old.to)) {
            element.from = old.to;
            element.to = old.from;
            repairs_.remarks.push_back({Severity::Note,
                                        "turned-round",
                                        msg("It was turned round, since its ends must differ."),
                                        {list, element.id}});
        }
        return element.from != old.from || element.to != old.to;
    }

    void take(const ChangedRow& row) {
        if (row.after < 0) {
            if (row.list == ListKind::Trunks && broken_ == BrokenRoutes::Replace)
                changedGroups_.insert(before_.trunks[row.before].id);
        } else if (row.list == ListKind::Components) {
            takeComponent(row.before < 0 ? nullptr : &before_.components[row.before], row.after);
        } else if (row.list == ListKind::Flows) {
            const bool reEnded =
                row.before >= 0 && (settleEnds(before_.flows[row.before], after_.flows[row.after], row.list) ||
                                    before_.flows[row.before].alsoTo != after_.flows[row.after].alsoTo);
            if (reEnded || (broken_ == BrokenRoutes::Replace && !after_.flows[row.after].routes.empty()))
                changedFlows_.insert(after_.flows[row.after].id);
        } else if (row.list == ListKind::Trunks && row.before >= 0) {
            TrunkGroup& trunk = after_.trunks[row.after];
            if (settleEnds(before_.trunks[row.before], trunk, row.list))
                reEnded_.insert({row.list, trunk.id});
            if (reEnded_.contains({row.list, trunk.id}) || trunk.twoWay != before_.trunks[row.before].twoWay)
                changedGroups_.insert(trunk.id);
        } else if (row.list == ListKind::Connections && row.before >= 0 &&
                   settleEnds(before_.connections[row.before], after_.connections[row.after], row.list)) {
            reEnded_.insert({row.list, after_.connections[row.after].id});
            moved_.insert(after_.connections[row.after].id);
        }
    }

    void takeComponent(const Component* old, int row) {
        Component& component = after_.components[row];
        supportsChanged_ = supportsChanged_ || (old != nullptr && old->dependsOn != component.dependsOn);
        if (old != nullptr && component.needs && old->needs == component.needs &&
            supportCount(component) < supportCount(*old) && dropIdleNeeds(component))
            repairs_.remarks.push_back({Severity::Note,
                                        "standby-lost",
                                        msg("It has no standby left, and needs all that it rests on."),
                                        {ListKind::Components, component.id}});
        if (old != nullptr && old->ends != component.ends) {
            reEnded_.insert({ListKind::Components, component.id});
            moved_.insert(component.id);
            // A length that was measured on the map follows the ends; one that was typed stays.
            const std::optional<double> was = kmBetweenEnds(before_, network_.idsBefore(), old->ends);
            const std::optional<double> is = kmBetweenEnds(after_, network_.ids(), component.ends);
            if (was && is && component.shape.empty() && component.lengthKm == old->lengthKm &&
                old->lengthKm == toTheMetre(*was))
                component.lengthKm = toTheMetre(*is);
        }
        const bool needsLength =
            component.failure && component.failure->fitPerKm.value_or(0) > 0 && !component.lengthKm;
        if (!needsLength || (old != nullptr && old->lengthKm))
            return;
        const ElementRef element{ListKind::Components, component.id};
        if (const std::optional<double> km = linkLengthKm(after_, network_.ids(), row)) {
            component.lengthKm = toTheMetre(*km);
            repairs_.remarks.push_back(
                {Severity::Note, "length-measured", msg("Its length was taken from the map: %1 km.", *km), element});
        } else if (old == nullptr) {
            component.lengthKm = 1;
            repairs_.remarks.push_back(
                {Severity::Warning, "length-assumed", msg("Its length is unknown, so it starts as 1 km."), element});
        }
    }

    void findMovedExchanges() {
        for (const Component& each : after_.components)
            if (each.kind == ComponentKind::Exchange &&
                siteNameOf(after_, network_.ids(), each.id) != siteNameOf(before_, network_.idsBefore(), each.id))
                moved_.insert(each.id);
    }

    void relayBrokenPaths(ListKind list) {
        const ListSchema& schema = schemaOf(list);
        std::optional<PathFinder> finder;
        for (int row = 0; row < static_cast<int>(schema.size(after_)); ++row) {
            const ElementPaths now = elementPathsOf(after_, list, row);
            if (now.paths.empty())
                continue;
            const ElementRef element{list, schema.id(after_, row)};
            const bool endsMoved = reEnded_.contains(element) || moved_.contains(now.from) || moved_.contains(now.to);
            if (!endsMoved &&
                std::ranges::none_of(now.paths, [this](const Ids* path) { return namesAny(*path, moved_); }))
                continue;
            const int oldRow = network_.idsBefore().find(element);
            const ElementPaths old = oldRow < 0 ? ElementPaths() : elementPathsOf(before_, list, oldRow);
            const auto isBroken = [&](const Ids& path) {
                const bool given = std::ranges::none_of(old.paths, [&](const Ids* each) { return *each == path; });
                if (joinsEnds(after_, network_.ids(), path, now.from, now.to) ||
                    (given && broken_ == BrokenRoutes::Refuse))
                    return false;
                return endsMoved || given || joinsEnds(before_, network_.idsBefore(), path, old.from, old.to);
            };
            if (!finder)
                finder.emplace(after_, network_.ids());
            relayPaths(after_, *finder, list, row, {isBroken}, repairs_);
        }
    }

    /// Whether the planner has just given the flow a route that is no path, which is not ours to replace.
    bool hasGivenBrokenRoute(const Flow& flow, int row) const {
        const bool inPlace = row < std::ssize(before_.flows) && before_.flows[row].id == flow.id;
        const int oldRow = inPlace ? row : network_.idsBefore().flow(flow.id);
        return std::ranges::any_of(flow.routes, [&](const Ids& route) {
            return (oldRow < 0 || std::ranges::count(before_.flows[oldRow].routes, route) == 0) &&
                   !isRouteOf(after_, network_.ids(), flow, route);
        });
    }

    void replaceBrokenRoutes() {
        if (changedFlows_.empty() && changedGroups_.empty())
            return;
        Ids flows;
        for (int row = 0; row < std::ssize(after_.flows); ++row) {
            const Flow& flow = after_.flows[row];
            const bool touched =
                changedFlows_.contains(flow.id) ||
                std::ranges::any_of(flow.routes, [this](const Ids& route) { return namesAny(route, changedGroups_); });
            if (touched && (broken_ == BrokenRoutes::Replace || !hasGivenBrokenRoute(flow, row)))
                flows.push_back(flow.id);
        }
        Repairs routing = rerouteFlows(after_, network_.ids(), flows);
        repairs_.rerouted = std::move(routing.rerouted);
        repairs_.unrouted = std::move(routing.unrouted);
    }

    const Project& before_;
    Project& after_;
    EditedNetwork network_;
    BrokenRoutes broken_;
    std::set<ElementRef> reEnded_;
    IdSet moved_; ///< Links and connections with other ends, and exchanges at other sites.
    IdSet changedGroups_;
    IdSet changedFlows_;
    bool supportsChanged_ = false;
    Repairs repairs_;
};

/// The scenario's network on an edited base. What it or the base removes is deleted as an edit would delete it, since
/// the other may have come to use it.
Project networkOnEditedBase(const Project& before, Project base, Scenario scenario,
                            const std::vector<ChangedRow>& changed) {
    std::vector<ElementRef> removed = std::exchange(scenario.remove, {});
    for (const ChangedRow& row : changed) {
        if (row.after < 0) {
            appendCopy(base, before, row.list, row.before);
            removed.push_back({row.list, schemaOf(row.list).id(before, row.before)});
        }
    }
    Project network = patched(base, scenario);
    realignShares(network, scenario, before, base);
    if (!removed.empty())
        deleteAndRelay(network, removed);
    return network;
}

} // namespace

Repairs finishEdit(const Project& before, Project& after, BrokenRoutes broken) {
    return EditFinisher(before, after, broken).run();
}

Problems finishInScenarios(const Project& before, Project& after) {
    if (after.scenarios.empty())
        return {};
    const std::vector<ChangedRow> changed = changedRows(before, after);
    const EditedNetwork base(before, after);
    if (before.study == after.study &&
        std::ranges::none_of(changed, [&](const ChangedRow& row) { return isStructural(base, row); }))
        return {};

    Ids mended;
    std::vector<Scenario> scenarios = std::exchange(after.scenarios, {});
    for (Scenario& scenario : scenarios) {
        const Scenario* old = findScenario(before, scenario.name);
        if (old == nullptr || (scenario.set.empty() && scenario.remove.empty()))
            continue;
        // An edit that has changed the scenario itself has seen to its own removals there.
        Project network =
            *old == scenario ? networkOnEditedBase(before, after, scenario, changed) : patched(after, scenario);
        try {
            finishEdit(patched(before, *old), network, BrokenRoutes::Replace);
        } catch (const InputError& refusal) {
            Problems errors = refusal.problems();
            for (Problem& error : errors)
                error.scenario = scenario.name;
            throw InputError(std::move(errors));
        }
        if (changedRows(patched(after, scenario), network).empty() &&
            std::ranges::all_of(scenario.remove, [&](const ElementRef& each) { return base.ids().find(each) >= 0; }))
            continue;
        describeNetwork(scenario, after, network);
        mended.push_back(scenario.name);
    }
    after.scenarios = std::move(scenarios);
    if (mended.empty())
        return {};
    return {{Severity::Note, "scenarios-mended", msg("Scenarios adjusted to suit: %1.", listOf(mended, 3))}};
}

} // namespace trunkline::planning
