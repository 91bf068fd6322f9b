#pragma once

#include "core/economics/economics.h"
#include "core/findings/findings.h"

namespace trunkline::economics {

/// See economics_topic.h for the keys of its headlines.
Findings economicsFindings(const Project& project, const Economics& result);

/// What is assumed of a project that has no load periods; else nothing.
Message assumedPeriods(const Project& project);
/// How capital becomes a cost a year.
Message assumedCapitalCost(const Project& project);

} // namespace trunkline::economics
