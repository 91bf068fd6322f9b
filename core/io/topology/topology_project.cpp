#include "core/io/topology/topology_project.h"

#include "core/base/unicode.h"
#include "core/graph/connectivity.h"
#include "core/io/import/import_limits.h"
#include "core/io/text/words.h"
#include "core/io/topology/demand_routes.h"
#include "core/io/topology/site_geometry.h"
#include "core/model/validation.h"

#include <cassert>
#include <deque>
#include <map>
#include <numeric>
#include <unordered_set>

namespace trunkline::io {
namespace {

/// A label as one line of valid text.
std::string tidyLabel(std::string_view label) {
    std::string name;
    for (const char byte : validUtf8(excerpt(label, 200))) {
        const bool blank = static_cast<unsigned char>(byte) <= ' ';
        if (!blank || !name.ends_with(' '))
            name += blank ? ' ' : byte;
    }
    return std::string(trimmed(name));
}

class TopologyBuilder {
public:
    TopologyBuilder(const Topology& topology, const Project& catalogue, const RunControl& control)
        : topology_(topology), catalogue_(catalogue), control_(control), result_{{}, topology.notes} {}

    Imported build() {
        project().name = tidyLabel(topology_.name);
        project().description = validUtf8(trimmed(topology_.description));
        addSites();
        pairLinks();
        placeSites(topology_, spans_, result_);
        addDucts();
        addRisks();
        if (!spans_.empty())
            noteDisconnectedSites();
        else
            result_.notes.push_back({Severity::Warning, "no-links", msg("The file has no links.")});
        addConnections();
        note("catalogue",
             msg("Sites and ducts got the failure rates of the catalogue. Capacities and costs were left out."));
        return std::move(result_);
    }

private:
    Project& project() { return result_.project; }
    const std::string& siteId(int site) {
        assert(site >= 0 && site < std::ssize(project().components));
        return project().components[site].id;
    }
    void note(const char* code, Message message) {
        result_.notes.push_back({Severity::Note, code, std::move(message)});
    }

    std::string freeName(const std::string& wanted) {
        std::string name = wanted;
        while (!names_.insert(name).second)
            name = wanted + " (" + std::to_string(++repeats_[wanted] + 1) + ")";
        return name;
    }

    int siteOfNode(const std::string& key, const std::string& from, const std::string& to) const {
        const auto site = siteOfKey_.find(key);
        if (site == siteOfKey_.end())
            throw InputError(
                "unknown-node",
                msg("The link or demand from “%1” to “%2” names the node “%3”, which the file does not have.",
                    tidyLabel(from), tidyLabel(to), tidyLabel(key)));
        return site->second;
    }

    void addSites() {
        Ids renamed;
        Ids unnamed;
        for (const TopologyNode& node : topology_.nodes) {
            const int row = static_cast<int>(project().components.size());
            if (!node.key.empty() && !siteOfKey_.emplace(node.key, row).second)
                throw InputError("repeated-node", msg("Two nodes have the id “%1”.", tidyLabel(node.key)));
            const std::string label = tidyLabel(node.label);
            std::string wanted = label.empty() ? tidyLabel(node.key) : label;
            if (wanted.empty())
                wanted = std::to_string(row + 1);
            project().components.push_back(
                {.id = freeName(wanted), .failure = catalogueFailure(catalogue_, ComponentKind::Site)});
            if (label.empty() || siteId(row) != label)
                (label.empty() ? unnamed : renamed).push_back(siteId(row));
        }
        noteAbout(result_.notes, "repeated-label", renamed, msg("Repeated labels were numbered: %1."));
        noteAbout(result_.notes, "no-label", unnamed, msg("Nodes without a label are named by their ids: %1."));
    }

