#include "core/planning/dimensioning/module_sizing.h"

#include "core/traffic/erlang.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>

namespace trunkline::planning {
namespace {

bool isLostIn(const SizingProblem::State& state, int bundle) {
    return std::ranges::binary_search(state.lostBundles, bundle);
}

bool missesTarget(const SizingProblem::State& state, const SizingLoads& loads, std::size_t flow) {
    return !state.excused[flow] && !(loads.flowBlocking[flow] <= state.target);
}

bool meetsTargets(const SizingProblem::State& state, const SizingLoads& loads) {
    for (std::size_t flow = 0; flow < state.excused.size(); ++flow)
        if (missesTarget(state, loads, flow))
            return false;
    return loads.converged;
}

/// About how much of its blocking a group sheds with one more module, from the recursion of Erlang B.
double reliefFromModule(double blocking, double offered, int circuits, int module) {
    double after = blocking;
    for (int more = 1; more <= module; ++more)
        after = offered * after / (circuits + more + offered * after);
    return std::max(0.0, blocking - after);
}

/// The share by which a change in each group's blocking would change a flow's, if its routes were independent.
void forEachEffect(const std::vector<std::vector<int>>& routes, const SizingLoads& loads,
                   const std::vector<double>& change, const std::function<void(int group, double share)>& take) {
    for (const std::vector<int>& route : routes) {
        double logFree = 0;
        for (const int group : route)
            logFree += std::log1p(-std::min(loads.groupBlocking[group], 1.0));
        if (!std::isfinite(logFree) || logFree == 0)
            continue;
        for (const int group : route)
            take(group, change[group] / (1 - loads.groupBlocking[group]) / std::expm1(-logFree));
    }
}

/// The groups that cannot lose a module without a flow missing its nominal target, if loads stayed as they are.
std::vector<char> groupsThatLookTight(const SizingProblem& problem, const std::vector<int>& circuits,
                                      const SizingLoads& loads) {
    std::vector<double> rise(circuits.size());
    for (std::size_t group = 0; group < rise.size(); ++group)
        rise[group] = traffic::erlangB(std::max(0, circuits[group] - problem.module), loads.groupOffered[group]) -
                      traffic::erlangB(circuits[group], loads.groupOffered[group]);
    std::vector<char> tight(circuits.size());
    const SizingProblem::State& nominal = problem.states.front();
    for (std::size_t flow = 0; flow < problem.routes.size(); ++flow)
        if (!nominal.excused[flow])
            forEachEffect(problem.routes[flow], loads, rise, [&](int group, double share) {
                tight[group] = tight[group] || loads.flowBlocking[flow] * (1 + share) > nominal.target;
            });
    return tight;
}

/// Adds modules until every target is met, each where the flows that miss theirs gain most.
class ModuleGrower {
public:
    ModuleGrower(const SizingProblem& problem, const SizingSolver& solve, const RunControl& control)
        : problem_(problem), solve_(solve), control_(control), modules_(problem.groupOfBundle.size(), 1) {
        for (int group = 0; group < std::ssize(problem.groups); ++group) {
            const SizingProblem::Group& each = problem.groups[group];
            const int least = (each.leastCircuits + problem.module - 1) / problem.module;
            add(problem.states.front(), group,
                std::max(each.startModules, least) - static_cast<int>(each.bundles.size()));
        }
    }

    std::optional<std::vector<int>> run() && {
        // Circuits added for one state can draw traffic into a bottleneck of another, so go round until all hold.
        const std::size_t count = problem_.states.size();
        for (std::size_t state = 0, sound = 0; sound < count; state = (state + 1) % count) {
            control_.report({msg("Adding modules"), static_cast<double>(state) / static_cast<double>(count)});
            for (++sound; !control_.stopped(); sound = 1) {
                const std::vector<int> circuits = problem_.circuitsIn(state, modules_);
                const SizingLoads loads = solve_(state, modules_);
                if (meetsTargets(problem_.states[state], loads))
                    break;
                if (!grow(problem_.states[state], circuits, loads) && !growAll())
                    return std::move(modules_);
            }
            if (control_.stopped())
                return std::nullopt;
        }
        return std::move(modules_);
    }

private:
    /// The group's smallest bundle that is intact and not yet ample, or -1.
    int bundleToGrow(const SizingProblem::State& state, int group) const {
        int smallest = -1;
        for (const int bundle : problem_.groups[group].bundles)
            if (!isLostIn(state, bundle) && modules_[bundle] < problem_.groups[group].ampleModules &&
                (smallest < 0 || modules_[bundle] < modules_[smallest]))
                smallest = bundle;
        return smallest;
    }

