#pragma once

#include "core/base/random.h"
#include "core/traffic/simulation/loss_network.h"

#include <cstdint>
#include <span>

namespace trunkline::traffic {

/// What happened to the calls of one stretch of a simulation.
struct CallCounts {
    std::vector<std::int64_t> blocked; ///< By source.
    std::vector<std::int64_t> carried; ///< By step.
    /// By trunk group, from one call in 16: those that it would carry if it had room, and those for which it has none.
    std::vector<std::int64_t> groupOffered;
    std::vector<std::int64_t> groupBlocked;
};

/// Draws the source of each arrival in constant time, by the alias method (Walker 1977, Vose 1991).
///
/// Sources with little or no traffic also send probes: calls that are routed and counted but hold nothing.
/// Poisson arrivals see time averages, so these measure the blocking of a flow too thin to measure itself.
struct ArrivalTable {
    struct Entry {
        int source = 0;
        int holdingClass = -1; ///< -1 for a probe.
    };
    struct Slot {
        double threshold = 1;
        Entry choices[2];
    };

    explicit ArrivalTable(const LossNetwork& network);

    /// Calls that arrive in the longest of the mean holding times, and of the waits before a retry.
    double callsPerHolding() const;

    std::vector<Slot> slots;            ///< Empty if no source has a step.
    double rate = 0;                    ///< Arrivals a second.
    std::vector<double> departureRates; ///< Of one call of each holding class, a second.
    std::vector<double> retryRates;     ///< Of one waiting caller of each class, a second. Empty if none tries again.
    std::vector<int> retryClassOf;      ///< By source.
};

/// The calls in progress in a network that starts empty.
///
/// With exponential times the order of events is a Markov chain, so it needs no clock and no event queue:
/// one random number picks the next arrival or departure in proportion to its rate.
///
/// A blocked call also stays until it would have ended, holding nothing. So the calls and their ends do not depend on
/// circuits or routes, and two networks with the same traffic and seed meet exactly the same calls, unless callers try
/// again.
class CallProcess {
public:
    /// Both arguments must outlive the process, and `arrivals` must have slots.
    CallProcess(const LossNetwork& network, const ArrivalTable& arrivals, std::uint64_t seed, std::uint64_t stream);

    /// Goes on until `calls` more have arrived, adding their fates to `counts`, which has the network's sizes.
    /// Retries are counted besides. Calls arrive `load` times as fast as they should.
    void run(std::int64_t calls, CallCounts& counts, double load = 1);

private:
    struct Arrival {
        ArrivalTable::Entry entry;
        int firstStep = 0;
        int endStep = 0;
        LossNetwork::Step step; ///< The first.
    };
    struct HoldingClass {
        double rate = 0;
        double holdingSeconds = 0;
        std::vector<std::pair<int, int>> calls; ///< The range of claims that each call in progress holds.
    };
    struct RetryClass {
        double rate = 0;
        std::vector<ArrivalTable::Entry> callers; ///< Waiting to try again.
    };

    template <bool Retries>
    void runEvents(std::int64_t calls, CallCounts& counts, double arrivalRate);
    double departureRate() const;
    double retryRate() const;
    Arrival arrivalOf(ArrivalTable::Entry entry) const;
    void drawArrivals(std::span<Arrival> coming);
    template <bool Retries>
    void arrive(const Arrival& arrival, CallCounts& counts);
    void measureGroups(const Arrival& arrival, CallCounts& counts);
    void depart(double point);
    void retry(double point, CallCounts& counts);

    const LossNetwork& network_;
    const ArrivalTable& arrivals_;
    RandomStream random_;
    bool keepsBlockedCalls_;
    std::vector<int> free_;
    std::vector<HoldingClass> classes_;
    std::vector<RetryClass> waiting_;
    std::vector<int> refusing_; ///< The groups that have refused the call being measured.
};

} // namespace trunkline::traffic
