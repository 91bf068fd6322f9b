#include "core/blocking/tail_impacts.h"

#include <numeric>

namespace trunkline::blocking {

TailImpacts::TailImpacts(const failure::FailureClasses& classes, const std::vector<NetworkKey>& singleKeys,
                         const StateTotals& nominal)
    : classes_(classes), nominal_(nominal) {
    for (int number = 0; number < std::ssize(singleKeys); ++number)
        classesOfKey_.emplace(singleKeys[number], number);
    const SumByComponent none(classes);
    const std::vector<double> zeros(singleKeys.size());
    sums_ = {{&StateTotals::allLostErlangs, &ComponentMeasures::bestLostErlangs, zeros, none, none, none},
             {&StateTotals::allRevenueLoss, &ComponentMeasures::bestRevenueLoss, zeros, none, none, none}};
}

void TailImpacts::addTaken(const WeighedState& state) {
    const auto [first, end] = classesOfKey_.equal_range(state.group.key);
    for (Sums& sums : sums_) {
        const double extra = (state.totals.*sums.measure)() - (nominal_.*sums.measure)();
        sums.taken.add(state.group, extra);
        for (auto single = first; single != end; ++single)
            sums.alone[single->second] = extra;
        if (draws_ > 0)
            sums.rest = sums.restSquared = SumByComponent(classes_);
    }
    draws_ = 0;
}

void TailImpacts::addDraw(const WeighedState& draw) {
    assert(draw.group.probability == 1);
    ++draws_;
    for (Sums& sums : sums_) {
        double rest = (draw.totals.*sums.measure)() - (nominal_.*sums.measure)();
        for (const ClassWeight& failed : draw.group.classes)
            rest -= sums.alone[failed.failureClass];
        sums.rest.add(draw.group, rest);
        sums.restSquared.add(draw.group, rest * rest);
    }
}

void TailImpacts::report(const Sums& sums, const failure::StateEnumerator& enumerator, BlockingResult& result) const {
    SumByComponent addedUp(classes_); // Of the losses one at a time, over the states taken.
    StateGroup group;
    enumerator.forEachTaken([&](const failure::FailureState& state) {
        group.probability = state.probability;
        group.classes.clear();
        double sum = 0;
        for (const int failed : state.failed) {
            group.classes.push_back({failed, state.probability});
            sum += sums.alone[failed];
        }
        addedUp.add(group, sum);
    });
    const double meanAddedUp =
        std::inner_product(sums.alone.begin(), sums.alone.end(), classes_.unavailabilities.begin(), 0.0);
    const double weight = (1 - enumerator.coverage()) / draws_;
    for (int row = 0; row < std::ssize(result.components); ++row) {
        ComponentMeasures& component = result.components[row];
        const double chance = component.unavailability;
        const int own = component.failureClass;
        const double overAll = meanAddedUp + (own < 0 ? 0 : (1 - classes_.unavailabilities[own]) * sums.alone[own]);
        const double inTail = chance * overAll - addedUp.whileFailed(row, chance);
        const double share = own < 0 || chance <= 0 ? chance : chance / classes_.unavailabilities[own];
        const double variance = share * sums.restSquared.whileFailed(row, chance);
        // Where few draws or none hold the component, they say little: a tenth of its tail stays in doubt.
        component.*
            sums.impact = {sums.taken.whileFailed(row, chance) + inTail + weight * sums.rest.whileFailed(row, chance),
                           std::hypot(normalConfidenceFactor * weight * std::sqrt(variance), 0.1 * inTail)};
    }
}

void TailImpacts::report(const failure::StateEnumerator& enumerator, BlockingResult& result) const {
    if (draws_ >= 2)
        for (const Sums& sums : sums_)
            report(sums, enumerator, result);
}

} // namespace trunkline::blocking