    void add(const SizingProblem::State& state, int group, int count) {
        for (int bundle = 0; count > 0 && (bundle = bundleToGrow(state, group)) >= 0; --count)
            ++modules_[bundle];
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
            if (missesTarget(state, loads, flow)) {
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
            add(state, group, std::max(1, static_cast<int>(lost / 4 / problem_.module)));
        }
        return !picked.empty();
    }

    /// The last resort, where no one group seems to help.
    bool growAll() {
        const std::vector<int> ample = problem_.ampleModules();
        bool grew = false;
        for (std::size_t bundle = 0; bundle < ample.size(); ++bundle) {
            const int more = std::min(ample[bundle] - modules_[bundle], 1 + modules_[bundle] / 16);
            modules_[bundle] += std::max(more, 0);
            grew = grew || more > 0;
        }
        return grew;
    }

    const SizingProblem& problem_;
    const SizingSolver& solve_;
    const RunControl& control_;
    std::vector<int> modules_;
};

/// Removes modules until none can go. Solving every state for every removal would take hours, so a removal is tried
/// only in the states that are critical for its bundle, and a whole round of them is then checked in all the states.
class ModuleTrimmer {
public:
    ModuleTrimmer(const SizingProblem& problem, const SizingSolver& solve, const RunControl& control,
                  std::vector<int> modules)
        : problem_(problem), solve_(solve), control_(control), modules_(std::move(modules)),
          criticalStates_(modules_.size(), {0}), settled_(modules_.size()) {}

    std::vector<int> run() && {
        confirm();
        for (bool changed = true; std::exchange(changed, false) && !control_.stopped();) {
            // What one removal does to the traffic can make room for another that was refused before.
            std::ranges::fill(settled_, false);
            while (!control_.stopped() && tryRound()) {
                changed = true;
                if (problem_.states.size() > 1)
                    confirm();
                else
                    keepRemovals();
            }
        }
        return std::move(modules_);
    }

private:
    std::vector<int> afterFirst(std::size_t count) const {
        std::vector<int> modules = modules_;
        for (const int bundle : std::span(removals_).first(count))
            --modules[bundle];
        return modules;
    }

    void keepRemovals() {
        modules_ = afterFirst(removals_.size());
        removals_.clear();
    }

    bool holds(std::size_t state, const std::vector<int>& modules) const {
        return !control_.stopped() && meetsTargets(problem_.states[state], solve_(state, modules));
    }

    void tryFirst(int bundle, std::size_t state) {
        std::erase(criticalStates_[bundle], state);
        criticalStates_[bundle].insert(criticalStates_[bundle].begin(), state);
    }

    /// The bundles that may have a module to spare, the idlest group first, and its largest bundle first.
    std::vector<int> candidates() const {
        std::vector<int> bundles;
        for (int bundle = 0; bundle < std::ssize(modules_); ++bundle)
            if (!settled_[bundle] && modules_[bundle] > problem_.leastModules)
                bundles.push_back(bundle);
        const std::vector<int> circuits = problem_.circuitsIn(0, modules_);
        const SizingLoads loads = solve_(0, modules_);
        if (problem_.quick) {
            const std::vector<char> unsafe = groupsThatLookTight(problem_, circuits, loads);
            std::erase_if(bundles, [&](int bundle) { return unsafe[problem_.groupOfBundle[bundle]]; });
        }
        std::ranges::stable_sort(bundles, {}, [&](int bundle) {
            const int group = problem_.groupOfBundle[bundle];
            const double offered = loads.groupOffered[group];
            return std::pair((offered + problem_.module - circuits[group]) / std::sqrt(offered + 1e-3),
                             -modules_[bundle]);
        });
        return bundles;
    }

    bool tryRemoval(int bundle, std::vector<int>& trial) {
        const SizingProblem::Group& group = problem_.groups[problem_.groupOfBundle[bundle]];
        int modulesLeft = -1;
        for (const int each : group.bundles)
            modulesLeft += trial[each];
        if (modulesLeft * problem_.module < group.leastCircuits)
            return false;
        --trial[bundle];
        const auto refusal =
            std::ranges::find_if(criticalStates_[bundle], [&](std::size_t state) { return !holds(state, trial); });
        if (refusal == criticalStates_[bundle].end())
            return true;
        ++trial[bundle];
        const std::size_t state = *refusal;
        tryFirst(bundle, state);
        for (const int other : group.bundles) // To that state, the intact bundles of a group are all alike.
            settled_[other] = settled_[other] ||
                              (!isLostIn(problem_.states[state], other) && !isLostIn(problem_.states[state], bundle));
        return false;
    }

