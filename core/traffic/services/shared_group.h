#pragma once

#include <span>
#include <vector>

namespace trunkline::traffic {

/// Poisson calls of one width that are offered to a group of circuits under one rule of access.
struct CallStream {
    int channels = 1; ///< At least 1.
    int reserved = 0; ///< A call is accepted only if it leaves this many circuits free.
    int limit = -1;   ///< Which of the group's limits it counts against, or -1.
    double erlangs = 0;
    double blocking = 0; ///< The result.
};

/// Blocking on one group of circuits that calls of several widths share. Keeps its work space between calls.
///
/// Exact with complete sharing (Kaufman 1981, Roberts 1981), with limits (Iversen 1987), and with reservation for
/// calls of one width. Reservation with several widths is Roberts' approximation (1983), and reservation together
/// with limits extends it.
class SharedGroup {
public:
    /// Sets each stream's blocking. `limits` are the most circuits that the streams naming each may hold together.
    void solve(int circuits, std::span<CallStream> streams, std::span<const int> limits = {});

private:
    /// Fills `occupancy_` up to a constant factor and returns its last index that is not negligible.
    template <bool Limited>
    int recurse(int circuits, std::span<const CallStream> streams);

    std::vector<double> occupancy_;
    std::vector<std::vector<double>> refusals_; ///< By stream and occupancy: the chance of being at the limit.
};

/// By stream, and by the circuits busy in all: the chance that the stream's limit has no room for another call.
/// Ignores reservation. A stream without a limit gets an empty list.
std::vector<std::vector<double>> limitRefusals(int circuits, std::span<const CallStream> streams,
                                               std::span<const int> limits);

} // namespace trunkline::traffic
