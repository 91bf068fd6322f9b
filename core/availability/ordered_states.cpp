#include "core/availability/ordered_states.h"

#include <algorithm>

namespace trunkline::availability {

void ContentionTotals::add(const ContentionTotals& more, double weight) {
    assert(sums.size() == more.sums.size());
    for (std::size_t connection = 0; connection < sums.size(); ++connection)
        for (const auto part : {&ContentionSums::claiming, &ContentionSums::denied, &ContentionSums::deniedSampled,
                                &ContentionSums::denialsPerHour})
            sums[connection].*part += weight * more.sums[connection].*part;
    cutSets.insert(cutSets.end(), more.cutSets.begin(), more.cutSets.end());
    work += more.work;
    ordersSampled |= more.ordersSampled;
}

OrderedStates::OrderedStates(const failure::FailureModel& model, const std::vector<failure::FailureRates>& rates,
                             RandomStream& random, std::stop_token stop)
    : model_(model), random_(random),
      stop_(std::move(stop)), totals_{std::vector<ContentionSums>(model.protection.connections.size())}, order_(rates),
      state_(model), repairOf_(rates.size()), marks_(totals_.sums.size()) {
    assert(rates.size() == model.effects.size());
}

double OrderedStates::setFailed(std::span<const int> failed) {
    ++sets_;
    order_.set(failed);
    double workOfOrder = 0;
    const auto evaluate = [&](failure::StateEvaluator& state, std::span<const int> components) {
        const failure::ProtectionSwitching& connections = state.setFailed(components).connections();
        totals_.work += static_cast<double>(connections.stateWork());
        workOfOrder += static_cast<double>(connections.orderWork());
    };
    evaluate(state_, order_.oldestFirst());
    while (afterRepair_.size() < failed.size())
        afterRepair_.emplace_back(model_);
    std::size_t place = 0;
    for (const int component : order_.repairable()) {
        repairOf_[component] = place;
        fewer_ = order_.oldestFirst();
        std::erase(fewer_, component);
        evaluate(afterRepair_[place++], fewer_);
    }
    for (const int connection : state_.connections().claimants())
        marks_[connection].claimsInSet = sets_;
    return workOfOrder;
}

void OrderedStates::addOneOrder(std::span<const int> failed, double probability) {
    if (setFailed(failed) > 0)
        addDrawnOrders(probability, 1);
}

void OrderedStates::add(std::span<const int> failed, double probability, double mostWork) {
    const double workOfOrder = setFailed(failed);
    const double orders = order_.count();
    if (workOfOrder > 0 && orders * workOfOrder > mostWork) {
        totals_.work += ordersDrawn * workOfOrder;
        totals_.ordersSampled = true;
        addDrawnOrders(probability, ordersDrawn);
        return;
    }
    for (const int connection : state_.connections().claimants()) {
        totals_.sums[connection].claiming += probability;
        marks_[connection].pDeniedInSet = 0;
    }
    if (workOfOrder > 0) {
        totals_.work += orders * workOfOrder;
        addEveryOrder(probability);
        recordCutSets();
    }
}

void OrderedStates::addEveryOrder(double probability) {
    do
        addOrder(probability * order_.share(), &ContentionSums::denied);
    while (order_.next() && !stop_.stop_requested());
}

void OrderedStates::addDrawnOrders(double probability, int draws) {
    for (int draw = 0; draw < draws; ++draw) {
        order_.draw(random_);
        addOrder(probability / draws, &ContentionSums::deniedSampled);
    }
}

/// Counts the moves between this ordered state and those with one failure fewer, so that each move counts once.
void OrderedStates::addOrder(double probability, double ContentionSums::*denied) {
    const std::uint64_t order = ++orders_;
    const std::vector<int>& deniedNow = state_.connections().deniedInOrder(order_.oldestFirst());
    for (const int connection : deniedNow) {
        marks_[connection].deniedInOrder = order;
        marks_[connection].pDeniedInSet += probability;
        totals_.sums[connection].*denied += probability;
    }
    double repairs = 0;
    for (const int component : order_.repairable()) {
        repairs += order_.repairRate(component);
        for (const int connection :
             afterRepair_[repairOf_[component]].connections().deniedInOrder(order_.oldestFirst())) {
            Marks& marks = marks_[connection];
            marks.deniedByFewerInSet = sets_;
            if (component == order_.oldestFirst().back())
                marks.deniedBeforeLastInOrder = order;
            // A repair can take a spare away: it may mend a competitor's backup, or make this cut the younger one.
            if (marks.claimsInSet == sets_ && marks.deniedInOrder != order)
                totals_.sums[connection].denialsPerHour += probability * order_.repairRate(component);
        }
    }
    // In balance, the newest failure leads into this state as often as any repair leads out of it.
    for (const int connection : deniedNow)
        if (marks_[connection].deniedBeforeLastInOrder != order)
            totals_.sums[connection].denialsPerHour += probability * repairs;
}

void OrderedStates::recordCutSets() {
    for (const int connection : state_.connections().claimants())
        if (const Marks& marks = marks_[connection]; marks.pDeniedInSet > 0 && marks.deniedByFewerInSet != sets_)
            totals_.cutSets.push_back({connection, order_.oldestFirst(), marks.pDeniedInSet});
}

} // namespace trunkline::availability
