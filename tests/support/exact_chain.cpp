#include "tests/support/exact_chain.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace trunkline::testing {
namespace {

/// The Markov chain of a tiny network, whose states count the calls on each route, with the routing rules written
/// hop by hop. Every flow runs from the first exchange of each group to its second.
class ExactCallChain {
public:
    explicit ExactCallChain(const Project& project) : project_(project) {
        for (const Flow& flow : project.flows)
            for (std::size_t route = 0; route < flow.routes.size(); ++route)
                routes_.emplace_back(&flow, route);
        indexOf(Calls(routes_.size()));
        for (std::size_t state = 0; state < states_.size(); ++state)
            explore(state);
    }

    std::vector<double> blocking() const {
        std::vector<double> law(states_.size(), 1);
        for (int sweep = 0; sweep < 300 && law.size() > 1; ++sweep)
            for (std::size_t state = 0; state < law.size(); ++state) {
                double inflow = 0;
                for (const auto& [from, rate] : states_[state].inflows)
                    inflow += law[from] * rate;
                law[state] = inflow / states_[state].outflow;
            }
        const double total = std::accumulate(law.begin(), law.end(), 0.0);
        std::vector<double> blocked(project_.flows.size());
        for (std::size_t state = 0; state < law.size(); ++state)
            for (const std::size_t flow : states_[state].blocked)
                blocked[flow] += law[state] / total;
        return blocked;
    }

private:
    using Calls = std::vector<int>;
    struct State {
        Calls calls;
        std::vector<std::pair<std::size_t, double>> inflows;
        double outflow = 0;
        std::vector<std::size_t> blocked;
    };

    std::size_t indexOf(const Calls& calls) {
        const auto [found, fresh] = known_.emplace(calls, states_.size());
        if (fresh)
            states_.push_back({calls});
        return found->second;
    }

    double holdingOf(const Flow& flow) const {
        const Service* service = findById(project_.services, flow.service);
        return service != nullptr ? service->holdingSeconds : 180;
    }

    bool admits(const Calls& calls, const Flow& flow, std::size_t route, const std::string& id) const {
        const TrunkGroup& trunk = *findById(project_.trunks, id);
        for (const bool back : {false, true}) {
            const auto width = [&](const Flow& of) {
                return back ? of.returnChannels.value_or(of.channels) : of.channels;
            };
            int busy = width(flow);
            int own = busy;
            for (std::size_t index = 0; index < routes_.size(); ++index) {
                const auto [other, number] = routes_[index];
                const int held = calls[index] * width(*other) * int(std::ranges::count(other->routes[number], id));
                busy += held;
                own += other->service == flow.service ? held : 0;
            }
            const bool overLimit = std::ranges::any_of(trunk.serviceLimits, [&](const auto& limit) {
                return limit.first == flow.service && own > limit.second;
            });
            if (width(flow) > 0 && (overLimit || busy + (route > 0 ? trunk.reserved : 0) > totalCircuits(trunk)))
                return false;
        }
        return true;
    }

    /// The route taken, or -1. Without crankback a later route must begin with the hops already made.
    int routeTaken(const Calls& calls, const Flow& flow) const {
        Ids made;
        for (std::size_t route = 0; route < flow.routes.size(); ++route) {
            const Ids& groups = flow.routes[route];
            if (groups.size() < made.size() || !std::equal(made.begin(), made.end(), groups.begin()))
                continue;
            const auto full =
                std::ranges::find_if_not(groups, [&](const auto& id) { return admits(calls, flow, route, id); });
            if (full == groups.end())
                return static_cast<int>(route);
            if (!flow.crankback && full - groups.begin() > std::ssize(made))
                made.assign(groups.begin(), full);
        }
        return -1;
    }

    void explore(std::size_t state) {
        const Calls calls = states_[state].calls;
        const auto move = [&](std::size_t index, int change, double rate) {
            Calls next = calls;
            next[index] += change;
            const std::size_t target = indexOf(next);
            states_[target].inflows.emplace_back(state, rate);
            states_[state].outflow += rate;
        };
        for (std::size_t index = 0; index < routes_.size(); ++index) {
            const auto [flow, route] = routes_[index];
            if (calls[index] > 0)
                move(index, -1, calls[index] / holdingOf(*flow));
            if (route > 0)
                continue;
            if (const int taken = routeTaken(calls, *flow); taken >= 0)
                move(index + taken, 1, flow->erlangs / holdingOf(*flow));
            else
                states_[state].blocked.push_back(flow - project_.flows.data());
        }
    }

    const Project& project_;
    std::vector<std::pair<const Flow*, std::size_t>> routes_;
    std::map<Calls, std::size_t> known_;
    std::vector<State> states_;
};

} // namespace

std::vector<double> exactBlocking(const Project& project) {
    return ExactCallChain(project).blocking();
}

} // namespace trunkline::testing
