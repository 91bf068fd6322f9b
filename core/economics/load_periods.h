#pragma once

#include "core/blocking/blocking_topic.h"
#include "core/model/message.h"
#include "core/model/project.h"

namespace trunkline::economics {

/// The project's periods that have hours, or else the three that are assumed.
std::vector<LoadPeriod> periodsOf(const Project& project);

/// The name of one of those.
Message periodName(const Project& project, const LoadPeriod& period);

/// The project with the traffic of that period, and without its scenarios.
Project inPeriod(Project project, const LoadPeriod& period);

using blocking::hasTraffic;

} // namespace trunkline::economics
