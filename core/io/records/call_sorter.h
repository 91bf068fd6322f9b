#pragma once

#include "core/io/records/measured_traffic.h"
#include "core/io/records/parties.h"
#include "core/model/edits.h"

#include <map>
#include <unordered_map>

namespace trunkline::io {

/// Gives each call to its flow, and counts the callers and callees that belong to no exchange.
class CallSorter {
public:
    /// All three must outlive it. It adds the flows to the tally, which must have none.
    CallSorter(const Project& project, TrafficTally& tally, Problems& notes);

    /// The flow's number in the tally; 0 if either end matches no exchange.
    std::uint32_t flowOf(const RecordedCall& call);

    /// The kind, id and ends of each of the tally's flows.
    std::vector<MeasuredFlow> takeFlows() { return std::move(named_); }
    std::vector<UnmatchedParties> unmatchedParties() const;

private:
    std::uint32_t flowBetween(const std::string& from, const std::string& to);
    std::uint32_t add(MeasuredFlow::Kind kind, const Flow& flow);
    UnmatchedParties& unmatched(std::string_view party, std::string_view trunk);

    const Project& project_;
    TrafficTally& tally_;
    Problems& notes_;
    ExchangeFinder exchanges_;
    FreeIds freeIds_;
    std::multimap<std::string_view, const Flow*> flowsFrom_;
    std::map<const Flow*, std::uint32_t> numberOfFlow_;
    std::unordered_map<std::uint64_t, std::uint32_t> numberOfPair_;
    std::vector<MeasuredFlow> named_;
    std::unordered_map<std::string, UnmatchedParties> unmatched_;
};

} // namespace trunkline::io
