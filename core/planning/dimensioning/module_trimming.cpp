#include "core/planning/dimensioning/module_trimming.h"

#include "core/traffic/erlang.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <tuple>
#include <utility>

namespace trunkline::planning {
namespace {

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

/// Removes modules until none can go. Solving every state for every removal would take hours, so a removal is tried
/// only in the states that are critical for its bundle, and a whole round of them is then checked in all the states.
class ModuleTrimmer {
public:
    ModuleTrimmer(const SizingProblem& problem, const SizingSolver& solve, const RunControl& control, BundleSizes sizes)
        : problem_(problem), solve_(solve), control_(control), sizes_(std::move(sizes)),
          criticalStates_(sizes_.size(), {0}), settled_(sizes_.size()) {}

    BundleSizes run(const BundleSizes& least) && {
        confirm();
        // No existing circuit goes while a new one could go in its place.
        const BundleSizes kept = largerOf(least, problem_.existing);
        trimTo(kept);
        if (kept != least)
            trimTo(least);
        return std::move(sizes_);
    }

private:
    void trimTo(const BundleSizes& least) {
        for (bool changed = true; std::exchange(changed, false) && !control_.stopped();) {
            // What one removal does to the traffic can make room for another that was refused before.
            std::ranges::fill(settled_, false);
            while (!control_.stopped() && tryRound(least)) {
                changed = true;
                if (problem_.states.size() > 1)
                    confirm();
                else
                    keepRemovals();
            }
        }
    }

    BundleSizes afterFirst(std::size_t count) const {
        BundleSizes sizes = sizes_;
        for (const std::vector<int>& removal : std::span(removals_).first(count))
            for (const int bundle : removal)
                sizes[bundle] = problem_.sizeBelow(bundle, sizes[bundle]);
        return sizes;
    }

    void keepRemovals() {
        sizes_ = afterFirst(removals_.size());
        removals_.clear();
    }

    bool holds(std::size_t state, const BundleSizes& sizes) const {
        return !control_.stopped() && problem_.states[state].isMetBy(solve_(state, sizes));
    }

    void tryFirst(int bundle, std::size_t state) {
        std::erase(criticalStates_[bundle], state);
        criticalStates_[bundle].insert(criticalStates_[bundle].begin(), state);
    }

    /// The bundles that may have a module to spare: those that grew first, then the idlest group, and its largest
    /// bundle. Of equal bundles the later goes first, as it is usually the detour.
    std::vector<int> candidates(const BundleSizes& least) const {
        std::vector<int> bundles;
        for (int bundle = 0; bundle < std::ssize(sizes_); ++bundle)
            if (!settled_[bundle] && sizes_[bundle] > least[bundle])
                bundles.push_back(bundle);
        const std::vector<int> circuits = problem_.circuitsIn(0, sizes_);
        const SizingLoads loads = solve_(0, sizes_);
        if (problem_.quick) {
            const std::vector<char> unsafe = groupsThatLookTight(problem_, circuits, loads);
            std::erase_if(bundles, [&](int bundle) { return unsafe[problem_.groupOfBundle[bundle]]; });
        }
        std::ranges::stable_sort(bundles, {}, [&](int bundle) {
            const int group = problem_.groupOfBundle[bundle];
            const double offered = loads.groupOffered[group];
            return std::tuple(sizes_[bundle] <= problem_.existing[bundle],
                              (offered + problem_.module - circuits[group]) / std::sqrt(offered + 1e-3),
                              -sizes_[bundle], group, -bundle);
        });
        return bundles;
    }

    /// The bundles that lose a step if this one does. A group gives up a path only to save a whole module, or all its
    /// circuits, so bundles of less than a module go together or not at all.
    std::vector<int> shrinkingWith(int bundle, const BundleSizes& sizes) const {
        if (sizes[bundle] == 0)
            return {};
        if (sizes[bundle] >= problem_.module)
            return {bundle};
        const int group = problem_.groupOfBundle[bundle];
        std::vector<int> bundles;
        int saved = 0;
        for (const int each : problem_.groups[group].bundles) {
            if (sizes[each] > 0 && sizes[each] < problem_.module) {
                bundles.push_back(each);
                saved += sizes[each];
            }
        }
        return saved >= std::min(problem_.module, problem_.circuitsOfGroup(group, sizes)) ? bundles
                                                                                          : std::vector<int>();
    }

