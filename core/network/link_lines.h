#pragma once

#include "core/base/lines.h"
#include "core/model/id_index.h"

namespace trunkline {

struct Placement;

bool hasShapes(const Project& project);

/// The route of a link on the map, from its first end to its second, both included: along its own shape, or else along
/// the cables or ducts beneath it, or else straight. Longitudes are unwrapped from the first end's, so they may pass
/// 180. Empty for what is no link, or has an end with no position. Given a placement, sites stand where it puts them.
Line linkLine(const Project& project, const IdIndex& ids, int component, const Placement* placement = nullptr);

/// The same along links that lead from the site `from` to the site `to`. What is no link is passed over. Empty if they
/// do not join the two.
Line pathLine(const Project& project, const IdIndex& ids, const Ids& links, const std::string& from,
              const std::string& to, const Placement* placement = nullptr);

/// A shaped or straight link that something runs along.
struct LinkLeg {
    int row = 0;
    bool forward = true; ///< From its first end to its second.
};

/// What a link's line is made of, in order: the link itself, unless it follows others. Empty for what has no ends.
std::vector<LinkLeg> linkLegs(const Project& project, const IdIndex& ids, int component);

} // namespace trunkline
