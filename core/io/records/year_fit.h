#pragma once

#include "core/io/records/measured_traffic.h"

namespace trunkline::io {

/// A year of weeks like the mean one in the records.
struct FittedYear {
    /// They fill the year, and give the measured flows together as many erlang-hours as the records do.
    std::vector<LoadPeriod> periods;
    /// For each measured flow that peaks apart from the others, its traffic in each period; else nothing.
    std::vector<Shares> periodErlangs;
    double erlangHours = 0;
};

/// Groups the hours of the mean weekday and the mean weekend day by their load. The periods are named in `language`.
/// A part of the week that the records lack is taken to be like their nights, or if it is the weekdays, like the rest.
/// There are no periods if there is no traffic.
FittedYear fitYear(const MeasuredTraffic& measured, const Language& language = {});

} // namespace trunkline::io