    bool tryRemoval(int bundle, BundleSizes& trial) {
        const int row = problem_.groupOfBundle[bundle];
        const SizingProblem::Group& group = problem_.groups[row];
        const std::vector<int> shrinking = shrinkingWith(bundle, trial);
        BundleSizes smaller = trial;
        for (const int each : shrinking)
            smaller[each] = problem_.sizeBelow(each, trial[each]);
        if (shrinking.empty() || problem_.circuitsOfGroup(row, smaller) < group.leastCircuits)
            return false;
        const auto refusal =
            std::ranges::find_if(criticalStates_[bundle], [&](std::size_t state) { return !holds(state, smaller); });
        if (refusal == criticalStates_[bundle].end()) {
            trial = std::move(smaller);
            removals_.push_back(shrinking);
            return true;
        }
        const std::size_t state = *refusal;
        tryFirst(bundle, state);
        const SizingProblem::State& refusing = problem_.states[state];
        const int step = problem_.circuitsOfGroup(row, trial) - problem_.circuitsOfGroup(row, smaller);
        for (const int other : group.bundles) // To that state, the intact bundles of a group are all alike.
            if (trial[other] > 0 && trial[other] - problem_.sizeBelow(other, trial[other]) >= step &&
                !refusing.loses(other) && !refusing.loses(bundle))
                settled_[other] = true;
        return false;
    }

    /// Whether another bundle of the group should shrink first: one that grew, or else a larger one. That keeps the
    /// group spread over its paths.
    bool waitsItsTurn(int bundle, const BundleSizes& sizes, const BundleSizes& least) const {
        const auto rank = [&](int each) { return std::pair(sizes[each] > problem_.existing[each], sizes[each]); };
        return std::ranges::any_of(problem_.groups[problem_.groupOfBundle[bundle]].bundles, [&](int other) {
            return !settled_[other] && sizes[other] > least[other] && rank(other) > rank(bundle);
        });
    }

    bool tryRound(const BundleSizes& least) {
        BundleSizes trial = sizes_;
        const std::vector<int> bundles = candidates(least);
        for (std::size_t done = 0; done < bundles.size() && !control_.stopped(); ++done) {
            control_.report({msg("Removing spare modules: %1 circuits",
                                 std::accumulate(trial.begin(), trial.end(), std::int64_t{0})),
                             static_cast<double>(done) / static_cast<double>(bundles.size())});
            const int bundle = bundles[done];
            if (!settled_[bundle] && !waitsItsTurn(bundle, trial, least) && !tryRemoval(bundle, trial))
                settled_[bundle] = true;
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
        for (const int bundle : removals_[sound])
            tryFirst(bundle, state);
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
            if (const int group = problem_.groupOfBundle[bundle]; !each.loses(bundle))
                worst[bundle] = std::max(worst[bundle], {nearness[group] * loads.groupBlocking[group], state});
    }

    /// Checks the round's removals in every state, and keeps those that hold.
    void confirm() {
        const std::size_t count = problem_.states.size();
        std::vector<std::pair<double, std::size_t>> worst(sizes_.size());
        for (std::size_t state = 0, sound = 0; sound < count;) {
            if (control_.stopped())
                return;
            control_.report({msg("Checking single failures"), static_cast<double>(sound) / static_cast<double>(count)});
            const SizingLoads loads = solve_(state, afterFirst(removals_.size()));
            if (removals_.empty() || problem_.states[state].isMetBy(loads)) {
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
    BundleSizes sizes_;                      ///< Known to meet every target.
    std::vector<std::vector<int>> removals_; ///< Bundles, each to lose a module once that is confirmed.
    /// By bundle: the states likeliest to miss a target if it loses a module, the likeliest first.
    std::vector<std::vector<std::size_t>> criticalStates_;
    std::vector<char> settled_; ///< By bundle: it has been found to have no module to spare.
};

} // namespace

BundleSizes trimModules(const SizingProblem& problem, const SizingSolver& solve, BundleSizes sizes,
                        const BundleSizes& least, const RunControl& control) {
    return ModuleTrimmer(problem, solve, control, std::move(sizes)).run(least);
}

} // namespace trunkline::planning
