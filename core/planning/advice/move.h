#pragma once

#include "core/economics/prices.h"
#include "core/model/message.h"

namespace trunkline::planning {

/// The families of moves that can be asked for.
enum class MoveKind { Circuits, Trim, Diversity, Routes, Protection, Standby, Repair };

struct MoveKindInfo {
    MoveKind kind;
    std::string key; ///< For `--moves` and JSON.
    Message title;
};

/// In the order of the enumerators.
const std::vector<MoveKindInfo>& moveKinds();

enum class Change {
    AddCircuits,
    RemoveCircuits,
    Relay,
    Split,
    Reroute,
    Reserve,
    Backup,
    Restore,
    Standby,
    FasterRepair,
    FasterRepairOfKind
};

/// One change to a network. It names elements by id, so it can be made in the network before its traffic is scaled.
struct Move {
    Change change = Change::AddCircuits;
    ElementRef element; ///< For a whole kind of component, its entry in the catalogue.
    int bundle = 0;     ///< Its place in the trunk group.
    int circuits = 0;   ///< Added, given up, split off or reserved. Those of an exchange are its sessions.
    Ids via;            ///< The new path of a bundle.
    IdLists routes;     ///< The new routes of a flow.
    bool operator==(const Move&) const = default;

    MoveKind kind() const;
    bool changesSessions() const { return kind() <= MoveKind::Trim && element.list == ListKind::Components; }
    /// It adds, removes or moves circuits of one bundle.
    bool changesBundle() const { return kind() <= MoveKind::Diversity && !changesSessions(); }
    /// For a standby or faster repairs: whether they are this component's.
    bool concerns(const Component& component) const;
};

/// False, with the project unchanged, if the move can no longer be made in it.
bool makeMove(Project& project, const Move& move);

/// The network with the moves made. Circuits are added first, and standbys last so that they serve all that runs over
/// their components. Throws InputError for a move that cannot be made.
Project withMoves(Project project, const std::vector<Move>& moves);

/// What the move adds to the network's price: less than nothing for circuits given up. Empty if that is not known.
/// Moving circuits or calls over what is there already is free.
std::optional<economics::Price> priceOf(const Project& project, const IdIndex& ids, const Move& move);

/// What to show on the map for it.
std::vector<ElementRef> elementsOf(const Project& project, const IdIndex& ids, const Move& move);

} // namespace trunkline::planning
