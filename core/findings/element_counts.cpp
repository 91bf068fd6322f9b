#include "core/findings/element_counts.h"

#include "core/model/fields.h"
#include "core/model/kind_names.h"

#include <algorithm>

namespace trunkline {

std::vector<ListCount> elementCounts(const Project& project) {
    std::vector<ListCount> counts;
    for (const ComponentKind kind : componentKinds())
        counts.push_back({kindChoice(kind).key, pluralOf(kind),
                          static_cast<std::size_t>(std::ranges::count(project.components, kind, &Component::kind))});
    for (const ListKind list : {ListKind::Trunks, ListKind::Flows, ListKind::Connections, ListKind::Services,
                                ListKind::MultipartyCalls, ListKind::Subscribers, ListKind::Scenarios})
        counts.push_back({schemaOf(list).key, schemaOf(list).title, schemaOf(list).size(project)});
    return counts;
}

Table countsTable(const std::vector<ListCount>& counts) {
    Table table{"counts",
                msg("Elements"),
                {{"kind", msg("Kind")}, {.key = "count", .title = msg("Count"), .format = NumberFormat::Integer}}};
    for (const ListCount& entry : counts)
        if (entry.count > 0)
            table.rows.push_back({{entry.title, static_cast<double>(entry.count)}});
    return table;
}

} // namespace trunkline
