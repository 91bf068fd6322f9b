#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

/// Warnings that the planner has seen and accepts. One stays accepted while its code, element and causes are the same.
namespace trunkline {

/// Only a warning about the network can be accepted: neither an error, nor a remark on the file's text.
bool canBeAccepted(const Problem& problem);

void acceptWarnings(Project& project, const Problems& warnings);
void takeBackAcceptance(Project& project, const Problems& warnings);

/// Removes from `problems` those that the project accepts, and returns them.
Problems takeAccepted(const Project& project, Problems& problems);

/// What the project accepts beyond `accepted`, as warnings that say that they do not occur.
Problems idleAcceptances(const Project& project, const Problems& accepted);

} // namespace trunkline
