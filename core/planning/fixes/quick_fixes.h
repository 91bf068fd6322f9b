#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

/// The obvious remedies for the problems that validateWithDiversity() finds.
namespace trunkline::planning {

/// What the fix does, as a command: "Reroute". Empty for a problem that has no obvious fix.
Message quickFixTitle(const Problem& problem);

struct Fixed {
    Project project;
    std::size_t mended = 0;
    Problems left; ///< Those that their fix does not cure. Their elements stay as they were.
};

/// Fixes those of the problems that have a fix. The project may have errors, but diverse routes are then not found.
Fixed applyQuickFixes(const Project& project, const Problems& problems, const RunControl& control = {});

} // namespace trunkline::planning
