#pragma once

#include "core/findings/findings.h"
#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline {

/// "Errors: 0. Warnings: 12. Accepted: 3.", or that there are no problems.
Message problemCounts(const Problems& problems, std::size_t accepted);

/// A row for each cause of these warnings, the commonest first.
Table warningCausesTable(const Project& project, const Problems& warnings);

/// Adds the causes of the project's warnings, and the number of those that it accepts. Nothing if it has neither.
void addWarnings(Section& section, const Project& project, Problems warnings);

} // namespace trunkline
