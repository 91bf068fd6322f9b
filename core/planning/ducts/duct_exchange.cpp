#include "core/planning/ducts/duct_exchange.h"

#include "core/planning/ducts/duct_heuristics.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline::planning {
namespace {

/// The design without these ducts, repaired at these costs. Empty if it cannot be.
std::optional<DuctSet> rebuilt(const DuctProblem& problem, DuctSet chosen, const std::vector<int>& torn,
                               std::vector<double> costs) {
    for (const int duct : torn)
        chosen[duct] = problem.required[duct];
    dropDeadEnds(problem, chosen);
    if (!completeDesign(problem, chosen, std::move(costs), problem.root))
        return std::nullopt;
    dropSpareRuns(problem, chosen);
    return chosen;
}

void addDuctsAt(const Graph& graph, int site, std::vector<int>& ducts) {
    for (const Graph::Arc& arc : graph.arcsFrom(site))
        ducts.push_back(arc.edge);
}

} // namespace

void dropSpareRuns(const DuctProblem& problem, DuctSet& chosen) {
    for (bool dropped = true; dropped;) {
        dropped = false;
        dropDeadEnds(problem, chosen);
        const std::vector<char> isBridge = edgeConnectivity(problem.graph, chosen, problem.root).isBridge;
        std::vector<GraphPath> runs = ductRuns(problem, chosen);
        std::erase_if(runs, [&](const GraphPath& run) {
            return problem.required[run.edges.front()] || isBridge[run.edges.front()];
        });
        std::ranges::stable_sort(runs, std::greater<>(), &GraphPath::length);
        for (const GraphPath& run : runs) {
            setDucts(chosen, run.edges, false);
            if (rulesHold(problem, chosen))
                dropped = true;
            else
                setDucts(chosen, run.edges, true);
        }
    }
}

void exchangeRuns(const DuctProblem& problem, DuctSet& chosen, const SearchDeadline& deadline) {
    const std::vector<double> costs = problem.costs();
    bool shortened = true;
    const auto attempt = [&](const std::vector<int>& torn, std::vector<double> guide) {
        if (deadline.passed())
            return;
        std::optional<DuctSet> trial = rebuilt(problem, chosen, torn, std::move(guide));
        if (trial && problem.lengthOf(*trial) < problem.lengthOf(chosen) * (1 - 1e-12)) {
            chosen = std::move(*trial);
            shortened = true;
        }
    };
    while (std::exchange(shortened, false)) {
        std::vector<char> branches(problem.graph.nodeCount());
        for (const GraphPath& run : ductRuns(problem, chosen)) {
            if (problem.required[run.edges.front()])
                continue;
            branches[run.nodes.front()] = branches[run.nodes.back()] = true;
            std::vector<double> guide = costs;
            guide[run.edges[run.edges.size() / 2]] = closedLength;
            attempt(run.edges, std::move(guide));
        }
        for (int site = 0; site < problem.graph.nodeCount(); ++site) {
            std::vector<int> torn;
            addDuctsAt(problem.graph, site, torn);
            if (branches[site] && std::ranges::count_if(torn, [&](int duct) { return chosen[duct]; }) > 1)
                attempt(torn, costs);
        }
    }
}

void rebuildAreas(const DuctProblem& problem, DuctSet& chosen, int rounds, RandomStream& random,
                  const SearchDeadline& deadline) {
    constexpr std::size_t widestArea = 40;
    std::vector<int> sites(problem.graph.nodeCount());
    std::iota(sites.begin(), sites.end(), 0);
    for (int round = 0; round < rounds && !deadline.passed(); ++round) {
        const int centre = static_cast<int>(random.below(sites.size()));
        const PathTree tree = shortestPathTree(problem.graph, {&centre, 1});
        const auto area = std::span(sites).first(1 + random.below(std::min(widestArea, sites.size())));
        std::ranges::partial_sort(sites, sites.begin() + std::ssize(area), {},
                                  [&](int site) { return std::pair(tree.distance[site], site); });
        std::vector<int> torn;
        for (const int site : area)
            addDuctsAt(problem.graph, site, torn);
        std::optional<DuctSet> trial = rebuilt(problem, chosen, torn, perturbedCosts(problem, random));
        if (trial && problem.lengthOf(*trial) <= problem.lengthOf(chosen))
            chosen = std::move(*trial);
    }
}

std::vector<double> perturbedCosts(const DuctProblem& problem, RandomStream& random) {
    std::vector<double> costs = problem.costs();
    for (double& cost : costs)
        cost *= 1 + static_cast<double>(random.below(1024)) / 2048;
    return costs;
}

} // namespace trunkline::planning
