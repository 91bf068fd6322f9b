#pragma once

#include "core/io/records/call_reader.h"
#include "core/io/records/traffic_tally.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

/// Busy-hour traffic from call records. Nothing here holds a telephone number.
namespace trunkline::io {

/// Mean erlangs in each quarter of an hour.
using DayCurve = std::array<double, quartersInDay>;

struct MeasuredFlow {
    enum class Kind {
        Known,    ///< A flow of the project.
        New,      ///< Between two exchanges that no flow joins.
        Internal, ///< Within one exchange, whose id it has.
        Unmatched ///< The calls of which either end matched no exchange.
    };
    Kind kind = Kind::Unmatched;
    std::string id;
    std::string from;
    std::string to;
    std::int64_t records = 0;
    std::int64_t congested = 0;
    double holdingSeconds = 0;
    // In the network's busy hour.
    double erlangs = 0; ///< Offered.
    double callsPerSecond = 0;
    std::optional<double> blocking; ///< The share of attempts that met congestion, if there were any.
    std::int64_t attempts = 0;      ///< On all the days together.

    int ownBusyHour = 0; ///< Its start, in seconds from midnight.
    double ownErlangs = 0;
    bool peaksApart = false; ///< Its own busy hour is busier than the network's by more than chance.
    DayCurve weekday{};
    DayCurve weekend{};
};

/// The callers and callees that start alike and matched no exchange.
struct UnmatchedParties {
    std::string start; ///< See discreetStart().
    std::int64_t asCaller = 0;
    std::int64_t asCallee = 0;
};

struct UnreadableRows {
    Message table;
    RecordFault fault = RecordFault::BadStart;
    std::int64_t count = 0;
    std::vector<std::int64_t> firstLines;
};

struct MeasuredTraffic {
    std::int64_t records = 0; ///< Those that could be read.
    int firstDay = 0;
    int lastDay = 0;
    int weekdays = 0; ///< On which a call starts. Without any, the busy hour is that of the weekend.
    int weekendDays = 0;
    int busyHour = 0;                ///< Its start, in seconds from midnight.
    std::vector<MeasuredFlow> flows; ///< With internal traffic, the busiest first.
    MeasuredFlow unmatched;
    std::vector<UnmatchedParties> unmatchedParties;                   ///< The commonest first.
    std::vector<std::pair<std::string, std::int64_t>> unknownResults; ///< Likewise, with their digits hidden.
    std::vector<UnreadableRows> unreadable;
    Problems notes;

    std::int64_t unreadableCount() const;
    /// Of `flows`, in the busy hour.
    double erlangs() const;
};

/// Reads each file through. Throws InputError if it is stopped, if a file lacks a column ("missing-column"), if day and
/// month could be swapped ("ambiguous-dates"), or if no row can be read.
MeasuredTraffic measureTraffic(const Project& project, const std::vector<RecordFile>& files,
                               const RecordChoices& choices = {}, const RunControl& control = {});

} // namespace trunkline::io
