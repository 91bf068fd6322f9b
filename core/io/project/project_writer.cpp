#include "core/findings/json_writer.h"
#include "core/io/files.h"
#include "core/io/project/accepted_json.h"
#include "core/io/project/file_keys.h"
#include "core/io/project/project_reader.h"
#include "core/io/project/versions.h"
#include "core/io/project_file.h"
#include "core/model/failure_forms.h"
#include "core/model/field_groups.h"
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

void writeShape(JsonWriter& json, const Numbers& shape) {
    json.array([&] {
        for (std::size_t at = 0; at + 1 < shape.size(); at += 2)
            json.array([&] { json.value(shape[at]).value(shape[at + 1]); });
    });
}

void writeValue(JsonWriter& json, const ElementRef& owner, const std::string& key, const Value& value) {
    try {
        json.key(key.substr(key.find('.') + 1));
        if (const auto* shape = std::get_if<Numbers>(&value); shape != nullptr && key == "shape")
            writeShape(json, *shape);
        else
            std::visit(ValueWriter{json}, value);
    } catch (const std::domain_error&) {
        throw InputError("bad-value", msg("It must be a finite number."), owner, key);
    }
}

/// The fields of a row that are required or differ from their defaults.
Patch entryOf(const Project& project, const ListSchema& schema, std::size_t row) {
    Patch entry{{schema.kind, schema.id(project, row)}, {}, schema.unknown(project, row)};
    for (const Field& field : schema.fields)
        if (Value value = field.get(project, row); field.required || value != field.fallback)
            entry.values.emplace_back(field.key, field.zeroIsNone && value == Value(0.0) ? Value(std::string("none"))
                                                                                         : std::move(value));
    return entry;
}

class ProjectWriter {
public:
    explicit ProjectWriter(const Project& project) : project_(project), version_(versionNeeded(project)) {}

    std::string text() {
        json_.object([&] {
            json_.member("format", "trunkline").member("version", version_);
            writeEntry(entryOf(project_, schemaOf(ListKind::Project), 0));
            if (project_.study != Study() || !project_.loadPeriods.empty())
                writeStudy();
            for (const ListKind list : elementLists())
                if (list != ListKind::LoadPeriods)
                    writeList(schemaOf(list));
            if (!project_.acceptedWarnings.empty())
                json_.array(acceptedWarningsKey, [&] {
                    for (const AcceptedWarning& warning : project_.acceptedWarnings)
                        json_.raw(acceptedWarningText(warning));
                });
            if (project_.scenarios.empty())
                return;
            json_.array("scenarios", [&] {
                for (std::size_t row = 0; row < project_.scenarios.size(); ++row)
                    json_.object([&] { writeScenario(row); });
            });
        });
        return json_.text();
    }

private:
    /// Whether a key of the file's own is called as one that is written, or that this version would take for its own.
    bool clashes(const Patch& entry, std::string_view group, const std::string& key) const {
        if (entry.element.list == ListKind::Project && key == acceptedWarningsKey)
            return !project_.acceptedWarnings.empty();
        const auto isWritten = [&](const auto& value) { return value.first == key || groupOfKey(value.first) == key; };
        return isNewerKey(entry.element.list, group, key) &&
               (version_ > 1 || std::ranges::any_of(entry.values, isWritten) ||
                !unknownIn(entry.element.list, entry.unknown, key).empty());
    }

    /// The unknown keys of one group, or of the entry itself. One that clashes gives way, under another name.
    void writeKept(const Patch& entry, std::string_view group = {}) {
        UnknownKeys unknown = unknownIn(entry.element.list, entry.unknown, group);
        for (auto& kept : unknown) {
            if (!clashes(entry, group, kept.first))
                continue;
            std::string name = kept.first;
            while (std::ranges::count(unknown, name, &UnknownKeys::value_type::first) > 0)
                name += " (earlier)";
            kept.first = name;
        }
        writeUnknown(json_, unknown);
    }

