#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline {

/// All the problems that people are shown: those of validate(), checkLayers() and checkCapacity(), and warnings of
/// bundles, routes, backups and standbys that share a single cause or a street. Errors come first. Accepted warnings
/// are among them.
Problems validateWithDiversity(const Project& project);

} // namespace trunkline
