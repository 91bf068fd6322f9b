#pragma once

#include "core/findings/topic.h"

namespace trunkline::survivability {

Topic survivabilityTopic();

} // namespace trunkline::survivability
