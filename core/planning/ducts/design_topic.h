#pragma once

#include "core/findings/topic.h"

namespace trunkline::planning {

Topic designTopic();

} // namespace trunkline::planning
