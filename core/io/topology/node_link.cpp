// Node-link JSON, as NetworkX, D3 and TopoHub write it: a list of nodes, and a list of links between them.
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/graph_builder.h"
#include "core/io/topology/json_topology.h"

#include <unordered_map>
#include <unordered_set>

namespace trunkline::io {
namespace {

/// Some programs put the lists under "graph".
const Json& nodeLinkRoot(const Json& document) {
    return document.contains("nodes") ? document : jsonMember(document, {"graph"});
}

bool isNodeLink(const Json& document) {
    const Json& root = nodeLinkRoot(document);
    return jsonMember(root, {"nodes"}).is_structured() && jsonMember(root, {"links", "edges"}).is_array();
}

GraphAttributes jsonAttributes(const Json& object) {
    GraphAttributes attributes;
    if (!object.is_object())
        return attributes;
    for (const auto& [name, value] : object.get_ref<const Json::object_t&>()) {
        if (isOneOf(name, {"source", "target", "from", "to", "demands"}))
            continue;
        if (value.is_array()) {
            for (const Json& item : value)
                attributes.add(name, jsonText(item), true);
        } else if (value.is_object()) {
            for (const auto& [part, inner] : value.get_ref<const Json::object_t&>())
                attributes.addMember(name, part, jsonText(inner));
        } else {
            attributes.add(name, jsonText(value));
        }
    }
    return attributes;
}

/// D3 replaces the ends of a link with the nodes themselves.
const Json& endOfLink(const Json& link, std::initializer_list<const char*> keys) {
    const Json& end = jsonMember(link, keys);
    return end.is_object() ? jsonMember(end, {"id", "name", "index"}) : end;
}

std::pair<std::string, std::string> endsOfLink(const Json& link, const char* list, std::size_t order) {
    const bool pair = link.is_array() && link.size() == 2;
    const Json& from = pair ? link[0] : endOfLink(link, {"source", "from"});
    const Json& to = pair ? link[1] : endOfLink(link, {"target", "to"});
    if (from.is_null() || to.is_null())
        throw InputError("no-ends", msg("Entry %1 of “%2” lacks its “source” or its “target”.", order + 1, list));
    return {jsonText(from), jsonText(to)};
}

/// TopoHub's matrix, {"origin": {"destination": amount}}, or a list like that of the links.
void readJsonDemands(const Json& demands, const std::stop_token& stop, Topology& topology) {
    const auto add = [&](const std::string& from, const std::string& to, const Json& amount) {
        topology.demands.push_back({{}, from, to, demandAmount(jsonText(amount), from + " > " + to)});
        heedLimitsAndStop(topology, stop);
    };
    if (demands.is_array()) {
        for (const Json& demand : demands) {
            const auto [from, to] = endsOfLink(demand, "demands", topology.demands.size());
            add(from, to, jsonMember(demand, {"value", "demand", "amount", "traffic", "volume", "channels"}));
        }
    } else if (demands.is_object()) {
        for (const auto& [from, row] : demands.get_ref<const Json::object_t&>()) {
            if (!row.is_object()) {
                topology.unread.insert("demands");
                continue;
            }
            for (const auto& [to, amount] : row.get_ref<const Json::object_t&>())
                if (!amount.is_null())
                    add(from, to, amount);
        }
    }
}

/// Early NetworkX and D3 name a node by its place in the list, also when it has an id.
void resolveIndices(Topology& topology, bool hasIds) {
    std::unordered_set<std::string_view> keys;
    std::unordered_map<std::string, std::string> keyAt;
    for (const TopologyNode& node : topology.nodes) {
        keys.insert(node.key);
        keyAt.emplace(std::to_string(keyAt.size()), node.key);
    }
    const auto allEndsIn = [&](const auto& known) {
        return std::ranges::all_of(topology.links, [&](const TopologyLink& link) {
            return known.contains(link.from) && known.contains(link.to);
        });
    };
    if (!allEndsIn(keyAt) || (hasIds && allEndsIn(keys)))
        return;
    for (TopologyLink& link : topology.links) {
        link.from = keyAt[link.from];
        link.to = keyAt[link.to];
    }
    for (TopologyDemand& demand : topology.demands)
        for (std::string* end : {&demand.from, &demand.to})
            if (const auto key = keyAt.find(*end); key != keyAt.end())
                *end = key->second;
    if (hasIds && std::ranges::any_of(keys, [](std::string_view key) { return ungroupedNumber(key).has_value(); }))
        topology.notes.push_back({Severity::Warning, "ends-by-order",
                                  msg("The links' ends are not all ids of nodes, so they were read as places in the "
                                      "list of nodes, counting from 0.")});
}

Topology readNodeLink(const Json& document, const std::stop_token& stop) {
    const Json& root = nodeLinkRoot(document);
    const Json& graph = jsonMember(root, {"graph"});
    GraphAttributes own = jsonAttributes(graph);
    if (graph.is_array()) // NetworkX 1 lists the graph's attributes as pairs.
        for (const Json& pair : graph)
            if (pair.is_array() && pair.size() == 2)
                own.add(jsonText(pair[0]), jsonText(pair[1]));
    for (const char* name : {"name", "label", "description", "multigraph"})
        own.add(name, jsonText(jsonMember(root, {name})));
    const bool directed = isOneOf(jsonText(jsonMember(root, {"directed"})), {"true", "1"});

    GraphBuilder builder(own, stop);
    const Json& nodes = jsonMember(root, {"nodes"});
    bool hasIds = nodes.is_object();
    std::unordered_set<std::string> names;
    for (const auto& [place, node] : nodes.items()) {
        const Json& id = node.is_object() ? jsonMember(node, {"id", "key"}) : node;
        const std::string name = jsonText(jsonMember(node, {"name", "label"}));
        hasIds = hasIds || !id.is_null();
        // Without ids, links give either names or places. A name that repeats can only be meant by its place.
        const bool named = nodes.is_array() && !name.empty() && names.insert(name).second;
        builder.addNode(nodes.is_array() && !id.is_null() ? jsonText(id) : named ? name : place, jsonAttributes(node));
    }
    std::size_t order = 0;
    for (const Json& link : jsonMember(root, {"links", "edges"})) {
        const GraphAttributes attributes = jsonAttributes(link);
        auto [from, to] = endsOfLink(link, root.contains("links") ? "links" : "edges", order++);
        builder.addLink(std::move(from), std::move(to), attributes, builder.directionOf(attributes, directed));
    }
    Topology topology = builder.finish();
    readJsonDemands(jsonMember(graph.contains("demands") ? graph : root, {"demands"}), stop, topology);
    resolveIndices(topology, hasIds);
    if (root.contains("links") && root.contains("edges"))
        topology.unread.insert("edges");
    return topology;
}

} // namespace

JsonTopologyFormat nodeLinkFormat() {
    return {msg("Node-link JSON"), isNodeLink, readNodeLink};
}

} // namespace trunkline::io
