#pragma once

#include "core/findings/findings.h"
#include "core/model/project.h"

namespace trunkline {

/// What the network is made of and how often its parts fail, with a map of each plane.
Section networkOverview(const Project& project);

} // namespace trunkline
