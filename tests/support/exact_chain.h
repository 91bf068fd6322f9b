#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

/// Each flow's blocking with nothing failed, from the solved Markov chain of a tiny network.
std::vector<double> exactBlocking(const Project& project);

} // namespace trunkline::testing
