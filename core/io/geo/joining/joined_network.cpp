#include "core/io/geo/joining/joined_network.h"

#include "core/io/geo/joining/line_joining.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

/// Walks the joined lines from site to site.
class DuctTracer {
public:
    DuctTracer(const Drawing& drawing, const LineGraph& graph)
        : drawing_(drawing), graph_(graph), exits_(static_cast<std::size_t>(graph.nodeCount())) {
        for (int line = 0; line < graph.lineCount(); ++line) {
            const std::vector<LineGraph::Stop>& stops = graph.stops(line);
            network_.ductAfter.emplace_back(stops.size() - 1, -1);
            for (int stop = 0; stop + 1 < std::ssize(stops); ++stop) {
                exits_[graph.rootOf(stops[stop].node)].push_back({line, stop, false});
                exits_[graph.rootOf(stops[stop + 1].node)].push_back({line, stop, true});
            }
        }
        network_.siteOfNode.assign(exits_.size(), -1);
    }

    JoinedNetwork trace() {
        using Origin = JoinedNetwork::Origin;
        for (int point = 0; point < std::ssize(drawing_.points); ++point)
            addSite(graph_.rootOf(point), Origin::Marked);
        for (int node = 0; node < graph_.nodeCount(); ++node)
            if (network_.siteOfNode[node] < 0 && !exits_[node].empty() && exits_[node].size() != 2)
                addSite(node, exits_[node].size() == 1 ? Origin::OpenEnd : Origin::Junction);
        for (const bool rings : {false, true}) {
            for (int line = 0; line < graph_.lineCount(); ++line) {
                for (int stop = 0; stop + 1 < std::ssize(graph_.stops(line)); ++stop) {
                    const Exit along{line, stop, false};
                    if (rings && network_.ductAfter[line][stop] < 0)
                        addSite(startOf(along), Origin::Ring);
                    for (const Exit exit : {along, Exit{line, stop, true}})
                        if (network_.ductAfter[line][stop] < 0 && network_.siteOfNode[startOf(exit)] >= 0)
                            addDuct(exit);
                }
            }
        }
        for (std::size_t duct = 0; duct < network_.ducts.size(); ++duct) {
            if (network_.ducts[duct].from == network_.ducts[duct].to)
                halve(duct);
            ++network_.sites[network_.ducts[duct].from].ducts;
            ++network_.sites[network_.ducts[duct].to].ducts;
        }
        return std::move(network_);
    }

private:
    /// Along a line from one of its stops to the next, or backwards.
    struct Exit {
        int line = 0;
        int stop = 0;
        bool backwards = false;
        bool operator==(const Exit&) const = default;
    };

    int startOf(Exit exit) const {
        return graph_.rootOf(graph_.stops(exit.line)[exit.stop + (exit.backwards ? 1 : 0)].node);
    }

    void addSite(int node, JoinedNetwork::Origin origin) {
        const int point = graph_.node(node).point;
        network_.siteOfNode[node] = static_cast<int>(network_.sites.size());
        network_.sites.push_back({point >= 0 ? drawing_.points[point].name : "", graph_.node(node).position, origin});
    }

    /// The name at its middle, and the length that speaks for it.
    std::pair<double, std::string> nameBetween(int line, double fromKm, double toKm) const {
        const auto& names = drawing_.lines[line].names;
        const std::size_t middle = graph_.pointBefore({line, (fromKm + toKm) / 2});
        const auto after = std::ranges::upper_bound(names, middle, {}, [](const auto& name) { return name.first; });
        const std::string& name = (after - 1)->second;
        return {name.empty() ? 0 : toKm - fromKm, name};
    }

    void addDuct(Exit exit) {
        JoinedNetwork::Duct duct{.from = network_.siteOfNode[startOf(exit)], .to = -1};
        std::pair<double, std::string> name{-1, {}};
        for (;;) {
            const std::vector<LineGraph::Stop>& stops = graph_.stops(exit.line);
            const double fromKm = stops[exit.stop].km;
            const double toKm = stops[exit.stop + 1].km;
            Line points = graph_.pointsBetween(exit.line, fromKm, toKm);
            if (exit.backwards)
                std::ranges::reverse(points);
            duct.points.insert(duct.points.end(), points.begin(), points.end());
            const std::optional<double>& stated = drawing_.lines[exit.line].lengthKm;
            duct.km += !stated ? toKm - fromKm : *stated * (stops.size() > 2 ? (toKm - fromKm) / stops.back().km : 1);
            name = std::max(name, nameBetween(exit.line, fromKm, toKm));
            network_.ductAfter[exit.line][exit.stop] = static_cast<int>(network_.ducts.size());
            const Exit back{exit.line, exit.stop, !exit.backwards};
            duct.to = network_.siteOfNode[startOf(back)];
            if (duct.to >= 0)
                break;
            const std::vector<Exit>& onward = exits_[startOf(back)];
            exit = onward[onward[0] == back ? 1 : 0];
        }
        duct.name = std::move(name.second);
        unwrapLongitudes(duct.points);
        network_.ducts.push_back(std::move(duct));
    }

    /// Puts a site half way round a duct that ends where it starts.
    void halve(std::size_t row) {
        JoinedNetwork::Duct first = network_.ducts[row];
        Line& points = first.points;
        double left = lineKm(points, true) / 2;
        std::size_t after = 1;
        for (; after + 1 < points.size() && segmentKm(points[after - 1], points[after], true) < left; ++after)
            left -= segmentKm(points[after - 1], points[after], true);
        const double share = left > 0 ? std::min(left / segmentKm(points[after - 1], points[after], true), 1.0) : 0;
        const Point middle{std::lerp(points[after - 1].x, points[after].x, share),
                           std::lerp(points[after - 1].y, points[after].y, share)};
        first.km /= 2;
        JoinedNetwork::Duct second = first;
        second.points.erase(second.points.begin(), second.points.begin() + static_cast<std::ptrdiff_t>(after) - 1);
        points.resize(after + 1);
        points.back() = second.points.front() = middle;
        first.to = second.from = static_cast<int>(network_.sites.size());
        network_.sites.push_back({{}, middle, JoinedNetwork::Origin::Ring});
        network_.ducts[row] = std::move(first);
        network_.ducts.push_back(std::move(second));
    }

    const Drawing& drawing_;
    const LineGraph& graph_;
    std::vector<std::vector<Exit>> exits_; ///< By root node.
    JoinedNetwork network_;
};

} // namespace

JoinedNetwork joinedNetwork(Drawing drawing, double snapKm, const std::stop_token& stop) {
    chainPieces(drawing);
    LineGraph graph(drawing);
    joinLines(drawing, snapKm, graph, stop);
    JoinedNetwork network = DuctTracer(drawing, graph).trace();
    findNearMisses(graph, snapKm, network, stop);
    return network;
}

} // namespace trunkline::io
