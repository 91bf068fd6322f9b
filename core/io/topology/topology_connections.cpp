#include "core/io/topology/topology_connections.h"

#include "core/graph/connectivity.h"
#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/words.h"
#include "core/io/topology/demand_routes.h"

#include <algorithm>
#include <map>

namespace trunkline::io {
namespace {

class ConnectionBuilder {
public:
    ConnectionBuilder(TopologyNetwork& network, const std::stop_token& stop, Imported& result)
        : network_(network), stop_(stop), result_(result), connections_(result.project.connections) {}

    void add(const TopologyDemand& demand, double scale) {
        heedStop(stop_);
        const auto [from, to] = network_.sitesOf(demand.from, demand.to);
        const std::string& fromId = result_.project.components[from].id;
        const std::string& toId = result_.project.components[to].id;
        if (from == to) {
            circular_.push_back(fromId);
            return;
        }
        const std::string name = tidyLabel(demand.name);
        Connection& connection =
            connections_.emplace_back(Connection{network_.names.take(name.empty() ? fromId + " to " + toId : name),
                                                 fromId, toId, static_cast<int>(wholeChannels(demand.amount * scale))});
        rounded_ = rounded_ || connection.channels != demand.amount;
        if (const std::optional<DemandRoute> route = fileRoute(demand, network_.graph, network_.edgeOfLink, from, to)) {
            follow(*route, connection);
            if (std::ranges::count_if(demand.routes, [](const auto& each) { return each.carried > 0; }) > 1)
                split_.push_back(connection.id);
            return;
        }
        unrouted_[from].emplace_back(connections_.size() - 1, to);
        if (!demand.routes.empty())
            misrouted_.push_back(connection.id);
    }

    void addNotes(double scale) {
        if (rounded_)
            result_.notes.push_back(
                {Severity::Warning, "rounded-demands",
                 scale == 1 ? msg("Demands were rounded to whole channels, at least one each.")
                            : msg("Demands were multiplied by %1 to give whole channels, at least one each.",
                                  Number{scale, NumberFormat::Exact})});
        noteAbout(result_.notes, "file-routes", routed_,
                  msg("These demands keep a route from the file, the busiest or else the shortest: %1."));
        const auto warn = [&](const char* code, const Ids& names, Message sentence) {
            noteAbout(result_.notes, code, names, std::move(sentence), Severity::Warning);
        };
        warn("self-demand", circular_, msg("Demands from a node to itself were left out, at: %1."));
        warn("bad-file-route", misrouted_,
             msg("The file's routes for these demands are not paths between their ends: %1."));
        warn("split-demands", split_,
             msg("These demands are split over several routes, and were put whole on the busiest: %1."));
        warn("partial-backup", partial_,
             msg("These demands have a backup for only a part of their route, and the rest is unprotected: %1."));
        warn("backups-left-out", backupsLost_,
             msg("These demands lost backups, as a connection has only one, which must join two sites of its "
                 "route: %1."));
    }

    void routeShortest() {
        const std::size_t size = network_.ductIds.size() + static_cast<std::size_t>(network_.graph.nodeCount());
        if (unrouted_.size() * size > limits::routingWork)
            throw InputError("too-many",
                             msg("The network is too large to route demands from %1 of its nodes.", unrouted_.size()));
        Ids routed;
        for (const auto& [from, targets] : unrouted_) {
            heedStop(stop_);
            const PathTree tree = shortestPathTree(network_.graph, {&from, 1});
            for (const auto& [row, to] : targets) {
                if (const std::optional<GraphPath> path = tree.pathTo(to)) {
                    connections_[row].working = ductsOf(path->edges);
                    routed.push_back(connections_[row].id);
                }
            }
        }
        noteAbout(result_.notes, "shortest-routes", routed, msg("These connections take the shortest path: %1."));
        dropStranded(result_, 0);
    }

private:
    Ids ductsOf(const std::vector<int>& edges) {
        steps_ += edges.size();
        if (steps_ > limits::stepsInPaths)
            throw tooManyItems(limits::stepsInPaths);
        Ids ducts;
        for (const int edge : edges)
            ducts.push_back(network_.ductIds[edge]);
        return ducts;
    }

    void follow(const DemandRoute& route, Connection& connection) {
        connection.working = ductsOf(route.working);
        connection.backup = ductsOf(route.backup);
        if (route.backupIsShared)
            connection.protection = Protection::Shared;
        routed_.push_back(connection.id);
        if (route.backupIsPartial)
            partial_.push_back(connection.id);
        if (route.backupsLeftOut)
            backupsLost_.push_back(connection.id);
    }

    TopologyNetwork& network_;
    const std::stop_token& stop_;
    Imported& result_;
    std::vector<Connection>& connections_;
    std::map<int, std::vector<std::pair<std::size_t, int>>> unrouted_; ///< By source: the row and the far site.
    Ids circular_;
    Ids routed_;
    Ids misrouted_;
    Ids split_;
    Ids partial_;
    Ids backupsLost_;
    bool rounded_ = false;
    std::size_t steps_ = 0;
};

} // namespace

std::pair<int, int> TopologyNetwork::sitesOf(const std::string& from, const std::string& to) const {
    const auto siteOf = [&](const std::string& key) {
        const auto site = siteOfKey.find(key);
        if (site == siteOfKey.end())
            throw InputError(
                "unknown-node",
                msg("The link or demand from “%1” to “%2” names the node “%3”, which the file does not have.",
                    tidyLabel(from), tidyLabel(to), tidyLabel(key)));
        return site->second;
    };
    return {siteOf(from), siteOf(to)};
}

void addConnections(const Topology& topology, TopologyNetwork& network, bool route, const std::stop_token& stop,
                    Imported& result) {
    const double scale = channelsPerUnit(topology.demands);
    ConnectionBuilder builder(network, stop, result);
    for (const TopologyDemand& demand : topology.demands)
        builder.add(demand, scale);
    builder.addNotes(scale);
    if (!topology.demands.empty() && !isOneOf(folded(topology.demandUnit), {"", "none", "channel", "channels"}))
        result.notes.push_back(
            {Severity::Warning, "demand-unit",
             msg("The demands are in “%1”, and were counted as channels.", tidyLabel(topology.demandUnit))});
    if (route)
        builder.routeShortest();
}

void dropStranded(Imported& result, std::size_t firstRow) {
    std::vector<Connection>& connections = result.project.connections;
    Ids stranded;
    const auto isStranded = [&](const Connection& connection) {
        if (connection.working.empty())
            stranded.push_back(connection.id);
        return connection.working.empty();
    };
    connections.erase(
        std::remove_if(connections.begin() + static_cast<std::ptrdiff_t>(firstRow), connections.end(), isStranded),
        connections.end());
    noteAbout(result.notes, "no-path", stranded, msg("Demands that no path can carry were left out: %1."),
              Severity::Warning);
}

} // namespace trunkline::io
