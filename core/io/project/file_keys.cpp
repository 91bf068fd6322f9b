#include "core/io/project/file_keys.h"

#include <algorithm>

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
            keys.push_back(schemaOf(each).key);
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

} // namespace trunkline::io
