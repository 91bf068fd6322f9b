#include "tests/support/random_network.h"

#include "core/graph/graph.h"
#include "tests/support/dice.h"

namespace trunkline::testing {
namespace {

constexpr int randomRisks = 6;

std::string randomRisk(Dice& dice, int among = randomRisks) {
    return "R" + std::to_string(dice.below(among));
}

void addRandomComponents(Project& project, int exchanges, int fallible, Dice& dice) {
    for (int index = 0; index < exchanges; ++index)
        project.components.push_back({.id = "X" + std::to_string(index),
                                      .kind = ComponentKind::Exchange,
                                      .dependsOn = dice.chance(0.2) ? Ids{randomRisk(dice)} : Ids{},
                                      .internalErlangs = dice.between(0, 5),
                                      .tariff = dice.between(0, 2)});
    for (int index = 0; index < randomRisks; ++index)
        project.components.push_back(
            {.id = "R" + std::to_string(index),
             .kind = ComponentKind::Risk,
             .dependsOn = index > 0 && dice.chance(0.3) ? Ids{randomRisk(dice, index)} : Ids{}});
    // One that is alike with the first risk, and one that cuts nothing.
    project.components[exchanges].dependsOn.emplace_back("feed");
    for (const char* id : {"feed", "spare"})
        project.components.push_back({.id = id, .kind = ComponentKind::Risk});
    for (int count = 0; count < fallible; ++count)
        project.components[dice.below(project.components.size())].failure =
            Failure{.unavailability = dice.chance(0.1) ? dice.between(0.4, 0.9) : dice.spread(1e-3, 0.2)};
}

Graph addRandomTrunks(Project& project, int exchanges, double size, Dice& dice) {
    std::vector<GraphEdge> edges;
    for (int from = 0; from < exchanges; ++from) {
        for (int to = 0; to < exchanges; ++to) {
            if (from == to || !dice.chance(0.55))
                continue;
            TrunkGroup trunk{"G" + std::to_string(edges.size()), project.components[from].id, project.components[to].id,
                             dice.chance(0.7)};
            for (int bundles = dice.chance(0.05) ? 0 : 1 + dice.below(2); bundles > 0; --bundles)
                trunk.bundles.push_back({1 + static_cast<int>(size * dice.between(0.3, 1.5)), {randomRisk(dice)}});
            edges.push_back({from, to, dice.between(1, 2), trunk.twoWay});
            project.trunks.push_back(std::move(trunk));
        }
    }
    return {exchanges, std::move(edges)};
}

void addRandomFlows(Project& project, const Graph& graph, double size, Dice& dice) {
    for (int count = 2 * graph.nodeCount(); count > 0; --count) {
        const int from = dice.below(graph.nodeCount());
        const int to = (from + 1 + dice.below(graph.nodeCount() - 1)) % graph.nodeCount();
        Flow flow{.id = "F" + std::to_string(project.flows.size()),
                  .from = project.components[from].id,
                  .to = project.components[to].id,
                  .erlangs = dice.chance(0.05) ? 0 : size * dice.spread(0.1, 1.5),
                  .tariff = dice.between(0.5, 2),
                  .crankback = dice.chance(0.6)};
        for (const GraphPath& path : kShortestPaths(graph, from, to, 1 + dice.below(4))) {
            Ids& route = flow.routes.emplace_back();
            for (const int edge : path.edges)
                route.push_back(project.trunks[edge].id);
        }
        project.flows.push_back(std::move(flow));
    }
}

} // namespace

Project randomNetwork(std::uint64_t seed, int fallible) {
    Dice dice(seed);
    Project project;
    project.name = "Random network " + std::to_string(seed);
    const int exchanges = 3 + dice.below(3);
    const double size = dice.spread(2, 60);
    addRandomComponents(project, exchanges, fallible, dice);
    addRandomFlows(project, addRandomTrunks(project, exchanges, size, dice), size, dice);
    return project;
}

} // namespace trunkline::testing
