#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

/// Exchanges named by single letters, joined by two-way groups such as {"AB", 30}.
/// Each group rides on a carrier of its own, "link AB", which is failed 1% of the time. The study corrects nothing.
Project lettersNetwork(const std::vector<std::pair<std::string, int>>& groups);

/// Appends a flow whose id starts with the letters of its ends, and returns it.
Flow& addLettersFlow(Project& project, const std::string& id, double erlangs, IdLists routes);

/// By the plain recursion.
double referenceErlangB(int circuits, double erlangs);

} // namespace trunkline::testing
