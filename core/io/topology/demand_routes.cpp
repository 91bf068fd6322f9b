#include "core/io/topology/demand_routes.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

/// The edges of the links, in order from `from`, if they lead to `to`; else none.
std::vector<int> edgesAlong(const Ids& links, const Graph& graph, const KeyNumbers& edgeOfLink, int from, int to) {
    std::vector<int> edges;
    for (const std::string& key : links) // Net2Plan's paths also list the resources that they pass.
        if (const auto edge = edgeOfLink.find(key); edge != edgeOfLink.end())
            edges.push_back(edge->second);
    for (int direction = 0; direction < 2; ++direction) {
        int at = from;
        for (const int number : edges) {
            const GraphEdge& edge = graph.edge(number);
            at = edge.from == at ? edge.to : edge.to == at ? edge.from : -1;
        }
        if (at == to)
            return edges;
        std::ranges::reverse(edges);
    }
    return {};
}

} // namespace

std::optional<DemandRoute> fileRoute(const TopologyDemand& demand, const Graph& graph, const KeyNumbers& edgeOfLink,
                                     int from, int to) {
    std::optional<DemandRoute> best;
    std::pair<double, double> bestRank;
    for (const TopologyRoute& route : demand.routes) {
        std::vector<int> edges = edgesAlong(route.links, graph, edgeOfLink, from, to);
        std::pair rank{-route.carried, 0.0};
        for (const int edge : edges)
            rank.second += graph.edge(edge).length;
        if (!edges.empty() && (!best || rank < bestRank)) {
            best = {std::move(edges), edgesAlong(route.backup, graph, edgeOfLink, from, to)};
            bestRank = rank;
        }
    }
    return best;
}

double wholeChannels(double amount) {
    return amount > 0 ? std::max(1.0, std::round(amount)) : 0;
}

double channelsPerUnit(const std::vector<TopologyDemand>& demands) {
    constexpr double mostChannels = 1e9;
    double total = 0;
    for (const TopologyDemand& demand : demands)
        total += demand.amount;
    const auto roundingError = [&](double scale) {
        double error = 0;
        for (const TopologyDemand& demand : demands)
            error += std::abs(wholeChannels(demand.amount * scale) / scale - demand.amount);
        return error;
    };
    int power = 0;
    while (total * std::pow(10, power) > mostChannels)
        --power;
    while (power < 100 && total * std::pow(10, power + 1) <= mostChannels &&
           roundingError(std::pow(10, power)) > total / 20)
        ++power;
    return std::pow(10, power);
}

} // namespace trunkline::io
