#include "core/economics/headroom.h"

#include "core/base/progress.h"
#include "core/economics/bottleneck.h"
#include "core/economics/load_periods.h"
#include "core/economics/period_model.h"
#include "core/economics/prices.h"
#include "core/model/problem.h"
#include "core/model/scenario.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <boost/math/tools/toms748_solve.hpp>

namespace trunkline::economics {
namespace {

/// The periods in which some flow has more traffic than in every other that is kept.
std::vector<LoadPeriod> peakPeriods(const Project& project) {
    std::vector<LoadPeriod> periods = periodsOf(project);
    std::ranges::stable_sort(periods, std::greater(), &LoadPeriod::trafficScale);
    std::vector<LoadPeriod> peaks;
    std::vector<std::vector<Flow>> flowsInPeaks;
    for (const LoadPeriod& period : periods) {
        std::vector<Flow> flows = inPeriod(project, period).flows;
        const auto covers = [&](const std::vector<Flow>& peak) {
            return std::ranges::equal(peak, flows, std::greater_equal(), &Flow::erlangs, &Flow::erlangs);
        };
        if (std::ranges::none_of(flowsInPeaks, covers)) {
            peaks.push_back(period);
            flowsInPeaks.push_back(std::move(flows));
        }
    }
    return peaks;
}

/// The network with nothing failed in its peak periods, at any multiple of today's traffic and with any circuits.
class GrowingNetwork {
public:
    /// A flow in the period in which it is blocked most.
    struct Worst {
        double blocking = 0;
        std::size_t period = 0;
    };

    GrowingNetwork(const Project& project, const RunControl& control)
        : project_(project), control_(control), periods_(peakPeriods(project)), simulated_(periods_.size()) {
        const CircuitGroups groups(project);
        for (int group = 0; group < groups.size(); ++group)
            network_.circuits.push_back(groups.circuits(group));
    }

    void setScale(double scale) {
        models_.clear();
        for (const LoadPeriod& period : periods_) {
            Project loaded = inPeriod(project_, period);
            scaleTraffic(loaded, scale);
            using enum PeriodModel::Method;
            models_.push_back(
                std::make_unique<PeriodModel>(loaded, project_.study.accuracy > 0 ? Corrected : Study, control_.stop));
        }
        solve();
    }

    /// Corrects all later figures by a simulation at the present scale.
    void simulate(const RunControl& control) {
        for (std::size_t period = 0; period < models_.size(); ++period)
            simulated_[period] = models_[period]->simulate(control);
    }

    void solve() {
        solutions_.clear();
        for (std::size_t period = 0; period < models_.size(); ++period) {
            solutions_.push_back(
                models_[period]->solveNominal(network_, simulated_[period].get(), control_.stop).corrected);
            converged_ = converged_ && (solutions_.back().converged || control_.stopped());
        }
    }

    /// By flow row. Flows without traffic or without a route count as unblocked.
    std::vector<Worst> worstByFlow() const {
        std::vector<Worst> worst(solutions_.front().flows.size());
        for (std::size_t period = 0; period < solutions_.size(); ++period)
            for (std::size_t row = 0; row < worst.size(); ++row)
                if (const traffic::FlowSolution& flow = solutions_[period].flows[row];
                    hasCalls(period, row) && !flow.disconnected && flow.blocking > worst[row].blocking)
                    worst[row] = {flow.blocking, period};
        return worst;
    }

    double worstBlocking() const { return std::ranges::max(worstByFlow(), {}, &Worst::blocking).blocking; }

    /// Those with traffic in some period, that have a route or that lack one.
    Ids flowsWithCalls(bool routed) const {
        Ids flows;
        for (std::size_t row = 0; row < solutions_.front().flows.size(); ++row) {
            bool calls = false;
            for (std::size_t period = 0; period < models_.size(); ++period)
                calls = calls || hasCalls(period, row);
            if (calls && solutions_.front().flows[row].disconnected != routed)
                flows.push_back(flowId(row));
        }
        return flows;
    }

