#include "core/planning/dimensioning/module_growth.h"

#include <algorithm>
#include <utility>

namespace trunkline::planning {
namespace {

/// About how much of its blocking a group sheds with one more module, from the recursion of Erlang B.
double reliefFromModule(double blocking, double offered, int circuits, int module) {
    double after = blocking;
    for (int more = 1; more <= module; ++more)
        after = offered * after / (circuits + more + offered * after);
    return std::max(0.0, blocking - after);
}

/// Adds modules until every target is met, each where the flows that miss theirs gain most.
class ModuleGrower {
public:
    ModuleGrower(const SizingProblem& problem, const SizingSolver& solve, const RunControl& control, BundleSizes sizes)
        : problem_(problem), solve_(solve), control_(control), sizes_(std::move(sizes)) {}

    BundleSizes seeded() && {
        for (int bundle = 0; bundle < std::ssize(sizes_); ++bundle)
            if (sizes_[bundle] == 0)
                sizes_[bundle] = problem_.sizeAbove(bundle, 0);
        for (int group = 0; group < std::ssize(problem_.groups); ++group) {
            const SizingProblem::Group& each = problem_.groups[group];
            add(problem_.states.front(), group,
                std::max(each.startCircuits, each.leastCircuits) - problem_.circuitsOfGroup(group, sizes_));
        }
        return std::move(sizes_);
    }

    std::optional<BundleSizes> run() && {
        // Circuits added for one state can draw traffic into a bottleneck of another, so go round until all hold.
        const std::size_t count = problem_.states.size();
        for (std::size_t state = 0, sound = 0; sound < count; state = (state + 1) % count) {
            control_.report({msg("Adding modules"), static_cast<double>(state) / static_cast<double>(count)});
            for (++sound; !control_.stopped(); sound = 1) {
                const std::vector<int> circuits = problem_.circuitsIn(state, sizes_);
                const SizingLoads loads = solve_(state, sizes_);
                if (problem_.states[state].isMetBy(loads))
                    break;
                if (!grow(problem_.states[state], circuits, loads) && !growAll())
                    return std::move(sizes_);
            }
            if (control_.stopped())
                return std::nullopt;
        }
        return std::move(sizes_);
    }

private:
    /// Of the group's bundles that are intact and not yet ample, one that has lost circuits, or else the smallest; or
    /// -1.
    int bundleToGrow(const SizingProblem::State& state, int group) const {
        const auto rank = [&](int bundle) {
            return std::pair(sizes_[bundle] >= problem_.existing[bundle], sizes_[bundle]);
        };
        int best = -1;
        for (const int bundle : problem_.groups[group].bundles)
            if (!state.loses(bundle) && sizes_[bundle] < problem_.groups[group].ampleCircuits &&
                (best < 0 || rank(bundle) < rank(best)))
                best = bundle;
        return best;
    }

    void add(const SizingProblem::State& state, int group, int circuits) {
        for (int bundle = 0; circuits > 0 && (bundle = bundleToGrow(state, group)) >= 0;) {
            const int size = problem_.sizeAbove(bundle, sizes_[bundle]);
            circuits -= size - std::exchange(sizes_[bundle], size);
        }
    }

    bool grow(const SizingProblem::State& state, const std::vector<int>& circuits, const SizingLoads& loads) {
        std::vector<double> relief(circuits.size());
        for (int group = 0; group < std::ssize(relief); ++group)
            if (bundleToGrow(state, group) >= 0)
                relief[group] = reliefFromModule(loads.groupBlocking[group], loads.groupOffered[group], circuits[group],
                                                 problem_.module);
        std::vector<std::size_t> missing;
        std::vector<double> worth(relief.size());
        for (std::size_t flow = 0; flow < problem_.routes.size(); ++flow) {
            if (state.isMissedBy(loads, flow)) {
                missing.push_back(flow);
                forEachEffect(problem_.routes[flow], loads, relief,
                              [&](int group, double gain) { worth[group] += gain; });
            }
        }
        // Each flow picks, of the groups that help it, one that helps many others too.
        std::vector<int> picked;
        for (const std::size_t flow : missing) {
            std::pair best(0.0, -1);
            forEachEffect(problem_.routes[flow], loads, relief, [&](int group, double gain) {
                if (gain * worth[group] > best.first)
                    best = {gain * worth[group], group};
            });
            if (best.second >= 0 && std::ranges::count(picked, best.second) == 0)
                picked.push_back(best.second);
        }
        for (const int group : picked) {
            const double lost = loads.groupOffered[group] * loads.groupBlocking[group];
            add(state, group, std::max(1, static_cast<int>(lost / 4 / problem_.module) * problem_.module));
        }
        return !picked.empty();
    }

    /// The last resort, where no one group seems to help.
    bool growAll() {
        const BundleSizes ample = problem_.ampleSizes();
        bool grew = false;
        for (int bundle = 0; bundle < std::ssize(ample); ++bundle) {
            if (int& size = sizes_[bundle]; size < ample[bundle]) {
                size = std::min(ample[bundle], problem_.sizeAbove(bundle, size + size / 16));
                grew = true;
            }
        }
        return grew;
    }

    const SizingProblem& problem_;
    const SizingSolver& solve_;
    const RunControl& control_;
    BundleSizes sizes_;
};

} // namespace

BundleSizes seededSizes(const SizingProblem& problem, BundleSizes sizes) {
    return ModuleGrower(problem, {}, {}, std::move(sizes)).seeded();
}

std::optional<BundleSizes> growModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                                       const RunControl& control) {
    return ModuleGrower(problem, solve, control, std::move(sizes)).run();
}

} // namespace trunkline::planning
