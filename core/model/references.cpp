#include "core/model/references.h"

#include "core/model/repeats.h"

#include <algorithm>
#include <cassert>

namespace trunkline {
namespace {

/// True if any id changed.
bool replaceIdsIn(Value& value, const Field& field, const ReferenceReader& reader,
                  const std::map<ElementRef, std::string>& newIds) {
    bool changed = false;
    forEachId(value, [&](std::string& id) {
        if (const auto found = newIds.find(reader.target(field, id)); found != newIds.end()) {
            id = found->second;
            changed = true;
        }
    });
    // The new id may be one that the value named already, while no element had it.
    if (auto* shares = std::get_if<Shares>(&value); shares != nullptr && changed)
        mergeRepeats(field, *shares);
    return changed;
}

void replaceIdsIn(Scenario& scenario, const ReferenceReader& reader, const std::map<ElementRef, std::string>& newIds) {
    const auto follow = [&](ElementRef& element) {
        if (const auto found = newIds.find(element); found != newIds.end())
            element.id = found->second;
    };
    std::ranges::for_each(scenario.remove, follow);
    for (Patch& patch : scenario.set) {
        follow(patch.element);
        for (auto& [key, value] : patch.values)
            if (const Field* field = schemaOf(patch.element.list).field(key); field && holdsReferences(*field))
                replaceIdsIn(value, *field, reader, newIds);
    }
}

} // namespace

bool holdsReferences(const Field& field) {
    return field.refersTo || field.type == FieldType::Bundles;
}

const std::vector<ListKind>& referringLists() {
    static const std::vector<ListKind> lists = [] {
        std::vector<ListKind> kinds = elementLists();
        kinds.push_back(ListKind::Study);
        return kinds;
    }();
    return lists;
}

ReferenceReader::ReferenceReader(const Project& project) {
    for (const Connection& connection : project.connections)
        connections_.insert(connection.id);
    for (const Scenario& scenario : project.scenarios)
        for (const Patch& patch : scenario.set)
            if (patch.element.list == ListKind::Connections)
                connections_.insert(patch.element.id);
    for (const Component& component : project.components)
        connections_.erase(component.id);
}

ElementRef ReferenceReader::target(const Field& field, const std::string& id) const {
    assert(holdsReferences(field));
    if (field.type == FieldType::Bundles)
        return {connections_.contains(id) ? ListKind::Connections : ListKind::Components, id};
    return {*field.refersTo, id};
}

std::vector<ElementRef> ReferenceReader::targets(const Field& field, Value value) const {
    std::vector<ElementRef> found;
    if (holdsReferences(field))
        forEachId(value, [&](const std::string& id) { found.push_back(target(field, id)); });
    return found;
}

std::vector<ElementRef> ReferenceReader::targets(const Project& project, ListKind list, std::size_t row) const {
    std::vector<ElementRef> found;
    for (const Field& field : schemaOf(list).fields)
        if (holdsReferences(field))
            std::ranges::move(targets(field, field.get(project, row)), std::back_inserter(found));
    return found;
}

void forEachId(Value& value, const std::function<void(std::string&)>& visit) {
    const auto visitAll = [&](Ids& ids) {
        for (std::string& id : ids)
            visit(id);
    };
    if (auto* id = std::get_if<std::string>(&value); id != nullptr && !id->empty()) {
        visit(*id);
    } else if (auto* ids = std::get_if<Ids>(&value)) {
        visitAll(*ids);
    } else if (auto* lists = std::get_if<IdLists>(&value)) {
        std::ranges::for_each(*lists, visitAll);
    } else if (auto* shares = std::get_if<Shares>(&value)) {
        for (auto& share : *shares)
            visit(share.first);
    } else if (auto* bundles = std::get_if<Bundles>(&value)) {
        std::ranges::for_each(*bundles, visitAll, &Bundle::via);
    }
}

Ids candidatesFor(const Project& project, const Field& field) {
    const ListSchema& schema = schemaOf(field.refersTo.value_or(ListKind::Components));
    Ids ids;
    for (std::size_t row = 0; row < schema.size(project); ++row)
        if (!field.refersToKind || project.components[row].kind == *field.refersToKind)
            ids.push_back(schema.id(project, row));
    if (field.type == FieldType::Bundles)
        for (const Connection& connection : project.connections)
            ids.push_back(connection.id);
    return ids;
}

std::optional<Problem> faultInReference(const Project& project, const IdIndex& ids, const Field& field,
                                        const std::string& id) {
    assert(holdsReferences(field));
    const int row = ids.find(field.refersTo.value_or(ListKind::Components), id);
    if (row < 0 && field.refersTo)
        return Problem{Severity::Error, "unknown-id",
                       msg("“%1” is not in the list “%2”.", id, schemaOf(*field.refersTo).title)};
    if (row < 0 && ids.connection(id) < 0)
        return Problem{Severity::Error, "unknown-id", msg("There is no component or connection “%1”.", id)};
    if (field.refersToKind && project.components[row].kind != *field.refersToKind)
        return Problem{Severity::Error, "wrong-kind",
                       msg("“%1” is of kind “%2”, where “%3” is needed.", id,
                           kindChoice(project.components[row].kind).title, kindChoice(*field.refersToKind).title)};
    return std::nullopt;
}

std::optional<Message> whyDangling(const Project& project, const IdIndex& ids, const Field& field, Value value) {
    std::optional<Problem> first;
    if (holdsReferences(field))
        forEachId(value, [&](const std::string& id) {
            if (!first)
                first = faultInReference(project, ids, field, id);
        });
    return first ? std::optional(first->message) : std::nullopt;
}

void replaceIds(Project& project, const std::map<ElementRef, std::string>& newIds) {
    const ReferenceReader reader(project);
    std::set<ListKind> renamedLists;
    for (const auto& entry : newIds)
        renamedLists.insert(entry.first.list);
    for (const ListKind list : referringLists()) {
        const ListSchema& schema = schemaOf(list);
        for (const Field& field : schema.fields) {
            if (!holdsReferences(field) || (field.refersTo && !renamedLists.contains(*field.refersTo)))
                continue;
            for (std::size_t row = 0; row < schema.size(project); ++row)
                if (Value value = field.get(project, row); replaceIdsIn(value, field, reader, newIds))
                    field.set(project, row, value);
        }
    }
    for (const ListKind list : renamedLists) {
        const ListSchema& schema = schemaOf(list);
        for (std::size_t row = 0; row < schema.size(project); ++row)
            if (const auto found = newIds.find({list, schema.id(project, row)}); found != newIds.end())
                schema.fields.front().set(project, row, found->second);
    }
    for (Scenario& scenario : project.scenarios)
        replaceIdsIn(scenario, reader, newIds);
    const auto follow = [&](ListKind list, std::string& id) {
        if (const auto found = newIds.find({list, id}); found != newIds.end())
            id = found->second;
    };
    for (AcceptedWarning& warning : project.acceptedWarnings) {
        follow(warning.element.list, warning.element.id);
        for (std::string& cause : warning.causes)
            follow(ListKind::Components, cause);
    }
}

std::size_t appendCopy(Project& target, const Project& source, ListKind list, std::size_t row) {
    assert(row < schemaOf(list).size(source));
    forEachList([&](ListKind kind, auto member) {
        if (kind == list)
            (target.*member).push_back((source.*member)[row]);
    });
    return schemaOf(list).size(target) - 1;
}

} // namespace trunkline
