#pragma once

#include "core/model/message.h"
#include "core/model/value.h"

namespace trunkline::io {

/// A gap that was too wide to join, and may be a slip in the drawing or a place where two networks could meet.
struct NearMiss {
    std::string site;
    std::string other; ///< The site or the duct that it is near.
    Point from;
    Point to;
    double km = 0;
    int network = 0;              ///< Which of the map's networks the site is in.
    bool betweenNetworks = false; ///< `other` is a site of the project, or of an earlier network in the map.
    bool operator==(const NearMiss&) const = default;
};

/// "“A” is 350 m from “B”".
Message describe(const NearMiss& miss);

struct JoinChoices {
    static constexpr double mostSnapMetres = 50'000;
    double snapMetres = 200;
    /// Near misses of an import at the same distance, to be closed by a straight line.
    std::vector<NearMiss> bridged;
};

/// What became of a map's lines.
struct JoinReport {
    Ids ducts;     ///< The new ones.
    Ids junctions; ///< With the sites that the map shares with the project.
    Ids openEnds;
    std::vector<NearMiss> nearMisses; ///< The narrowest first.
    IdLists unjoinedParts;            ///< The sites, and then the ducts, of each part that is apart from the main one.
};

} // namespace trunkline::io
