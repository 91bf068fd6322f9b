#include "core/io/records/call_sorter.h"

#include "core/model/voice.h"

#include <algorithm>

namespace trunkline::io {

CallSorter::CallSorter(const Project& project, TrafficTally& tally, Problems& notes)
    : project_(project), tally_(tally), notes_(notes), exchanges_(project, notes), freeIds_(project) {
    for (const Flow& flow : project.flows)
        if (!flow.packetKbps)
            flowsFrom_.emplace(flow.from, &flow);
    add(MeasuredFlow::Kind::Unmatched, {});
}

std::uint32_t CallSorter::add(MeasuredFlow::Kind kind, const Flow& flow) {
    constexpr std::size_t mostFlows = 100'000;
    if (named_.size() > mostFlows)
        throw InputError("too-many", msg("The calls belong to more than the limit of %1 flows.", mostFlows));
    named_.push_back({kind, flow.id, flow.from, flow.to});
    return tally_.addFlow(retryShareOf(project_, flow), holdingSecondsOf(project_, flow));
}

/// A flow to the callee's exchange is preferred to one that may also end there, and telephony to wider calls.
std::uint32_t CallSorter::flowBetween(const std::string& from, const std::string& to) {
    std::vector<const Flow*> fitting;
    for (auto [entry, last] = flowsFrom_.equal_range(from); entry != last; ++entry)
        if (mayEndAt(*entry->second, to))
            fitting.push_back(entry->second);
    if (from == to)
        return add(MeasuredFlow::Kind::Internal, {from, from, to});
    if (fitting.empty())
        return add(MeasuredFlow::Kind::New, {freeIds_.takeForLink(ListKind::Flows, from + "-" + to), from, to});
    const auto rank = [&](const Flow* flow) { return std::pair{flow->to != to, flow->channels}; };
    const Flow* flow = std::ranges::min(fitting, {}, rank);
    if (std::ranges::count(fitting, rank(flow), rank) > 1)
        notes_.push_back(
            {Severity::Warning, "several-flows",
             msg("Several flows go from %1 to %2. All those calls were given to %3.", from, to, flow->id)});
    if (!numberOfFlow_.contains(flow))
        numberOfFlow_[flow] = add(MeasuredFlow::Kind::Known, *flow);
    return numberOfFlow_[flow];
}

UnmatchedParties& CallSorter::unmatched(std::string_view party, std::string_view trunk) {
    constexpr std::size_t mostKept = 30'000;
    const std::string start = discreetStart(party.empty() ? trunk : party);
    return unmatched_[unmatched_.size() < mostKept || unmatched_.contains(start) ? start : std::string()];
}

std::uint32_t CallSorter::flowOf(const RecordedCall& call) {
    const int from = exchanges_.exchangeOf(call.caller, call.callerTrunk);
    const int to = exchanges_.exchangeOf(call.callee, call.calleeTrunk);
    if (from < 0)
        ++unmatched(call.caller, call.callerTrunk).asCaller;
    if (to < 0)
        ++unmatched(call.callee, call.calleeTrunk).asCallee;
    if (from < 0 || to < 0)
        return 0;
    std::uint32_t& number = numberOfPair_[static_cast<std::uint64_t>(from) << 32 | static_cast<std::uint64_t>(to)];
    if (number == 0)
        number = flowBetween(project_.components[from].id, project_.components[to].id);
    return number;
}

std::vector<UnmatchedParties> CallSorter::unmatchedParties() const {
    std::vector<UnmatchedParties> parties;
    parties.reserve(unmatched_.size());
    for (const auto& [start, counts] : unmatched_)
        parties.push_back({start, counts.asCaller, counts.asCallee});
    std::ranges::sort(parties, {}, [](const UnmatchedParties& each) {
        return std::pair{-each.asCaller - each.asCallee, std::string_view(each.start)};
    });
    return parties;
}

} // namespace trunkline::io
