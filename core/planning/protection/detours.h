#pragma once

#include "core/planning/protection/protected.h"

/// A second path in one step. It is the shortest that has room and shares no duct, cable or carrier with the first, nor
/// a site on the way if that can be helped. Each function throws InputError, saying why, where there is none.
namespace trunkline::planning {

/// All that rested on a link or ran over it moves to a new carrier, which needs the link or a detour around it.
/// The carrier's channels are taken out of the capacity of the links beneath it.
Protected protectSpan(const Project& project, const std::string& link);

/// The same for the part of one connection's working path between two of the sites on it.
Protected protectSegment(const Project& project, const std::string& connection, const std::string& from,
                         const std::string& to);

/// The sites of the working path, from one end to the other. Empty if its links form no such path.
Ids sitesAlongWorking(const Project& project, const Connection& connection);

/// A dedicated backup, or a further one if it has a backup already. The working path moves only if it leaves no way
/// for a first backup, and another does.
Protected giveBackup(const Project& project, const std::string& connection);

/// Refuses a connection that has it already.
Protected giveRestoration(const Project& project, const std::string& connection,
                          Restoration restoration = Restoration::Path);

} // namespace trunkline::planning
