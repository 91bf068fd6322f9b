#include "core/io/import/topology_merge.h"

#include "core/io/import/import_merge.h"
#include "core/io/text/words.h"
#include "core/io/topology/topology_connections.h"
#include "core/io/topology/topology_project.h"
#include "core/model/id_index.h"

#include <algorithm>
#include <map>
#include <set>

namespace trunkline::io {
namespace {

using SitePair = std::pair<std::string, std::string>;
/// The rows of a project's elements that nothing in the file has matched yet, by their ends.
using UnmatchedRows = std::map<SitePair, std::set<int>>;

/// Removes and returns the first row with these ends, or -1.
int takeRow(UnmatchedRows& rows, const SitePair& ends) {
    const auto found = rows.find(ends);
    return found == rows.end() || found->second.empty() ? -1 : found->second.extract(found->second.begin()).value();
}

/// "Node 3", which Net2Plan calls a node that was never named.
bool isPlaceholder(std::string_view label) {
    const std::string word = folded(label);
    return isOneOf(std::string_view(word).substr(0, word.find_last_not_of("0123456789") + 1), {"", "node", "n"});
}

/// Net2Plan applies a traffic file to a network by the order of their nodes, whatever their names.
void nameNodesByOrder(const Project& base, Topology& topology) {
    Ids sites;
    KeyNumbers orderOfSite;
    for (const Component& component : base.components)
        if (component.kind == ComponentKind::Site && orderOfSite.emplace(component.id, sites.size()).second)
            sites.push_back(component.id);
    const std::size_t count = topology.nodes.size();
    const bool fits = count == sites.size() || (count < sites.size() && topology.nodeMatching == NodeMatching::Number);
    std::size_t known = 0;
    for (int order = 0; order < std::ssize(topology.nodes); ++order) {
        const auto site = orderOfSite.find(tidyLabel(topology.nodes[order].label));
        if (site == orderOfSite.end())
            continue;
        ++known;
        if (!isPlaceholder(site->first) && (!fits || site->second != order))
            return; // A real name outweighs the order.
    }
    if (sites.empty() || known == count)
        return;
    if (!fits)
        throw InputError("unmatched-nodes",
                         msg("The file's nodes match the project's sites neither by name nor in number: it has %1, "
                             "and the project has %2.",
                             count, sites.size()));
    Ids matches;
    for (std::size_t order = 0; order < count; ++order) {
        TopologyNode& node = topology.nodes[order];
        matches.push_back(tidyLabel(node.label.empty() ? node.key : node.label) + " = " + sites[order]);
        node = {.key = node.key, .label = sites[order], .labelIsId = true};
    }
    noteAbout(topology.notes, "matched-by-order", matches,
              msg("The file's nodes were matched to the project's sites by their order: %1."), Severity::Warning);
}

/// Gives each duct the id of the project's duct between the same sites. A second one would seem to protect the first.
void matchDucts(const Project& base, Imported& incoming) {
    const auto isDuct = [](const Component& each) { return each.kind == ComponentKind::Duct && each.ends.size() == 2; };
    const auto endsOf = [](const Component& duct) { return SitePair(std::minmax(duct.ends[0], duct.ends[1])); };
    const IdIndex inBase(base);
    const IdIndex inFile(incoming.project);
    UnmatchedRows rows;
    for (int row = 0; row < std::ssize(base.components); ++row)
        if (isDuct(base.components[row]) && inFile.component(base.components[row].id) < 0)
            rows[endsOf(base.components[row])].insert(row);
    std::map<std::string, std::string> renamed;
    Ids matches;
    for (Component& duct : incoming.project.components) {
        const int row = isDuct(duct) && inBase.component(duct.id) < 0 ? takeRow(rows, endsOf(duct)) : -1;
        if (row < 0)
            continue;
        matches.push_back(duct.id + " = " + base.components[row].id);
        renamed.emplace(duct.id, base.components[row].id);
        duct.id = base.components[row].id;
    }
    for (Connection& connection : incoming.project.connections)
        for (Ids* path : {&connection.working, &connection.backup})
            for (std::string& duct : *path)
                if (const auto found = renamed.find(duct); found != renamed.end())
                    duct = found->second;
    noteAbout(incoming.notes, "matched-ducts", matches,
              msg("These links were taken for the project's ducts between the same sites: %1."), Severity::Warning);
}

/// Whether some pair of sites has a connection in each direction, so that the direction means something.
bool isDirected(const std::vector<Connection>& connections) {
    std::set<std::pair<std::string_view, std::string_view>> seen;
    return std::ranges::any_of(connections, [&](const Connection& connection) {
        seen.emplace(connection.from, connection.to);
        return seen.contains({connection.to, connection.from});
    });
}

/// The project's connection with the file's size, and with the file's route if it has one.
Connection updatedBy(Connection connection, Connection demand) {
    connection.channels = demand.channels;
    if (demand.working.empty())
        return connection;
    if (demand.from != connection.from) {
        std::ranges::reverse(demand.working);
        std::ranges::reverse(demand.backup);
    }
    connection.working = std::move(demand.working);
    connection.backup = std::move(demand.backup);
    connection.protection = demand.protection;
    return connection;
}

/// Turns each demand into the project's connection with the same ends, or gives it an id that the project lacks.
void matchDemands(const Project& base, Imported& incoming) {
    std::vector<Connection>& demands = incoming.project.connections;
    const bool directed = isDirected(base.connections) || isDirected(demands);
    const auto endsOf = [&](const Connection& each) {
        return directed || each.from < each.to ? SitePair(each.from, each.to) : SitePair(each.to, each.from);
    };
    UnmatchedRows rows;
    UniqueNames names;
    for (int row = 0; row < std::ssize(base.connections); ++row) {
        rows[endsOf(base.connections[row])].insert(row);
        names.take(base.connections[row].id);
    }
    for (const Component& component : base.components)
        names.take(component.id);
    const IdIndex known(base);
    std::vector<int> matches;
    for (const Connection& demand : demands) {
        const int row = known.connection(demand.id);
        matches.push_back(rows[endsOf(demand)].erase(row) > 0 ? row : -1);
    }
    std::set<SitePair> restated; // The file's demands between these sites are not the project's under the same ids.
    for (std::size_t at = 0; at < demands.size(); ++at) {
        if (matches[at] < 0) {
            matches[at] = takeRow(rows, endsOf(demands[at]));
            restated.insert(endsOf(demands[at]));
        }
        if (matches[at] < 0)
            demands[at].id = names.take(demands[at].id);
        else
            demands[at] = updatedBy(base.connections[matches[at]], demands[at]);
    }
    Ids emptied;
    Ids untouched;
    for (const auto& [ends, left] : rows) {
        for (const int row : left) {
            (restated.contains(ends) ? emptied : untouched).push_back(base.connections[row].id);
            if (restated.contains(ends))
                demands.push_back(updatedBy(base.connections[row], {.channels = 0}));
        }
    }
    noteAbout(incoming.notes, "emptied-demands", emptied,
              msg("The file has fewer demands between the same sites, so these now have no channels: %1."),
              Severity::Warning);
    if (!demands.empty())
        noteAbout(incoming.notes, "other-demands-kept", untouched,
                  msg("The file has no demand for these connections, which keep their channels: %1."),
                  Severity::Warning);
}

} // namespace

Imported topologyMergedInto(const Project& base, Topology topology, const RunControl& control) {
    if (topology.nodeMatching != NodeMatching::Name)
        nameNodesByOrder(base, topology);
    Imported incoming = projectFromTopology(topology, base, control);
    matchDucts(base, incoming);
    matchDemands(base, incoming);
    Imported result = mergedInto(base, std::move(incoming));
    // The router says this of connections that it leaves without a path. Demands are left out instead.
    if (std::erase_if(result.notes, [](const Problem& note) { return note.code == "unjoined-connections"; }) > 0)
        dropStranded(result, base.connections.size());
    return result;
}

} // namespace trunkline::io
