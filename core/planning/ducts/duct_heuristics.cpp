#include "core/planning/ducts/duct_heuristics.h"

#include <algorithm>
#include <numeric>

namespace trunkline::planning {
namespace {

struct JoinedSites {
    std::vector<int> joined;
    std::vector<int> wanting;
};

/// The sites that have this many paths to `start`, and those that need them and do not.
JoinedSites joinedSites(const DuctProblem& problem, const DuctSet& chosen, int start, int paths) {
    const EdgeConnectivity connectivity = edgeConnectivity(problem.graph, chosen, start);
    JoinedSites sites;
    for (int site = 0; site < problem.graph.nodeCount(); ++site) {
        if (connectivity.paths[site] >= paths)
            sites.joined.push_back(site);
        else if (problem.connectivity[site] >= paths)
            sites.wanting.push_back(site);
    }
    return sites;
}

void chooseAtNoFurtherCost(const GraphPath& path, DuctSet& chosen, std::vector<double>& costs) {
    for (const int duct : path.edges) {
        chosen[duct] = true;
        costs[duct] = 0;
    }
}

bool addEars(const DuctProblem& problem, DuctSet& chosen, std::vector<double>& costs, int start) {
    while (true) {
        const auto [joined, wanting] = joinedSites(problem, chosen, start, 2);
        if (wanting.empty())
            return true;
        const PathTree tree = shortestPathTree(problem.graph, joined, costs);
        const int farthest = std::ranges::max(wanting, {}, [&](int site) { return tree.distance[site]; });
        // Chosen ducts are free, so a pair of paths to the start is a pair to the nearest parts of the design.
        const std::optional<GraphPathPair> ear = disjointPair(problem.graph, farthest, start, DisjointIn::Edges, costs);
        if (!ear)
            return false;
        chooseAtNoFurtherCost(ear->shorter, chosen, costs);
        chooseAtNoFurtherCost(ear->longer, chosen, costs);
    }
}

bool addSpurs(const DuctProblem& problem, DuctSet& chosen, std::vector<double>& costs, int start) {
    while (true) {
        const auto [joined, wanting] = joinedSites(problem, chosen, start, 1);
        if (wanting.empty())
            return true;
        const PathTree tree = shortestPathTree(problem.graph, joined, costs);
        const std::optional<GraphPath> spur =
            tree.pathTo(std::ranges::min(wanting, {}, [&](int site) { return tree.distance[site]; }));
        if (!spur)
            return false;
        chooseAtNoFurtherCost(*spur, chosen, costs);
    }
}

/// Prim's method on the shortest paths between special sites.
void addTreeOverSpecialSites(const DuctProblem& problem, EdgeLengths costs, DuctSet& chosen) {
    std::vector<int> left = problem.sitesFrom(2);
    std::erase(left, problem.root);
    std::vector<int> joined{problem.root};
    while (!left.empty()) {
        const PathTree tree = shortestPathTree(problem.graph, joined, costs);
        const int nearest = std::ranges::min(left, {}, [&](int site) { return tree.distance[site]; });
        setDucts(chosen, tree.pathTo(nearest)->edges, true);
        joined.push_back(nearest);
        std::erase(left, nearest);
    }
}

std::vector<std::vector<DuctDemand>> demandsByOrigin(const DuctProblem& problem) {
    std::vector<std::vector<DuctDemand>> demands(problem.graph.nodeCount());
    for (const DuctDemand& demand : problem.demands)
        demands[demand.from].push_back(demand);
    return demands;
}

/// The channels on each duct.
std::vector<double> routedLoads(const DuctProblem& problem, const SearchDeadline& deadline) {
    // Pairs of paths are costly. Beyond this many, an even sample of the special pairs gets them.
    constexpr std::size_t mostPairs = 3000;
    const std::size_t specials = problem.sitesFrom(2).size();
    const std::size_t stride =
        1 + (problem.demands.empty() ? specials * specials / 2 : problem.demands.size()) / mostPairs;
    const std::vector<int> served = problem.sitesFrom(1);
    std::vector<std::vector<DuctDemand>> byOrigin = demandsByOrigin(problem);
    std::vector<double> loads(problem.graph.edgeCount());
    std::size_t specialPairs = 0;
    for (int origin = 0; origin < problem.graph.nodeCount() && !deadline.passed(); ++origin) {
        std::vector<DuctDemand> demands = std::move(byOrigin[origin]);
        if (problem.demands.empty() && problem.connectivity[origin] > 0)
            for (auto other = std::ranges::upper_bound(served, origin); other != served.end(); ++other)
                demands.push_back({origin, *other});
        const PathTree tree = demands.empty() ? PathTree{} : shortestPathTree(problem.graph, {&origin, 1});
        for (const auto [from, to, channels] : demands) {
            if (problem.connectivity[from] == 2 && problem.connectivity[to] == 2 && specialPairs++ % stride == 0) {
                const GraphPathPair pair = *disjointPair(problem.graph, from, to, DisjointIn::Edges);
                for (const GraphPath* path : {&pair.shorter, &pair.longer})
                    for (const int duct : path->edges)
                        loads[duct] += channels;
            } else {
                for (int site = to; tree.back[site].edge >= 0; site = tree.back[site].to)
                    loads[tree.back[site].edge] += channels;
            }
        }
    }
    return loads;
}

void moveLoadToDetour(const Graph& graph, const DuctSet& chosen, const GraphPath& run, double channels,
                      std::vector<double>& loads) {
    std::vector<double> lengths = graph.lengths();
    for (std::size_t duct = 0; duct < lengths.size(); ++duct)
        if (!chosen[duct])
            lengths[duct] = closedLength;
    if (const std::optional<GraphPath> detour = shortestPath(graph, run.nodes.front(), run.nodes.back(), lengths))
        for (const int duct : detour->edges)
            loads[duct] += channels;
}

/// Drops the least loaded run that the rules can spare. A run found to be `needed` stays so, since ducts are only ever
/// removed.
std::optional<LoadingSteps::Removal> dropLightestRun(const DuctProblem& problem, DuctSet& chosen, DuctSet& needed,
                                                     std::vector<double>& loads) {
    const auto loadOf = [&](const GraphPath& run) {
        return loads[std::ranges::max(run.edges, {}, [&](int duct) { return loads[duct]; })];
    };
    std::vector<GraphPath> runs = ductRuns(problem, chosen);
    std::erase_if(runs, [&](const GraphPath& run) { return needed[run.edges.front()]; });
    std::ranges::stable_sort(runs, {}, [&](const GraphPath& run) { return std::pair(loadOf(run), -run.length); });
    for (const GraphPath& run : runs) {
        setDucts(chosen, run.edges, false);
        if (rulesHold(problem, chosen)) {
            const double channels = loadOf(run);
            moveLoadToDetour(problem.graph, chosen, run, channels, loads);
            return LoadingSteps::Removal{run.edges, channels};
        }
        setDucts(chosen, run.edges, true);
        setDucts(needed, run.edges, true);
    }
    return std::nullopt;
}

} // namespace

bool completeDesign(const DuctProblem& problem, DuctSet& chosen, std::vector<double> costs, int start) {
    for (std::size_t duct = 0; duct < costs.size(); ++duct)
        if (chosen[duct])
            costs[duct] = 0;
    return addEars(problem, chosen, costs, start) && addSpurs(problem, chosen, costs, start);
}

DuctSet spanningDucts(const DuctProblem& problem, EdgeLengths costs) {
    std::vector<int> order(problem.graph.edgeCount());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int duct) { return problem.required[duct] ? -1 : costs[duct]; });
    std::vector<int> leaders(problem.graph.nodeCount());
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leaderOf = [&](int site) {
        while (leaders[site] != site)
            site = leaders[site] = leaders[leaders[site]];
        return site;
    };
    DuctSet chosen = problem.required;
    for (const int duct : order) {
        const int one = leaderOf(problem.graph.edge(duct).from);
        const int other = leaderOf(problem.graph.edge(duct).to);
        chosen[duct] = chosen[duct] || one != other;
        leaders[one] = other;
    }
    return chosen;
}

