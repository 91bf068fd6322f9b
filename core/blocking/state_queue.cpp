#include "core/blocking/state_queue.h"

#include <algorithm>
#include <cassert>
#include <map>

namespace trunkline::blocking {
namespace {

/// The finaliser of SplitMix64 (Steele, Lea and Flood, 2014).
std::uint64_t scrambled(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31);
}

void addState(const failure::FailureState& state, StateGroup& group) {
    group.probability += state.probability;
    ++group.count;
    for (const int failed : state.failed) {
        const auto known = std::ranges::find(group.classes, failed, &ClassWeight::failureClass);
        if (known == group.classes.end())
            group.classes.push_back({failed, state.probability});
        else
            known->probability += state.probability;
    }
}

} // namespace

/// A sum over what is damaged, so that the order does not matter.
NetworkKey keyOf(const failure::NetworkState& network, const std::vector<int>& damagedTrunks) {
    NetworkKey key = nominalNetworkKey;
    const auto add = [&](int row, int value) {
        const std::uint64_t fact = static_cast<std::uint64_t>(row + 1) << 32 | static_cast<std::uint32_t>(value);
        key.first += scrambled(fact);
        key.second += scrambled(~fact);
    };
    for (const int trunk : damagedTrunks)
        add(trunk, network.circuits[trunk]);
    for (const int exchange : network.exchangesDown)
        add(exchange, -1);
    return key;
}

StateQueue::StateQueue(const failure::FailureModel& failures, const failure::FailureClasses& classes)
    : classes_(classes), enumerator_(classes.unavailabilities), evaluator_(failures) {}

void StateQueue::pop(std::size_t count) {
    for (const QueuedGroup& queued : waiting().first(count))
        if (queued.lastProbability > 0)
            lastProbability_ = queued.lastProbability;
    done_ += count;
}

QueuedGroup StateQueue::groupOf(std::span<const int> failedClasses) {
    std::vector<int> failed = classes_.representatives(failedClasses);
    const failure::NetworkState& network = evaluator_.setFailed(failed).network();
    return {{.failed = std::move(failed), .key = keyOf(network, evaluator_.damagedTrunks())}};
}

std::vector<NetworkKey> StateQueue::singleFailureKeys() {
    std::vector<NetworkKey> keys;
    keys.reserve(classes_.members.size());
    for (int failed = 0; failed < std::ssize(classes_.members); ++failed)
        keys.push_back(groupOf({&failed, 1}).group.key);
    return keys;
}

std::optional<failure::StopReason> StateQueue::refill(const failure::StateGoal& goal, std::size_t most,
                                                      const failure::StopCondition& stopCondition) {
    assert(waiting().empty());
    groups_.clear();
    done_ = 0;
    std::map<NetworkKey, std::size_t> placeOf;
    std::vector<failure::FailureState> states;
    std::optional<failure::StopReason> reason;
    for (std::size_t taken = 1; taken <= most && !reason; ++taken) {
        states.clear();
        reason = failure::takeNext(enumerator_, goal, states);
        for (const failure::FailureState& state : states) {
            QueuedGroup queued = groupOf(state.failed);
            const auto [entry, isNew] = placeOf.try_emplace(queued.group.key, groups_.size());
            if (isNew)
                groups_.push_back(std::move(queued));
            addState(state, groups_[entry->second].group);
            if (!reason)
                groups_.back().lastProbability = state.probability;
        }
        if (taken % 256 == 0 && stopCondition.reason())
            break;
    }
    return reason;
}

std::vector<QueuedGroup> StateQueue::draw(const failure::TailSampler& untaken, std::size_t count,
                                          RandomStream& random) {
    std::vector<double> cumulative{untaken.probability()};
    for (const QueuedGroup& queued : waiting())
        cumulative.push_back(cumulative.back() + queued.group.probability);

    std::vector<QueuedGroup> draws;
    while (cumulative.back() > 0 && draws.size() < count) {
        const double point = random.uniform() * cumulative.back();
        const auto place = std::upper_bound(cumulative.begin(), cumulative.end() - 1, point) - cumulative.begin();
        const std::vector<int> failed = place == 0 ? untaken.draw(random) : std::vector<int>();
        if (place == 0)
            draws.push_back(groupOf(failed));
        else
            draws.push_back({{.failed = waiting()[place - 1].group.failed, .key = waiting()[place - 1].group.key}});
        addState({failed, 1}, draws.back().group);
    }
    return draws;
}

} // namespace trunkline::blocking
