#pragma once

#include "core/findings/topic.h"

namespace trunkline::availability {

Topic availabilityTopic();

} // namespace trunkline::availability