    bool tryRound() {
        std::vector<int> trial = modules_;
        const std::vector<int> bundles = candidates();
        for (std::size_t done = 0; done < bundles.size() && !control_.stopped(); ++done) {
            control_.report({msg("Removing spare modules: %1 circuits",
                                 std::accumulate(trial.begin(), trial.end(), std::int64_t{0}) * problem_.module),
                             static_cast<double>(done) / static_cast<double>(bundles.size())});
            if (!settled_[bundles[done]] && tryRemoval(bundles[done], trial))
                removals_.push_back(bundles[done]);
            else
                settled_[bundles[done]] = true;
        }
        return !removals_.empty();
    }

    /// Takes back the removal after which the state first fails.
    void undoFailingRemoval(std::size_t state) {
        std::size_t sound = 0;
        std::size_t failing = removals_.size();
        while (failing - sound > 1) {
            const std::size_t middle = (sound + failing) / 2;
            (holds(state, afterFirst(middle)) ? sound : failing) = middle;
        }
        tryFirst(removals_[sound], state);
        removals_.erase(removals_.begin() + static_cast<std::ptrdiff_t>(sound));
    }

    /// Keeps, for each bundle, the state in which its group is fullest and its flows nearest to their target.
    void noteTightestStates(std::size_t state, const SizingLoads& loads,
                            std::vector<std::pair<double, std::size_t>>& worst) const {
        const SizingProblem::State& each = problem_.states[state];
        std::vector<double> nearness(problem_.groups.size());
        for (std::size_t flow = 0; flow < problem_.routes.size(); ++flow)
            for (const std::vector<int>& route : problem_.routes[flow])
                for (const int group : route)
                    nearness[group] =
                        std::max(nearness[group], each.excused[flow] ? 0 : loads.flowBlocking[flow] / each.target);
        for (int bundle = 0; bundle < std::ssize(worst); ++bundle)
            if (const int group = problem_.groupOfBundle[bundle]; !isLostIn(each, bundle))
                worst[bundle] = std::max(worst[bundle], {nearness[group] * loads.groupBlocking[group], state});
    }

    /// Checks the round's removals in every state, and keeps those that hold.
    void confirm() {
        const std::size_t count = problem_.states.size();
        std::vector<std::pair<double, std::size_t>> worst(modules_.size());
        for (std::size_t state = 0, sound = 0; sound < count;) {
            if (control_.stopped())
                return;
            control_.report({msg("Checking single failures"), static_cast<double>(sound) / static_cast<double>(count)});
            const SizingLoads loads = solve_(state, afterFirst(removals_.size()));
            if (removals_.empty() || meetsTargets(problem_.states[state], loads)) {
                noteTightestStates(state, loads, worst);
                state = (state + 1) % count;
                ++sound;
            } else {
                undoFailingRemoval(state);
                sound = 0;
            }
        }
        keepRemovals();
        for (int bundle = 0; bundle < std::ssize(worst); ++bundle)
            if (std::ranges::count(criticalStates_[bundle], worst[bundle].second) == 0)
                tryFirst(bundle, worst[bundle].second);
    }

    const SizingProblem& problem_;
    const SizingSolver& solve_;
    const RunControl& control_;
    std::vector<int> modules_;  ///< Known to meet every target.
    std::vector<int> removals_; ///< Bundles, each to lose a module once that is confirmed.
    /// By bundle: the states likeliest to miss a target if it loses a module, the likeliest first.
    std::vector<std::vector<std::size_t>> criticalStates_;
    std::vector<char> settled_; ///< By bundle: it has been found to have no module to spare.
};

} // namespace

std::vector<int> SizingProblem::circuitsIn(std::size_t state, std::span<const int> modules) const {
    assert(state < states.size() && modules.size() == groupOfBundle.size());
    std::vector<int> circuits(groups.size());
    for (std::size_t bundle = 0; bundle < modules.size(); ++bundle)
        circuits[groupOfBundle[bundle]] += modules[bundle] * module;
    for (const int bundle : states[state].lostBundles)
        circuits[groupOfBundle[bundle]] -= modules[bundle] * module;
    return circuits;
}

std::vector<int> SizingProblem::ampleModules() const {
    std::vector<int> modules;
    modules.reserve(groupOfBundle.size());
    for (const int group : groupOfBundle)
        modules.push_back(groups[group].ampleModules);
    return modules;
}

std::optional<std::vector<int>> sizeModules(const SizingProblem& problem, const SizingSolver& solve,
                                            const RunControl& control) {
    std::optional<std::vector<int>> modules = ModuleGrower(problem, solve, control).run();
    if (!modules)
        return std::nullopt;
    return ModuleTrimmer(problem, solve, control, std::move(*modules)).run();
}

} // namespace trunkline::planning
