#pragma once

#include "core/base/random.h"
#include "core/planning/ducts/duct_problem.h"

/// Local search on designs that meet the rules.
namespace trunkline::planning {

/// Drops runs of ducts, the longest first, until none can go.
void dropSpareRuns(const DuctProblem& problem, DuctSet& chosen);

/// Replaces one run, or all the runs at one site, by the cheapest repair, for as long as that shortens the design.
void exchangeRuns(const DuctProblem& problem, DuctSet& chosen, const SearchDeadline& deadline);

/// Tears up the design around a random site and repairs it, `rounds` times, keeping each result that is no longer.
void rebuildAreas(const DuctProblem& problem, DuctSet& chosen, int rounds, RandomStream& random,
                  const SearchDeadline& deadline);

/// The problem's costs, each raised by up to a half at random.
std::vector<double> perturbedCosts(const DuctProblem& problem, RandomStream& random);

} // namespace trunkline::planning
