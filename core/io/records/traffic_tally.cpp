#include "core/io/records/traffic_tally.h"

#include "core/io/records/written_time.h"

#include <algorithm>
#include <cassert>
#include <map>

namespace trunkline::io {

std::uint32_t TrafficTally::addFlow(double retryShare, double usualSeconds) {
    flows_.push_back({retryShare, usualSeconds});
    return static_cast<std::uint32_t>(flows_.size() - 1);
}

void TrafficTally::countDay(int day) {
    callsByDay_[static_cast<std::size_t>(day)] = 0;
    for (const auto& [flow, early] : waiting_[day]) {
        QuarterSums& sums = sumsOf(flow, day);
        for (std::size_t quarter = 0; quarter < QuarterSums::size; ++quarter) {
            sums.seconds[quarter] += early.seconds[quarter];
            sums.attempts[quarter] += early.attempts[quarter];
            sums.congested[quarter] += early.congested[quarter];
        }
    }
    waiting_.erase(day);
}

QuarterSums& TrafficTally::sumsOf(std::uint32_t flow, int day) {
    return counts(day) ? flows_[flow].days[isWeekend(day) ? 1 : 0] : waiting_[day][flow];
}

/// `quarter` counts from 1970.
void TrafficTally::atQuarter(std::uint32_t flow, int quarter, const auto& add) {
    const auto inDay = static_cast<std::size_t>(quarter % quartersInDay);
    add(sumsOf(flow, quarter / quartersInDay), inDay);
    if (inDay + quartersInDay < QuarterSums::size)
        add(sumsOf(flow, quarter / quartersInDay - 1), inDay + quartersInDay);
}

void TrafficTally::spread(std::uint32_t flow, double start, double seconds, double weight) {
    const double end = start + seconds;
    for (auto quarter = static_cast<int>(start / secondsInQuarter); start < end; ++quarter) {
        const double until = std::min(end, (quarter + 1.0) * secondsInQuarter);
        atQuarter(flow, quarter,
                  [&](QuarterSums& sums, std::size_t at) { sums.seconds[at] += weight * (until - start); });
        start = until;
    }
}

void TrafficTally::addCall(std::uint32_t flow, double start, double seconds, bool congested) {
    const auto day = static_cast<int>(start / secondsInDay);
    assert(flow < flows_.size() && day > 0 && start + seconds < secondsInDay * static_cast<double>(callsByDay_.size()));
    if (!counts(day))
        countDay(day);
    ++callsByDay_[static_cast<std::size_t>(day)];
    FlowTally& tally = flows_[flow];
    ++tally.records;
    atQuarter(flow, static_cast<int>(start / secondsInQuarter), [&](QuarterSums& sums, std::size_t at) {
        ++sums.attempts[at];
        sums.congested[at] += congested ? 1 : 0;
    });
    if (congested) {
        ++tally.congested;
        congested_.emplace_back(flow, static_cast<std::uint32_t>(start));
    } else {
        tally.seconds += seconds;
        spread(flow, start, seconds, 1);
    }
}

void TrafficTally::finish() {
    int last = 0;
    for (const auto& [day, calls] : days()) {
        for (int between = last + 1; between < day && day - last <= 4; ++between)
            if (isWeekend(between))
                countDay(between);
        last = day;
    }
    for (const auto& [flow, start] : congested_)
        spread(flow, start, std::min<double>(flows_[flow].holdingSeconds(), 2 * secondsInDay),
               1 - flows_[flow].retryShare);
    congested_.clear();
    waiting_.clear();
}

std::map<int, std::int64_t> TrafficTally::days() const {
    std::map<int, std::int64_t> counted;
    for (int day = 0; day < std::ssize(callsByDay_); ++day)
        if (counts(day))
            counted.emplace(day, callsByDay_[static_cast<std::size_t>(day)]);
    return counted;
}

} // namespace trunkline::io
