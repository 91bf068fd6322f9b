#include "core/model/scenario.h"

#include "core/model/changes.h"
#include "core/model/edits.h"
#include "core/model/field_groups.h"
#include "core/model/id_index.h"
#include "core/model/problem.h"

#include <algorithm>
#include <cassert>
#include <set>

namespace trunkline {
namespace {

/// The groups of which the patch gives any key.
std::set<std::string_view> groupsIn(const Patch& patch) {
    std::set<std::string_view> groups;
    for (const auto& entry : patch.values)
        groups.insert(groupOfKey(entry.first));
    for (const auto& entry : patch.unknown)
        groups.insert(groupOfUnknownKey(schemaOf(patch.element.list), entry.first));
    groups.erase("");
    return groups;
}

void applyPatch(Project& project, std::size_t row, const Patch& patch) {
    const ListSchema& schema = schemaOf(patch.element.list);
    assert(row < schema.size(project));
    const std::set<std::string_view> replaced = groupsIn(patch);
    for (const Field& field : schema.fields)
        if (!replaced.empty() && replaced.contains(groupOfKey(field.key)))
            field.set(project, row, {});
    // Swapping a link's ends turns the shape that it has, so a new shape is set after them.
    for (const bool shapes : {false, true})
        for (const auto& [key, value] : patch.values)
            if (const Field* field = schema.field(key); field != nullptr && (field->type == FieldType::Shape) == shapes)
                field->set(project, row, value);
    if (patch.unknown.empty() && replaced.empty())
        return;
    UnknownKeys unknown = schema.unknown(project, row);
    std::erase_if(unknown, [&](const auto& old) {
        return replaced.contains(groupOfUnknownKey(schema, old.first)) ||
               std::ranges::count(patch.unknown, old.first, &UnknownKeys::value_type::first) > 0;
    });
    unknown.insert(unknown.end(), patch.unknown.begin(), patch.unknown.end());
    schema.setUnknown(project, row, std::move(unknown));
}

/// Gives in full each group of which the patch holds a key, since it replaces the base's whole group.
void completeGroups(Patch& patch, const Project& edited, std::size_t row) {
    const ListSchema& schema = schemaOf(patch.element.list);
    const std::set<std::string_view> found = groupsIn(patch);
    for (const std::string& group : Ids(found.begin(), found.end())) {
        const auto keptInGroup = [&](const auto& entry) { return groupOfUnknownKey(schema, entry.first) == group; };
        std::erase_if(patch.values, [&](const auto& entry) { return groupOfKey(entry.first) == group; });
        std::erase_if(patch.unknown, keptInGroup);
        const std::size_t others = patch.values.size() + patch.unknown.size();
        for (const Field& field : schema.fields)
            if (groupOfKey(field.key) == group && field.get(edited, row) != field.fallback)
                patch.values.emplace_back(field.key, field.get(edited, row));
        std::ranges::copy_if(schema.unknown(edited, row), std::back_inserter(patch.unknown), keptInGroup);
        if (patch.values.size() + patch.unknown.size() == others)
            patch.values.emplace_back(firstOfGroup(schema, group)->key, Value());
    }
}

/// The keys in which a row of `edited` differs from a row of `base`, or from the defaults if `baseRow` is -1.
Patch patchFor(const ListSchema& schema, const Project& base, int baseRow, const Project& edited, std::size_t row) {
    assert(row < schema.size(edited) && baseRow < static_cast<int>(schema.size(base)));
    Patch patch{{schema.kind, schema.id(edited, row)}};
    for (const Field& field : schema.fields) {
        Value value = field.get(edited, row);
        const bool given = baseRow < 0 ? field.required || value != field.fallback : value != field.get(base, baseRow);
        if (given && &field != schema.fields.data())
            patch.values.emplace_back(field.key, std::move(value));
    }
    for (const auto& entry : schema.unknown(edited, row))
        if (baseRow < 0 || std::ranges::count(schema.unknown(base, baseRow), entry) == 0)
            patch.unknown.push_back(entry);
    completeGroups(patch, edited, row);
    return patch;
}

} // namespace

const Scenario* findScenario(const Project& project, std::string_view name) {
    const auto found = std::ranges::find(project.scenarios, name, &Scenario::name);
    return found == project.scenarios.end() ? nullptr : &*found;
}

Project patched(const Project& base, const Scenario& scenario) {
    Project project = base;
    const IdIndex ids(base);
    for (const Patch& patch : scenario.set) {
        const int row = ids.find(patch.element);
        applyPatch(project, row >= 0 ? row : schemaOf(patch.element.list).append(project, patch.element.id), patch);
    }
    const std::set<ElementRef> removed(scenario.remove.begin(), scenario.remove.end());
    if (removed.empty())
        return project;
    for (const ListKind list : elementLists())
        schemaOf(list).eraseIf(project, [&](const std::string& id) { return removed.contains({list, id}); });
    dropFromStudy(project.study, scenario.remove);
    return project;
}

Project applyScenario(const Project& base, const Scenario& scenario) {
    Project project = patched(base, scenario);
    project.scenarios.clear();
    scaleTraffic(project, scenario.trafficScale);
    return project;
}

Project scenarioNamed(const Project& base, const std::string& name) {
    if (const Scenario* scenario = findScenario(base, name))
        return applyScenario(base, *scenario);
    Ids names;
    for (const Scenario& scenario : base.scenarios)
        names.push_back("“" + scenario.name + "”");
    throw InputError("unknown-scenario",
                     names.empty() ? msg("There is no scenario “%1”: the project has none.", name)
                                   : msg("There is no scenario “%1”. The project has %2.", name, listOf(names, 20)));
}

Scenario difference(const Project& base, const Project& edited, std::string name) {
    Scenario scenario{std::move(name)};
    for (const ChangedRow& row : changedRows(base, edited)) {
        const ListSchema& schema = schemaOf(row.list);
        if (row.after < 0)
            scenario.remove.push_back({row.list, schema.id(base, row.before)});
        else
            scenario.set.push_back(patchFor(schema, base, row.before, edited, row.after));
    }
    return scenario;
}

std::string freeScenarioName(const Project& project, const std::string& wanted) {
    const std::string stem = wanted.empty() ? "1" : wanted; // The empty name means the base.
    std::string name = stem;
    for (int number = 2; findScenario(project, name) != nullptr; ++number)
        name = stem + " " + std::to_string(number);
    return name;
}

} // namespace trunkline
