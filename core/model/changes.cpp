#include "core/model/changes.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace trunkline {
namespace {

template <typename Element>
void addChangedRows(ListKind list, const std::vector<Element>& before, const std::vector<Element>& after,
                    std::vector<ChangedRow>& changed) {
    // Most edits leave the names in their places, so only the run in which they differ needs an index.
    const int beforeSize = static_cast<int>(before.size());
    const int afterSize = static_cast<int>(after.size());
    const int shorter = std::min(beforeSize, afterSize);
    int head = 0;
    while (head < shorter && before[head].id == after[head].id)
        ++head;
    int tail = 0;
    while (head + tail < shorter && before[beforeSize - 1 - tail].id == after[afterSize - 1 - tail].id)
        ++tail;
    std::unordered_map<std::string_view, int> between;
    for (int row = head; row < beforeSize - tail; ++row)
        between.emplace(before[row].id, row);

    for (int row = 0; row < afterSize; ++row) {
        int old = row < head ? row : row >= afterSize - tail ? row - afterSize + beforeSize : -1;
        if (const auto found = old < 0 ? between.find(after[row].id) : between.end(); found != between.end()) {
            old = found->second;
            between.erase(found);
        }
        if (old < 0 || before[old] != after[row])
            changed.push_back({list, old, row});
    }
    for (int row = head; row < beforeSize - tail && !between.empty(); ++row)
        if (between.erase(before[row].id) > 0)
            changed.push_back({list, row, -1});
}

} // namespace

std::vector<ChangedRow> changedRows(const Project& before, const Project& after) {
    std::vector<ChangedRow> changed;
    forEachList([&](ListKind list, auto member) { addChangedRows(list, before.*member, after.*member, changed); });
    return changed;
}

std::vector<ElementChange> changesBetween(const Project& before, const Project& after) {
    using enum ElementChange::Kind;
    std::vector<ElementChange> changes;
    for (const ChangedRow& row : changedRows(before, after)) {
        const ListSchema& schema = schemaOf(row.list);
        const ElementRef element{row.list, row.after < 0 ? schema.id(before, row.before) : schema.id(after, row.after)};
        if (row.before < 0 || row.after < 0) {
            changes.push_back({row.before < 0 ? Added : Removed, element});
            continue;
        }
        for (const Field& field : schema.fields) {
            Value old = field.get(before, row.before);
            if (Value now = field.get(after, row.after); now != old)
                changes.push_back({Set, element, &field, std::move(old), std::move(now)});
        }
    }
    return changes;
}

} // namespace trunkline
