#include "core/traffic/simulation/call_process.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>
#include <utility>

namespace trunkline::traffic {
namespace {

std::vector<ArrivalTable::Slot> aliasSlots(const std::vector<ArrivalTable::Entry>& entries, std::vector<double> rates,
                                           double total) {
    std::vector<ArrivalTable::Slot> slots(entries.size());
    std::vector<std::size_t> under;
    std::vector<std::size_t> over;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        rates[i] = rates[i] / total * static_cast<double>(entries.size());
        slots[i] = {1, {entries[i], entries[i]}};
        (rates[i] < 1 ? under : over).push_back(i);
    }
    while (!under.empty() && !over.empty()) {
        const std::size_t small = under.back();
        const std::size_t large = over.back();
        under.pop_back();
        slots[small].threshold = rates[small];
        slots[small].choices[1] = entries[large];
        rates[large] -= 1 - rates[small];
        if (rates[large] < 1) {
            over.pop_back();
            under.push_back(large);
        }
    }
    return slots;
}

} // namespace

ArrivalTable::ArrivalTable(const LossNetwork& network) {
    const auto rateOf = [](const LossNetwork::Source& source) {
        return source.firstStep == source.endStep ? 0 : source.erlangs / source.holdingSeconds;
    };
    double meanRate = 0;
    for (const LossNetwork::Source& source : network.sources)
        meanRate += rateOf(source) / static_cast<double>(network.sources.size());
    const double leastRate = meanRate > 1e-100 ? meanRate / 50 : 1;
    std::vector<Entry> entries;
    std::vector<double> rates;
    for (int index = 0; index < static_cast<int>(network.sources.size()); ++index) {
        const LossNetwork::Source& source = network.sources[index];
        if (rateOf(source) > 0) {
            auto found = std::ranges::find(departureRates, 1 / source.holdingSeconds);
            if (found == departureRates.end())
                found = departureRates.insert(found, 1 / source.holdingSeconds);
            entries.push_back({index, static_cast<int>(found - departureRates.begin())});
            rates.push_back(rateOf(source));
        }
        if (source.firstStep != source.endStep && rateOf(source) < leastRate) {
            entries.push_back({index, -1});
            rates.push_back(leastRate - rateOf(source));
        }
    }
    rate = std::accumulate(rates.begin(), rates.end(), 0.0);
    slots = aliasSlots(entries, rates, rate);
}

double ArrivalTable::callsPerHolding() const {
    return departureRates.empty() ? 0 : rate / *std::ranges::min_element(departureRates);
}

CallProcess::CallProcess(const LossNetwork& network, const ArrivalTable& arrivals, std::uint64_t seed,
                         std::uint64_t stream)
    : network_(network), arrivals_(arrivals), random_(seed, stream),
      // Under an absurd load the blocked calls would fill the memory.
      keepsBlockedCalls_(arrivals.callsPerHolding() < 2e6), free_(network.capacities) {
    for (const double rate : arrivals.departureRates)
        classes_.push_back({rate, 1 / rate});
}

/// Who calls next does not depend on the network's state. Drawing many at once lets their reads of memory overlap.
void CallProcess::drawArrivals(std::span<Arrival> coming) {
    const std::int64_t slotCount = std::ssize(arrivals_.slots);
    for (Arrival& arrival : coming) {
        const double place = random_.uniform() * static_cast<double>(slotCount);
        const std::int64_t index = std::min(static_cast<std::int64_t>(place), slotCount - 1);
        const ArrivalTable::Slot& slot = arrivals_.slots[index];
        const ArrivalTable::Entry entry = slot.choices[place - static_cast<double>(index) >= slot.threshold ? 1 : 0];
        const LossNetwork::Source& source = network_.sources[entry.source];
        arrival = {entry, source.firstStep, source.endStep, network_.steps[source.firstStep]};
        __builtin_prefetch(&network_.claims[arrival.step.firstClaim]);
    }
}

