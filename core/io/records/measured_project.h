#pragma once

#include "core/io/records/year_fit.h"

namespace trunkline::io {

struct MeasuredProject {
    Project project;
    FittedYear year;
    Ids withoutRecords; ///< The flows of calls that keep the traffic they had.
    Problems notes;     ///< What was added, replaced and kept.
};

/// The project that was measured, with the traffic and holding times of its flows, the new flows, its exchanges'
/// internal traffic and the load periods. Without any matched call it is unchanged.
MeasuredProject withMeasuredTraffic(const Project& project, const MeasuredTraffic& measured,
                                    const Language& language = {});

} // namespace trunkline::io
