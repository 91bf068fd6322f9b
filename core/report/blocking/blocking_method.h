#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// How far the traffic model is known to be off. Empty if no flow overflows to another route.
Message modelBiasWarning(const Project& project);

/// How one state's blocking is found.
Paragraph trafficModelMethod(const Project& project);

/// The assumptions and method of an analysis.
std::vector<Paragraph> blockingMethod(const analysis::BlockingResult& result);

} // namespace trunkline::report
