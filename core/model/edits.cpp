#include "core/model/edits.h"

#include "core/model/characters.h"
#include "core/model/dependencies.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"
#include "core/model/references.h"
#include "core/model/voice.h"

#include <algorithm>

namespace trunkline {
namespace {

/// "S09" gives "S10", and "North" gives "North 2".
std::string withNextNumber(std::string id) {

    if (id.empty() || !isAsciiDigit(id.back()))
        return id + (id.empty() ? "1" : " 2");
    std::size_t at = id.size();
    for (; at > 0 && id[at - 1] == '9'; --at)
        id[at - 1] = '0';
    if (at > 0 && isAsciiDigit(id[at - 1]))
        ++id[at - 1];
    else
        id.insert(at, "1");
    return id;
}

/// What `copy` names that neither it nor `project` holds.
std::vector<ElementRef> danglingReferences(const Project& copy, const Project& project) {
    const IdIndex inCopy(copy);
    const IdIndex inProject(project);
    const ReferenceReader reader(copy);
    std::vector<ElementRef> missing;
    for (const ElementRef& element : everyElement(copy)) {
        for (const ElementRef& target : reader.targets(copy, element.list, inCopy.find(element))) {
            const bool viaConnection = element.list == ListKind::Trunks && inProject.connection(target.id) >= 0;
            if (inCopy.find(target) < 0 && inProject.find(target) < 0 && !viaConnection)
                missing.push_back(target);
        }
    }
    return missing;
}

/// A flow that was copied with its exchanges but without its groups would keep routes that lead elsewhere.
void dropRoutesToOtherEnds(Project& project, std::size_t firstFlow) {
    const IdIndex ids(project);
    for (std::size_t row = firstFlow; row < project.flows.size(); ++row) {
        Flow& flow = project.flows[row];
        eraseRoutesIf(flow, [&](const Ids& route) {
            const Ids exchanges = exchangesAlong(project, ids, flow.from, route);
            return exchanges.empty() || !mayEndAt(flow, exchanges.back());
        });
    }
}

/// A prefix names one exchange, so it stays with the original.
void dropTakenPrefixes(Project& copy, const Project& project) {
    std::set<std::string_view> taken;
    for (const Component& component : project.components)
        taken.insert(component.prefixes.begin(), component.prefixes.end());
    for (Component& component : copy.components)
        std::erase_if(component.prefixes, [&](const std::string& prefix) { return taken.contains(prefix); });
}

} // namespace

std::vector<ElementRef> everyElement(const Project& project) {
    std::vector<ElementRef> elements;
    for (const ListKind list : elementLists())
        for (std::size_t row = 0; row < schemaOf(list).size(project); ++row)
            elements.push_back({list, schemaOf(list).id(project, row)});
    return elements;
}

FreeIds::FreeIds(const Project& project) {
    std::ranges::move(everyElement(project), std::inserter(taken_, taken_.end()));
    for (const Scenario& scenario : project.scenarios) {
        taken_.insert({ListKind::Scenarios, scenario.name});
        taken_.insert(scenario.remove.begin(), scenario.remove.end());
        for (const Patch& patch : scenario.set)
            taken_.insert(patch.element);
    }
}

bool FreeIds::isTaken(ListKind list, const std::string& id) const {
    if (list == ListKind::Components || list == ListKind::Connections)
        return taken_.contains({ListKind::Components, id}) || taken_.contains({ListKind::Connections, id});
    return taken_.contains({list, id});
}

std::string FreeIds::take(ListKind list, const std::string& wanted) {
    std::string id = wanted;
    while (id.empty() || isTaken(list, id))
        id = withNextNumber(std::move(id));
    taken_.insert({list, id});
    return id;
}

std::string FreeIds::takeForLink(ListKind list, const std::string& wanted) {
    const std::size_t last = wanted.find_last_not_of("0123456789");
    const bool numbered = last != std::string::npos && wanted[last] == ' ';
    return take(list, numbered || !isTaken(list, wanted) ? wanted : wanted + " 2");
}

std::string freeId(const Project& project, ListKind list, const std::string& wanted) {
    return FreeIds(project).take(list, wanted);
}

std::optional<Message> whyNotRenamed(const Project& base, const ElementRef& element, const std::string& newId) {
    if (newId.empty())
        return msg("A name cannot be blank.");
    if (newId != element.id && FreeIds(base).isTaken(element.list, newId))
        return msg("The name “%1” is already in use.", newId);
    return std::nullopt;
}

void renameElement(Project& base, const ElementRef& element, const std::string& newId) {
    if (std::optional<Message> why = whyNotRenamed(base, element, newId))
        throw InputError("bad-name", std::move(*why), element);
    replaceIds(base, {{element, newId}});
}

Project copyElements(const Project& project, const std::vector<ElementRef>& elements) {
    const std::set<ElementRef> wanted(elements.begin(), elements.end());
    Project copy;
    copy.coordinates = project.coordinates;
    for (const ListKind list : elementLists())
        for (std::size_t row = 0; row < schemaOf(list).size(project); ++row)
            if (wanted.contains({list, schemaOf(list).id(project, row)}))
                appendCopy(copy, project, list, row);
    return copy;
}

Pasted pasteElements(Project& project, Project copy, Point offset) {
    Pasted pasted;
    copy.scenarios.clear();
    copy.catalogue.clear(); // Its ids are kinds of component, so an entry cannot be copied under a new id.
    pasted.skipped = deleteElements(copy, danglingReferences(copy, project)).removed;

    // Free ids are reserved first, so that renumbering one that clashes cannot take them.
    FreeIds freeIds(project);
    std::map<ElementRef, std::string> newIds;
    for (const ElementRef& element : everyElement(copy)) {
        if (freeIds.isTaken(element.list, element.id))
            newIds[element] = element.id;
        else
            freeIds.take(element.list, element.id);
    }
    for (auto& [element, id] : newIds) {
        const bool link = element.id.find_first_of("->") != std::string::npos;
        id = link ? freeIds.takeForLink(element.list, element.id) : freeIds.take(element.list, element.id);
    }
    replaceIds(copy, newIds);
    dropTakenPrefixes(copy, project);

    const auto moved = [&](Point point) { return Point{point.x + offset.x, point.y + offset.y}; };
    const IdIndex copied(copy);
    const auto isCopied = [&](const std::string& site) { return copied.component(site) >= 0; };
    for (Component& component : copy.components) {
        if (copy.coordinates != project.coordinates) {
            component.position.reset();
            component.shape = {};
        }
        if (component.position)
            component.position = moved(*component.position);
        if (!component.shape.empty() && std::ranges::any_of(component.ends, isCopied)) {
            std::vector<Point> points(component.shape.points().size());
            std::ranges::transform(component.shape.points(), points.begin(), moved);
            component.shape = Shape(std::move(points));
        }
    }
    const std::size_t firstFlow = project.flows.size();
    for (const ListKind list : elementLists())
        for (std::size_t row = 0; row < schemaOf(list).size(copy); ++row)
            appendCopy(project, copy, list, row);
    dropRoutesToOtherEnds(project, firstFlow);
    pasted.added = everyElement(copy);
    return pasted;
}

} // namespace trunkline
