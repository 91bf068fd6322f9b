#include "core/failure/protection.h"

#include "core/base/random.h"
#include "core/model/redundancy.h"
#include "core/network/link_loads.h"

#include <algorithm>
#include <numeric>

namespace trunkline::failure {
namespace {

void settleSpares(ProtectedNetwork& network, const std::vector<LinkLoad>& loads) {
    for (std::size_t row = 0; row < loads.size(); ++row) {
        network.sizedSpares.push_back(loads[row].sizedSpare);
        network.spares.push_back(loads[row].spare);
        std::int64_t wanted = 0;
        for (const int user : network.spareUsers[row])
            wanted += network.connections[user].channels;
        if (wanted > network.spares[row])
            for (const int user : network.spareUsers[row])
                network.connections[user].scarceSpares.push_back(static_cast<int>(row));
    }
}

/// About a millimetre more on each link, and a little more on some than on others, leaves no two paths equally long.
/// So the shortest stays the choice when other links fill up, on which the sizing of links relies.
Graph withoutTies(const Graph& graph) {
    RandomStream random(1);
    std::vector<GraphEdge> edges;
    for (int edge = 0; edge < graph.edgeCount(); ++edge)
        edges.emplace_back(graph.edge(edge)).length += 1e-6 * (1 + 0.1 * random.uniform());
    return {graph.nodeCount(), std::move(edges)};
}

void compileLinks(ProtectedNetwork& network, const PhysicalGraph& physical, const SingleCauses& causes,
                  const std::vector<LinkLoad>& loads) {
    RestorationLinks& links = network.links;
    links.graph = std::make_shared<const GuidedGraph>(withoutTies(physical.graph()));
    network.cutsEdges.resize(loads.size());
    for (int edge = 0; edge < physical.graph().edgeCount(); ++edge) {
        const LinkLoad& load = loads[links.rows.emplace_back(physical.linkOfEdge(edge))];
        links.layers.push_back(layerBit(physical.layerOf(edge)));
        links.freeChannels.push_back(load.capacity ? std::max<std::int64_t>(0, *load.capacity - load.reserved())
                                                   : RestorationLinks::unlimited);
        links.limitedLayers |= load.capacity ? links.layers.back() : 0;
        for (const int cause : causes.ofComponent(links.rows.back()))
            network.cutsEdges[cause].push_back(edge);
    }
}

void compileRestoration(ProtectedNetwork& network, const Project& project, const IdIndex& ids,
                        const Dependencies& dependencies, const SingleCauses& causes,
                        const std::vector<LinkLoad>& loads) {
    const PhysicalGraph physical(project, ids, dependencies);
    compileLinks(network, physical, causes, loads);
    std::vector<int> order(project.connections.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int row) { return project.connections[row].priority; });
    network.fallbacks.resize(order.size());
    for (int turn = 0; turn < std::ssize(order); ++turn) {
        const Connection& connection = project.connections[order[turn]];
        Fallback& fallback = network.fallbacks[order[turn]];
        fallback.turn = turn;
        fallback.rule = restorationRule(project, connection, ids, causes, physical);
        for (const int row : fallback.rule.kept)
            fallback.fatalCauses = unionOf(fallback.fatalCauses, causes.ofComponent(row));
        for (const int row : bookedRows(ids, connection))
            if (physical.edgeOf(row) >= 0)
                fallback.bookedEdges.push_back(physical.edgeOf(row));
    }
}

/// The turn before which restored connections can take capacity that this one needs.
int lastRivalTurn(const ProtectedNetwork& network, int connection) {
    return network.restores(connection) && (network.fallbacks[connection].rule.layer & network.links.limitedLayers) != 0
               ? network.fallbacks[connection].turn
               : 0;
}

} // namespace

bool ProtectedNetwork::isPlain(int connection) const {
    const auto isGroup = [&](int row) { return standby.at(row) != nullptr; };
    return (fallbacks.empty() || !fallbacks[connection].exists()) &&
           (standby.empty() || (std::ranges::none_of(connections[connection].workingCauses, isGroup) &&
                                std::ranges::none_of(connections[connection].backupCauses, isGroup)));
}

std::vector<const SortedSet*> ProtectedNetwork::causesByPath(int connection) const {
    std::vector<const SortedSet*> paths{&connections[connection].workingCauses};
    if (connections[connection].protection != Protection::None)
        paths.push_back(&connections[connection].backupCauses);
    if (!fallbacks.empty())
        for (const SortedSet& causes : fallbacks[connection].furtherCauses)
            paths.push_back(&causes);
    return paths;
}

