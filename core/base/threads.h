#pragma once

#include "core/model/run_control.h"

namespace trunkline {

/// The threads that a run gets: those it asks for, but never more than there are cores.
unsigned threadCount(const RunControl& control);

/// Calls `work`, whose parallel algorithms then use the run's threads and no others.
void runOnThreads(const RunControl& control, const std::function<void()>& work);

/// Calls `work` for each piece on the run's threads, and reports the share done under `activity` unless that is empty.
/// Pieces not begun when the run is stopped are left out.
void forEachPiece(std::size_t count, const RunControl& control, const Message& activity,
                  const std::function<void(std::size_t piece)>& work);

} // namespace trunkline
