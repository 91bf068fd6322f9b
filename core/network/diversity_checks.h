#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline {

/// All the problems that people are shown: those of validate() and checkLayers(), and warnings of bundles, routes and
/// backups that look diverse but share a single cause. Errors come first. Accepted warnings are among them.
Problems validateWithDiversity(const Project& project);

} // namespace trunkline
