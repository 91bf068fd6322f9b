#pragma once

#include "core/model/project.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// What the network is made of and how often its parts fail, with a map of each plane.
Section networkOverview(const Project& project);

} // namespace trunkline::report
