#include "core/model/scenario_edits.h"

#include "core/model/edits.h"
#include "core/model/field_edits.h"
#include "core/model/id_index.h"
#include "core/model/references.h"
#include "core/model/scenario.h"

#include <algorithm>
#include <utility>

namespace trunkline {
namespace {

/// Brings back from the base each of `wanted` that the network lacks, and all that those name in turn.
void restoreElements(Project& network, const Project& base, std::vector<ElementRef> wanted) {
    const IdIndex baseIds(base);
    const ReferenceReader reader(base);
    std::set<ElementRef> missing;
    {
        const IdIndex networkIds(network);
        while (!wanted.empty()) {
            const ElementRef element = std::move(wanted.back());
            wanted.pop_back();
            const int row = baseIds.find(element);
            if (row >= 0 && networkIds.find(element) < 0 && missing.insert(element).second)
                std::ranges::move(reader.targets(base, element.list, row), std::back_inserter(wanted));
        }
    }
    for (const ElementRef& element : missing)
        appendCopy(network, base, element.list, baseIds.find(element));
}

/// The shares that the flow would have on other routes.
Numbers sharesOnRoutes(Flow flow, const IdLists& routes) {
    setRoutes(flow, routes);
    return flow.shares;
}

bool givesKey(const Patch& patch, std::string_view key) {
    return std::ranges::any_of(patch.values, [&](const auto& entry) { return entry.first == key; });
}

} // namespace

void realignShares(Project& network, const Scenario& scenario, const Project& oldBase, const Project& base) {
    const auto hasShares = [](const Project& project) {
        return std::ranges::any_of(project.flows, [](const Flow& flow) { return !flow.shares.empty(); });
    };
    if (!hasShares(network) && !hasShares(oldBase))
        return;
    const Project oldNetwork = patched(oldBase, scenario);
    const auto finder = [](const Project& project) {
        return [&project, ids = IdIndex(project)](const std::string& id) {
            return ids.flow(id) < 0 ? nullptr : &project.flows[ids.flow(id)];
        };
    };
    const auto inOldBase = finder(oldBase);
    const auto inBase = finder(base);
    const auto inOldNetwork = finder(oldNetwork);
    const IdIndex ids(network);
    for (const Patch& patch : scenario.set) {
        const std::string& id = patch.element.id;
        if (patch.element.list != ListKind::Flows || givesKey(patch, "routes") == givesKey(patch, "shares") ||
            ids.flow(id) < 0 || inOldBase(id) == nullptr || inBase(id) == nullptr || inOldNetwork(id) == nullptr)
            continue;
        Flow& flow = network.flows[ids.flow(id)];
        if (inOldBase(id)->routes != inBase(id)->routes)
            flow.shares = sharesOnRoutes(*inOldNetwork(id), flow.routes);
        else if (givesKey(patch, "routes") && inOldBase(id)->shares != inBase(id)->shares)
            flow.shares = sharesOnRoutes(*inBase(id), flow.routes);
    }
}

void revertChanges(Project& network, const Project& base, const std::vector<ElementChange>& changes) {
    const IdIndex ids(network);
    const ReferenceReader reader(base);
    std::vector<ElementRef> added;
    std::vector<ElementRef> needed;
    for (const ElementChange& change : changes) {
        if (change.kind == ElementChange::Kind::Added) {
            added.push_back(change.element);
        } else if (change.kind == ElementChange::Kind::Removed) {
            needed.push_back(change.element);
        } else if (const int row = ids.find(change.element); row >= 0) {
            editField(*change.field, network, row, change.before);
            if (change.element.list == ListKind::Flows && change.field->key == "shares")
                network.flows[row].shares =
                    sharesOnRoutes(*findById(base.flows, change.element.id), network.flows[row].routes);
            std::ranges::move(reader.targets(*change.field, change.before), std::back_inserter(needed));
        }
    }
    restoreElements(network, base, std::move(needed));
    deleteElements(network, added);
}

void describeNetwork(Scenario& scenario, const Project& base, const Project& network) {
    Scenario described = difference(base, network, scenario.name);
    scenario.set = std::move(described.set);
    scenario.remove = std::move(described.remove);
}

Study sharedStudy(const Study& ofBase, Study edited, const std::vector<ElementRef>& removes) {
    Study shown = ofBase;
    dropFromStudy(shown, removes);
    if (edited.sla.connection == shown.sla.connection)
        edited.sla.connection = ofBase.sla.connection;
    if (edited.disaster.hub == shown.disaster.hub)
        edited.disaster.hub = ofBase.disaster.hub;
    if (edited.extraStates == shown.extraStates)
        edited.extraStates = ofBase.extraStates;
    else
        std::ranges::copy_if(ofBase.extraStates, std::back_inserter(edited.extraStates), [&](const Ids& state) {
            return std::ranges::count(shown.extraStates, state) == 0 &&
                   std::ranges::count(edited.extraStates, state) == 0;
        });
    return edited;
}

void makeBase(Project& project, const std::string& name, const std::string& formerName) {
    const Scenario* chosen = findScenario(project, name);
    if (chosen == nullptr)
        return;
    const double scale = chosen->trafficScale;
    const double largestScale = schemaOf(ListKind::Scenarios).field("traffic_scale")->maximum;
    Project base = applyScenario(project, *chosen);
    const Scenario former{freeScenarioName(project, formerName)};
    for (const Scenario& old : std::exchange(project.scenarios, {})) {
        Scenario scenario = old.name == name ? former : old;
        Project network = patched(project, scenario);
        // Express the scenario's traffic as a scale of the new base's, so that it need not set every flow. That is
        // impossible if the new base has next to no traffic.
        if (scale > 0 && scenario.trafficScale / scale <= largestScale) {
            scaleTraffic(network, scale);
            scenario.trafficScale /= scale;
        }
        describeNetwork(scenario, base, network);
        base.scenarios.push_back(std::move(scenario));
    }
    project = std::move(base);
}

} // namespace trunkline
