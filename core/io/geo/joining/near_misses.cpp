#include "core/graph/connectivity.h"
#include "core/io/geo/joining/joined_network.h"
#include "core/io/geo/joining/point_index.h"
#include "core/io/import/import_stop.h"

#include <algorithm>
#include <map>

namespace trunkline::io {
namespace {

class MissSearch {
public:
    MissSearch(const LineGraph& graph, double snapKm, const JoinedNetwork& network)
        : graph_(graph), snapKm_(std::max(snapKm, 0.05)), network_(network), ductAt_(network.sites.size(), -1) {
        std::vector<GraphEdge> edges;
        for (const JoinedNetwork::Duct& duct : network.ducts) {
            ductAt_[duct.from] = ductAt_[duct.to] = static_cast<int>(edges.size());
            edges.push_back({duct.from, duct.to});
        }
        partOf_ = connectedComponents({static_cast<int>(network.sites.size()), std::move(edges)});
    }

    std::vector<JoinedNetwork::Miss> find(const std::stop_token& stop) const {
        std::vector<int> sizes(partOf_.size());
        for (const int part : partOf_)
            ++sizes[part];
        const auto largest = std::ranges::max_element(sizes) - sizes.begin();
        std::vector<JoinedNetwork::Miss> misses;
        std::map<int, JoinedNetwork::Miss> narrowest; // By part.
        for (int node = 0; node < graph_.nodeCount(); ++node) {
            heedStop(stop);
            const int site = network_.siteOfNode[node];
            if (site < 0)
                continue;
            if (network_.sites[site].origin == JoinedNetwork::Origin::OpenEnd) {
                // A gap wider than the duct is long is no slip of the hand.
                if (const auto miss = nearest(
                        node, std::min(nearMissKm(snapKm_), std::max(network_.ducts[ductAt_[site]].km, 5 * snapKm_)),
                        true))
                    misses.push_back(*miss);
            } else if (partOf_[site] != largest) {
                const auto known = narrowest.find(partOf_[site]);
                if (const auto miss =
                        nearest(node, known != narrowest.end() ? known->second.km : nearMissKm(snapKm_), false))
                    narrowest[partOf_[site]] = *miss;
            }
        }
        for (const auto& [part, miss] : narrowest)
            misses.push_back(miss);
        addNeighbouringSites(misses, stop);
        std::ranges::stable_sort(misses, {}, &JoinedNetwork::Miss::km);
        dropMirrored(misses);
        return misses;
    }

private:
    /// Sites that the file tells apart stay apart however near they are, so a ring may be open between two of them.
    void addNeighbouringSites(std::vector<JoinedNetwork::Miss>& misses, const std::stop_token& stop) const {
        constexpr double shortWayKm = 2; // isReached() allows a few times this along the lines.
        constexpr std::size_t mostTried = 4;
        std::vector<int> nodes;
        Line places;
        for (int node = 0; node < graph_.nodeCount(); ++node) {
            if (const int site = network_.siteOfNode[node];
                site >= 0 && ductAt_[site] >= 0 && network_.sites[site].origin == JoinedNetwork::Origin::Marked) {
                nodes.push_back(node);
                places.push_back(network_.sites[site].position);
            }
        }
        const PointIndex index(places);
        for (int one = 0; one < std::ssize(nodes); ++one) {
            heedStop(stop);
            const std::vector<PointIndex::Neighbour> near = index.near(places[one], snapKm_);
            const int site = network_.siteOfNode[nodes[one]];
            for (const auto& neighbour : std::span(near).first(std::min(near.size(), mostTried))) {
                const int other = network_.siteOfNode[nodes[neighbour.point]];
                if (neighbour.point > one && partOf_[site] == partOf_[other] &&
                    !graph_.isReached(nodes[one], nodes[neighbour.point], std::max(shortWayKm, neighbour.km)))
                    misses.push_back({site, ductAt_[other], places[neighbour.point], neighbour.km});
            }
        }
    }

    /// The search widens by steps, as a city has very many segments within some kilometres.
    std::optional<JoinedNetwork::Miss> nearest(int node, double mostKm, bool alsoInOwnPart) const {
        const int site = network_.siteOfNode[node];
        for (double km = std::min(2 * snapKm_, mostKm);; km = std::min(3 * km, mostKm)) {
            int triesLeft = 12;
            for (const Approach& approach : graph_.approaches(network_.sites[site].position, km)) {
                const int duct = network_.ductAfter[approach.place.line][graph_.stopBefore(approach.place)];
                if (partOf_[network_.ducts[duct].from] != partOf_[site] ||
                    (alsoInOwnPart && --triesLeft >= 0 && !graph_.isReached(node, approach)))
                    return JoinedNetwork::Miss{site, duct, approach.position, approach.gapKm};
            }
            if (km >= mostKm || triesLeft < 0)
                return std::nullopt;
        }
    }

    /// Two ends that miss each other are one gap.
    void dropMirrored(std::vector<JoinedNetwork::Miss>& misses) const {
        std::map<int, JoinedNetwork::Miss> kept; // By site.
        std::erase_if(misses, [&](const JoinedNetwork::Miss& miss) {
            const auto isClose = [&](int site, Point place) {
                return segmentKm(network_.sites[site].position, place, true) <= miss.km + touchKm;
            };
            for (const int other : {network_.ducts[miss.duct].from, network_.ducts[miss.duct].to})
                if (const auto found = kept.find(other);
                    found != kept.end() && isClose(other, miss.position) && isClose(miss.site, found->second.position))
                    return true;
            kept.emplace(miss.site, miss);
            return false;
        });
    }

    const LineGraph& graph_;
    double snapKm_;
    const JoinedNetwork& network_;
    std::vector<int> ductAt_; ///< One of the ducts at each site, or -1.
    std::vector<int> partOf_;
};

} // namespace

void findNearMisses(const LineGraph& graph, double snapKm, JoinedNetwork& network, const std::stop_token& stop) {
    network.misses = MissSearch(graph, snapKm, network).find(stop);
}

} // namespace trunkline::io
