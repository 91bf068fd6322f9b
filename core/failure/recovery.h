#pragma once

#include "core/failure/protection.h"

#include <optional>

namespace trunkline::failure {

enum class Service : std::uint8_t { Working, Backup, Restored, Out };

/// What becomes of a connection whose working path is cut.
struct Diversion {
    int connection = 0;
    Service service = Service::Out;
    /// Out, although its shared backup is intact or a way round is left: the spares or the capacity fall short.
    bool capacityShortage = false;
    bool noRestorationPath = false; ///< Out, as restoration sought a path and the failures have left none.
    /// On a backup, its place in pathsOf(). Restored, a hash of the path that is larger than any place. Out, 0.
    std::uint64_t path = 0;
    int firstEdge = 0; ///< With the next, a restored path's range for Recovery::edgesOf().
    int endEdge = 0;

    /// Out with all its own paths cut, and either not restorable or without a site that any new path needs.
    bool unrecoverable() const { return service == Service::Out && !capacityShortage && !noRestorationPath; }
};

/// Finds further backups and new paths for the connections whose working path and backup are of no use.
/// It holds scratch space, and its answers are valid until the next call. The network must outlive it.
class Recovery {
public:
    explicit Recovery(const ProtectedNetwork& network);

    /// `failed` includes the exhausted standby groups.
    void setFailed(std::span<const int> failed);
    /// One entry for each of these connections: those with no intact path, and those denied their spares.
    const std::vector<Diversion>& recover(std::span<const int> withoutPath, std::span<const int> denied);

    /// A restored path, in order. With span restoration it may pass a link twice.
    std::span<const int> edgesOf(const Diversion& diversion) const {
        return {edges_.data() + diversion.firstEdge, edges_.data() + diversion.endEdge};
    }
    /// The free channels that restored connections have taken on an edge.
    std::int64_t channelsTaken(int edge) const { return network_->links.freeChannels[edge] - free_[edge]; }
    /// Roughly the elementary steps taken since it was made.
    std::size_t work() const { return work_ + (search_ ? 12 * search_->nodesVisited() : 0); }

private:
    bool isCut(const SortedSet& causes) const;
    void tryFurtherBackups(Diversion& diversion) const;
    void restore(Diversion& diversion);
    /// Appends the new path to `edges_`, and takes these channels along it. On failure it leaves both to undo.
    bool layPath(const Fallback& fallback, int channels);
    bool layDetours(const Fallback& fallback, int channels);
    void giveBack(std::size_t entriesKept);

    const ProtectedNetwork* network_;
    std::vector<int> failed_;
    std::vector<int> denied_; ///< In the last call, which is not worked out again if `known_` and they are the same.
    bool known_ = false;
    std::vector<Diversion> diversions_;
    std::optional<GuidedSearch> search_;
    std::vector<LayerSet> upIn_; ///< By edge: its layer, or none while it is down.
    std::vector<std::int64_t> free_;
    std::vector<char> booked_;               ///< By edge: by the connection in hand.
    std::vector<std::pair<int, int>> taken_; ///< An edge, and the channels taken on it.
    std::vector<int> edges_;
    std::size_t work_ = 0;
};

} // namespace trunkline::failure
