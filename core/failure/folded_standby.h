#pragma once

#include "core/failure/repairable_network.h"

#include <map>

namespace trunkline::failure {

/// Mains and a generator that serve nothing else matter only while both are failed. That spell ends with the first
/// repair, so it is exponential, and one component can stand for them all, exactly and in any order of failures.
/// With a generator at every site, that saves the many likely states in which nothing goes down.
///
/// Does this for each group that needs one support, where each support has just one cause that is its own and can
/// fail. `rates` go by component. Returns, for each component that now stands for others, all of them, itself included.
std::map<int, SortedSet> foldStandbyGroups(ProtectedNetwork& network, std::vector<FailureRates>& rates);

} // namespace trunkline::failure
