#pragma once

#include "core/model/run_control.h"

namespace trunkline::transport {

/// Calls `work` for each piece on the run's threads, and reports the share done under `activity` unless that is empty.
/// Pieces not begun when the run is stopped are left out.
void forEachPiece(std::size_t count, const RunControl& control, const Message& activity,
                  const std::function<void(std::size_t piece)>& work);

} // namespace trunkline::transport
