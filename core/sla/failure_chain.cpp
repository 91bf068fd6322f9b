#include "core/sla/failure_chain.h"

#include "core/failure/state_evaluator.h"

#include <algorithm>
#include <map>
#include <queue>

namespace trunkline::sla {
namespace {

/// The order of failures matters to a connection if it does to any of its competitors.
bool hangsOnOrder(const failure::ProtectedNetwork& network, int connection) {
    return std::ranges::any_of(failure::sharingGroup(network, {&connection, 1}, failure::ClaimOrder::Modelled),
                               [&](int member) { return !network.connections[member].scarceSpares.empty(); });
}

/// Takes states in order of how often they are entered. With a state come all that its repairs lead to.
class ChainBuilder {
public:
    ChainBuilder(const failure::RepairableNetwork& network, int connection)
        : network_(network), connection_(connection), state_(network.failures),
          ordered_(hangsOnOrder(network.failures.protection, connection)) {
        for (const int row : failure::fallibleComponents(network, {&connection, 1}))
            (network.rates[row].alwaysDown() ? permanent_ : fallible_).push_back(row);
        std::ranges::stable_sort(fallible_, std::greater(), [&](int row) { return failureRate(row); });
        add({});
    }

    bool complete() const { return frontier_.empty(); }
    std::size_t moves() const { return moves_; }
    double fastestExits() const { return chain_.fastestExitsPerHour; }
    /// Kept by subtraction, so only good enough for deciding when to stop.
    double roughEscapes() const { return escapes_; }

    void grow() {
        const NextFailure next = frontier_.top();
        frontier_.pop();
        offer(next.state, next.place + 1);
        add(afterFailure(failures_[next.state], fallible_[next.place]));
    }

    FailureChain finish() {
        for (std::size_t state = 0; state < failures_.size(); ++state)
            for (const int row : fallible_)
                if (!isFailed(failures_[state], row) && !index_.contains(afterFailure(failures_[state], row)))
                    chain_.escapesPerHour += weights_[state] * failureRate(row);
        return std::move(chain_);
    }

private:
    using Failures = std::vector<int>;
    /// The likeliest failure not yet followed from a state.
    struct NextFailure {
        double flow;
        int state;
        std::size_t place;
        bool operator<(const NextFailure& other) const {
            return std::tie(flow, other.state) < std::tie(other.flow, state);
        }
    };

    double failureRate(int row) const { return network_.rates[row].failuresPerHour; }
    double repairRate(int row) const { return network_.rates[row].repairsPerHour; }
    static bool isFailed(const Failures& failed, int row) { return std::ranges::find(failed, row) != failed.end(); }

    Failures afterFailure(Failures failed, int row) const {
        failed.insert(ordered_ ? failed.end() : std::ranges::upper_bound(failed, row), row);
        return failed;
    }

    void offer(int state, std::size_t place) {
        while (place < fallible_.size() && isFailed(failures_[state], fallible_[place]))
            ++place;
        if (place < fallible_.size())
            frontier_.push({weights_[state] * failureRate(fallible_[place]), state, place});
    }

    /// The stationary probability over that of state 0, which bounds the state's probability at any time.
    double weightOf(const Failures& failed) const {
        double weight = 1;
        double repairs = 0;
        for (const int row : failed) {
            repairs += repairRate(row);
            weight *= failureRate(row) / (ordered_ ? repairs : repairRate(row));
        }
        return weight;
    }

    bool isDown(const Failures& failed) {
        Failures all = permanent_;
        all.insert(all.end(), failed.begin(), failed.end());
        return std::ranges::count(state_.setFailed(all).connections().lostInOrder(all), connection_) > 0;
    }

    void link(int from, int to, double perHour) {
        chain_.states[to].arrivals.push_back({from, perHour});
        chain_.states[from].exitsPerHour += perHour;
        chain_.fastestExitsPerHour = std::max(chain_.fastestExitsPerHour, chain_.states[from].exitsPerHour);
        ++moves_;
    }

    int add(const Failures& failed) {
        if (const auto known = index_.find(failed); known != index_.end())
            return known->second;
        std::vector<int> repaired;
        for (const int row : failed) {
            Failures fewer = failed;
            std::erase(fewer, row);
            repaired.push_back(add(fewer));
        }
        const int state = static_cast<int>(failures_.size());
        index_.emplace(failed, state);
        failures_.push_back(failed);
        weights_.push_back(weightOf(failed));
        chain_.states.push_back({isDown(failed)});
        for (std::size_t place = 0; place < failed.size(); ++place) {
            link(state, repaired[place], repairRate(failed[place]));
            if (!ordered_ || place + 1 == failed.size()) {
                link(repaired[place], state, failureRate(failed[place]));
                escapes_ -= weights_[repaired[place]] * failureRate(failed[place]);
            }
        }
        for (const int row : fallible_)
            if (!isFailed(failed, row))
                escapes_ += weights_.back() * failureRate(row);
        offer(state, 0);
        return state;
    }

    const failure::RepairableNetwork& network_;
    int connection_;
    failure::StateEvaluator state_;
    bool ordered_;
    std::vector<int> permanent_;
    std::vector<int> fallible_; ///< The most often failing first.
    std::map<Failures, int> index_;
    std::vector<Failures> failures_;
    std::vector<double> weights_;
    std::priority_queue<NextFailure> frontier_;
    FailureChain chain_;
    std::size_t moves_ = 0;
    double escapes_ = 0;
};

} // namespace

FailureChain failureChain(const failure::RepairableNetwork& network, int connection, const ChainLimits& limits,
                          const RunControl& control) {
    // A chain this small costs next to nothing, so it is taken whole.
    constexpr std::size_t fewMoves = 200;
    ChainBuilder builder(network, connection);
    while (!builder.complete() && !control.stopped() && limits.affordable(builder.moves(), builder.fastestExits()) &&
           (builder.roughEscapes() > limits.escapesPerHour || builder.moves() < fewMoves))
        builder.grow();
    return builder.finish();
}

} // namespace trunkline::sla
