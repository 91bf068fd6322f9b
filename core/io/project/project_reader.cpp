#include "core/io/project/project_reader.h"
#include "core/io/project/accepted_json.h"
#include "core/io/project/file_keys.h"
#include "core/io/project/json_values.h"
#include "core/io/project/repeated_keys.h"
#include "core/io/project/spelling.h"
#include "core/io/project/versions.h"
#include "core/io/project_file.h"
#include "core/io/text/text_decoding.h"
#include "core/model/field_groups.h"
#include "core/model/limits.h"
#include "core/model/required_keys.h"

namespace trunkline::io {
namespace {

/// Builds a project from JSON, noting every fault and going on past it.
class ProjectReader {
public:
    ProjectReader(Project& project, Problems& problems) : project_(project), problems_(problems) {}

    void read(const Json& json) {
        ofVersion1_ = json["version"] == 1;
        Patch header;
        Ids otherKeys = knownKeys(ListKind::Project);
        std::erase_if(otherKeys, [&schema = schemaOf(ListKind::Project)](const std::string& key) {
            return schema.field(key) != nullptr || firstOfGroup(schema, key) != nullptr;
        });
        if (readAcceptedWarnings(json))
            otherKeys.emplace_back(acceptedWarningsKey);
        readFields(json, header, otherKeys);
        store(header, 0);
        for (const ListKind list : elementLists())
            if (list != ListKind::LoadPeriods)
                readList(json, list);
        if (const Json* study = member(json, "study", Json::value_t::object, {}))
            readStudy(*study);
        if (const std::string& key = schemaOf(ListKind::LoadPeriods).key; json.contains(key))
            report(Severity::Warning, "misplaced-key", {}, key, msg("It has no effect here: it belongs in “study”."));
        readEntries(json, schemaOf(ListKind::Scenarios), [&](const Patch& entry, const Json& source) {
            append(entry);
            readChanges(source, project_.scenarios.back());
        });
    }

private:
    void report(Severity severity, const char* code, const ElementRef& element, std::string field, Message message) {
        problems_.push_back({severity, code, std::move(message), element, std::move(field), place_, scenario_});
    }

    /// The member with that key if it is there and of that type.
    const Json* member(const Json& object, const std::string& key, Json::value_t type, const ElementRef& owner) {
        const auto found = object.find(key);
        if (found == object.end() || found->is_null())
            return nullptr;
        if (found->type() == type)
            return &*found;
        report(Severity::Error, "wrong-type", owner, key,
               mustBe(type == Json::value_t::array ? msg("a list") : msg("an object in braces"), *found));
        return nullptr;
    }

    void readList(const Json& parent, ListKind list) {
        readEntries(parent, schemaOf(list), [&](const Patch& entry, const Json& source) {
            // A key that is there, but could not be read, has been reported already.
            if (const char* key = missingKey(entry); key != nullptr && source.value(key, Json()).is_null())
                report(Severity::Error, "missing-key", entry.element, key, msg("It is missing."));
            append(entry);
        });
    }

    void readStudy(const Json& study) {
        Patch settings{{ListKind::Study}};
        const bool listsPeriods = !isForeignList(study, ListKind::Study, {}, ListKind::LoadPeriods);
        readFields(study, settings, listsPeriods ? Ids{schemaOf(ListKind::LoadPeriods).key} : Ids());
        store(settings, 0);
        if (listsPeriods)
            readList(study, ListKind::LoadPeriods);
    }

    bool isForeignList(const Json& parent, ListKind owner, std::string_view group, ListKind list) const {
        const auto found = parent.find(schemaOf(list).key);
        return ofVersion1_ && found != parent.end() && isForeign(owner, group, found.key(), *found);
    }

    /// False if the key is absent or holds anything else. A file may have a key of its own by this name, which is kept.
    bool readAcceptedWarnings(const Json& json) {
        const auto list = json.find(acceptedWarningsKey);
        if (list == json.end() || list->empty())
            return false;
        const auto isEntry = [](const Json& entry) { return acceptedWarningFrom(entry).has_value(); };
        if (!list->is_array() || !std::all_of(list->begin(), list->end(), isEntry)) {
            report(Severity::Warning, "foreign-key", {}, acceptedWarningsKey,
                   msg("It is not a list of accepted warnings. It is kept, and has no effect."));
            return false;
        }
        for (const Json& entry : *list)
            project_.acceptedWarnings.push_back(acceptedWarningFrom(entry).value_or(AcceptedWarning()));
        return true;
    }

