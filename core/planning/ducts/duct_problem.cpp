#include "core/planning/ducts/duct_problem.h"

#include <algorithm>
#include <cassert>

namespace trunkline::planning {
namespace {

std::vector<int> chosenDegrees(const Graph& graph, const DuctSet& chosen) {
    std::vector<int> degrees(graph.nodeCount());
    for (int site = 0; site < graph.nodeCount(); ++site)
        for (const Graph::Arc& arc : graph.arcsFrom(site))
            degrees[site] += chosen[arc.edge];
    return degrees;
}

/// The sites where a run of ducts ends.
std::vector<char> runEnds(const DuctProblem& problem, const DuctSet& chosen) {
    const std::vector<int> degrees = chosenDegrees(problem.graph, chosen);
    const std::vector<int> requiredDegrees = chosenDegrees(problem.graph, problem.required);
    std::vector<char> ends(degrees.size());
    for (std::size_t site = 0; site < ends.size(); ++site)
        ends[site] = problem.connectivity[site] > 0 || degrees[site] != 2 || requiredDegrees[site] > 0;
    return ends;
}

} // namespace

std::vector<int> DuctProblem::sitesFrom(int least) const {
    std::vector<int> sites;
    for (int site = 0; site < graph.nodeCount(); ++site)
        if (connectivity[site] >= least)
            sites.push_back(site);
    return sites;
}

std::vector<double> DuctProblem::costs() const {
    std::vector<double> result = graph.lengths();
    for (std::size_t duct = 0; duct < result.size(); ++duct)
        if (required[duct])
            result[duct] = 0;
    return result;
}

double DuctProblem::lengthOf(const DuctSet& chosen) const {
    assert(std::ssize(chosen) == graph.edgeCount());
    long double total = 0;
    for (int duct = 0; duct < graph.edgeCount(); ++duct)
        total += chosen[duct] ? graph.edge(duct).length : 0;
    return static_cast<double>(total);
}

bool rulesHold(const DuctProblem& problem, const DuctSet& chosen) {
    return std::ranges::equal(edgeConnectivity(problem.graph, chosen, problem.root).paths, problem.connectivity,
                              std::greater_equal<>());
}

DuctProblem attainablePart(DuctProblem problem) {
    const DuctSet all(problem.graph.edgeCount(), true);
    const int highest = problem.connectivity[problem.root];
    std::vector<char> tried(problem.connectivity.size());
    std::vector<int> best;
    int bestScore = -1;
    for (const int root : problem.sitesFrom(highest)) {
        if (tried[root])
            continue;
        const std::vector<char> paths = edgeConnectivity(problem.graph, all, root).paths;
        std::vector<int> attained(paths.size());
        int score = 0;
        for (std::size_t site = 0; site < paths.size(); ++site) {
            attained[site] = std::min<int>(paths[site], problem.connectivity[site]);
            score += attained[site];
            tried[site] = tried[site] || paths[site] >= highest;
        }
        if (score > bestScore) {
            bestScore = score;
            best = std::move(attained);
            problem.root = root;
        }
    }
    problem.connectivity = std::move(best);
    return problem;
}

void dropDeadEnds(const DuctProblem& problem, DuctSet& chosen) {
    const Graph& graph = problem.graph;
    std::vector<int> degrees = chosenDegrees(graph, chosen);
    for (int start = 0; start < graph.nodeCount(); ++start) {
        for (int site = start; degrees[site] == 1 && problem.connectivity[site] == 0;) {
            const auto [duct, to] =
                *std::ranges::find_if(graph.arcsFrom(site), [&](const Graph::Arc& arc) { return chosen[arc.edge]; });
            if (problem.required[duct])
                break;
            chosen[duct] = false;
            --degrees[site];
            --degrees[to];
            site = to;
        }
    }
}

std::vector<GraphPath> ductRuns(const DuctProblem& problem, const DuctSet& chosen) {
    const Graph& graph = problem.graph;
    const std::vector<char> isEnd = runEnds(problem, chosen);
    DuctSet left = chosen;
    const auto isLeft = [&](const Graph::Arc& arc) { return left[arc.edge]; };
    std::vector<GraphPath> runs;
    const auto follow = [&](int start, Graph::Arc arc) {
        GraphPath& run = runs.emplace_back(GraphPath{{}, {start}});
        while (true) {
            left[arc.edge] = false;
            run.edges.push_back(arc.edge);
            run.nodes.push_back(arc.to);
            run.length += graph.edge(arc.edge).length;
            if (isEnd[arc.to] || arc.to == start)
                return;
            arc = *std::ranges::find_if(graph.arcsFrom(arc.to), isLeft);
        }
    };
    // The second round finds rings that have no end at all.
    for (const bool fromEnds : {true, false})
        for (int site = 0; site < graph.nodeCount(); ++site)
            for (const Graph::Arc& arc : graph.arcsFrom(site))
                if ((isEnd[site] != 0) == fromEnds && isLeft(arc))
                    follow(site, arc);
    return runs;
}

void setDucts(DuctSet& chosen, const std::vector<int>& ducts, bool wanted) {
    for (const int duct : ducts)
        chosen[duct] = static_cast<char>(wanted);
}

} // namespace trunkline::planning
