#include "core/findings/json_writer.h"
#include "core/io/files.h"
#include "core/io/project/failure_keys.h"
#include "core/io/project_file.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::io {
namespace {

/// Writes the unknown keys of one group, or with no group those of the element itself.
void writeUnknown(JsonWriter& json, const UnknownKeys& unknown, const std::string& group = {}) {
    for (const auto& [key, text] : unknown) {
        const std::size_t mark = key.find(nestedKeyMark);
        if ((mark == std::string::npos ? std::string() : key.substr(0, mark)) == group)
            json.key(key.substr(mark + 1)).raw(text);
    }
}

bool hasUnknownIn(const UnknownKeys& unknown, const std::string& group) {
    return std::ranges::any_of(unknown,
                               [&](const auto& entry) { return entry.first.starts_with(group + nestedKeyMark); });
}

struct ValueWriter {
    JsonWriter& json;

    void operator()(const auto& plain) const { json.value(plain); }
    void operator()(std::monostate /*empty*/) const { json.raw("null"); }
    void operator()(const Point& point) const { json.value(Numbers{point.x, point.y}); }
    void operator()(const Shares& shares) const {
        json.object([&] {
            for (const auto& [id, share] : shares)
                json.member(id, share);
        });
    }
    void operator()(const Failure& failure) const {
        json.object([&] {
            for (const auto& [key, member] : failureKeys)
                if (failure.*member)
                    json.member(key, failure.*member);
            writeUnknown(json, failure.unknown);
        });
    }
    void operator()(const Bundles& bundles) const {
        json.array([&] {
            for (const Bundle& bundle : bundles) {
                json.object([&] {
                    json.member("circuits", bundle.circuits);
                    if (!bundle.via.empty())
                        json.member("via", bundle.via);
                    writeUnknown(json, bundle.unknown);
                });
            }
        });
    }
};

std::string groupOf(const Field& field) {
    const std::size_t dot = field.key.find('.');
    return dot == std::string::npos ? std::string() : field.key.substr(0, dot);
}

/// Writes the fields of one group that are required or differ from their defaults.
void writeFields(JsonWriter& json, const Project& project, const ListSchema& schema, std::size_t row,
                 const std::string& group = {}) {
    for (const Field& field : schema.fields) {
        if (groupOf(field) != group)
            continue;
        const Value value = field.get(project, row);
        if (field.required || value != field.fallback)
            std::visit(ValueWriter{json.key(field.key.substr(field.key.find('.') + 1))}, value);
    }
    writeUnknown(json, schema.unknown(project, row), group);
}

void writeStudy(JsonWriter& json, const Project& project) {
    const ListSchema& schema = schemaOf(ListKind::Study);
    writeFields(json, project, schema, 0);
    Ids written{""};
    for (const Field& field : schema.fields) {
        const std::string group = groupOf(field);
        const bool used = field.get(project, 0) != field.fallback || hasUnknownIn(project.study.unknown, group);
        if (used && std::ranges::count(written, group) == 0) {
            json.object(group, [&] { writeFields(json, project, schema, 0, group); });
            written.push_back(group);
        }
    }
}

void writePatch(JsonWriter& json, const Patch& patch) {
    json.member("id", patch.element.id);
    for (const auto& [key, value] : patch.values)
        std::visit(ValueWriter{json.key(key)}, value);
    writeUnknown(json, patch.unknown);
}

void writeSet(JsonWriter& json, const Scenario& scenario) {
    for (const ListKind list : elementLists()) {
        if (std::ranges::none_of(scenario.set, [&](const Patch& patch) { return patch.element.list == list; }))
            continue;
        json.array(schemaOf(list).key, [&] {
            for (const Patch& patch : scenario.set)
                if (patch.element.list == list)
                    json.oneLine([&] { json.object([&] { writePatch(json, patch); }); });
        });
    }
    writeUnknown(json, scenario.unknown, "set");
}

void writeRemove(JsonWriter& json, const Scenario& scenario) {
    for (const ListKind list : elementLists()) {
        Ids ids;
        for (const ElementRef& element : scenario.remove)
            if (element.list == list)
                ids.push_back(element.id);
        if (!ids.empty())
            json.member(schemaOf(list).key, ids);
    }
    writeUnknown(json, scenario.unknown, "remove");
}

void writeScenario(JsonWriter& json, const Project& project, std::size_t row) {
    const Scenario& scenario = project.scenarios[row];
    writeFields(json, project, schemaOf(ListKind::Scenarios), row);
    if (!scenario.set.empty() || hasUnknownIn(scenario.unknown, "set"))
        json.object("set", [&] { writeSet(json, scenario); });
    if (!scenario.remove.empty() || hasUnknownIn(scenario.unknown, "remove"))
        json.object("remove", [&] { writeRemove(json, scenario); });
}

void writeList(JsonWriter& json, const Project& project, const ListSchema& schema) {
    for (std::size_t row = 0; row < schema.size(project); ++row)
        json.oneLine([&] { json.object([&] { writeFields(json, project, schema, row); }); });
}

} // namespace

std::string projectText(const Project& project) {
    JsonWriter json(5); // Down to the entries that a scenario sets.
    json.object([&] {
        json.member("format", "trunkline").member("version", formatVersion);
        writeFields(json, project, schemaOf(ListKind::Project), 0);
        if (project.study != Study())
            json.oneLine([&] { json.object("study", [&] { writeStudy(json, project); }); });
        for (const ListKind list : elementLists())
            if (schemaOf(list).size(project) > 0)
                json.array(schemaOf(list).key, [&] { writeList(json, project, schemaOf(list)); });
        if (project.scenarios.empty())
            return;
        json.array("scenarios", [&] {
            for (std::size_t row = 0; row < project.scenarios.size(); ++row)
                json.object([&] { writeScenario(json, project, row); });
        });
    });
    return json.text();
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    writeFileAtomically(path, projectText(project));
}

} // namespace trunkline::io
