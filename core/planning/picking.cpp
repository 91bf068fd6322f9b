#include "core/planning/picking.h"

#include "core/model/fields.h"
#include "core/model/problem.h"

#include <numeric>
#include <set>

namespace trunkline::planning {

std::vector<std::size_t> pickedRows(const Project& project, ListKind list, const Ids& picked) {
    if (picked.empty()) {
        std::vector<std::size_t> all(schemaOf(list).size(project));
        std::iota(all.begin(), all.end(), 0);
        return all;
    }
    const IdIndex ids(project);
    std::set<std::size_t> rows;
    for (const std::string& id : picked) {
        const int row = ids.find(list, id);
        if (row < 0)
            throw InputError("unknown-id", msg("The project has no such element."), {list, id});
        rows.insert(row);
    }
    return {rows.begin(), rows.end()};
}

} // namespace trunkline::planning