inline void CallProcess::arrive(const Arrival& arrival, CallCounts& counts) {
    const LossNetwork::Claim* const claims = network_.claims.data();
    int* const free = free_.data();
    LossNetwork::Step step = arrival.step;
    for (int index = arrival.firstStep;; step = network_.steps[index]) {
        int shortfalls = 0; // Negative if any claim fails: one branch for the step, not one for each claim.
        for (int claim = step.firstClaim; claim < step.endClaim; ++claim)
            shortfalls |= free[claims[claim].resource] - claims[claim].needed;
        if (shortfalls >= 0 && !step.lost) {
            ++counts.carried[index];
            break;
        }
        if (shortfalls >= 0 || ++index == arrival.endStep) {
            ++counts.blocked[arrival.entry.source];
            if (!keepsBlockedCalls_)
                return;
            step.endClaim = step.firstClaim;
            break;
        }
    }
    if (arrival.entry.holdingClass < 0)
        return;
    for (int claim = step.firstClaim; claim < step.endClaim; ++claim)
        free[claims[claim].resource] -= claims[claim].taken;
    classes_[arrival.entry.holdingClass].calls.emplace_back(step.firstClaim, step.endClaim);
}

void CallProcess::measureGroups(const Arrival& arrival, CallCounts& counts) const {
    constexpr int none = -1;
    constexpr int several = -2;
    for (int index = arrival.firstStep; index < arrival.endStep && arrival.entry.holdingClass >= 0; ++index) {
        const LossNetwork::Step& step = network_.steps[index];
        const std::span claims(network_.claims.data() + step.firstClaim, network_.claims.data() + step.endClaim);
        int full = none;
        for (const LossNetwork::Claim& claim : claims)
            if (const int group = network_.groupOfResource[claim.resource]; free_[claim.resource] < claim.needed)
                full = full == none || full == group ? group : several;
        if (full >= 0 && !step.lost) {
            ++counts.groupOffered[full];
            ++counts.groupBlocked[full];
        }
        if (full != none)
            continue;
        // The claims on one group follow each other.
        for (int last = none; const LossNetwork::Claim& claim : claims)
            if (const int group = network_.groupOfResource[claim.resource];
                !step.lost && std::exchange(last, group) != group)
                ++counts.groupOffered[group];
        return;
    }
}

inline void CallProcess::depart(double point) {
    for (auto& [rate, holdingSeconds, calls] : classes_) {
        const auto place = static_cast<std::int64_t>(point * holdingSeconds);
        if (place >= std::ssize(calls)) {
            point = std::max(0.0, point - static_cast<double>(std::ssize(calls)) * rate);
            continue;
        }
        const auto [firstClaim, endClaim] = calls[place];
        calls[place] = calls.back();
        calls.pop_back();
        for (int claim = firstClaim; claim < endClaim; ++claim)
            free_[network_.claims[claim].resource] += network_.claims[claim].taken;
        return;
    }
}

inline double CallProcess::departureRate() const {
    double total = 0;
    for (const HoldingClass& holding : classes_)
        total += static_cast<double>(std::ssize(holding.calls)) * holding.rate;
    return total;
}

void CallProcess::run(std::int64_t calls, CallCounts& counts, double load) {
    assert(!arrivals_.slots.empty());
    assert(counts.blocked.size() == network_.sources.size() && counts.carried.size() == network_.steps.size());
    const double arrivalRate = load * arrivals_.rate;
    std::array<Arrival, 64> buffer;
    for (; calls > 0; calls -= std::ssize(buffer)) {
        const std::span coming(buffer.data(), std::min<std::size_t>(calls, buffer.size()));
        drawArrivals(coming);
        const auto measured = coming.begin() + (counts.groupOffered.empty() ? 0 : std::ssize(coming) / 16);
        for (auto next = coming.begin(); next != coming.end();) {
            const double point = random_.uniform() * (arrivalRate + departureRate()) - arrivalRate;
            if (point >= 0) {
                depart(point);
                continue;
            }
            if (next < measured)
                measureGroups(*next, counts);
            arrive(*next++, counts);
        }
    }
}

} // namespace trunkline::traffic
