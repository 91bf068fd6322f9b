#pragma once

#include "core/failure/failure_model.h"
#include "core/failure/recovery.h"
#include "core/network/link_loads.h"

#include <stop_token>

namespace trunkline::failure {

/// "working", "backup", "restored" or "out".
const char* serviceKey(Service service);

struct ConnectionState {
    Service service = Service::Working;
    /// The component rows of the path in use, in order; none if it is out. Restored by span, it may pass a link twice.
    std::vector<int> path;
    /// Out, although its shared backup is intact or a way round is left: the spares or the capacity fall short.
    bool capacityShortage = false;
    /// The components whose failure, on top of these, would put it out: see TransportStates::at(). None if it is out.
    SortedSet nextCuts;

    bool unprotected() const { return !nextCuts.empty(); }
};

/// The channels on a link in one state. Bookings and spares stay as they are while connections are cut.
struct LinkState {
    int row = 0; ///< Of the component.
    bool down = false;
    LinkLoad load;
    std::int64_t spareInUse = 0; ///< By the connections on their shared backup.
    std::int64_t restored = 0;   ///< Free channels that restored connections have taken.

    std::int64_t filled() const { return load.reserved() + restored; }
};

struct TransportState {
    SortedSet down;                           ///< Component rows: the failed, and all that they take down.
    std::vector<ConnectionState> connections; ///< By row.
    std::vector<LinkState> links;             ///< Every link, and anything else that has a capacity, in file order.
};

/// Reads whole states of a project's connections and links. The project must be valid, and need not outlive it.
/// Threads may share it.
class TransportStates {
public:
    explicit TransportStates(const Project& project);

    /// With these component rows failed. Their order is not modelled, as in the blocking analysis.
    ///
    /// One more failure is that of a component which has failure data, or which rests on nothing but its ends and is
    /// no site. A failure that takes down one of the connection's own end sites does not count, as nothing protects
    /// against it. Asked to stop, it leaves `nextCuts` incomplete.
    TransportState at(std::span<const int> failed, const std::stop_token& stop = {}) const;

private:
    struct Paths {
        std::vector<std::vector<int>> rows; ///< As in pathsOf().
        int from = 0;
        int to = 0;
    };
    void findNextCuts(TransportState& state, std::span<const int> failed, const std::stop_token& stop) const;

    FailureModel model_;
    std::vector<Paths> paths_; ///< By connection.
    std::vector<LinkState> links_;
    std::vector<int> fallible_;
};

} // namespace trunkline::failure
