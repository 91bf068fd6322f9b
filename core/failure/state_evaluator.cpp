#include "core/failure/state_evaluator.h"

#include <algorithm>
#include <utility>

namespace trunkline::failure {

StateEvaluator::StateEvaluator(const FailureModel& model)
    : model_(&model), standby_(model.protection.standby),
      bundleCutIn_(model.bundles.size()), network_{model.nominalCircuits, {}} {}

StateEvaluator& StateEvaluator::setFailed(std::span<const int> failed) {
    assert(std::ranges::all_of(failed, [&](int row) { return row >= 0 && row < std::ssize(model_->effects); }));
    ++state_;
    failed_.assign(failed.begin(), failed.end());
    ownFailures_ = failed.size();
    standby_.addExhausted(failed_);
    return *this;
}

SortedSet StateEvaluator::down() const {
    SortedSet down;
    for (const int component : failed_)
        down.insert(down.end(), model_->effects[component].down.begin(), model_->effects[component].down.end());
    sortUnique(down);
    return down;
}

bool StateEvaluator::isDown(int component) {
    if (std::exchange(downKnownIn_, state_) != state_) {
        downIn_.resize(model_->effects.size());
        for (const int failed : failed_)
            for (const int down : model_->effects[failed].down)
                downIn_[down] = state_;
    }
    return downIn_[component] == state_;
}

ProtectionSwitching& StateEvaluator::connections() {
    if (!connections_)
        connections_.emplace(model_->protection);
    if (std::exchange(connectionsKnownIn_, state_) != state_)
        connections_->setFailed(std::span(failed_).first(ownFailures_));
    return *connections_;
}

void StateEvaluator::cutBundles(const std::vector<int>& bundles) {
    for (const int index : bundles) {
        if (std::exchange(bundleCutIn_[index], state_) == state_)
            continue;
        const auto [trunk, circuits] = model_->bundles[index];
        if (network_.circuits[trunk] == model_->nominalCircuits[trunk])
            damagedTrunks_.push_back(trunk);
        network_.circuits[trunk] -= circuits;
    }
}

const NetworkState& StateEvaluator::network() {
    if (std::exchange(networkKnownIn_, state_) == state_)
        return network_;
    for (const int trunk : damagedTrunks_)
        network_.circuits[trunk] = model_->nominalCircuits[trunk];
    damagedTrunks_.clear();
    SortedSet& exchanges = network_.exchangesDown;
    exchanges.clear();
    for (const int component : failed_) {
        const FailureEffect& effect = model_->effects[component];
        cutBundles(effect.bundles);
        exchanges.insert(exchanges.end(), effect.exchanges.begin(), effect.exchanges.end());
    }
    sortUnique(exchanges);
    if (!model_->carryingConnections.empty())
        for (const int connection : connections().lost())
            cutBundles(model_->bundlesOfConnection[connection]);
    return network_;
}

const std::vector<int>& StateEvaluator::damagedTrunks() {
    network();
    return damagedTrunks_;
}

} // namespace trunkline::failure
