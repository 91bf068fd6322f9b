#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline {

/// All the problems that people are shown: those of validate(), and warnings of bundles, routes and backups that look
/// diverse but share a single cause. Errors come first.
Problems validateWithDiversity(const Project& project);

} // namespace trunkline
