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

FreshIds::FreshIds(const Project& project, ListKind list) {
    const ListSchema& schema = schemaOf(list);
    for (std::size_t row = 0; row < schema.size(project); ++row)
        taken_.insert(schema.id(project, row));
}

std::string FreshIds::take(const std::string& wanted) {
    std::string id = wanted;
    for (int number = 2; !taken_.insert(id).second; ++number)
        id = wanted + " " + std::to_string(number);
    return id;
}

} // namespace trunkline::planning
