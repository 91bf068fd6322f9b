#pragma once

#include "core/graph/connectivity.h"
#include "core/graph/graph.h"

#include <chrono>
#include <stop_token>

namespace trunkline::planning {

/// Whether each edge is chosen.
using DuctSet = std::vector<char>;

struct DuctDemand {
    int from = 0;
    int to = 0;
    double channels = 1;
};

/// Duct selection in numbers: sites are the nodes of the graph, and the ducts that are not forbidden its edges.
struct DuctProblem {
    Graph graph;
    std::vector<int> connectivity; ///< 0 a passage point, 1 ordinary, 2 special.
    DuctSet required;
    std::vector<DuctDemand> demands;
    int root = 0; ///< A site of the highest connectivity.

    /// The sites of this connectivity or more.
    std::vector<int> sitesFrom(int least) const;
    /// The length that each duct adds to a design: none for a required one.
    std::vector<double> costs() const;
    double lengthOf(const DuctSet& chosen) const;
};

bool rulesHold(const DuctProblem& problem, const DuctSet& chosen);

/// The problem with each site's connectivity lowered to what all the ducts together can give it.
DuctProblem attainablePart(DuctProblem problem);

/// Drops the ducts that lead only to passage points.
void dropDeadEnds(const DuctProblem& problem, DuctSet& chosen);

/// The chosen ducts as runs through passage points where nothing branches. Such a run is useful whole or not at all.
/// A required duct is a run by itself.
std::vector<GraphPath> ductRuns(const DuctProblem& problem, const DuctSet& chosen);

void setDucts(DuctSet& chosen, const std::vector<int>& ducts, bool wanted);

/// When a search must end.
struct SearchDeadline {
    std::stop_token stop;
    std::chrono::steady_clock::time_point end = std::chrono::steady_clock::time_point::max();

    bool passed() const { return stop.stop_requested() || std::chrono::steady_clock::now() >= end; }
};

} // namespace trunkline::planning
