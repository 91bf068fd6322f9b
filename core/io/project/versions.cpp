#include "core/io/project/versions.h"

#include "core/io/project/json_values.h"
#include "core/model/field_groups.h"

#include <algorithm>

namespace trunkline::io {
namespace {

int versionOf(const Field* field) {
    return field != nullptr && field->changesResults ? field->sinceVersion : 1;
}

/// Under version 1, a group that has only unknown keys would be read as a foreign key.
int versionOfGroups(const ListSchema& schema, const UnknownKeys& unknown) {
    int version = 1;
    for (const auto& entry : unknown)
        version = std::max(version, versionOf(firstOfGroup(schema, groupOfUnknownKey(schema, entry.first))));
    return version;
}

int versionOfRows(const Project& project, const ListSchema& schema) {
    int version = 1;
    for (std::size_t row = 0; row < schema.size(project); ++row) {
        version = std::max(version, versionOfGroups(schema, schema.unknown(project, row)));
        for (const Field& field : schema.fields)
            if (versionOf(&field) > version && (field.required || field.get(project, row) != field.fallback))
                version = field.sinceVersion;
    }
    return version;
}

int versionOfChanges(const Scenario& scenario) {
    const auto ofList = [](const ElementRef& element) { return schemaOf(element.list).fields.front().sinceVersion; };
    int version = 1;
    for (const ElementRef& element : scenario.remove)
        version = std::max(version, ofList(element));
    for (const Patch& patch : scenario.set) {
        const ListSchema& schema = schemaOf(patch.element.list);
        version = std::max({version, ofList(patch.element), versionOfGroups(schema, patch.unknown)});
        for (const auto& entry : patch.values)
            version = std::max(version, versionOf(schema.field(entry.first)));
    }
    return version;
}

std::optional<Message> whyUnfit(const Field& field, const Json& value) {
    try {
        valueFromJson(field, value, [](const std::string&, const Ids&) {});
        return std::nullopt;
    } catch (const BadText& error) {
        return error.cause;
    }
}

bool fitsField(const Field& field, const Json& value) {
    return !whyUnfit(field, value);
}

/// An object whose known keys all fit their fields, and that has one of them unless it is empty.
bool fitsFields(const ListSchema& schema, const std::string& prefix, const Json& object) {
    if (!object.is_object())
        return false;
    bool known = object.empty();
    for (const auto& member : object.items()) {
        if (const Field* field = schema.field(prefix + member.key())) {
            if (!fitsField(*field, member.value()))
                return false;
            known = true;
        }
    }
    return known;
}

bool holdsLoadPeriods(ListKind list, std::string_view within, std::string_view key) {
    const bool place = list == ListKind::Study ? within.empty() : list == ListKind::Scenarios && !within.empty();
    return place && key == schemaOf(ListKind::LoadPeriods).key;
}

bool fitsLoadPeriods(std::string_view within, const Json& list) {
    return list.is_array() && std::all_of(list.begin(), list.end(), [&](const Json& entry) {
               if (within == "remove")
                   return entry.is_string();
               return fitsFields(schemaOf(ListKind::LoadPeriods), {}, entry) &&
                      !entry.value("name", Json()).is_null() && !entry["name"].get_ref<const std::string&>().empty() &&
                      (within == "set" || !entry.value("hours", Json()).is_null());
           });
}

const Field* fieldAt(ListKind list, std::string_view within, std::string_view key) {
    if (key.find('.') != std::string_view::npos)
        return nullptr;
    return schemaOf(list).field(within.empty() ? std::string(key) : std::string(within).append(".").append(key));
}

} // namespace

int versionNeeded(const Project& project) {
    int version = 1;
    for (const ListKind list : elementLists())
        version = std::max(version, versionOfRows(project, schemaOf(list)));
    for (const ListKind list : {ListKind::Scenarios, ListKind::Study, ListKind::Project})
        version = std::max(version, versionOfRows(project, schemaOf(list)));
    for (const Scenario& scenario : project.scenarios)
        version = std::max(version, versionOfChanges(scenario));
    return version;
}

bool isNewerKey(ListKind list, std::string_view within, std::string_view key) {
    const Field* field = fieldAt(list, within, key);
    if (field == nullptr && within.empty())
        field = firstOfGroup(schemaOf(list), key);
    return field != nullptr ? field->sinceVersion > 1 : holdsLoadPeriods(list, within, key);
}

bool isForeign(ListKind list, std::string_view within, std::string_view key, const Json& value) {
    if (value.is_null() || !isNewerKey(list, within, key))
        return false;
    if (holdsLoadPeriods(list, within, key))
        return !fitsLoadPeriods(within, value);
    const Field* field = fieldAt(list, within, key);
    return field != nullptr ? !fitsField(*field, value) : !fitsFields(schemaOf(list), std::string(key) + ".", value);
}

Message foreignKeyWarning(ListKind list, std::string_view within, std::string_view key, const Json& value) {
    Message warning = msg("It is not in the form that Trunkline reads under this name. It is kept, and has no effect.");
    const Field* field = fieldAt(list, within, key);
    const std::optional<Message> why = field != nullptr ? whyUnfit(*field, value) : std::nullopt;
    return why ? msg("%1 %2", warning, *why) : warning;
}

} // namespace trunkline::io
