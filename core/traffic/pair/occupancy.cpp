#include "core/traffic/pair/occupancy.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace trunkline::traffic {

void Occupancy::reset(int circuits, int reserved, bool onlyOverflow) {
    assert(circuits >= 0 && reserved >= 0);
    gateCount_ = reserved > 0 ? 2 : 1;
    gates_[0].limit = circuits;
    gates_[1].limit = std::max(0, circuits - reserved);
    rates_.assign(circuits, 0);
    law_.resize(circuits + 1);
    correlated_ = false;
    // Overflow comes in bursts, and fills a group that Poisson traffic of the same mean all but never would.
    leastCorrelatedBlocking_ = onlyOverflow ? 1e-20 : 1e-9;
    restartDamping(1);
    solveLaw();
}

void Occupancy::offerPoisson(double erlangs) {
    std::ranges::fill(rates_, erlangs);
    solveLaw();
    updateBasis();
}

void Occupancy::restartDamping(double step) {
    step_ = step;
    lastPush_ = 0;
}

void Occupancy::solveLaw() {
    const int top = circuits();
    double* const law = law_.data();
    double term = law[0] = 1;
    double sum = 1;
    int first = 0; // Entries before it are zero.
    for (int busy = 0; busy < top; ++busy) {
        term *= rates_[busy] / (busy + 1);
        term = term < 1e-200 ? 0 : term;
        law[busy + 1] = term;
        sum += term;
        if (sum < 1e100)
            continue;
        for (; law[first] < 1e-100; ++first)
            law[first] = 0;
        for (int each = first; each <= busy + 1; ++each)
            law[each] *= 1e-100;
        term = law[busy + 1];
        sum *= 1e-100;
    }
    const double scale = 1 / sum;
    for (int busy = first; busy <= top; ++busy)
        law[busy] *= scale;
    const int highestLowest = std::max(0, gates_[gateCount_ - 1].limit - basisSize);
    for (lowest_ = std::min(first, highestLowest); lowest_ < highestLowest && law[lowest_] < 1e-10;)
        ++lowest_;
    for (Gate& gate : std::span(gates_).first(gateCount_)) {
        gate.shut = 0;
        for (int busy = top; busy >= gate.limit; --busy)
            gate.shut += law[busy];
    }
}

/// Adds, for occupancies below `end`, the arrival rates that have the demand's shape and carry its traffic.
void Occupancy::addWantedRates(const Gate& gate, const Demand& demand, int end, std::vector<double>& rates) const {
    if (demand.carried <= 0)
        return;
    // Far below the mean the shape is held constant, or large overloaded groups would grow a false second mode.
    const auto shapeAt = [&](int busy) { return static_cast<double>(dot(demand.shape, basis_[busy - basisStart_])); };
    const double edge = std::min<double>(flatBelow_, gate.limit - 1);
    const int lastFlat = correlated_ ? static_cast<int>(edge) : circuits();
    const double flat = correlated_ ? std::lerp(shapeAt(lastFlat), shapeAt(lastFlat + 1), edge - lastFlat) : 0;
    double level = demand.carried;
    double open = 1e-300;
    for (int busy = lowest_; busy < gate.limit; ++busy) {
        level -= law_[busy] * (busy <= lastFlat ? flat : shapeAt(busy));
        open += law_[busy];
    }
    level /= open;
    const double least = 0.05 * demand.carried;
    const double flatRate = std::max(level + flat, least);
    for (int busy = 0; busy < std::min(end, lastFlat + 1); ++busy)
        rates[busy] += flatRate;
    for (int busy = lastFlat + 1; busy < end; ++busy)
        rates[busy] += std::max(level + shapeAt(busy), least);
}

double Occupancy::moveRates(std::span<const Demand> demands, bool gently) {
    assert(std::ssize(demands) == gateCount_);
    thread_local std::vector<double> scratch;
    std::vector<double>& change = scratch;
    change.assign(rates_.size(), 0);
    for (int number = 0; number < gateCount_; ++number)
        if (gates_[number].limit > 0)
            addWantedRates(gates_[number], demands[number], gates_[number].limit, change);
    for (std::size_t busy = 0; busy < rates_.size(); ++busy)
        change[busy] -= rates_[busy];
    double push = 0;
    for (int busy = lowest_; busy < circuits(); ++busy)
        push += law_[busy] * change[busy];
    step_ = push * lastPush_ < 0 ? std::max(step_ / 2, 0.1) : std::min(step_ * 1.2, 1.0);
    lastPush_ = push;

    const std::array before{gates_[0].shut, gates_[1].shut};
    const auto jumped = [&](int number) {
        const double ratio = (gates_[number].shut + 1e-4) / (before[number] + 1e-4);
        return number < gateCount_ && std::max(ratio, 1 / ratio) >= 1.5;
    };
    double step = step_;
    for (int halvings = 0;; ++halvings, step /= 2) {
        // Each halving takes back half of the last step.
        const double move = halvings == 0 ? step : -step;
        for (std::size_t busy = 0; busy < rates_.size(); ++busy)
            rates_[busy] = std::max(0.0, rates_[busy] + move * change[busy]);
        solveLaw();
        if (!gently || halvings == 10 || !(jumped(0) || jumped(1)))
            break;
    }
    double squares = 0;
    for (int number = 0; number < gateCount_; ++number)
        squares += (gates_[number].shut - before[number]) * (gates_[number].shut - before[number]);
    return squares / (step * step);
}

void Occupancy::shiftRates(const Occupancy& from, const Occupancy& to) {
    assert(from.circuits() == circuits() && to.circuits() == circuits());
    for (std::size_t busy = 0; busy < rates_.size(); ++busy)
        rates_[busy] = std::max(rates_[busy] + to.rates_[busy] - from.rates_[busy], rates_[busy] / 2);
    solveLaw();
}

double Occupancy::refusedErlangs(std::span<const Demand> demands) const {
    thread_local std::vector<double> rates;
    double refused = 0;
    for (int number = 0; number < gateCount_; ++number) {
        const Gate& gate = gates_[number];
        if (gate.limit == 0)
            continue;
        rates.assign(law_.size(), 0);
        addWantedRates(gate, demands[number], circuits() + 1, rates);
        for (int busy = gate.limit; busy <= circuits(); ++busy)
            refused += law_[busy] * rates[busy];
    }
    return refused;
}

} // namespace trunkline::traffic
