#pragma once

#include "core/findings/topic.h"

namespace trunkline::sla {

Topic slaTopic();

} // namespace trunkline::sla
