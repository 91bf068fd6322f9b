#include "core/network/diverse_paths.h"

#include "core/model/element_names.h"
#include "core/model/redundancy.h"
#include "core/network/link_lines.h"

#include <algorithm>

namespace trunkline {

DiversePaths::DiversePaths(const Project& project, const SingleCauses& causes)
    : project_(project), causes_(causes), paths_(project.components.size()) {
    for (const Connection& connection : project.connections)
        add({ListKind::Connections, connection.id}, pathsOf(connection));
    for (const TrunkGroup& trunk : project.trunks) {
        std::vector<const Ids*> paths;
        for (const Bundle& bundle : trunk.bundles)
            if (bundle.circuits > 0)
                paths.push_back(&bundle.via);
        add({ListKind::Trunks, trunk.id}, paths);
    }
    for (const Component& group : project.components) {
        if (toleratedLosses(group) == 0)
            continue;
        IdLists members(group.dependsOn.size());
        std::vector<const Ids*> paths(members.size());
        for (std::size_t at = 0; at < members.size(); ++at)
            paths[at] = &(members[at] = {group.dependsOn[at]});
        add({ListKind::Components, group.id}, paths);
    }
}

void DiversePaths::add(ElementRef element, const std::vector<const Ids*>& paths) {
    if (paths.size() < 2)
        return;
    std::map<int, SortedSet> byDuct;
    for (int path = 0; path < std::ssize(paths); ++path)
        for (const int cause : causes_.ofPath(*paths[path]))
            if (project_.components[cause].kind == ComponentKind::Duct)
                byDuct[cause].push_back(path);
    for (auto& [duct, its] : byDuct)
        if (its.size() < paths.size())
            paths_[duct].emplace(static_cast<int>(elements_.size()), std::move(its));
    elements_.push_back(std::move(element));
}

std::vector<int> DiversePaths::ducts() const {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(paths_); ++row)
        if (!paths_[row].empty())
            rows.push_back(row);
    return rows;
}

std::vector<ElementRef> DiversePaths::joinedBy(const NearDucts& pair) const {
    std::vector<ElementRef> joined;
    for (const auto& [element, inFirst] : paths_[pair.first])
        if (const auto inSecond = paths_[pair.second].find(element);
            inSecond != paths_[pair.second].end() && !std::ranges::includes(inFirst, inSecond->second) &&
            !std::ranges::includes(inSecond->second, inFirst))
            joined.push_back(elements_[element]);
    return joined;
}

int DiversePaths::sharedRiskOf(const NearDucts& pair) const {
    SortedSet shared = intersectionOf(causes_.ofComponent(pair.first), causes_.ofComponent(pair.second));
    for (const int duct : {pair.first, pair.second})
        subtract(shared, causes_.ofPath(project_.components[duct].ends));
    double coveredKm = 0;
    for (const int row : shared) {
        const Component& risk = project_.components[row];
        coveredKm += risk.kind == ComponentKind::Risk ? risk.lengthKm.value_or(pair.sharedKm) : 0;
        if (risk.kind == ComponentKind::Risk && coveredKm >= 0.98 * pair.sharedKm - 0.001)
            return row;
    }
    return -1;
}

std::vector<NearDucts> hiddenSharedStretches(const Project& project, const IdIndex& ids, const DiversePaths& paths) {
    std::vector<int> ducts = paths.ducts();
    std::erase_if(ducts, [&](int row) { return project.components[row].shape.empty(); });
    const double metres = project.study.proximityMetres;
    if (ducts.size() < 2 || project.coordinates == Coordinates::Pixels || !(metres > 0 && metres <= 1e5))
        return {};
    std::vector<NearDucts> pairs = findNearDucts(project, ids, ducts, metres / 1000);
    std::erase_if(pairs,
                  [&](const NearDucts& pair) { return paths.joinedBy(pair).empty() || paths.sharedRiskOf(pair) >= 0; });
    return pairs;
}

void checkSharedStretches(const Project& project, const IdIndex& ids, const SingleCauses& causes, Problems& problems) {
    if (!hasShapes(project))
        return;
    struct Together {
        Ids longest;
        double km = 0;
    };
    const DiversePaths paths(project, causes);
    std::map<ElementRef, Together> found;
    for (const NearDucts& pair : hiddenSharedStretches(project, ids, paths)) {
        const Together first{{project.components[pair.first].id, project.components[pair.second].id}};
        for (const ElementRef& element : paths.joinedBy(pair))
            found.try_emplace(element, first).first->second.km += pair.sharedKm;
    }
    for (const auto& [element, together] : found) {
        const char* field = element.list == ListKind::Connections ? "backup"
                            : element.list == ListKind::Trunks    ? "bundles"
                                                                  : "needs";
        problems.push_back({Severity::Warning,
                            "paths-run-together",
                            msg("Its paths look diverse, but run within %1 m of each other for %2 km that no shared "
                                "risk covers in full, most of all in %3.",
                                Number{project.study.proximityMetres, NumberFormat::Exact}, together.km,
                                namesOf(project, ids, refsTo(ListKind::Components, together.longest))),
                            element,
                            field,
                            {},
                            {},
                            together.longest});
    }
}

} // namespace trunkline
