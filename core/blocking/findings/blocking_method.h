#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// How far the traffic model is known to be off. Empty if no flow overflows to another route.
Message modelBiasWarning(const Project& project);

/// How one state's blocking is found.
Paragraph trafficModelMethod(const Project& project);

/// The assumptions and method of an analysis.
std::vector<Paragraph> blockingMethod(const BlockingResult& result);

} // namespace trunkline::blocking
