#pragma once

#include "core/findings/topic.h"

namespace trunkline::blocking {

/// Whether the project has flows, or subscribers to generate them.
bool hasTraffic(const Project& project);

Topic blockingTopic();

} // namespace trunkline::blocking
