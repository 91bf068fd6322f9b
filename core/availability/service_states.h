#pragma once

#include "core/availability/failure_order.h"
#include "core/failure/state_evaluator.h"

#include <map>
#include <stop_token>

/// A connection is *unrecoverable* when all its own paths are cut and it cannot even seek another. It is *contested*
/// when it is not, but its service hangs on scarce spares or on restoration. Both have exact probabilities, so states
/// are summed only for the part of the contested ones in which it is lost.
namespace trunkline::availability {

/// What some states add for one connection. The first five are probabilities.
struct ServiceSums {
    double diverted = 0;  ///< Its working path is cut.
    double contested = 0; ///< In states that were weighed in every order, as is the next.
    double lost = 0;
    double lostSampled = 0;      ///< The estimate from states of which only some orders were tried.
    double capacityShortage = 0; ///< The part of both with a path left.
    double outagesPerHour = 0;   ///< Less how often it becomes unrecoverable, and so perhaps negative.
    double hitsPerHour = 0;
};

/// Failures that leave a connection out, although the repair of any one of them would bring it back.
struct FoundCutSet {
    int connection = 0;
    SortedSet components;
    double probability = 0;
    bool capacityShortage = false;
};

/// Small states whose outcome does not depend on order. Each is one repair away from many others.
using KnownStates = std::map<SortedSet, std::vector<failure::Diversion>>;

struct ServiceTotals {
    std::vector<ServiceSums> sums; ///< By connection.
    double weighed = 0;            ///< The probability of the states that were weighed in every order.
    double work = 0;               ///< Elementary steps.
    bool ordersSampled = false;

    void add(const ServiceTotals& more, double weight = 1);
};

/// Sets each state against those that one repair leads to, which counts every move between states once: outages that a
/// failure begins, those that a repair begins by making a rival take the capacity, and changes of path.
class ServiceStates {
public:
    /// `rates` go by the model's components. `exactUnrecoverable` says, by connection, whether that part is known and
    /// so to be left out. The arguments must outlive it.
    ServiceStates(const failure::FailureModel& model, const std::vector<failure::FailureRates>& rates,
                  const std::vector<char>& exactUnrecoverable, const KnownStates& known, RandomStream& random,
                  std::stop_token stop);

    /// Takes every order of these failures if that needs at most `mostWork` steps, and otherwise draws some.
    void add(std::span<const int> failed, double probability, double mostWork);
    /// Takes one order of these failures, drawn at random.
    void addOneOrder(std::span<const int> failed, double probability);

    struct Found {
        ServiceTotals totals;
        std::vector<FoundCutSet> cutSets;
        KnownStates states;
    };
    Found take();

private:
    enum class Weighing { AllOrdersAlike, OneOfEveryOrder, DrawnOrder };
    /// The state that the repair of one component leads to.
    struct Neighbour {
        failure::StateEvaluator state;
        const std::vector<failure::Diversion>* known = nullptr;
    };
    /// What is known of a connection. Each number is that of the last set, or move, in which the fact held.
    struct Marks {
        std::uint64_t divertedInMove = 0;
        const failure::Diversion* diversion = nullptr;
        std::uint64_t outByFewerInSet = 0;
        std::uint64_t outInSet = 0;
        double pOutInSet = 0;
        bool capacityShortage = false;
    };

    /// Returns the steps that trying one order takes, which are none if the order does not matter.
    double setFailed(std::span<const int> failed);
    void addDrawnOrders(double probability, int draws);
    void addOrder(double probability, Weighing weighing);
    void addMoves(const std::vector<failure::Diversion>& now, int component, double failing, double repairing);
    bool isLeftOut(const failure::Diversion& diversion) const;
    void recordCutSets(std::span<const int> failed);

    const failure::FailureModel& model_;
    const std::vector<char>& exactUnrecoverable_;
    const KnownStates& known_;
    RandomStream& random_;
    std::stop_token stop_;
    Found found_;

    FailureOrder order_;
    failure::StateEvaluator state_;
    std::vector<Neighbour> neighbours_;
    std::vector<std::size_t> neighbourOf_; ///< By failed component.
    SortedSet fewer_;
    std::vector<Marks> marks_;
    std::vector<int> outInSet_;
    std::uint64_t sets_ = 0;
    std::uint64_t moves_ = 0;
};

} // namespace trunkline::availability
