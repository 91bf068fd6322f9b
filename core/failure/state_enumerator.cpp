#include "core/failure/state_enumerator.h"

#include <algorithm>
#include <cassert>
#include <iterator>

namespace trunkline::failure {
namespace {

double oddsOfLessLikely(double unavailability) {
    return std::min(unavailability, 1 - unavailability) / std::max(unavailability, 1 - unavailability);
}

} // namespace

StateEnumerator::StateEnumerator(std::span<const double> unavailabilities) {
    for (int component = 0; component < std::ssize(unavailabilities); ++component) {
        const double unavailability = unavailabilities[component];
        assert(unavailability >= 0 && unavailability <= 1);
        likeliest_ *= std::max(unavailability, 1 - unavailability);
        if (unavailability > 0.5)
            usuallyFailed_.push_back(component);
        if (oddsOfLessLikely(unavailability) > 0)
            components_.push_back(component);
    }
    const auto oddsOf = [&](int component) { return oddsOfLessLikely(unavailabilities[component]); };
    std::ranges::stable_sort(components_, std::greater{}, oddsOf);
    std::ranges::transform(components_, std::back_inserter(odds_), oddsOf);
    push({});
}

bool StateEnumerator::comesAfter(const Candidate& a, const Candidate& b) {
    if (a.probability != b.probability)
        return a.probability < b.probability;
    return a.flips.size() != b.flips.size() ? a.flips.size() > b.flips.size() : a.flips > b.flips;
}

// Always multiplied in the same order, so that rounding never puts a state ahead of the one that it comes from.
double StateEnumerator::probabilityOf(const Flips& flips) const {
    double probability = likeliest_;
    for (const int flip : flips)
        probability *= odds_[flip];
    return probability;
}

std::vector<int> StateEnumerator::failedIn(const Flips& flips) const {
    std::vector<int> flipped(flips.size());
    std::ranges::transform(flips, flipped.begin(), [&](int flip) { return components_[flip]; });
    std::ranges::sort(flipped);
    if (usuallyFailed_.empty())
        return flipped;
    std::vector<int> failed;
    std::ranges::set_symmetric_difference(flipped, usuallyFailed_, std::back_inserter(failed));
    return failed;
}

bool StateEnumerator::takenInTurn(const Flips& flips) const {
    return exhausted() || comesAfter(heap_.front(), {probabilityOf(flips), flips});
}

void StateEnumerator::push(Flips flips) {
    heap_.push_back({probabilityOf(flips), std::move(flips)});
    std::ranges::push_heap(heap_, [](const Candidate& a, const Candidate& b) { return comesAfter(a, b); });
}

// The successor rule. A state is the ascending list of its flips, and the odds fall with position, so raising a flip by
// one place never makes a state likelier, and neither does adding a flip. Every state but the likeliest has exactly one
// parent, which is at least as likely, and enters the heap when that parent leaves it. So the top of the heap is always
// the likeliest state left, and no state comes twice.
//
// Call a state's last run of consecutive flips its *final run*. Its parent is the state with the first flip of that run
// lowered by one, or, if the run starts at position 0, without its last flip. Turned round, a state has up to three
// successors, made below in this order. For [1, 3, 4] they are [1, 3, 5] and [2, 3, 4]; for [0, 1], [0, 2] and [0, 1,
// 2].
StateEnumerator::Candidate StateEnumerator::pop() {
    assert(!exhausted());
    std::ranges::pop_heap(heap_, [](const Candidate& a, const Candidate& b) { return comesAfter(a, b); });
    Candidate state = std::move(heap_.back());
    heap_.pop_back();

    const Flips& flips = state.flips;
    const int width = static_cast<int>(flips.size());
    const int positions = static_cast<int>(odds_.size());
    const auto pushRaised = [&](int place) {
        Flips raised = flips;
        ++raised[place];
        push(std::move(raised));
    };
    // The last flip moves up, and becomes a final run by itself.
    if (width > 0 && flips.back() + 1 < positions)
        pushRaised(width - 1);
    // The flip before the final run moves up, if that joins it to the run.
    int runStart = width - 1;
    while (runStart > 0 && flips[runStart - 1] + 1 == flips[runStart])
        --runStart;
    if (runStart > 0 && flips[runStart - 1] + 2 == flips[runStart])
        pushRaised(runStart - 1);
    // A state that flips the first positions, without a gap, flips one more.
    if (width < positions && (width == 0 || flips.back() == width - 1)) {
        Flips longer = flips;
        longer.push_back(width);
        push(std::move(longer));
    }
    return state;
}

void StateEnumerator::dropTakenEarly() {
    while (!exhausted() && takenEarly_.erase(heap_.front().flips) > 0)
        pop();
}

FailureState StateEnumerator::take(const Flips& flips, double probability) {
    ++count_;
    coverage_.add(probability);
    return {failedIn(flips), probability};
}

FailureState StateEnumerator::next() {
    const Candidate state = pop();
    dropTakenEarly();
    return take(state.flips, state.probability);
}

std::vector<FailureState> StateEnumerator::takeSingleFailures(std::size_t most) {
    Flips repairs;
    for (int position = 0; position < std::ssize(odds_); ++position)
        if (std::ranges::binary_search(usuallyFailed_, components_[position]))
            repairs.push_back(position);

    std::vector<FailureState> singles;
    for (int position = 0; position < std::ssize(odds_) && singles.size() < most; ++position) {
        Flips flips;
        std::ranges::set_symmetric_difference(repairs, std::span(&position, 1), std::back_inserter(flips));
        if (!takenInTurn(flips) && takenEarly_.insert(flips).second)
            singles.push_back(take(flips, probabilityOf(flips)));
    }
    dropTakenEarly();
    std::ranges::stable_sort(singles, std::greater{}, &FailureState::probability);
    return singles;
}

void StateEnumerator::forEachTaken(const std::function<void(const FailureState&)>& visit) const {
    Flips flips;
    // Odds fall with position, so once a further flip gives a state not taken in turn, every later one does.
    const auto descend = [&](const auto& self) -> bool {
        if (!takenInTurn(flips))
            return false;
        visit({failedIn(flips), probabilityOf(flips)});
        bool taken = true;
        for (int flip = flips.empty() ? 0 : flips.back() + 1; taken && flip < std::ssize(odds_); ++flip) {
            flips.push_back(flip);
            taken = self(self);
            flips.pop_back();
        }
        return true;
    };
    descend(descend);
    for (const Flips& early : takenEarly_)
        visit({failedIn(early), probabilityOf(early)});
}

double statesToCover(std::span<const double> unavailabilities, double coverage) {
    // States are counted by how much less likely they are than the likeliest, in steps of this much in the logarithm.
    constexpr double step = 0.25;
    constexpr int steps = 320;
    std::vector<double> counts(steps);
    std::vector<double> chances(steps);
    counts[0] = chances[0] = 1;
    double all = 1;
    for (const double unavailability : unavailabilities) {
        const double odds = oddsOfLessLikely(unavailability);
        if (odds <= 0)
            continue;
        all *= 2;
        const double cost = std::round(-std::log(odds) / step);
        for (int place = steps - 1; place >= 0; --place) {
            const bool reached = place >= cost;
            const int from = reached ? place - static_cast<int>(cost) : 0;
            counts[place] += reached ? counts[from] : 0;
            chances[place] = (chances[place] + (reached ? odds * chances[from] : 0)) / (1 + odds);
        }
    }
    double states = 0;
    double covered = 0;
    for (int place = 0; place < steps && coverage < 1; ++place) {
        if (chances[place] > 0 && covered + chances[place] >= coverage)
            return states + counts[place] * (coverage - covered) / chances[place];
        states += counts[place];
        covered += chances[place];
    }
    return all;
}

double StateEnumerator::coverage() const {
    return exhausted() ? 1 : std::min(coverage_.value(), std::nextafter(1.0, 0.0));
}

} // namespace trunkline::failure
