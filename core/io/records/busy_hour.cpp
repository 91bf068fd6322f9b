#include "core/io/records/busy_hour.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace trunkline::io {
namespace {

template <typename Sums>
double sumOverHour(const Sums& sums, std::size_t quarter) {
    return static_cast<double>(sums[quarter]) + sums[quarter + 1] + sums[quarter + 2] + sums[quarter + 3];
}

/// Of hours that are equal but for rounding, the first.
std::size_t busiestQuarter(const std::array<double, QuarterSums::size>& seconds) {
    std::size_t best = 0;
    for (std::size_t quarter = 1; quarter < quartersInDay; ++quarter)
        if (sumOverHour(seconds, quarter) > sumOverHour(seconds, best) * (1 + 1e-12))
            best = quarter;
    return best;
}

DayCurve meanCurve(const QuarterSums& sums, int days) {
    DayCurve curve{};
    for (std::size_t quarter = 0; quarter < curve.size() && days > 0; ++quarter)
        curve[quarter] = sums.seconds[quarter] / secondsInQuarter / days;
    return curve;
}

void fillFigures(MeasuredFlow& flow, const FlowTally& tally, const MeasuredTraffic& measured) {
    const QuarterSums& sums = tally.days[measured.weekdays > 0 ? 0 : 1];
    const double seconds = 3600.0 * (measured.weekdays > 0 ? measured.weekdays : measured.weekendDays);
    const auto busy = static_cast<std::size_t>(measured.busyHour / secondsInQuarter);
    const std::size_t own = busiestQuarter(sums.seconds);
    const double attempts = sumOverHour(sums.attempts, busy);
    const double ownAttempts = sumOverHour(sums.attempts, own);
    flow.records = tally.records;
    flow.congested = tally.congested;
    flow.holdingSeconds = tally.holdingSeconds();
    flow.erlangs = sumOverHour(sums.seconds, busy) / seconds;
    flow.attempts = static_cast<std::int64_t>(attempts);
    flow.callsPerSecond = attempts / seconds;
    if (attempts > 0)
        flow.blocking = sumOverHour(sums.congested, busy) / attempts;
    flow.ownBusyHour = static_cast<int>(own) * secondsInQuarter;
    flow.ownErlangs = sumOverHour(sums.seconds, own) / seconds;
    // Four standard deviations of the difference of two Poisson counts, since the busiest of many hours was picked.
    flow.peaksApart =
        flow.ownErlangs > 1.25 * flow.erlangs && ownAttempts - attempts > 4 * std::sqrt(ownAttempts + attempts);
    flow.weekday = meanCurve(tally.days[0], measured.weekdays);
    flow.weekend = meanCurve(tally.days[1], measured.weekendDays);
}

void countDays(const std::map<int, std::int64_t>& days, MeasuredTraffic& measured) {
    measured.firstDay = days.begin()->first;
    measured.lastDay = days.rbegin()->first;
    std::vector<std::int64_t> weekdayCalls;
    for (const auto& [day, calls] : days) {
        measured.records += calls;
        ++(isWeekend(day) ? measured.weekendDays : measured.weekdays);
        if (!isWeekend(day))
            weekdayCalls.push_back(calls);
    }
    if (weekdayCalls.empty())
        return measured.notes.push_back(
            {Severity::Warning, "no-weekday",
             msg("No call starts on a Monday to Friday, so the busy hour is that of the weekend.")});
    std::ranges::sort(weekdayCalls);
    Ids thin;
    for (const auto& [day, calls] : days)
        if (!isWeekend(day) && 3 * calls + 10 < weekdayCalls[weekdayCalls.size() / 2])
            thin.push_back(dayText(day));
    if (!thin.empty())
        measured.notes.push_back({Severity::Warning, "thin-days",
                                  msg("Some weekdays have under a third of the usual calls, and lower the mean: %1. If "
                                      "they are holidays or incomplete, take them out of the records.",
                                      listOf(thin))});
}

} // namespace

void findBusyHour(const TrafficTally& tally, std::vector<MeasuredFlow> named, MeasuredTraffic& measured) {
    countDays(tally.days(), measured);
    const std::deque<FlowTally>& tallies = tally.flows();
    const bool noneMatched = tallies.front().records == measured.records;
    std::array<double, QuarterSums::size> total{};
    for (std::size_t flow = noneMatched ? 0 : 1; flow < tallies.size(); ++flow)
        for (std::size_t quarter = 0; quarter < total.size(); ++quarter)
            total[quarter] += tallies[flow].days[measured.weekdays > 0 ? 0 : 1].seconds[quarter];
    measured.busyHour = static_cast<int>(busiestQuarter(total)) * secondsInQuarter;
    for (std::size_t flow = 0; flow < tallies.size(); ++flow)
        fillFigures(named[flow], tallies[flow], measured);
    measured.unmatched = named.front();
    std::erase_if(named, [](const MeasuredFlow& flow) {
        return flow.records == 0 || flow.kind == MeasuredFlow::Kind::Unmatched;
    });
    std::ranges::sort(named, [](const MeasuredFlow& one, const MeasuredFlow& other) {
        return std::tie(other.erlangs, one.id) < std::tie(one.erlangs, other.id);
    });
    measured.flows = std::move(named);
}

} // namespace trunkline::io
