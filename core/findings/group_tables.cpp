#include "core/findings/group_tables.h"

#include "core/findings/table_building.h"

#include <algorithm>
#include <numeric>

namespace trunkline {

Message groupName(const ElementNamer& namer, const ElementRef& group, NameForm form) {
    if (group.list == ListKind::Trunks)
        return namer.name(group, form);
    return form == NameForm::Short ? msg("%1 (sessions)", group.id) : msg("the session limit of %1", group.id);
}

Table groupTable(std::string key, Message title, const Project& project, const std::vector<int>& rows) {
    const CircuitGroups groups(project);
    const ElementNamer namer(project);
    Table table = elementTable(std::move(key), std::move(title), project, ListKind::Trunks, {});
    table.rows.reserve(rows.size());
    for (const int row : rows) {
        const ElementRef group = groups.element(row);
        table.rows.push_back(
            {{groups.isSessionLimit(row) ? NamedElements{verbatim(group.id), groupName(namer, group, NameForm::Short)}
                                         : namer.cell(group)},
             {group}});
    }
    if (std::ranges::any_of(rows, [&](int row) { return groups.isSessionLimit(row); }))
        table.columns.front().help = msg("A trunk group, or the session limit of an exchange, whose sessions count as "
                                         "its circuits.");
    return table;
}

Table groupTable(std::string key, Message title, const Project& project) {
    std::vector<int> rows(CircuitGroups(project).size());
    std::iota(rows.begin(), rows.end(), 0);
    return groupTable(std::move(key), std::move(title), project, rows);
}

void writeByGroup(JsonWriter& json, const Project& project, const std::function<void(std::size_t)>& fill) {
    const CircuitGroups groups(project);
    const auto write = [&](std::string_view name, int first, int end) {
        json.object(name, [&] {
            for (int row = first; row < end; ++row)
                json.object(groups.element(row).id, [&] { fill(row); });
        });
    };
    write("trunks", 0, groups.firstSessionLimit());
    if (groups.hasSessionLimits())
        write("session_limits", groups.firstSessionLimit(), groups.size());
}

} // namespace trunkline
