#pragma once

#include "core/findings/topic.h"

namespace trunkline::blocking {

Topic blockingTopic();

} // namespace trunkline::blocking
