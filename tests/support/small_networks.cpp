#include "tests/support/small_networks.h"

namespace trunkline::testing {

Project lettersNetwork(const std::vector<std::pair<std::string, int>>& groups) {
    Project project;
    project.study.accuracy = 0;
    project.study.coverage = 1;
    project.study.tolerance = 1e-11;
    for (const auto& [id, circuits] : groups) {
        const std::string from = id.substr(0, 1);
        const std::string to = id.substr(1, 1);
        for (const std::string& end : {from, to})
            if (findById(project.components, end) == nullptr)
                project.components.push_back({end, ComponentKind::Exchange});
        project.components.push_back({.id = "link " + id, .kind = ComponentKind::Carrier, .failure = Failure{0.01}});
        project.trunks.push_back({.id = id, .from = from, .to = to, .bundles = {{circuits, {"link " + id}}}});
    }
    return project;
}

Flow& addLettersFlow(Project& project, const std::string& id, double erlangs, IdLists routes) {
    return project.flows.emplace_back(Flow{id, id.substr(0, 1), id.substr(1, 1), erlangs, std::move(routes)});
}

double referenceErlangB(int circuits, double erlangs) {
    double blocking = 1;
    for (int n = 1; n <= circuits; ++n)
        blocking = erlangs * blocking / (n + erlangs * blocking);
    return blocking;
}

} // namespace trunkline::testing