    /// Makes a duct of each link. A one-way link shares the duct of the first opposite link that is still unpaired.
    void pairLinks() {
        std::map<std::pair<int, int>, std::deque<int>> unpaired;
        std::size_t pairs = 0;
        std::size_t oneWay = 0;
        Ids loops;
        for (const TopologyLink& link : topology_.links) {
            const int from = siteOfNode(link.from, link.from, link.to);
            const int to = siteOfNode(link.to, link.from, link.to);
            if (from == to) {
                loops.push_back(siteId(from));
                continue;
            }
            oneWay += link.oneWay ? 1 : 0;
            int span = static_cast<int>(spans_.size());
            if (const auto opposite = unpaired.find({to, from});
                link.oneWay && opposite != unpaired.end() && !opposite->second.empty()) {
                span = opposite->second.front();
                opposite->second.pop_front();
                spans_[span].lengthKm = std::max(spans_[span].lengthKm, link.lengthKm);
                ++pairs;
            } else {
                spans_.push_back({from, to, link.lengthKm});
                const std::string name = tidyLabel(link.name);
                ductIds_.push_back(freeName(name.empty() ? siteId(from) + "-" + siteId(to) : name));
                if (link.oneWay)
                    unpaired[{from, to}].push_back(span);
            }
            edgeOfLink_.emplace(link.key, span);
        }
        noteAbout(result_.notes, "self-loop", loops, msg("Links from a node to itself were left out, at: %1."));
        if (pairs > 0)
            note("paired-links",
                 msg("Pairs of opposite one-way links merged into one duct, of the greater length: %1.", pairs));
        if (oneWay > 2 * pairs)
            note("one-way-links",
                 msg("One-way links without an opposite that became two-way ducts: %1.", oneWay - 2 * pairs));
    }

    void addDucts() {
        const std::vector<double> lengths = ductLengths(spans_, ductIds_, result_);
        std::vector<GraphEdge> edges;
        std::map<std::pair<int, int>, int> ductsBetween;
        Ids parallel;
        for (std::size_t duct = 0; duct < spans_.size(); ++duct) {
            const DuctSpan& span = spans_[duct];
            project().components.push_back({.id = ductIds_[duct],
                                            .kind = ComponentKind::Duct,
                                            .ends = {siteId(span.from), siteId(span.to)},
                                            .lengthKm = lengths[duct],
                                            .failure = catalogueFailure(catalogue_, ComponentKind::Duct)});
            edges.push_back({span.from, span.to, lengths[duct]});
            if (++ductsBetween[std::minmax(span.from, span.to)] > 1)
                parallel.push_back(ductIds_[duct]);
        }
        graph_ = {static_cast<int>(topology_.nodes.size()), std::move(edges)};
        noteAbout(result_.notes, "parallel-links", parallel,
                  msg("Parallel links were kept as ducts that fail apart: %1."));
    }

    void addRisks() {
        const Field& failureField = *schemaOf(ListKind::Components).field("failure");
        Ids added;
        for (const TopologyRisk& risk : topology_.risks) {
            const std::string name = tidyLabel(risk.name);
            const std::string id = freeName(name.empty() ? "Risk " + std::to_string(added.size() + 1) : name);
            const auto restOnRisk = [&](const KeyNumbers& numbers, const Ids& keys, std::size_t firstRow) {
                for (const std::string& key : keys) {
                    const auto found = numbers.find(key);
                    Ids* supports =
                        found == numbers.end() ? nullptr : &project().components[firstRow + found->second].dependsOn;
                    if (supports != nullptr && (supports->empty() || supports->back() != id))
                        supports->push_back(id);
                }
            };
            restOnRisk(siteOfKey_, risk.nodes, 0);
            restOnRisk(edgeOfLink_, risk.links, topology_.nodes.size());
            project().components.push_back({.id = id,
                                            .kind = ComponentKind::Risk,
                                            .failure = whyInvalid(failureField, risk.failure)
                                                           ? catalogueFailure(catalogue_, ComponentKind::Risk)
                                                           : risk.failure});
            added.push_back(id);
        }
        noteAbout(result_.notes, "shared-risks", added,
                  msg("Shared-risk groups fail in addition to their sites and ducts: %1."));
    }

    void noteDisconnectedSites() {
        const std::vector<int> part = connectedComponents(graph_);
        std::vector<int> sizes(part.size());
        for (int site = 0; site < graph_.nodeCount(); ++site)
            ++sizes[part[site]];
        const auto largest = std::ranges::max_element(sizes) - sizes.begin();
        Ids apart;
        for (int site = 0; site < graph_.nodeCount(); ++site)
            if (part[site] != largest)
                apart.push_back(siteId(site));
        noteAbout(result_.notes, "disconnected", apart, msg("No ducts join these sites to the main network: %1."),
                  Severity::Warning);
    }

