#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline::planning {

/// Duct selection weighs only lengths and marks. These warnings name the standby groups, the backups, the restoration
/// and the capacity that the project's ducts provide, and these chosen ones would not.
Problems needsUnmetBy(const Project& project, const Ids& ducts);

} // namespace trunkline::planning
