#include "core/traffic/simulation/call_process.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <numeric>
#include <utility>

namespace trunkline::traffic {
namespace {

constexpr int measuredOneIn = 16;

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

/// The place of a rate in the list, to which it is added if it is new.
int classOfRate(std::vector<double>& rates, double rate) {
    auto found = std::ranges::find(rates, rate);
    if (found == rates.end())
        found = rates.insert(found, rate);
    return static_cast<int>(found - rates.begin());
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
        retryClassOf.push_back(source.retryShare > 0 ? classOfRate(retryRates, 1 / std::max(source.retrySeconds, 1e-3))
                                                     : -1);
        if (rateOf(source) > 0) {
            entries.push_back({index, classOfRate(departureRates, 1 / source.holdingSeconds)});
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
    if (departureRates.empty())
        return 0;
    const double slowest = std::ranges::min(departureRates);
    return rate / (retryRates.empty() ? slowest : std::min(slowest, std::ranges::min(retryRates)));
}

CallProcess::CallProcess(const LossNetwork& network, const ArrivalTable& arrivals, std::uint64_t seed,
                         std::uint64_t stream)
    : network_(network), arrivals_(arrivals), random_(seed, stream),
      // Under an absurd load the blocked calls would fill the memory.
      keepsBlockedCalls_(arrivals.callsPerHolding() < 2e6), free_(network.capacities) {
    for (const double rate : arrivals.departureRates)
        classes_.push_back({rate, 1 / rate});
    for (const double rate : arrivals.retryRates)
        waiting_.push_back({rate});
}

inline CallProcess::Arrival CallProcess::arrivalOf(ArrivalTable::Entry entry) const {
    const LossNetwork::Source& source = network_.sources[entry.source];
    return {entry, source.firstStep, source.endStep, network_.steps[source.firstStep]};
}

/// Who calls next does not depend on the network's state. Drawing many at once lets their reads of memory overlap.
void CallProcess::drawArrivals(std::span<Arrival> coming) {
    const std::int64_t slotCount = std::ssize(arrivals_.slots);
    for (Arrival& arrival : coming) {
        const double place = random_.uniform() * static_cast<double>(slotCount);
        const std::int64_t index = std::min(static_cast<std::int64_t>(place), slotCount - 1);
        const ArrivalTable::Slot& slot = arrivals_.slots[index];
        arrival = arrivalOf(slot.choices[place - static_cast<double>(index) >= slot.threshold ? 1 : 0]);
        __builtin_prefetch(&network_.claims[arrival.step.firstClaim]);
    }
}

template <bool Retries>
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
            if (Retries && random_.uniform() < network_.sources[arrival.entry.source].retryShare) {
                waiting_[arrivals_.retryClassOf[arrival.entry.source]].callers.push_back(arrival.entry);
                return;
            }
            if (Retries || !keepsBlockedCalls_)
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

void CallProcess::measureGroups(const Arrival& arrival, CallCounts& counts) {
    constexpr int none = -1;
    constexpr int several = -2;
    refusing_.clear();
    for (int index = arrival.firstStep; index < arrival.endStep && arrival.entry.holdingClass >= 0; ++index) {
        const LossNetwork::Step& step = network_.steps[index];
        const std::span claims(network_.claims.data() + step.firstClaim, network_.claims.data() + step.endClaim);
        int full = none;
        for (const LossNetwork::Claim& claim : claims)
            if (const int group = network_.groupOfResource[claim.resource]; free_[claim.resource] < claim.needed)
                full = full == none || full == group ? group : several;
        // A call counts once on a group, however many of its routes pass there.
        if (full >= 0 && !step.lost && std::ranges::find(refusing_, full) == refusing_.end()) {
            refusing_.push_back(full);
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

inline double CallProcess::retryRate() const {
    double total = 0;
    for (const RetryClass& waiting : waiting_)
        total += static_cast<double>(std::ssize(waiting.callers)) * waiting.rate;
    return total;
}

void CallProcess::retry(double point, CallCounts& counts) {
    for (auto& [rate, callers] : waiting_) {
        const auto place = static_cast<std::int64_t>(point / rate);
        if (place >= std::ssize(callers)) {
            point = std::max(0.0, point - static_cast<double>(std::ssize(callers)) * rate);
            continue;
        }
        const Arrival arrival = arrivalOf(callers[place]);
        callers[place] = callers.back();
        callers.pop_back();
        if (!counts.groupOffered.empty() && random_.uniform() < 1.0 / measuredOneIn)
            measureGroups(arrival, counts);
        arrive<true>(arrival, counts);
        return;
    }
}

template <bool Retries>
void CallProcess::runEvents(std::int64_t calls, CallCounts& counts, double arrivalRate) {
    // Callers who hardly ever give up could make a run take without end, so their retries end it early.
    std::int64_t retriesLeft = 16 * calls + 1000;
    std::array<Arrival, 64> buffer;
    for (; calls > 0; calls -= std::ssize(buffer)) {
        const std::span coming(buffer.data(), std::min<std::size_t>(calls, buffer.size()));
        drawArrivals(coming);
        const auto measured = coming.begin() + (counts.groupOffered.empty() ? 0 : std::ssize(coming) / measuredOneIn);
        for (auto next = coming.begin(); next != coming.end();) {
            const double departures = departureRate();
            const double all = Retries ? arrivalRate + departures + retryRate() : arrivalRate + departures;
            const double point = random_.uniform() * all - arrivalRate;
            if (Retries && point >= departures) {
                retry(point - departures, counts);
                if (--retriesLeft == 0)
                    return;
            } else if (point >= 0) {
                depart(point);
            } else {
                if (next < measured)
                    measureGroups(*next, counts);
                arrive<Retries>(*next++, counts);
            }
        }
    }
}

void CallProcess::run(std::int64_t calls, CallCounts& counts, double load) {
    assert(!arrivals_.slots.empty());
    assert(counts.blocked.size() == network_.sources.size() && counts.carried.size() == network_.steps.size());
    if (waiting_.empty())
        runEvents<false>(calls, counts, load * arrivals_.rate);
    else
        runEvents<true>(calls, counts, load * arrivals_.rate);
}

} // namespace trunkline::traffic
