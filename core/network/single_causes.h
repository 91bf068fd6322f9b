#pragma once

#include "core/base/sorted_set.h"
#include "core/model/dependencies.h"

namespace trunkline {

/// The rows of those of these components that exist.
SortedSet knownRows(const IdIndex& ids, const Ids& components);

/// The single causes of things: the components whose failure, with nothing else failed, takes a thing down. These are
/// its minimal cut sets of one member. A shared backup is taken to have its spares, and a restoration its capacity.
/// All sets hold component rows.
///
/// Unknown ids are passed over, so it also serves a project that is being edited. It points into the index,
/// and never changes, so threads may share it.
class SingleCauses {
public:
    SingleCauses(const Project& project, const IdIndex& ids, const Dependencies& dependencies);

    /// The component itself, and all that it rests on and has no standby for.
    const SortedSet& ofComponent(int row) const {
        assert(row >= 0 && row < std::ssize(ofComponent_));
        return ofComponent_[row];
    }
    /// Of a component, or else of a connection, as in a bundle's `via`. Empty for an unknown id.
    const SortedSet& of(const std::string& id) const;
    /// Of any of these components or connections.
    SortedSet ofPath(const Ids& path) const;
    /// Of either end of a connection, trunk group or flow.
    SortedSet ofEnds(const auto& element) const { return unionOf(of(element.from), of(element.to)); }
    /// Of a connection's working path and of each of its backups, at once.
    SortedSet ofAllPaths(const Connection& connection) const;
    /// Of its ends, and of all its paths at once, unless restoration finds a way round.
    const SortedSet& ofConnection(int row) const { return ofConnection_[row]; }
    /// Of its ends, and of all its bundles at once: those that leave it no circuits.
    SortedSet ofTrunk(const TrunkGroup& trunk) const;

private:
    const IdIndex& ids_;
    std::vector<SortedSet> ofComponent_;
    std::vector<SortedSet> ofConnection_;
};

} // namespace trunkline
