#pragma once

#include "core/findings/topic.h"

namespace trunkline::compare {

/// Every analysis, in the order of the report.
const std::vector<Topic>& topics();

/// Whether an export or a report of everything has the topic. Money is left out of a project that says nothing of it.
bool isRunUnasked(const Topic& topic, const Project& project);

} // namespace trunkline::compare
