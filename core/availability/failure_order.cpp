#include "core/availability/failure_order.h"

#include <algorithm>

namespace trunkline::availability {

void FailureOrder::set(std::span<const int> failed) {
    assert(isSortedSet(failed));
    order_.assign(failed.begin(), failed.end());
    const auto isNeverRepaired = [&](int component) { return rates_[component].alwaysDown(); };
    neverRepaired_ = std::ranges::count_if(order_, isNeverRepaired);
    if (neverRepaired_ > 0)
        std::ranges::stable_partition(order_, isNeverRepaired);
}

void FailureOrder::draw(RandomStream& random) {
    // Given which components are down, their ages are independent and exponential at their repair rates.
    for (const int component : repairable())
        ages_[component] = random.exponential() / repairRate(component);
    std::sort(order_.begin() + neverRepaired_, order_.end(), [&](int a, int b) { return ages_[a] > ages_[b]; });
}

double FailureOrder::count() const {
    double orders = 1;
    for (std::size_t count = 2; count <= repairable().size(); ++count)
        orders = std::min(orders * static_cast<double>(count), 1e30);
    return orders;
}

double FailureOrder::share() const {
    double share = 1;
    double repairs = 0;
    for (const int component : repairable()) {
        repairs += repairRate(component);
        share *= repairRate(component) / repairs;
    }
    return share;
}

} // namespace trunkline::availability
