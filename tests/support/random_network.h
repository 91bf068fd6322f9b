#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

/// A small valid telephone network with all that the engine must cope with: one-way and two-way groups, some without
/// circuits; routes that share groups, with crankback and without; flows without traffic or routes; dependencies; and
/// components that are alike or cut nothing. At most `fallible` of its components can fail.
Project randomNetwork(std::uint64_t seed, int fallible = 6);

} // namespace trunkline::testing
