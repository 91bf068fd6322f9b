// Net2Plan (Pavón Mariño) has had six file versions. The first has no layers and numbers elements by their order.
#include "core/io/import/imported.h"
#include "core/io/text/list_text.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/topology.h"

#include <map>
#include <set>

namespace trunkline::io {
namespace {

using Elements = std::vector<pugi::xml_node>;

/// The first of these attributes that the element has.
std::string attributeOf(pugi::xml_node element, std::initializer_list<const char*> names) {
    for (const char* name : names)
        if (const pugi::xml_attribute found = element.attribute(name))
            return found.value();
    return {};
}

std::string keyOf(pugi::xml_node element, std::size_t order) {
    return element.attribute("id").as_string(std::to_string(order).c_str());
}

/// The ids in an attribute's list, and those of the entries that earlier versions nest instead.
Ids idsOf(pugi::xml_node element, std::string list, std::initializer_list<std::string_view> entries) {
    Ids ids;
    std::erase(list, '"');
    for (const std::string_view id : splitOutsideQuotes(list, {" ", ","}))
        ids.emplace_back(id);
    for (const pugi::xml_node entry : element)
        if (isOneOf(entry.name(), entries))
            ids.push_back(attributeOf(entry, {"linkId", "id"}));
    return ids;
}

Ids linksOf(pugi::xml_node route) {
    std::string list = attributeOf(route, {"currentPath", "seqLinks"});
    for (const pugi::xml_attribute attribute : route.attributes())
        if (list.empty() && folded(attribute.name()).find("seqlinks") != std::string::npos)
            list = attribute.value();
    return idsOf(route, list, {"linkEntry"});
}

/// The layer whose links are in the ground: one with links, none of which rides on another layer's demand.
pugi::xml_node physicalLayer(pugi::xml_node network) {
    std::set<std::string> upperLayers;
    std::set<std::string> upperLinks;
    for (const pugi::xml_node coupling : network) {
        if (!std::string_view(coupling.name()).starts_with("layerCoupling"))
            continue;
        if (coupling.attribute("upperLayerId"))
            upperLayers.insert(attributeOf(coupling, {"upperLayerId"}));
        else
            upperLinks.insert(attributeOf(coupling, {"upperLayerLinkId"}));
    }
    pugi::xml_node best = network;
    int bestRank = -1;
    for (const pugi::xml_node layer : network.children("layer")) {
        bool upper = upperLayers.contains(attributeOf(layer, {"id"}));
        for (const pugi::xml_node link : layer.children("link"))
            upper = upper || upperLinks.contains(attributeOf(link, {"id"}));
        const bool optical = isOneOf(folded(attributeOf(layer, {"name"})), {"wdm", "wdmlayer", "optical", "physical"});
        const int rank = (layer.child("link") ? 8 : 0) + (upper ? 0 : 4) + (optical ? 2 : 0) +
                         (layer.attribute("isDefaultLayer").as_bool() ? 1 : 0);
        if (rank > bestRank) {
            best = layer;
            bestRank = rank;
        }
    }
    return best;
}

Elements demandsIn(pugi::xml_node layer) {
    const Elements demands = elementsNamed(layer, "demand");
    return demands.empty() ? elementsNamed(layer, "demandEntry") : demands;
}

void readNet2planRoutes(pugi::xml_node layer, const std::map<std::string, std::size_t>& demands, Topology& topology) {
    const Elements routes = elementsNamed(layer, "route");
    const Elements segments = elementsNamed(layer, "protectionSegment");
    const auto backupsOf = [](pugi::xml_node route) {
        return idsOf(route, attributeOf(route, {"backupRoutes", "backupSegmentList"}), {"protectionSegmentEntry"});
    };
    // A backup is a protection segment, or from version 5 another route.
    const Elements& candidates = segments.empty() ? routes : segments;
    std::map<std::string, pugi::xml_node> backups;
    for (std::size_t order = 0; order < candidates.size(); ++order)
        backups.emplace(keyOf(candidates[order], order), candidates[order]);
    std::set<pugi::xml_node> standby;
    for (const pugi::xml_node route : routes)
        for (const std::string& key : backupsOf(route))
            standby.insert(backups[key]);
    for (const pugi::xml_node route : routes) {
        const auto demand = demands.find(attributeOf(route, {"demandId"}));
        if (demand == demands.end() || standby.contains(route))
            continue;
        const Ids keys = backupsOf(route);
        const std::string carried =
            attributeOf(route, {"currentCarriedTrafficIfNotFailing", "carriedTraffic", "carriedTrafficInErlangs"});
        topology.demands[demand->second].routes.push_back({linksOf(route),
                                                           keys.empty() ? Ids() : linksOf(backups[keys.front()]),
                                                           topologyNumber(carried).value_or(0)});
    }
}

void readNet2planDemands(pugi::xml_node layer, bool withRoutes, Topology& topology) {
    std::map<std::string, std::size_t> numbers;
    for (const pugi::xml_node demand : demandsIn(layer)) {
        const std::string key = keyOf(demand, topology.demands.size());
        numbers.emplace(key, topology.demands.size());
        topology.demands.push_back(
            {attributeOf(demand, {"name"}), attributeOf(demand, {"ingressNodeId"}),
             attributeOf(demand, {"egressNodeId"}),
             demandAmount(attributeOf(demand, {"offeredTraffic", "offeredTrafficInErlangs"}), key)});
    }
    if (withRoutes)
        readNet2planRoutes(layer, numbers, topology);
}

void readNet2planRisks(pugi::xml_node network, pugi::xml_node layer, Topology& topology) {
    for (const pugi::xml_node group : elementsNamed(network, "srg")) {
        TopologyRisk risk{attributeOf(group, {"name"})};
        risk.failure.mttfHours = topologyNumber(attributeOf(group, {"meanTimeToFailInHours", "mttf"}));
        risk.failure.mttrHours = topologyNumber(attributeOf(group, {"meanTimeToRepairInHours", "mttr"}));
        risk.nodes = idsOf(group, attributeOf(group, {"nodes"}), {"node", "nodeEntry"});
        risk.links = idsOf(group, attributeOf(group, {"links"}), {"linkEntry"});
        // Versions 2 and 3 number the links of each layer from 0.
        for (const pugi::xml_node link : group.children("link"))
            if (!link.attribute("layerId") || attributeOf(link, {"layerId"}) == attributeOf(layer, {"id"}))
                risk.links.push_back(attributeOf(link, {"linkId"}));
        topology.risks.push_back(std::move(risk));
    }
}

/// Net2Plan's IP-over-WDM library joins every node to two that stand for "anywhere".
void dropAnycastNodes(Topology& topology) {
    Ids dropped;
    for (const char* label : {"AnycastOrigin", "AnycastDestination"}) {
        const auto node = std::ranges::find(topology.nodes, label, &TopologyNode::label);
        if (node == topology.nodes.end())
            continue;
        const auto touches = [&](const auto& element) { return element.from == node->key || element.to == node->key; };
        std::erase_if(topology.links, touches);
        std::erase_if(topology.demands, touches);
        topology.nodes.erase(node);
        dropped.emplace_back(label);
    }
    noteAbout(topology.notes, "virtual-nodes", dropped,
              msg("Virtual nodes were left out, with their links and demands: %1."));
}

void noteNet2planOmissions(pugi::xml_node network, pugi::xml_node physical, Topology& topology) {
    Ids others;
    for (const pugi::xml_node layer : network.children("layer"))
        if (layer != physical)
            others.push_back(attributeOf(layer, {"name"}).empty() ? attributeOf(layer, {"id"})
                                                                  : attributeOf(layer, {"name"}));
    noteAbout(topology.notes, "other-layers", others,
              msg("Only the lowest layer's links became ducts. The other layers are: %1."));
    Ids unread;
    for (const char* name : {"multicastDemand", "forwardingRule", "resource"})
        if (!elementsNamed(network, name).empty())
            unread.emplace_back(name);
    noteAbout(topology.notes, "left-out", unread, msg("Elements of these kinds were left out: %1."));
}

Topology readNet2plan(std::string_view text) {
    const pugi::xml_document document = parseXml(text);
    const pugi::xml_node network = document.document_element();
    const pugi::xml_node first = network.child("physicalTopology");
    const pugi::xml_node layer = physicalLayer(network);
    Topology topology{attributeOf(network, {"name"}), attributeOf(network, {"description"})};

    for (const pugi::xml_node node : (first ? first : network).children("node")) {
        const std::optional<Point> place = topologyPoint(attributeOf(node, {"xCoord"}), attributeOf(node, {"yCoord"}));
        topology.nodes.push_back({keyOf(node, topology.nodes.size()), attributeOf(node, {"name"}), {}, place});
    }
    for (const pugi::xml_node link : (first ? first : layer).children("link")) {
        const double length = topologyNumber(attributeOf(link, {"lengthInKm", "linkLengthInKm"})).value_or(0);
        topology.links.push_back({keyOf(link, topology.links.size()),
                                  {},
                                  attributeOf(link, {"originNodeId"}),
                                  attributeOf(link, {"destinationNodeId"}),
                                  length > 0 && length < 1e12 ? std::optional(length) : std::nullopt,
                                  true});
    }
    readNet2planDemands(layer, true, topology);
    for (const pugi::xml_node other : network.children("layer"))
        if (topology.demands.empty())
            readNet2planDemands(other, false, topology);
    readNet2planRisks(network, layer, topology);
    dropAnycastNodes(topology);
    noteNet2planOmissions(network, layer, topology);
    return topology;
}

} // namespace

TopologyFormat net2planFormat() {
    return {verbatim("Net2Plan"), [](std::string_view text) { return xmlRootName(text) == "network"; }, readNet2plan};
}

} // namespace trunkline::io
