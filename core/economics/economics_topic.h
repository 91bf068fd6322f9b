#pragma once

#include "core/findings/topic.h"

namespace trunkline::economics {

Topic economicsTopic();

} // namespace trunkline::economics