DuctSet doubleTree(const DuctProblem& problem, EdgeLengths costs) {
    DuctSet chosen = spanningDucts(problem, costs);
    dropDeadEnds(problem, chosen);
    const double dear = 1 + std::accumulate(costs.begin(), costs.end(), 0.0);
    std::vector<double> raised(costs.begin(), costs.end());
    for (std::size_t duct = 0; duct < raised.size(); ++duct)
        raised[duct] += chosen[duct] ? dear : 0;
    addTreeOverSpecialSites(problem, raised, chosen);
    return chosen;
}

LoadingSteps loadAndThin(const DuctProblem& problem, const SearchDeadline& deadline) {
    std::vector<double> loads = routedLoads(problem, deadline);
    LoadingSteps steps{problem.required};
    for (std::size_t duct = 0; duct < loads.size(); ++duct)
        steps.loaded[duct] = steps.loaded[duct] || loads[duct] > 0;
    completeDesign(problem, steps.loaded, problem.costs(), problem.root);
    steps.chosen = steps.loaded;
    DuctSet needed = problem.required;
    while (!deadline.passed()) {
        std::optional<LoadingSteps::Removal> removal = dropLightestRun(problem, steps.chosen, needed, loads);
        if (!removal)
            break;
        steps.removals.push_back(std::move(*removal));
    }
    return steps;
}

} // namespace trunkline::planning
