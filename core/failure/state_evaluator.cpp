#include "core/failure/state_evaluator.h"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

namespace trunkline::failure {

StateEvaluator::StateEvaluator(const FailureModel& model)
    : model_(&model), bundleCutIn_(model.bundles.size()), network_{model.nominalCircuits, {}} {}

StateEvaluator& StateEvaluator::setFailed(std::span<const int> failed) {
    assert(std::ranges::all_of(failed, [&](int row) { return row >= 0 && row < std::ssize(model_->effects); }));
    ++state_;
    failed_.assign(failed.begin(), failed.end());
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
        connections_->setFailed(failed_);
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

std::vector<int> FailureClasses::representatives(std::span<const int> classes) const {
    std::vector<int> rows(classes.size());
    std::ranges::transform(classes, rows.begin(), [&](int index) { return members[index].front(); });
    std::ranges::sort(rows);
    return rows;
}

FailureClasses mergeComponents(const FailureModel& model) {
    FailureClasses classes;
    // Bundles depend on the connections that carry them, and on those that compete with these for spares.
    const SortedSet relevant = sharingGroup(model.protection, model.carryingConnections, ClaimOrder::Ignored);
    using Cuts = std::array<SortedSet, 4>;
    std::map<Cuts, int> classOfCuts{{Cuts{}, -1}};
    for (int row = 0; row < std::ssize(model.effects); ++row) {
        const Cuts cuts{model.effects[row].bundles, model.effects[row].exchanges,
                        intersectionOf(model.protection.cutsWorking[row], relevant),
                        intersectionOf(model.protection.cutsBackup[row], relevant)};
        const auto [entry, isNew] = classOfCuts.try_emplace(cuts, static_cast<int>(classes.members.size()));
        if (isNew)
            classes.members.emplace_back();
        classes.classOf.push_back(entry->second);
        if (entry->second >= 0)
            classes.members[entry->second].push_back(row);
    }
    for (std::vector<int>& members : classes.members) {
        std::ranges::stable_sort(members, std::greater{}, [&](int row) { return model.unavailabilities[row]; });
        double anyFailed = 0;
        for (const int row : members)
            anyFailed += (1 - anyFailed) * model.unavailabilities[row];
        classes.unavailabilities.push_back(anyFailed);
    }
    return classes;
}

} // namespace trunkline::failure
