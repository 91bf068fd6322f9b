#include "core/io/topology/demand_routes.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

using Edges = std::vector<int>;

Edges edgesOfLinks(const Ids& links, const KeyNumbers& edgeOfLink) {
    Edges edges;
    for (const std::string& key : links) // Net2Plan's paths also list the resources that they pass.
        if (const auto edge = edgeOfLink.find(key); edge != edgeOfLink.end())
            edges.push_back(edge->second);
    return edges;
}

/// The nodes that the edges pass, starting at `from`. The last is -1 if they are no path from there.
std::vector<int> nodesAlong(const Edges& edges, const Graph& graph, int from) {
    std::vector<int> nodes{from};
    for (const int number : edges) {
        const GraphEdge& edge = graph.edge(number);
        nodes.push_back(edge.from == nodes.back() ? edge.to : edge.to == nodes.back() ? edge.from : -1);
    }
    return nodes;
}

/// The edges in order from `from`, if they lead to `to`; else none.
Edges asPath(Edges edges, const Graph& graph, int from, int to) {
    for (int direction = 0; direction < 2; ++direction) {
        if (nodesAlong(edges, graph, from).back() == to)
            return edges;
        std::ranges::reverse(edges);
    }
    return {};
}

/// Gives the route the backup that replaces most of it.
void addBackup(DemandRoute& route, const std::vector<TopologyBackup>& backups, const Graph& graph,
               const KeyNumbers& edgeOfLink, int from) {
    const std::vector<int> nodes = nodesAlong(route.working, graph, from);
    std::ptrdiff_t mostReplaced = 0;
    for (const TopologyBackup& backup : backups) {
        const Edges detour = edgesOfLinks(backup.links, edgeOfLink);
        if (detour.empty())
            continue;
        for (const int start : {graph.edge(detour.front()).from, graph.edge(detour.front()).to}) {
            const std::ptrdiff_t one = std::ranges::find(nodes, start) - nodes.begin();
            const std::ptrdiff_t other =
                std::ranges::find(nodes, nodesAlong(detour, graph, start).back()) - nodes.begin();
            const auto [leaves, rejoins] = std::minmax(one, other);
            if (rejoins == std::ssize(nodes) || rejoins - leaves <= mostReplaced)
                continue;
            mostReplaced = rejoins - leaves;
            const Edges middle = asPath(detour, graph, nodes[leaves], nodes[rejoins]);
            route.backup.assign(route.working.begin(), route.working.begin() + leaves);
            route.backup.insert(route.backup.end(), middle.begin(), middle.end());
            route.backup.insert(route.backup.end(), route.working.begin() + rejoins, route.working.end());
            route.backupIsShared = backup.shared;
            route.backupIsPartial = mostReplaced < std::ssize(route.working);
        }
    }
    route.backupsLeftOut = backups.size() > (route.backup.empty() ? 0U : 1U);
}

} // namespace

std::optional<DemandRoute> fileRoute(const TopologyDemand& demand, const Graph& graph, const KeyNumbers& edgeOfLink,
                                     int from, int to) {
    const TopologyRoute* chosen = nullptr;
    DemandRoute best;
    std::pair<double, double> bestRank;
    for (const TopologyRoute& route : demand.routes) {
        Edges edges = asPath(edgesOfLinks(route.links, edgeOfLink), graph, from, to);
        std::pair rank{-route.carried, 0.0};
        for (const int edge : edges)
            rank.second += graph.edge(edge).length;
        if (!edges.empty() && (chosen == nullptr || rank < bestRank)) {
            chosen = &route;
            best.working = std::move(edges);
            bestRank = rank;
        }
    }
    if (chosen == nullptr)
        return std::nullopt;
    addBackup(best, chosen->backups, graph, edgeOfLink, from);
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
