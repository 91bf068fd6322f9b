#pragma once

#include "core/findings/findings.h"
#include "core/model/project.h"

namespace trunkline::availability {

/// Adds to the assumptions the kinds of component that still have the built-in failure data, if any have.
void addFailureDataNote(Findings& findings, const Project& project);

} // namespace trunkline::availability