    void warnIfMisspelt(const ElementRef& element, const std::string& field, const std::string& key, const Ids& known) {
        if (const auto meant = likelyMeant(key, known))
            report(Severity::Warning, "misspelt-key", element, field,
                   msg("The key “%1” is not known, and has no effect. Did you mean “%2”?", key, *meant));
    }

    void keepUnknown(Patch& entry, const std::string& group, const std::string& key, const Json& value,
                     const Ids& known) {
        try {
            entry.unknown.emplace_back(group.empty() ? key : group + nestedKeyMark + key, keptText(value));
            if (std::ranges::count(known, key) == 0)
                warnIfMisspelt(entry.element, group, key, known);
            else
                report(Severity::Warning, "foreign-key", entry.element, group.empty() ? key : group + "." + key,
                       foreignKeyWarning(entry.element.list, group, key, value));
        } catch (const BadText& error) {
            report(Severity::Error, "wrong-type", entry.element, key, error.cause);
        }
    }

    void readField(const Field& field, const Json& value, Patch& entry) {
        try {
            entry.values.emplace_back(field.key,
                                      valueFromJson(field, value, [&](const std::string& key, const Ids& known) {
                                          warnIfMisspelt(entry.element, field.key, key, known);
                                      }));
        } catch (const BadText& error) {
            report(Severity::Error, "wrong-type", entry.element, field.key, error.cause);
        }
    }

    /// Reads an object's members into `entry`, but for `otherKeys`, which the caller reads.
    void readFields(const Json& object, Patch& entry, const Ids& otherKeys = {}, const std::string& group = {}) {
        const ListSchema& schema = schemaOf(entry.element.list);
        const std::string prefix = group.empty() ? group : group + ".";
        for (const auto& item : object.items()) {
            const std::string& key = item.key();
            if (std::ranges::count(otherKeys, key) > 0)
                continue;
            const bool foreign = ofVersion1_ && isForeign(schema.kind, group, key, item.value());
            const Field* field = key.find('.') == std::string::npos ? schema.field(prefix + key) : nullptr;
            if (field != nullptr && !foreign)
                readField(*field, item.value(), entry);
            else if (group.empty() && firstOfGroup(schema, key) != nullptr && !foreign)
                readGroup(object, key, entry);
            else
                keepUnknown(entry, group, key, item.value(), knownKeys(schema.kind, group));
        }
    }

    void readGroup(const Json& object, const std::string& group, Patch& entry) {
        Patch given{entry.element, {{firstOfGroup(schemaOf(entry.element.list), group)->key, {}}}};
        const Json* nested = member(object, group, Json::value_t::object, entry.element);
        if (nested != nullptr)
            readFields(*nested, given, {}, group);
        tidyGroups(given);
        // An empty cost means free. With no price at all, the element would take its kind's.
        if (nested != nullptr && group == "cost" && !given.values.empty() && given.values[0].second.index() == 0)
            given.values[0].second = 0.0;
        std::ranges::move(given.values, std::back_inserter(entry.values));
        std::ranges::move(given.unknown, std::back_inserter(entry.unknown));
    }

    /// Reads each entry of the schema's list in `parent`.
    void readEntries(const Json& parent, const ListSchema& schema,
                     const std::function<void(const Patch&, const Json&)>& take) {
        const Json* list = member(parent, schema.key, Json::value_t::array, {});
        if (list == nullptr)
            return;
        if (list->size() > limits::elementsInList)
            return report(Severity::Error, "too-many", {}, schema.key,
                          msg("It has %1 entries, and the limit is %2.", list->size(), limits::elementsInList));
        const std::string& idKey = schema.fields.front().key;
        const Ids otherKeys = schema.kind == ListKind::Scenarios ? Ids{idKey, "set", "remove"} : Ids{idKey};
        std::size_t number = 0;
        for (const Json& object : *list) {
            ++number;
            Patch entry{{schema.kind}};
            const Json id = object.is_object() ? object.value(idKey, Json()) : Json();
            if (id.is_string() && !id.get_ref<const std::string&>().empty()) {
                entry.element.id = id.get<std::string>();
                readFields(object, entry, otherKeys);
                sortByGroup(schema.kind, entry.unknown);
                take(entry, object);
                continue;
            }
            place_ = msg("entry %1 of “%2”", number, schema.key);
            if (!object.is_object()) {
                report(Severity::Error, "wrong-type", {}, {}, mustBe(msg("an object in braces"), object));
            } else {
                report(Severity::Error, "wrong-type", {}, idKey,
                       id.is_null() || id.is_string() ? msg("It is missing.")
                                                      : mustBe(msg("text in quotation marks"), id));
                readFields(object, entry, otherKeys);
            }
            place_ = {};
        }
    }

