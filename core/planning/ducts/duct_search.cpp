#include "core/planning/ducts/duct_search.h"

#include "core/planning/ducts/duct_exchange.h"
#include "core/planning/ducts/duct_heuristics.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

SearchDeadline deadlineIn(double seconds, const RunControl& control) {
    const std::chrono::duration<double> wait(std::min(seconds, 1e7));
    return {control.stop, std::chrono::steady_clock::now() + std::chrono::ceil<std::chrono::milliseconds>(wait)};
}

/// Designs from each heuristic, then from other first sites and lengths perturbed at random. Shortest first.
std::vector<DuctSet> startingDesigns(const DuctProblem& problem, RandomStream& random, const SearchDeadline& deadline) {
    constexpr int startCount = 32;
    const std::vector<int> firstSites = problem.sitesFrom(problem.connectivity[problem.root]);
    std::vector<DuctSet> designs;
    const auto add = [&](DuctSet chosen, const std::vector<double>& costs, int firstSite) {
        completeDesign(problem, chosen, costs, firstSite);
        dropSpareRuns(problem, chosen);
        if (std::ranges::count(designs, chosen) == 0)
            designs.push_back(std::move(chosen));
    };
    add(problem.required, problem.costs(), problem.root);
    for (int start = 0; start < startCount && !deadline.passed(); ++start) {
        const std::vector<double> costs = start < 2 ? problem.costs() : perturbedCosts(problem, random);
        const int firstSite = start < 2 ? problem.root : firstSites[random.below(firstSites.size())];
        if (start == 1)
            add(loadAndThin(problem, deadline).chosen, costs, firstSite);
        else
            add(start % 4 == 0 ? doubleTree(problem, costs) : problem.required, costs, firstSite);
    }
    std::ranges::stable_sort(designs, {}, [&](const DuctSet& chosen) { return problem.lengthOf(chosen); });
    return designs;
}

} // namespace

BoundedDucts searchBestDucts(const DuctProblem& problem, double maxSeconds, const RunControl& control) {
    const SearchDeadline forHeuristics = deadlineIn(maxSeconds / 3, control);
    const SearchDeadline forAll = deadlineIn(maxSeconds, control);
    const auto tell = [&](const BoundedDucts& best) {
        const double length = problem.lengthOf(best.chosen);
        const double secondsLeft = std::chrono::duration<double>(forAll.end - std::chrono::steady_clock::now()).count();
        control.report({best.lowerBound > 0 ? msg("Best design %1 km, lower bound %2 km", length, best.lowerBound)
                                            : msg("Best design %1 km", length),
                        std::clamp(1 - secondsLeft / maxSeconds, 0.0, 1.0)});
    };
    BoundedDucts best;
    if (std::ranges::count(problem.connectivity, 0) == 0) { // Then any design holds a spanning tree.
        best.chosen = spanningDucts(problem, problem.costs());
        best.lowerBound = problem.lengthOf(best.chosen);
        if (rulesHold(problem, best.chosen))
            return best;
    }
    RandomStream random(control.seed);
    std::vector<DuctSet> designs = startingDesigns(problem, random, forHeuristics);
    best.chosen = designs.front();
    designs.resize(std::min<std::size_t>(designs.size(), 3));
    for (DuctSet& chosen : designs) {
        tell(best);
        exchangeRuns(problem, chosen, forHeuristics);
        rebuildAreas(problem, chosen, problem.graph.nodeCount(), random, forHeuristics);
        if (problem.lengthOf(chosen) < problem.lengthOf(best.chosen))
            best.chosen = chosen;
    }
    best = solveDuctProgram(problem, std::move(best), forAll, tell);
    dropSpareRuns(problem, best.chosen); // Ducts of no length cost the program nothing.
    return best;
}

} // namespace trunkline::planning
