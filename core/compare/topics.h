#pragma once

#include "core/findings/topic.h"

namespace trunkline::compare {

/// Every analysis, in the order of the report.
const std::vector<Topic>& topics();

} // namespace trunkline::compare