    void store(const Patch& entry, std::size_t row) {
        const ListSchema& schema = schemaOf(entry.element.list);
        for (const auto& [key, value] : entry.values)
            schema.field(key)->set(project_, row, value);
        UnknownKeys unknown = entry.unknown;
        sortByGroup(schema.kind, unknown);
        schema.setUnknown(project_, row, std::move(unknown));
    }

    void append(const Patch& entry) { store(entry, schemaOf(entry.element.list).append(project_, entry.element.id)); }

    void readChanges(const Json& json, Scenario& scenario) {
        scenario_ = scenario.name;
        Patch rest{{}, {}, scenario.unknown};
        const auto isOurs = [&](const Json& lists, const char* group, ListKind list) {
            return !isForeignList(lists, ListKind::Scenarios, group, list);
        };
        const auto keepOthers = [&](const Json& lists, const char* group) {
            for (const auto& item : lists.items())
                if (const ListSchema* list = elementListWithKey(item.key());
                    list == nullptr || !isOurs(lists, group, list->kind))
                    keepUnknown(rest, group, item.key(), item.value(), knownKeys(ListKind::Scenarios, group));
        };
        if (const Json* set = member(json, "set", Json::value_t::object, {})) {
            for (const ListKind list : elementLists())
                if (isOurs(*set, "set", list))
                    readEntries(*set, schemaOf(list),
                                [&](const Patch& entry, const Json&) { scenario.set.push_back(entry); });
            keepOthers(*set, "set");
        }
        if (const Json* remove = member(json, "remove", Json::value_t::object, {})) {
            for (const ListKind list : elementLists()) {
                if (!isOurs(*remove, "remove", list))
                    continue;
                Patch ids;
                readField({.key = "remove." + schemaOf(list).key, .type = FieldType::Ids},
                          remove->value(schemaOf(list).key, Json::array()), ids);
                for (const auto& entry : ids.values)
                    if (const Ids* removed = std::get_if<Ids>(&entry.second))
                        for (const std::string& id : *removed)
                            scenario.remove.push_back({list, id});
            }
            keepOthers(*remove, "remove");
        }
        scenario.unknown = std::move(rest.unknown);
        sortByGroup(ListKind::Scenarios, scenario.unknown);
        scenario_.clear();
    }

    Project& project_;
    Problems& problems_;
    Message place_;
    std::string scenario_;
    bool ofVersion1_ = false;
};

void requireKnownFormat(const Json& json) {
    if (!json.is_object() || json.value("format", Json()) != "trunkline")
        throw InputError("not-a-project",
                         msg("This is not a Trunkline project: it lacks the entry \"format\": \"trunkline\"."));
    const Json version = json.value("version", Json());
    if (version.is_number() && version.get<double>() > formatVersion)
        throw InputError(
            "newer-version",
            msg("The file is of format version %1, and this Trunkline reads up to version %2. Use a newer Trunkline.",
                version.dump(), formatVersion),
            {}, "version");
    if (version != 1 && version != formatVersion)
        throw InputError("bad-version", version.is_null() ? msg("It is missing.") : mustBe(msg("1 or 2"), version), {},
                         "version");
}

} // namespace

ProjectFile parseWithoutValidating(std::string_view bytes) {
    ProjectFile file;
    const Json json = parseProjectJson(decodeText(bytes, file.problems), file.problems);
    requireKnownFormat(json);
    ProjectReader(file.project, file.problems).read(json);
    file.whole = std::ranges::none_of(file.problems, [](const Problem& problem) {
        return problem.severity == Severity::Error && problem.code != repeatedKeyCode;
    });
    return file;
}

} // namespace trunkline::io
