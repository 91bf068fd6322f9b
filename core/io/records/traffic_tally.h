#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <map>
#include <vector>

namespace trunkline::io {

inline constexpr int secondsInQuarter = 900;
inline constexpr int quartersInDay = 96;

/// Sums by the quarter of an hour. They go on for three quarters into the next day, for the hours that span midnight.
struct QuarterSums {
    static constexpr std::size_t size = quartersInDay + 3;
    std::array<double, size> seconds{};
    std::array<std::uint32_t, size> attempts{};
    std::array<std::uint32_t, size> congested{};
};

/// The calls of one flow.
struct FlowTally {
    double retryShare = 0;
    double usualSeconds = 0; ///< The holding time to assume if every attempt met congestion.
    std::int64_t records = 0;
    std::int64_t congested = 0;
    double seconds = 0;              ///< Of the records that met no congestion.
    std::array<QuarterSums, 2> days; ///< Over the weekdays that count, and over the days of weekends.

    double holdingSeconds() const {
        return records > congested ? seconds / static_cast<double>(records - congested) : usualSeconds;
    }
};

/// Sums calls that come in any order. A day counts once a call starts on it.
/// Beyond eight bytes for each attempt that met congestion, its size does not grow with the calls.
class TrafficTally {
public:
    /// Returns its number.
    std::uint32_t addFlow(double retryShare, double usualSeconds);
    /// `start` is in seconds from 1970, and before 2101.
    void addCall(std::uint32_t flow, double start, double seconds, bool congested);
    /// Adds the traffic of the attempts that met congestion, now that holding times are known, and lets a weekend
    /// without calls count if it lies between days that do.
    void finish();

    const std::deque<FlowTally>& flows() const { return flows_; }
    /// The days that count, with the calls that start on each.
    std::map<int, std::int64_t> days() const;
    bool counts(int day) const { return callsByDay_[static_cast<std::size_t>(day)] >= 0; }

private:
    void countDay(int day);
    QuarterSums& sumsOf(std::uint32_t flow, int day);
    void atQuarter(std::uint32_t flow, int quarter, const auto& add);
    void spread(std::uint32_t flow, double start, double seconds, double weight);

    std::deque<FlowTally> flows_;
    std::vector<std::int64_t> callsByDay_ = std::vector<std::int64_t>(131 * 366, -1);
    /// By day and flow, what has run into days that do not count yet.
    std::map<int, std::map<std::uint32_t, QuarterSums>> waiting_;
    std::deque<std::pair<std::uint32_t, std::uint32_t>> congested_; ///< Flows and starts.
};

} // namespace trunkline::io
