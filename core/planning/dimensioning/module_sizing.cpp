#include "core/planning/dimensioning/module_sizing.h"

#include "core/base/threads.h"
#include "core/planning/dimensioning/module_growth.h"
#include "core/planning/dimensioning/module_trimming.h"

#include <algorithm>
#include <array>

namespace trunkline::planning {
namespace {

/// The existing sizes, less what is beyond any need. They are seeded unless they meet every target as they are.
BundleSizes startFromExisting(const SizingProblem& problem, const SizingSolver& solve, const RunControl& control) {
    BundleSizes sizes = problem.ampleSizes();
    for (std::size_t bundle = 0; bundle < sizes.size(); ++bundle)
        sizes[bundle] = std::max(problem.least[bundle], std::min(sizes[bundle], problem.existing[bundle]));
    bool sound = problem.admits(sizes);
    for (std::size_t state = 0; sound && state < problem.states.size(); ++state)
        sound = !control.stopped() && problem.states[state].isMetBy(solve(state, sizes));
    return sound ? sizes : seededSizes(problem, sizes);
}

} // namespace

std::optional<BundleSizes> addModules(const SizingProblem& problem, const SizingSolver& solve, const BundleSizes& sizes,
                                      const RunControl& control) {
    std::optional<BundleSizes> enough = growModules(problem, solve, sizes, control);
    if (!enough || *enough == sizes)
        return enough;
    return trimModules(problem, solve, std::move(*enough), sizes, control);
}

std::optional<BundleSizes> resizeModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                                         const RunControl& control) {
    std::optional<BundleSizes> enough = growModules(problem, solve, std::move(sizes), control);
    if (!enough)
        return std::nullopt;
    return trimModules(problem, solve, std::move(*enough), problem.least, control);
}

std::optional<BundleSizes> sizeModules(const SizingProblem& problem, const SizingSolver& solve,
                                       const RunControl& control) {
    const std::array starts{startFromExisting(problem, solve, control), seededSizes(problem, problem.least)};
    const std::array solvers{solve, solve};
    const RunControl silent{control.stop};
    std::array<std::optional<BundleSizes>, 2> found;
    forEachPiece(starts[0] == starts[1] ? 1 : 2, control, {}, [&](std::size_t way) {
        found[way] = resizeModules(problem, solvers[way], starts[way], way == 0 ? control : silent);
    });
    const auto& [kept, fresh] = found;
    return kept && fresh && problem.costOf(*fresh) < problem.costOf(*kept) ? fresh : kept;
}

} // namespace trunkline::planning
