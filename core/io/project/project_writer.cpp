#include "core/findings/json_writer.h"
#include "core/io/files.h"
#include "core/io/project/accepted_json.h"
#include "core/io/project/file_keys.h"
#include "core/io/project/project_reader.h"
#include "core/io/project_file.h"
#include "core/model/failure_forms.h"
#include "core/model/fields.h"
#include "core/model/limits.h"
#include "core/model/validation.h"

#include <algorithm>

namespace trunkline::io {
namespace {

void writeUnknown(JsonWriter& json, const UnknownKeys& unknown) {
    for (const auto& [key, text] : unknown)
        json.key(key).raw(text);
}

/// The unknown keys of one group of an entry, or with no group those of the entry itself.
UnknownKeys unknownIn(ListKind list, const UnknownKeys& unknown, std::string_view group) {
    UnknownKeys found;
    for (const auto& [key, text] : unknown)
        if (const KeyPath path = pathOfUnknownKey(list, key); path.group == group)
            found.emplace_back(path.key, text);
    return found;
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
            for (const FailurePart& part : failureParts())
                if (failure.*part.member)
                    json.member(part.field.key, failure.*part.member);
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

void writeValue(JsonWriter& json, const ElementRef& owner, const std::string& key, const Value& value) {
    try {
        std::visit(ValueWriter{json.key(key.substr(key.find('.') + 1))}, value);
    } catch (const std::domain_error&) {
        throw InputError("bad-value", msg("It must be a finite number."), owner, key);
    }
}

std::string groupOf(const Field& field) {
    const std::size_t dot = field.key.find('.');
    return dot == std::string::npos ? std::string() : field.key.substr(0, dot);
}

/// A key of the file's own that is called as the list of accepted warnings gives way to the list, under another name.
void makeRoomForAcceptedWarnings(UnknownKeys& unknown) {
    std::string name = acceptedWarningsKey;
    const auto named = [&] { return std::ranges::find(unknown, name, &UnknownKeys::value_type::first); };
    const auto clash = named();
    while (named() != unknown.end())
        name += " (earlier)";
    if (clash != unknown.end())
        clash->first = name;
}

/// Writes the fields of one group that are required or differ from their defaults.
void writeFields(JsonWriter& json, const Project& project, const ListSchema& schema, std::size_t row,
                 const std::string& group = {}) {
    for (const Field& field : schema.fields) {
        if (groupOf(field) != group)
            continue;
        const Value value = field.get(project, row);
        if (field.required || value != field.fallback)
            writeValue(json, {schema.kind, schema.id(project, row)}, field.key,
                       field.zeroIsNone && value == Value(0.0) ? Value(std::string("none")) : value);
    }
    UnknownKeys unknown = unknownIn(schema.kind, schema.unknown(project, row), group);
    if (schema.kind == ListKind::Project && !project.acceptedWarnings.empty())
        makeRoomForAcceptedWarnings(unknown);
    writeUnknown(json, unknown);
}

void writeStudy(JsonWriter& json, const Project& project) {
    const ListSchema& schema = schemaOf(ListKind::Study);
    writeFields(json, project, schema, 0);
    Ids written{""};
    for (const Field& field : schema.fields) {
        const std::string group = groupOf(field);
        const bool used =
            field.get(project, 0) != field.fallback || !unknownIn(schema.kind, project.study.unknown, group).empty();
        if (used && std::ranges::count(written, group) == 0) {
            json.object(group, [&] { writeFields(json, project, schema, 0, group); });
            written.push_back(group);
        }
    }
}

void writePatch(JsonWriter& json, const Patch& patch) {
    json.member("id", patch.element.id);
    for (const auto& [key, value] : patch.values)
        writeValue(json, patch.element, key, value);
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
    writeUnknown(json, unknownIn(ListKind::Scenarios, scenario.unknown, "set"));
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
    writeUnknown(json, unknownIn(ListKind::Scenarios, scenario.unknown, "remove"));
}

void writeScenario(JsonWriter& json, const Project& project, std::size_t row) {
    const Scenario& scenario = project.scenarios[row];
    writeFields(json, project, schemaOf(ListKind::Scenarios), row);
    if (!scenario.set.empty() || !unknownIn(ListKind::Scenarios, scenario.unknown, "set").empty())
        json.object("set", [&] { writeSet(json, scenario); });
    if (!scenario.remove.empty() || !unknownIn(ListKind::Scenarios, scenario.unknown, "remove").empty())
        json.object("remove", [&] { writeRemove(json, scenario); });
}

void writeList(JsonWriter& json, const Project& project, const ListSchema& schema) {
    for (std::size_t row = 0; row < schema.size(project); ++row)
        json.oneLine([&] { json.object([&] { writeFields(json, project, schema, row); }); });
}

/// The editors refuse what a file cannot hold. Should anything get past them, it must not replace a good file.
void requireReadable(const std::string& text, const std::filesystem::path& path) {
    Problems faults;
    try {
        if (text.size() > limits::fileBytes)
            throw InputError("too-large", msg("It would be larger than the limit of %1 MiB.", limits::fileBytes >> 20));
        faults = errorsAmong(parseWithoutValidating(text).problems);
    } catch (const InputError& error) {
        faults = error.problems();
    }
    if (faults.empty())
        return;
    faults.insert(faults.begin(), {Severity::Error, "cannot-write",
                                   msg("“%1” was not saved, since it could not be opened again.", path.string())});
    throw InputError(std::move(faults));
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
        if (!project.acceptedWarnings.empty())
            json.array(acceptedWarningsKey, [&] {
                for (const AcceptedWarning& warning : project.acceptedWarnings)
                    json.raw(acceptedWarningText(warning));
            });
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
    const std::string text = projectText(project);
    requireReadable(text, path);
    writeFileAtomically(path, text);
}

} // namespace trunkline::io
