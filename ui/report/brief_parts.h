#pragma once

#include "ui/report/digest.h"

namespace trunkline::ui {

/// What the brief says of the connection whose availability is promised: the risk of each promise, its paths, and what
/// they have in common. Empty if the report assesses no promise.
std::vector<Block> promiseBlocks(const Digest& digest);

/// Whether that connection's paths run together where no shared risk makes the analyses count it.
bool promiseMissesSharedStretches(const Digest& digest);

/// What the figures of the report's chapters rest on.
std::vector<Block> assumptionBlocks(const Project& project, const Digest& digest);

} // namespace trunkline::ui
