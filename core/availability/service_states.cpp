#include "core/availability/service_states.h"

#include <algorithm>
#include <utility>

namespace trunkline::availability {

void ServiceTotals::add(const ServiceTotals& more, double weight) {
    assert(sums.size() == more.sums.size());
    for (std::size_t connection = 0; connection < sums.size(); ++connection)
        for (const auto part :
             {&ServiceSums::diverted, &ServiceSums::contested, &ServiceSums::lost, &ServiceSums::lostSampled,
              &ServiceSums::capacityShortage, &ServiceSums::outagesPerHour, &ServiceSums::hitsPerHour})
            sums[connection].*part += weight * more.sums[connection].*part;
    weighed += weight * more.weighed;
    work += more.work;
    ordersSampled |= more.ordersSampled;
}

ServiceStates::ServiceStates(const failure::FailureModel& model, const std::vector<failure::FailureRates>& rates,
                             const std::vector<char>& exactUnrecoverable, const KnownStates& known,
                             RandomStream& random, std::stop_token stop)
    : model_(model), exactUnrecoverable_(exactUnrecoverable), known_(known), random_(random),
      stop_(std::move(stop)), found_{{std::vector<ServiceSums>(exactUnrecoverable.size())}}, order_(rates),
      state_(model), neighbourOf_(rates.size()), marks_(exactUnrecoverable.size()) {
    assert(rates.size() == model.effects.size() && marks_.size() == model.protection.connections.size());
}

ServiceStates::Found ServiceStates::take() {
    found_.totals.work += static_cast<double>(state_.connections().recoveryWork());
    for (Neighbour& neighbour : neighbours_)
        found_.totals.work += static_cast<double>(neighbour.state.connections().recoveryWork());
    return std::move(found_);
}

double ServiceStates::setFailed(std::span<const int> failed) {
    ++sets_;
    outInSet_.clear();
    order_.set(failed);
    std::size_t orderWork = 0;
    const auto evaluate = [&](failure::StateEvaluator& state, std::span<const int> components) {
        const failure::ProtectionSwitching& connections = state.setFailed(components).connections();
        found_.totals.work += static_cast<double>(connections.stateWork());
        orderWork += connections.orderWork();
    };
    evaluate(state_, failed);
    std::size_t place = 0;
    for (const int component : order_.repairable()) {
        if (neighbours_.size() == place)
            neighbours_.push_back({failure::StateEvaluator(model_)});
        neighbourOf_[component] = place;
        Neighbour& neighbour = neighbours_[place++];
        fewer_.assign(failed.begin(), failed.end());
        std::erase(fewer_, component);
        const auto known = known_.find(fewer_);
        neighbour.known = known == known_.end() ? nullptr : &known->second;
        if (neighbour.known == nullptr)
            evaluate(neighbour.state, fewer_);
    }
    // Where connections are restored, each order may send those that it denies in search of a path.
    return static_cast<double>(orderWork) * (model_.protection.links.graph ? 100 : 3);
}

void ServiceStates::addOneOrder(std::span<const int> failed, double probability) {
    if (setFailed(failed) > 0)
        addDrawnOrders(probability, 1);
    else
        addOrder(probability, Weighing::AllOrdersAlike);
}

void ServiceStates::add(std::span<const int> failed, double probability, double mostWork) {
    const double workOfOrder = setFailed(failed);
    if (workOfOrder == 0) {
        addOrder(probability, Weighing::AllOrdersAlike);
        if (order_.repairable().size() <= 2)
            found_.states.emplace(sortedSetOf(failed), state_.connections().diversions());
    } else if (order_.count() * workOfOrder <= mostWork) {
        do
            addOrder(probability * order_.share(), Weighing::OneOfEveryOrder);
        while (order_.next() && !stop_.stop_requested());
    } else {
        found_.totals.ordersSampled = true;
        addDrawnOrders(probability, ordersDrawn);
        return;
    }
    found_.totals.weighed += probability;
    recordCutSets(failed);
}

void ServiceStates::addDrawnOrders(double probability, int draws) {
    for (int draw = 0; draw < draws; ++draw) {
        order_.draw(random_);
        addOrder(probability / draws, Weighing::DrawnOrder);
    }
}

bool ServiceStates::isLeftOut(const failure::Diversion& diversion) const {
    return diversion.unrecoverable() && exactUnrecoverable_[diversion.connection] != 0;
}

void ServiceStates::addOrder(double probability, Weighing weighing) {
    const std::vector<failure::Diversion>& now = state_.connections().diversionsInOrder(order_.oldestFirst());
    const bool drawn = weighing == Weighing::DrawnOrder;
    for (const failure::Diversion& diversion : now) {
        ServiceSums& sums = found_.totals.sums[diversion.connection];
        sums.diverted += probability;
        if (diversion.service == failure::Service::Out) {
            Marks& marks = marks_[diversion.connection];
            if (std::exchange(marks.outInSet, sets_) != sets_) {
                outInSet_.push_back(diversion.connection);
                marks.pOutInSet = 0;
            }
            marks.pOutInSet += probability;
            marks.capacityShortage = diversion.capacityShortage;
            if (isLeftOut(diversion))
                continue;
            (drawn ? sums.lostSampled : sums.lost) += probability;
            sums.capacityShortage += diversion.capacityShortage ? probability : 0;
        }
        if (!drawn && (diversion.service != failure::Service::Backup ||
                       !model_.protection.connections[diversion.connection].scarceSpares.empty()))
            sums.contested += probability;
    }
    double repairs = 0;
    for (const int component : order_.repairable()) {
        const double repairing = probability * order_.repairRate(component);
        repairs += repairing;
        // In balance, the newest failure leads into an ordered state as often as any repair leads out of it.
        const double failingLast = component == order_.oldestFirst().back() ? repairs : 0;
        addMoves(now, component, weighing == Weighing::AllOrdersAlike ? repairing : failingLast, repairing);
    }
}

/// `failing` and `repairing` are the flows of probability, an hour, from the state without the component and back.
void ServiceStates::addMoves(const std::vector<failure::Diversion>& now, int component, double failing,
                             double repairing) {
    Neighbour& neighbour = neighbours_[neighbourOf_[component]];
    const std::uint64_t move = ++moves_;
    for (const failure::Diversion& diversion :
         neighbour.known != nullptr ? *neighbour.known
                                    : neighbour.state.connections().diversionsInOrder(order_.oldestFirst())) {
        Marks& marks = marks_[diversion.connection];
        marks.divertedInMove = move;
        marks.diversion = &diversion;
    }
    found_.totals.work += 4 * static_cast<double>(now.size());
    // A working path that is cut without the component is cut with it too, so `now` holds all that can differ.
    static constexpr failure::Diversion working{0, failure::Service::Working};
    for (const failure::Diversion& with : now) {
        Marks& marks = marks_[with.connection];
        const failure::Diversion& without = marks.divertedInMove == move ? *marks.diversion : working;
        ServiceSums& sums = found_.totals.sums[with.connection];
        const bool outWith = with.service == failure::Service::Out;
        const bool outWithout = without.service == failure::Service::Out;
        if (outWithout)
            marks.outByFewerInSet = sets_;
        if (outWith != outWithout)
            sums.outagesPerHour += outWith ? failing : repairing;
        else if (with.path != without.path)
            sums.hitsPerHour += failing + repairing;
        if (outWith && isLeftOut(with) && !isLeftOut(without))
            sums.outagesPerHour -= failing;
    }
}

void ServiceStates::recordCutSets(std::span<const int> failed) {
    for (const int connection : outInSet_)
        if (const Marks& marks = marks_[connection]; marks.outByFewerInSet != sets_)
            found_.cutSets.push_back({connection, sortedSetOf(failed), marks.pOutInSet, marks.capacityShortage});
}

} // namespace trunkline::availability