    Ids ductsOf(const std::vector<int>& edges) {
        steps_ += edges.size();
        if (steps_ > limits::stepsInPaths)
            throw tooManyItems(limits::stepsInPaths);
        Ids ducts;
        for (const int edge : edges)
            ducts.push_back(ductIds_[edge]);
        return ducts;
    }

    void addConnections() {
        const double scale = channelsPerUnit(topology_.demands);
        std::map<int, std::vector<std::pair<std::size_t, int>>> unrouted; // By source: the row and the far site.
        Ids circular;
        Ids misrouted;
        Ids routed;
        bool rounded = scale != 1;
        for (const TopologyDemand& demand : topology_.demands) {
            const int from = siteOfNode(demand.from, demand.from, demand.to);
            const int to = siteOfNode(demand.to, demand.from, demand.to);
            if (from == to) {
                circular.push_back(siteId(from));
                continue;
            }
            const std::string name = tidyLabel(demand.name);
            Connection& connection = project().connections.emplace_back(
                Connection{freeName(name.empty() ? siteId(from) + " to " + siteId(to) : name), siteId(from), siteId(to),
                           static_cast<int>(wholeChannels(demand.amount * scale))});
            rounded = rounded || connection.channels != demand.amount;
            if (const std::optional<DemandRoute> route = fileRoute(demand, graph_, edgeOfLink_, from, to)) {
                connection.working = ductsOf(route->working);
                connection.backup = ductsOf(route->backup);
                routed.push_back(connection.id);
                continue;
            }
            unrouted[from].emplace_back(project().connections.size() - 1, to);
            if (!demand.routes.empty())
                misrouted.push_back(connection.id);
        }
        if (rounded)
            note("rounded-demands",
                 scale == 1 ? msg("Demands were rounded to whole channels, at least one each.")
                            : msg("Demands were multiplied by %1 to give whole channels, at least one each.",
                                  Number{scale, NumberFormat::Exact}));
        noteAbout(result_.notes, "self-demand", circular, msg("Demands from a node to itself were left out, at: %1."));
        noteAbout(result_.notes, "file-routes", routed,
                  msg("These demands keep a route from the file, the busiest or else the shortest: %1."));
        noteAbout(result_.notes, "bad-file-route", misrouted,
                  msg("The file's routes for these demands are not paths between their ends: %1."), Severity::Warning);
        if (!spans_.empty()) // A file with demands but no links is routed when it is merged into a project.
            routeShortest(unrouted);
    }

    void routeShortest(const std::map<int, std::vector<std::pair<std::size_t, int>>>& unrouted) {
        if (unrouted.size() * (spans_.size() + topology_.nodes.size()) > limits::routingWork)
            throw InputError("too-many",
                             msg("The network is too large to route demands from %1 of its nodes.", unrouted.size()));
        Ids routed;
        Ids stranded;
        for (const auto& [from, targets] : unrouted) {
            if (control_.stopped())
                throw InputError("stopped", msg("It was stopped, and nothing was changed."));
            const PathTree tree = shortestPathTree(graph_, {&from, 1});
            for (const auto& [row, to] : targets) {
                const std::optional<GraphPath> path = tree.pathTo(to);
                project().connections[row].working = path ? ductsOf(path->edges) : Ids();
                (path ? routed : stranded).push_back(project().connections[row].id);
            }
        }
        // Without a path a connection would count as always up.
        std::erase_if(project().connections, [](const Connection& connection) { return connection.working.empty(); });
        noteAbout(result_.notes, "shortest-routes", routed, msg("These connections take the shortest path: %1."));
        noteAbout(result_.notes, "no-path", stranded, msg("Demands that no path can carry were left out: %1."),
                  Severity::Warning);
    }

    const Topology& topology_;
    const Project& catalogue_;
    const RunControl& control_;
    Imported result_;
    std::unordered_set<std::string> names_;
    KeyNumbers repeats_;
    KeyNumbers siteOfKey_;
    KeyNumbers edgeOfLink_;
    std::vector<DuctSpan> spans_;
    Ids ductIds_;
    Graph graph_;
    std::size_t steps_ = 0;
};

} // namespace

Imported projectFromTopology(const Topology& topology, const Project& catalogue, const RunControl& control) {
    requireWithinLimits(topology);
    if (topology.nodes.empty())
        throw InputError("no-nodes", msg("The file has no nodes."));
    return TopologyBuilder(topology, catalogue, control).build();
}

} // namespace trunkline::io
