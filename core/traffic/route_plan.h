#pragma once

#include <optional>
#include <span>
#include <vector>

namespace trunkline::traffic {

/// A set of groups that takes the call if all are free and no earlier step has taken it.
struct PlanStep {
    std::vector<int> slots; ///< Indices into RoutePlan::groups.
    int route = -1;         ///< Its place among the flow's routes; -1 for a loss path, where the call is lost.
};

/// A test of one group in a plan's decision diagram. Outcomes are places: see RoutePlan::diagram.
struct PlanTest {
    int slot;
    int ifFree;
    int ifBusy;
};

/// The order in which a flow's calls try its groups.
struct RoutePlan {
    std::vector<int> groups; ///< Group rows, each once, in order of first use. A *slot* is an index into this.
    std::vector<PlanStep> steps;
    /// No two steps share a group, so that slots run through the steps in order and route use is a product.
    bool disjoint = true;
    /// Wan Chan's recursion, unrolled once. Its places are the tests, then the steps, then "every step busy".
    /// A call starts at place 0, and a test leads only to later places. Disjoint plans need none.
    std::vector<PlanTest> diagram;
};

/// `routes` hold group rows, and none is empty. Gives nothing if they overlap in too many ways to be worked out.
/// `withDiagram` treats even disjoint routes as overlapping, for solvers that need the whole outcome at each group.
std::optional<RoutePlan> makeRoutePlan(const std::vector<std::vector<int>>& routes, bool crankback,
                                       bool withDiagram = false);

/// Whether every route has a group without circuits. `circuits` is by group row.
bool isDisconnected(const RoutePlan& plan, std::span<const int> circuits);

/// How one flow's calls spread over its plan. Keep the object between calls, to spare allocations.
class RouteUse {
public:
    /// `blocking` is by slot. The slot `neverBusy`, if given, is taken as always free (approximation A).
    void evaluate(const RoutePlan& plan, std::span<const double> blocking, int neverBusy = -1);

    /// The chance that a call takes this step.
    double used(std::size_t step) const { return places_[firstStep_ + step]; }
    /// The chance that no earlier step takes it.
    double reached(std::size_t step) const { return reached_[step]; }
    /// The chance that it is lost: a sum of the blocked cases, and so exact however small.
    double blocking() const { return blocking_; }

private:
    std::vector<double> places_;
    std::vector<double> reached_;
    std::size_t firstStep_ = 0;
    double blocking_ = 1;
};

} // namespace trunkline::traffic
