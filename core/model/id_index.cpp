#include "core/model/id_index.h"

#include "core/model/problem.h"

namespace trunkline {

IdIndex::IdIndex(const Project& project) {
    forEachList([&](ListKind list, auto member) {
        auto& rows = rows_[static_cast<std::size_t>(list)];
        rows.reserve((project.*member).size());
        int row = 0;
        for (const auto& element : project.*member)
            rows.emplace(element.id, row++);
    });
}

int IdIndex::find(ListKind list, std::string_view id) const {
    const auto& rows = rows_[static_cast<std::size_t>(list)];
    const auto found = rows.find(id);
    return found == rows.end() ? -1 : found->second;
}

std::vector<int> IdIndex::components(const Ids& ids) const {
    std::vector<int> rows;
    Problems problems;
    for (const std::string& id : ids) {
        rows.push_back(component(id));
        if (rows.back() < 0)
            problems.push_back({Severity::Error, "unknown-id", msg("There is no component “%1”.", id)});
    }
    if (!problems.empty())
        throw InputError(std::move(problems));
    return rows;
}

} // namespace trunkline
