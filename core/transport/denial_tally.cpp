#include "core/transport/denial_tally.h"

#include "core/transport/random_draws.h"

#include <algorithm>
#include <numeric>

namespace trunkline::transport {

void DenialTotals::add(DenialTotals more) {
    for (std::size_t member = 0; member < sums.size(); ++member) {
        sums[member].claiming += more.sums[member].claiming;
        sums[member].denied += more.sums[member].denied;
        sums[member].deniedSampled += more.sums[member].deniedSampled;
        sums[member].denialsPerHour += more.sums[member].denialsPerHour;
    }
    std::ranges::move(more.least, std::back_inserter(least));
    work += more.work;
    ordersSampled |= more.ordersSampled;
}

DenialTally::DenialTally(const RivalGroup& group, const std::vector<FailureRates>& rates, const RunControl& control,
                         std::uint64_t stream)
    : group_(group), rates_(rates), control_(control),
      random_(randomStream(control.seed, stream)), totals_{std::vector<DenialSums>(group.connections.size())},
      contest_(group), marks_(group.connections.size()) {}

double DenialTally::prepare(std::span<const int> failed) {
    ++set_;
    failed_.assign(failed.begin(), failed.end());
    const auto isPermanent = [&](int place) { return rates_[group_.components[place]].alwaysDown(); };
    permanent_ = static_cast<std::size_t>(std::ranges::count_if(failed_, isPermanent));
    if (permanent_ > 0)
        std::ranges::stable_partition(failed_, isPermanent);
    order_.resize(failed_.size());
    std::iota(order_.begin(), order_.end(), 0);

    contest_.prepare(failed_);
    totals_.work += static_cast<double>(contest_.preparationWork());
    auto workOfOrder = static_cast<double>(contest_.orderWork());
    while (afterRepair_.size() < failed_.size())
        afterRepair_.emplace_back(group_);
    for (std::size_t place = permanent_; place < failed_.size(); ++place) {
        afterRepair_[place].prepare(failed_, place);
        totals_.work += static_cast<double>(afterRepair_[place].preparationWork());
        workOfOrder += static_cast<double>(afterRepair_[place].orderWork());
    }
    for (const int member : contest_.claimants())
        marks_[member].claimsInSet = set_;
    return workOfOrder;
}

void DenialTally::addDraw(const failure::TailSampler& sampler, double probability) {
    if (prepare(sampler.draw(random_)) > 0)
        addDrawnOrders(probability, 1);
}

void DenialTally::add(std::span<const int> failed, double probability, double mostWork, int draws) {
    const double workOfOrder = prepare(failed);
    double orders = 1;
    for (std::size_t count = 2; count <= failed_.size() - permanent_; ++count)
        orders = std::min(orders * static_cast<double>(count), 1e30);
    if (workOfOrder > 0 && orders * workOfOrder > mostWork) {
        totals_.work += draws * workOfOrder;
        totals_.ordersSampled = true;
        addDrawnOrders(probability, draws);
        return;
    }
    for (const int member : contest_.claimants()) {
        totals_.sums[member].claiming += probability;
        marks_[member].deniedInSet = 0;
    }
    if (workOfOrder > 0) {
        totals_.work += orders * workOfOrder;
        addEveryOrder(probability);
        recordLeast();
    }
}

void DenialTally::addEveryOrder(double probability) {
    const auto repairable = std::span(order_).subspan(permanent_);
    do {
        double share = 1;
        double repairs = 0;
        for (const int place : repairable) {
            repairs += repairRate(place);
            share *= repairRate(place) / repairs;
        }
        addOrder(probability * share, &DenialSums::denied);
    } while (std::ranges::next_permutation(repairable).found && !control_.stopped());
}

void DenialTally::addDrawnOrders(double probability, int draws) {
    // Given which components are down, their ages are independent and exponential at their repair rates.
    const auto repairable = std::span(order_).subspan(permanent_);
    std::vector<double> ages(failed_.size());
    for (int draw = 0; draw < draws; ++draw) {
        for (const int place : repairable)
            ages[place] = drawExponential(random_) / repairRate(place);
        std::ranges::sort(repairable, std::greater(), [&](int place) { return ages[place]; });
        addOrder(probability / draws, &DenialSums::deniedSampled);
    }
}

/// Counts the moves between this ordered state and those with one failure fewer, so that each move counts once.
void DenialTally::addOrder(double probability, double DenialSums::*denied) {
    const std::uint64_t order = ++orders_;
    const std::vector<int>& deniedNow = contest_.deny(order_);
    for (const int member : deniedNow) {
        marks_[member].deniedInOrder = order;
        marks_[member].deniedInSet += probability;
        totals_.sums[member].*denied += probability;
    }
    double repairs = 0;
    for (const int place : std::span(order_).subspan(permanent_)) {
        repairs += repairRate(place);
        for (const int member : afterRepair_[place].deny(order_)) {
            Marks& marks = marks_[member];
            marks.deniedByFewerInSet = set_;
            if (place == order_.back())
                marks.deniedBeforeLastInOrder = order;
            // A repair can take a spare away: it may mend a rival's backup, or make this cut the younger one.
            if (marks.claimsInSet == set_ && marks.deniedInOrder != order)
                totals_.sums[member].denialsPerHour += probability * repairRate(place);
        }
    }
    // In balance, the newest failure leads into this state as often as any repair leads out of it.
    for (const int member : deniedNow)
        if (marks_[member].deniedBeforeLastInOrder != order)
            totals_.sums[member].denialsPerHour += probability * repairs;
}

void DenialTally::recordLeast() {
    for (const int member : contest_.claimants()) {
        if (marks_[member].deniedInSet <= 0 || marks_[member].deniedByFewerInSet == set_)
            continue;
        LeastDenial least{member, failed_, marks_[member].deniedInSet};
        for (int& place : least.rows)
            place = group_.components[place];
        totals_.least.push_back(std::move(least));
    }
}

} // namespace trunkline::transport
