#pragma once

#include "core/io/geo/joining/line_graph.h"

#include <stop_token>

namespace trunkline::io {

/// The sites and ducts that a drawing's lines make, as yet without ids.
struct JoinedNetwork {
    enum class Origin {
        Marked, ///< By a point in the file.
        Junction,
        OpenEnd,
        Ring ///< A duct joins two sites, so a ring that has fewer is given them.
    };
    struct Site {
        std::string name;
        Point position;
        Origin origin = Origin::Marked;
        int ducts = 0;
    };
    struct Duct {
        std::string name;
        int from = 0;
        int to = 0;
        Line points; ///< As drawn, so they may stop short of the sites.
        double km = 0;
    };
    /// From a site to the nearest place of a duct that it might have been meant to meet.
    struct Miss {
        int site = 0;
        int duct = 0;
        Point position;
        double km = 0;
    };

    std::vector<Site> sites;
    std::vector<Duct> ducts;
    std::vector<Miss> misses;

    std::vector<int> siteOfNode;             ///< By the graph's root nodes, or -1.
    std::vector<std::vector<int>> ductAfter; ///< For each stop of each line but its last.
};

/// Gaps up to this wide are listed as near misses, or up to twice the joining distance if that is more.
inline double nearMissKm(double snapKm) {
    return snapKm > 5 ? 2 * snapKm : 10;
}

/// Throws InputError when it is stopped.
JoinedNetwork joinedNetwork(Drawing drawing, double snapKm, const std::stop_token& stop);

/// Lists the gap at each open end, the narrowest between each other part and the rest, and those between sites that lie
/// side by side but are far apart by duct.
void findNearMisses(const LineGraph& graph, double snapKm, JoinedNetwork& network, const std::stop_token& stop);

} // namespace trunkline::io
