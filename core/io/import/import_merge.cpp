#include "core/io/import/import_merge.h"

#include "core/model/links.h"
#include "core/model/validation.h"
#include "core/planning/routing/connection_routing.h"
#include "core/planning/routing/flow_alternatives.h"

#include <algorithm>
#include <set>

namespace trunkline::io {
namespace {

/// Whether the file says something of a component that the project does not.
bool addsTo(const Component& known, const Component& incoming, bool sameCoordinates) {
    return (incoming.lengthKm && incoming.lengthKm != known.lengthKm) ||
           (incoming.capacity && incoming.capacity != known.capacity) ||
           (incoming.position && (!known.position || (sameCoordinates && incoming.position != known.position))) ||
           std::ranges::any_of(incoming.dependsOn,
                               [&](const std::string& id) { return std::ranges::count(known.dependsOn, id) == 0; });
}

/// Leaves in `incoming` only the components that `base` lacks, placed in its coordinates or not at all.
void keepNewComponents(const Project& base, Imported& incoming) {
    const IdIndex known(base);
    Ids kept;
    Ids differing;
    std::erase_if(incoming.project.components, [&](const Component& component) {
        const int row = known.component(component.id);
        if (row < 0)
            return false;
        if (base.components[row].kind != component.kind ||
            !std::ranges::is_permutation(base.components[row].ends, component.ends))
            throw InputError("id-clash", msg("The project has another component of this name. Rename one of them."),
                             {ListKind::Components, component.id});
        const bool differs = addsTo(base.components[row], component, base.coordinates == incoming.project.coordinates);
        (differs ? differing : kept).push_back(component.id);
        return true;
    });
    noteAbout(incoming.notes, "kept", kept, msg("These were in the project already, and stay as they were: %1."));
    noteAbout(
        incoming.notes, "kept-differing", differing,
        msg("The file gives these another length, capacity, position or shared risk, but they stay as they were in the "
            "project: %1."),
        Severity::Warning);
    if (base.coordinates == incoming.project.coordinates || !hasPositions(base) || !hasPositions(incoming.project))
        return;
    for (Component& component : incoming.project.components)
        component.position.reset();
    incoming.notes.push_back({Severity::Warning, "other-coordinates",
                              msg("The file's positions were left out, as the project's are in other units.")});
}

} // namespace

bool hasPositions(const Project& project) {
    return std::ranges::any_of(project.components, [](const Component& each) { return each.position.has_value(); });
}

Problems errorsAdded(const Project& base, const Project& result) {
    const auto identity = [](const Problem& problem) {
        return std::tuple(problem.code, problem.element, problem.field, problem.scenario);
    };
    std::set<decltype(identity({}))> before;
    for (const Problem& problem : errorsAmong(validateWithScenarios(base)))
        before.insert(identity(problem));
    Problems added = errorsAmong(validateWithScenarios(result));
    std::erase_if(added, [&](const Problem& problem) { return before.contains(identity(problem)); });
    return added;
}

void routeNewElements(Imported& result, const Ids& flows, const Ids& connections) {
    if (flows.empty() && connections.empty())
        return;
    const bool valid = !hasErrors(validate(result.project));
    const auto take = [&](auto routed) {
        result.project = std::move(routed.project);
        result.notes.insert(result.notes.end(), routed.notes.begin(), routed.notes.end());
    };
    if (!flows.empty() && valid && !result.project.trunks.empty()) {
        noteAbout(result.notes, "shortest-routes", flows,
                  msg("These flows had no routes, and take the shortest, two at most: %1."));
        take(planning::alterFlows(result.project, {.flows = flows}, {}));
    } else {
        noteAbout(result.notes, "no-routes", flows, msg("These flows have no routes yet: %1."), Severity::Warning);
    }

    if (!connections.empty() && valid && std::ranges::any_of(result.project.components, isLink)) {
        noteAbout(result.notes, "shortest-routes", connections, msg("These connections take the shortest path: %1."));
        take(planning::routeConnections(
            result.project,
            {.scheme = planning::ProtectionScheme::Unchanged, .connections = connections, .withinCapacity = false}));
    } else {
        noteAbout(result.notes, "no-paths", connections, msg("These connections have no path yet: %1."),
                  Severity::Warning);
    }
}

Imported mergedInto(const Project& base, Imported incoming) {
    keepNewComponents(base, incoming);
    Imported result{base, std::move(incoming.notes)};
    if (!hasPositions(base) && hasPositions(incoming.project))
        result.project.coordinates = incoming.project.coordinates;
    const IdIndex known(base);
    Ids replaced;
    forEachList([&](ListKind list, auto member) {
        for (const auto& element : incoming.project.*member) {
            if (const int row = known.find(list, element.id); row < 0) {
                (result.project.*member).push_back(element);
            } else {
                (result.project.*member)[row] = element;
                replaced.push_back(element.id);
            }
        }
    });
    noteAbout(result.notes, "updated", replaced,
              msg("These were in the project already, and took the new values: %1."));
    if (!incoming.project.scenarios.empty() || incoming.project.study != Study())
        result.notes.push_back(
            {Severity::Warning, "study-ignored", msg("The file's study and scenarios were left out.")});
    if (Problems errors = errorsAdded(base, result.project); !errors.empty())
        throw InputError(std::move(errors));
    Ids unrouted;
    for (const Connection& connection : incoming.project.connections)
        if (connection.working.empty())
            unrouted.push_back(connection.id);
    routeNewElements(result, {}, unrouted);
    return result;
}

} // namespace trunkline::io
