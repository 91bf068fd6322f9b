#include "core/io/project/file_keys.h"

#include "core/model/field_groups.h"

#include <algorithm>
#include <utility>

namespace trunkline::io {

const ListSchema* elementListWithKey(std::string_view key) {
    for (const ListKind list : elementLists())
        if (schemaOf(list).key == key)
            return &schemaOf(list);
    return nullptr;
}

Ids knownKeys(ListKind list, std::string_view group) {
    Ids keys;
    const std::string prefix = group.empty() ? "" : std::string(group) + ".";
    for (const Field& field : schemaOf(list).fields)
        if (field.key.starts_with(prefix))
            keys.push_back(field.key.substr(prefix.size(), field.key.find('.', prefix.size()) - prefix.size()));
    const bool top = list == ListKind::Project && group.empty();
    if (top || (list == ListKind::Scenarios && (group == "set" || group == "remove")))
        for (const ListKind each : elementLists())
            if (!top || each != ListKind::LoadPeriods)
                keys.push_back(schemaOf(each).key);
    if (list == ListKind::Study && group.empty())
        keys.push_back(schemaOf(ListKind::LoadPeriods).key);
    if (top)
        keys.insert(keys.end(), {"format", "version", "study", "scenarios"});
    if (list == ListKind::Scenarios && group.empty())
        keys.insert(keys.end(), {"set", "remove"});
    return keys;
}

KeyPath pathOfUnknownKey(ListKind list, std::string_view key) {
    const std::size_t mark = key.find(nestedKeyMark);
    if (mark == 0 || mark == std::string_view::npos || knownKeys(list, key.substr(0, mark)).empty())
        return {{}, key};
    return {key.substr(0, mark), key.substr(mark + 1)};
}

void sortByGroup(ListKind list, UnknownKeys& keys) {
    std::ranges::stable_sort(keys, {}, [list](const auto& entry) { return pathOfUnknownKey(list, entry.first).group; });
}

void tidyGroups(Patch& patch) {
    const ListSchema& schema = schemaOf(patch.element.list);
    const auto given = std::exchange(patch.values, {});
    for (auto value = given.begin(); value != given.end(); ++value) {
        const std::string_view group = groupOfKey(value->first);
        const auto inGroup = [&](const auto& other) { return groupOfKey(other.first) == group; };
        const auto keptInGroup = [&](const auto& kept) { return groupOfUnknownKey(schema, kept.first) == group; };
        if (group.empty()) {
            patch.values.push_back(*value);
        } else if (std::none_of(given.begin(), value, inGroup)) {
            const std::size_t others = patch.values.size();
            std::copy_if(value, given.end(), std::back_inserter(patch.values),
                         [&](const auto& other) { return inGroup(other) && other.second.index() != 0; });
            if (patch.values.size() == others && std::ranges::none_of(patch.unknown, keptInGroup))
                patch.values.emplace_back(firstOfGroup(schema, group)->key, Value());
        }
    }
}

} // namespace trunkline::io
