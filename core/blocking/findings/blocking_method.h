#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

bool callersRetry(const Project& project);

/// How one state's figures were found, corrected or not.
std::vector<Paragraph> stateMethod(const Project& project, const Evidence& evidence);

/// How the study's model finds one state's blocking.
Paragraph trafficModelMethod(const Project& project);

/// The assumptions and method of an analysis.
std::vector<Paragraph> blockingMethod(const BlockingResult& result);

} // namespace trunkline::blocking