ProtectedNetwork compileProtection(const Project& project) {
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    return compileProtection(project, ids, dependencies, SingleCauses(project, ids, dependencies));
}

ProtectedNetwork compileProtection(const Project& project, const IdIndex& ids, const Dependencies& dependencies,
                                   const SingleCauses& causes) {
    ProtectedNetwork network{.standby = StandbyGroups(project, ids, causes)};
    network.cutsWorking.resize(project.components.size());
    network.cutsBackup.resize(project.components.size());
    network.spareUsers.resize(project.components.size());
    for (const Connection& connection : project.connections) {
        const int index = static_cast<int>(network.connections.size());
        const auto causesOf = [&](const Ids& path) { return unionOf(causes.ofPath(path), causes.ofEnds(connection)); };
        ProtectedConnection compiled{connection.channels, protectionOf(connection), causesOf(connection.working)};
        compiled.switchSeconds = connection.switchSeconds;
        if (compiled.protection != Protection::None)
            compiled.backupCauses = causesOf(connection.backup);
        for (const int row : compiled.workingCauses)
            network.cutsWorking[row].push_back(index);
        for (const int row : compiled.backupCauses)
            network.cutsBackup[row].push_back(index);
        if (compiled.protection == Protection::Shared)
            for (const int row : knownRows(ids, connection.backup))
                network.spareUsers[row].push_back(index);
        for (const Ids& path : furtherBackups(connection)) {
            network.fallbacks.resize(project.connections.size());
            network.fallbacks[index].furtherCauses.push_back(causesOf(path));
        }
        network.connections.push_back(std::move(compiled));
    }
    const std::vector<LinkLoad> loads = linkLoads(project, ids, causes);
    settleSpares(network, loads);
    if (usesRestoration(project))
        compileRestoration(network, project, ids, dependencies, causes, loads);
    return network;
}

SortedSet sharingGroup(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order) {
    std::vector<int> found;
    std::vector<bool> known(network.connections.size());
    const auto add = [&](int connection) {
        if (!known[connection])
            found.push_back(connection);
        known[connection] = true;
    };
    int turnsAdded = 0;
    const auto addRestoredBefore = [&](int connection) {
        if (const int turn = lastRivalTurn(network, connection); turn > turnsAdded) {
            turnsAdded = turn;
            for (int other = 0; other < std::ssize(network.fallbacks); ++other)
                if (network.fallbacks[other].restores() && network.fallbacks[other].turn < turn)
                    add(other);
        }
    };
    std::ranges::for_each(connections, add);
    std::ranges::for_each(connections, addRestoredBefore);
    std::vector<bool> visited(network.spares.size());
    const std::size_t given = found.size();
    for (std::size_t next = 0; next < (order == ClaimOrder::Modelled ? found.size() : given); ++next) {
        if (order == ClaimOrder::Modelled)
            addRestoredBefore(found[next]);
        for (const int row : network.connections[found[next]].scarceSpares) {
            if (!visited[row])
                std::ranges::for_each(network.spareUsers[row], add);
            visited[row] = true;
        }
    }
    std::ranges::sort(found);
    return found;
}

LayerSet restorationLayers(const ProtectedNetwork& network, std::span<const int> connections) {
    LayerSet layers = 0;
    for (const int connection : connections)
        layers |= network.restores(connection) ? network.fallbacks[connection].rule.layer : 0;
    return layers;
}

SortedSet relevantComponents(const ProtectedNetwork& network, std::span<const int> connections, ClaimOrder order) {
    const SortedSet group = sharingGroup(network, connections, order);
    std::vector<int> rows;
    for (const int connection : group)
        for (const SortedSet* causes : network.causesByPath(connection))
            rows.insert(rows.end(), causes->begin(), causes->end());
    const LayerSet layers = restorationLayers(network, group);
    const auto isInLayers = [&](int edge) { return (network.links.layers[edge] & layers) != 0; };
    for (int row = 0; layers != 0 && row < std::ssize(network.cutsEdges); ++row)
        if (std::ranges::any_of(network.cutsEdges[row], isInLayers))
            rows.push_back(row);
    sortUnique(rows);
    return network.standby.possibleCauses(std::move(rows));
}

} // namespace trunkline::failure