    void writeGroup(const Patch& entry, const std::string& group) {
        const auto isGiven = [&](const auto& value) {
            return groupOfKey(value.first) == group && value.second.index() != 0;
        };
        if (std::ranges::none_of(entry.values, isGiven) &&
            unknownIn(entry.element.list, entry.unknown, group).empty()) {
            json_.key(group).raw("null");
            return;
        }
        json_.object(group, [&] {
            for (const auto& value : entry.values)
                if (isGiven(value))
                    writeValue(json_, entry.element, value.first, value.second);
            writeKept(entry, group);
        });
    }

    /// Each group stands where its first value does. The study's unknown keys come before its groups.
    void writeEntry(const Patch& entry) {
        const ListSchema& schema = schemaOf(entry.element.list);
        Ids groups{""};
        const auto writeOnce = [&](std::string_view group) {
            if (std::ranges::count(groups, group) == 0)
                writeGroup(entry, groups.emplace_back(group));
        };
        for (const auto& [key, value] : entry.values) {
            if (groupOfKey(key).empty())
                writeValue(json_, entry.element, key, value);
            else if (schema.kind != ListKind::Study)
                writeOnce(groupOfKey(key));
        }
        writeKept(entry);
        for (const auto& value : entry.values)
            writeOnce(groupOfKey(value.first));
        for (const auto& kept : entry.unknown)
            writeOnce(groupOfUnknownKey(schema, kept.first));
    }

    void writeList(const ListSchema& schema) {
        if (schema.size(project_) == 0)
            return;
        json_.array(schema.key, [&] {
            for (std::size_t row = 0; row < schema.size(project_); ++row)
                json_.oneLine([&] { json_.object([&] { writeEntry(entryOf(project_, schema, row)); }); });
        });
    }

    void writeStudy() {
        json_.oneLine([&] {
            json_.object("study", [&] {
                writeEntry(entryOf(project_, schemaOf(ListKind::Study), 0));
                writeList(schemaOf(ListKind::LoadPeriods));
            });
        });
    }

    void writePatch(const Patch& patch) {
        json_.oneLine([&] {
            json_.object([&] {
                json_.member(schemaOf(patch.element.list).fields.front().key, patch.element.id);
                writeEntry(patch);
            });
        });
    }

    void writeSet(const Scenario& scenario) {
        for (const ListKind list : elementLists()) {
            if (std::ranges::none_of(scenario.set, [&](const Patch& patch) { return patch.element.list == list; }))
                continue;
            json_.array(schemaOf(list).key, [&] {
                for (const Patch& patch : scenario.set)
                    if (patch.element.list == list)
                        writePatch(patch);
            });
        }
    }

    void writeRemove(const Scenario& scenario) {
        for (const ListKind list : elementLists()) {
            Ids ids;
            for (const ElementRef& element : scenario.remove)
                if (element.list == list)
                    ids.push_back(element.id);
            if (!ids.empty())
                json_.member(schemaOf(list).key, ids);
        }
    }

    void writeScenario(std::size_t row) {
        const Scenario& scenario = project_.scenarios[row];
        const Patch entry = entryOf(project_, schemaOf(ListKind::Scenarios), row);
        writeEntry(entry);
        if (!scenario.set.empty() || !unknownIn(ListKind::Scenarios, scenario.unknown, "set").empty())
            json_.object("set", [&] {
                writeSet(scenario);
                writeKept(entry, "set");
            });
        if (!scenario.remove.empty() || !unknownIn(ListKind::Scenarios, scenario.unknown, "remove").empty())
            json_.object("remove", [&] {
                writeRemove(scenario);
                writeKept(entry, "remove");
            });
    }

    const Project& project_;
    int version_;
    JsonWriter json_{5}; // Down to the entries that a scenario sets.
};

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
    return ProjectWriter(project).text();
}

void saveProject(const Project& project, const std::filesystem::path& path) {
    const std::string text = projectText(project);
    requireReadable(text, path);
    writeFileAtomically(path, text);
}

} // namespace trunkline::io