    /// The trunk group where so many more circuits would unblock the flow most.
    int groupToEnlarge(std::size_t flow, std::size_t period, int more) const {
        const traffic::RoutePlan& plan = planOf(flow);
        std::vector<double> blocking;
        std::vector<double> relieved;
        for (const int trunk : plan.groups) {
            const traffic::GroupSolution& group = solutions_[period].groups[trunk];
            const int circuits = network_.circuits[trunk];
            blocking.push_back(group.blocking);
            relieved.push_back(circuits > 0 ? blockingWith(group, circuits, circuits + more) : group.blocking);
        }
        return plan.groups[bottleneckOf(plan, blocking, relieved).slot];
    }

    void addCircuits(int trunk, int more) { network_.circuits[trunk] += more; }
    const traffic::RoutePlan& planOf(std::size_t flow) const {
        return models_.front()->compiled().traffic.flows[flow].plan;
    }
    const std::string& flowId(std::size_t row) const { return models_.front()->compiled().project.flows[row].id; }
    const LoadPeriod& period(std::size_t index) const { return periods_[index]; }
    bool converged() const { return converged_; }

private:
    bool hasCalls(std::size_t period, std::size_t row) const {
        return models_[period]->compiled().traffic.flows[row].erlangs > 0;
    }

    const Project& project_;
    const RunControl& control_;
    std::vector<LoadPeriod> periods_;
    std::vector<std::shared_ptr<const SimulatedNominal>> simulated_;
    std::vector<std::unique_ptr<PeriodModel>> models_;
    std::vector<traffic::StateSolution> solutions_;
    failure::NetworkState network_;
    bool converged_ = true;
};

/// The scale at which the worst flow just meets the target, searched from `guess`. The network is left at it.
double scaleAtTarget(GrowingNetwork& network, double target, double guess, const RunControl& control) {
    const auto excess = [&](double logScale) {
        network.setScale(std::exp(logScale));
        return control.stopped() ? 0 : std::log(std::max(network.worstBlocking(), 1e-100) / target);
    };
    constexpr double farthest = 30;
    std::pair near{std::log(guess), excess(std::log(guess))};
    std::pair far = near;
    for (double step = near.second > 0 ? -0.05 : 0.05; far.second * near.second > 0; step *= 2) {
        if (std::abs(far.first) > farthest)
            return std::exp(far.first);
        near = far;
        far = {near.first + step, excess(near.first + step)};
    }
    if (near.first == far.first)
        return guess;
    const auto [low, high] = std::minmax(near, far);
    std::uintmax_t steps = 60;
    const auto [met, missed] = boost::math::tools::toms748_solve(
        excess, low.first, high.first, low.second, high.second, [](double a, double b) { return b - a < 2e-5; }, steps);
    network.setScale(std::exp(met));
    return std::exp(met);
}

/// Orders circuits until the network meets the goal at `scale`. `before` is how it did at `lastScale`.
void orderUpTo(GrowingNetwork& network, double lastScale, double scale,
               const std::vector<GrowingNetwork::Worst>& before, Headroom& result, const RunControl& control) {
    const HeadroomGoal& goal = result.goal;
    std::vector<Order> orders;
    for (int round = 0; !control.stopped(); ++round) {
        const std::vector<GrowingNetwork::Worst> worst = network.worstByFlow();
        std::vector<std::size_t> over;
        for (std::size_t row = 0; row < worst.size(); ++row)
            if (worst[row].blocking > goal.blocking)
                over.push_back(row);
        if (over.empty())
            break;
        std::ranges::stable_sort(over, std::greater(), [&](std::size_t row) { return worst[row].blocking; });
        // A group far too small for its traffic would take a round for each of thousands of modules.
        const int more = goal.module << std::min(std::max(round - 40, 0) / 4, 16);
        std::vector<int> enlarged;
        for (const std::size_t flow : over) {
            if (std::ranges::find_first_of(network.planOf(flow).groups, enlarged) != network.planOf(flow).groups.end())
                continue;
            const int trunk = enlarged.emplace_back(network.groupToEnlarge(flow, worst[flow].period, more));
            // Blocking grows about as a power of the traffic.
            const double then = std::clamp(before[flow].blocking, 1e-12, goal.blocking);
            const double part = std::log(goal.blocking / then) / std::log(worst[flow].blocking / then);
            const auto earlier = std::ranges::find(orders, trunk, &Order::trunk);
            if (earlier != orders.end())
                earlier->circuits += more;
            else
                orders.push_back({trunk, more, lastScale * std::pow(scale / lastScale, part), network.flowId(flow)});
            network.addCircuits(trunk, more);
        }
        network.solve();
        if (round > 120) {
            result.converged = false;
            break;
        }
    }
    if (control.stopped())
        return;
    std::ranges::stable_sort(orders, {}, &Order::trafficScale);
    result.orders.insert(result.orders.end(), orders.begin(), orders.end());
}

void planOrders(GrowingNetwork& network, Headroom& result, const RunControl& control) {
    // The steps start from the headroom, so that the first order agrees with it.
    const double first = std::max(1.0, result.trafficScale.value_or(1));
    constexpr double step = 1.05;
    const double steps = std::max(std::ceil(std::log(result.horizonScale / first) / std::log(step)), 0.0);
    double scale = first;
    for (int done = first > 1 ? 1 : 0; done <= steps && !control.stopped(); ++done) {
        const std::vector<GrowingNetwork::Worst> before = network.worstByFlow();
        const double next = std::min(first * std::pow(step, done), result.horizonScale);
        control.report({msg("Ordering circuits as the traffic grows"), done / (steps + 1)});
        network.setScale(next);
        orderUpTo(network, scale, next, before, result, control);
        scale = next;
    }
}

} // namespace

std::optional<double> yearsUntil(const EconomicSettings& settings, double trafficScale) {
    if (settings.growthPerYear <= 0)
        return std::nullopt;
    return std::log(std::max(trafficScale, 1.0)) / std::log1p(settings.growthPerYear);
}

Headroom headroom(const Project& project, const HeadroomGoal& goal, const RunControl& control) {
    if (!hasTraffic(project) || periodsOf(project).empty())
        throw InputError("no-flows", msg("The project has no flows."));
    const EconomicSettings& settings = project.study.economics;
    Headroom result{goal};
    if (settings.growthPerYear > 0)
        result.horizonScale = std::min(4.0, std::pow(1 + settings.growthPerYear, settings.lifeYears));
    GrowingNetwork network(project, control);
    control.report({msg("Looking for the most traffic that meets the target"), 0});
    network.setScale(1);
    if (!control.stopped() && !network.flowsWithCalls(true).empty()) {
        double scale = scaleAtTarget(network, goal.blocking, 1, control);
        if (project.study.accuracy > 0 && !control.stopped()) {
            network.simulate(stageOf(control, msg("Simulating the network with nothing failed"), 0.1, 0.4));
            scale = scaleAtTarget(network, goal.blocking, scale, control);
        }
        if (control.stopped())
            return {.goal = goal, .stopped = true};
        const std::vector<GrowingNetwork::Worst> worst = network.worstByFlow();
        const auto limit = std::ranges::max_element(worst, {}, &GrowingNetwork::Worst::blocking);
        result.trafficScale = scale;
        result.limitingFlow = network.flowId(static_cast<std::size_t>(limit - worst.begin()));
        result.limitingPeriod = network.period(limit->period);
        network.setScale(1);
        result.worstBlocking = network.worstBlocking();
        network.setScale(std::max(scale, 1.0));
        planOrders(network, result, stageOf(control, {}, 0.4, 1));
    }
    const IdIndex ids(project);
    const CircuitGroups groups(project);
    for (Order& order : result.orders)
        if (const std::optional<Price> price = unitPrice(project, ids, groups.element(order.trunk)))
            order.capital = price->capital * order.circuits;
    result.stopped = control.stopped();
    if (result.trafficScale || !result.stopped)
        result.unrouted = network.flowsWithCalls(false);
    if (!result.unrouted.empty())
        result.trafficScale = 0;
    result.converged = result.converged && network.converged();
    return result;
}

} // namespace trunkline::economics
