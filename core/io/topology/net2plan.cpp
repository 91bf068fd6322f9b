// Net2Plan (Pavón Mariño) has had six file versions. The first has no layers and numbers elements by their order.
#include "core/io/import/imported.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/net2plan_demands.h"

#include <map>
#include <set>
#include <utility>

namespace trunkline::io {
namespace net2plan {
namespace {

/// The layer whose links are in the ground: one with links, none of which rides on another layer's demand.
pugi::xml_node physicalLayer(pugi::xml_node network, const Couplings& couplings) {
    std::set<std::string> upperLayers;
    for (const pugi::xml_node coupling : network)
        if (coupling.attribute("upperLayerId"))
            upperLayers.insert(attributeOf(coupling, {"upperLayerId"}));
    pugi::xml_node best = network;
    int bestRank = -1;
    for (const pugi::xml_node layer : network.children("layer")) {
        std::set<std::string> demands;
        for (const pugi::xml_node demand : layer.children("demand"))
            demands.insert(attributeOf(demand, {"id"}));
        bool upper = upperLayers.contains(attributeOf(layer, {"id"}));
        for (const pugi::xml_node link : layer.children("link"))
            if (const auto carrier = couplings.find(attributeOf(link, {"id"})); carrier != couplings.end())
                upper = upper || !demands.contains(carrier->second);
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

/// Versions 2 and 3 number the links of each layer from 0, and only couple whole layers.
Couplings couplingsOf(pugi::xml_node network) {
    Couplings couplings;
    for (const pugi::xml_node coupling : network)
        if (!coupling.attribute("upperLayerId"))
            for (const std::string& link :
                 idsOf(coupling, attributeOf(coupling, {"upperLayerLinkId", "upperLayerLinkIds", "layerLinkId"}), {}))
                couplings.emplace(link, attributeOf(coupling, {"lowerLayerDemandId", "layerDemandId"}));
    return couplings;
}

void readNet2planLinks(pugi::xml_node parent, const Couplings& couplings, const std::stop_token& stop,
                       Topology& topology) {
    std::map<std::string, std::string> labels;
    for (const TopologyNode& node : topology.nodes)
        labels.emplace(node.key, excerpt(node.label.empty() ? node.key : node.label));
    Ids coupled;
    std::size_t order = 0;
    for (const pugi::xml_node element : parent.children("link")) {
        TopologyLink link{.key = keyOf(element, order++),
                          .from = attributeOf(element, {"originNodeId"}),
                          .to = attributeOf(element, {"destinationNodeId"}),
                          .direction = LinkDirection::OneWay};
        if (couplings.contains(link.key)) {
            coupled.push_back(labels[link.from] + "-" + labels[link.to]);
            continue;
        }
        const double length = ungroupedNumber(attributeOf(element, {"lengthInKm", "linkLengthInKm"})).value_or(0);
        if (length > 0 && length < 1e12)
            link.lengthKm = length;
        if (const std::string opposite = attributeOf(element, {"bidirectionalPairId"}); !isOneOf(opposite, {"", "-1"}))
            link.pairKey = std::min(link.key, opposite);
        const std::string capacity = attributeOf(element, {"capacity", "linkCapacityInErlangs"});
        link.capacity = ungroupedNumber(capacity);
        if (!link.capacity && !capacity.empty())
            topology.unread.insert("capacity");
        if (!element.attribute("isUp").as_bool(true))
            topology.unread.insert("isUp");
        topology.links.push_back(std::move(link));
        heedLimitsAndStop(topology, stop);
    }
    noteAbout(topology.notes, "coupled-links", coupled,
              msg("These links are carried by a demand, and so are not ducts. Demands that use them follow its route, "
                  "and count in addition to it: %1."),
              Severity::Warning);
}

void readNet2planRisks(pugi::xml_node network, pugi::xml_node layer, Topology& topology) {
    Ids dynamic;
    for (const pugi::xml_node group : elementsNamed(network, "srg")) {
        TopologyRisk risk{attributeOf(group, {"name"})};
        if (group.attribute("isDynamic").as_bool()) {
            dynamic.push_back(excerpt(attributeOf(group, {risk.name.empty() ? "id" : "name"})));
            continue;
        }
        const std::string toFail = attributeOf(group, {"meanTimeToFailInHours", "mttf"});
        const std::optional<double> mttf = ungroupedNumber(toFail);
        const std::optional<double> mttr = ungroupedNumber(attributeOf(group, {"meanTimeToRepairInHours", "mttr"}));
        risk.failure = Failure{.mttfHours = mttf, .mttrHours = mttr};
        // Net2Plan writes the largest number there is, or a time that is not positive, for "never".
        risk.neverFails = toFail == "Infinity" || (mttf && (*mttf <= 0 || *mttf > 1e18)) || mttr == 0.0;
        risk.nodes = idsOf(group, attributeOf(group, {"nodes"}), {"node", "nodeEntry"});
        risk.links = idsOf(group, attributeOf(group, {"links"}), {"linkEntry"});
        // Versions 2 and 3 number the links of each layer from 0.
        for (const pugi::xml_node link : group.children("link")) {
            const bool here =
                !link.attribute("layerId") || attributeOf(link, {"layerId"}) == attributeOf(layer, {"id"});
            risk.links.push_back(here ? attributeOf(link, {"linkId"}) : "of another layer");
        }
        topology.risks.push_back(std::move(risk));
    }
    noteAbout(topology.notes, "dynamic-risks", dynamic,
              msg("Dynamic shared-risk groups were left out, as the file does not list their members: %1."),
              Severity::Warning);
}

/// Net2Plan's IP-over-WDM library joins every node to two that stand for "anywhere".
void dropAnycastNodes(Topology& topology) {
    Ids dropped;
    std::set<std::string> keys;
    std::erase_if(topology.nodes, [&](const TopologyNode& node) {
        if (!isOneOf(folded(node.label), {"anycastorigin", "anycastdestination"}))
            return false;
        dropped.push_back(excerpt(node.label.substr(0, node.label.find(','))));
        keys.insert(node.key);
        return true;
    });
    const auto touches = [&](const auto& element) { return keys.contains(element.from) || keys.contains(element.to); };
    const std::size_t links = std::erase_if(topology.links, touches);
    const std::size_t demands = std::erase_if(topology.demands, touches);
    noteAbout(topology.notes, "virtual-nodes", dropped,
              msg("Virtual nodes were left out, with their links (%1) and demands (%2): %3.", links, demands),
              Severity::Warning);
}

void noteNet2planOmissions(pugi::xml_node network, pugi::xml_node physical, pugi::xml_node withDemands,
                           Topology& topology) {
    Ids linksLost;
    Ids demandsLost;
    for (const pugi::xml_node layer : network.children("layer")) {
        const std::string name = excerpt(attributeOf(layer, {attributeOf(layer, {"name"}).empty() ? "id" : "name"}));
        if (layer != physical && layer.child("link"))
            linksLost.push_back(name);
        if (layer != withDemands && layer.child("demand"))
            demandsLost.push_back(name);
    }
    noteAbout(topology.notes, "other-layers", linksLost,
              msg("Only the lowest layer's links became ducts. The other layers are: %1."), Severity::Warning);
    noteAbout(topology.notes, "other-demands", demandsLost,
              msg("Only one layer's demands became connections. Those of these layers were left out: %1."),
              Severity::Warning);
    for (const char* name : {"multicastDemand", "forwardingRule", "resource"})
        if (!elementsNamed(network, name).empty())
            topology.unread.insert(name);
}

/// A traffic file of the first version may have no nodes, but only their numbers.
void addNumberedNodes(Topology& topology, const std::stop_token& stop) {
    double last = -1;
    for (const TopologyDemand& demand : topology.demands)
        last = std::max({last, ungroupedNumber(demand.from).value_or(-1), ungroupedNumber(demand.to).value_or(-1)});
    for (int number = 0; number <= last; ++number) {
        topology.nodes.push_back({std::to_string(number)});
        heedLimitsAndStop(topology, stop);
    }
}

Topology readNet2plan(std::string_view text, const std::stop_token& stop) {
    const pugi::xml_document document = parseXml(text);
    const pugi::xml_node network = document.document_element();
    const pugi::xml_node first = network.child("physicalTopology");
    const Couplings couplings = couplingsOf(network);
    const pugi::xml_node layer = physicalLayer(network, couplings);
    Topology topology{attributeOf(network, {"name"}), attributeOf(network, {"description"})};

    for (const pugi::xml_node node : (first ? first : network).children("node")) {
        const std::optional<Point> place = topologyPoint(attributeOf(node, {"xCoord"}), attributeOf(node, {"yCoord"}));
        topology.nodes.push_back({keyOf(node, topology.nodes.size()), attributeOf(node, {"name"}), {}, place});
        heedLimitsAndStop(topology, stop);
    }
    readNet2planLinks(first ? first : layer, couplings, stop, topology);
    pugi::xml_node withDemands = layer;
    if (!layer.child("demand"))
        for (const pugi::xml_node other : network.children("layer"))
            if (withDemands == layer && other.child("demand"))
                withDemands = other;
    readDemands(withDemands, withDemands == layer, couplings, stop, topology);
    // Frequency slots, say, cannot be set against demands in Gbit/s.
    if (const std::string unit = attributeOf(layer, {"linkCapacityUnitsName"});
        withDemands != layer || (!topology.demands.empty() && folded(unit) != folded(topology.demandUnit)))
        for (TopologyLink& link : topology.links)
            if (std::exchange(link.capacity, std::nullopt) > 0)
                topology.unread.insert("capacity");
    readNet2planRisks(network, layer, topology);
    dropAnycastNodes(topology);
    noteNet2planOmissions(network, layer, withDemands, topology);
    if (topology.links.empty() && !topology.demands.empty())
        topology.nodeMatching = topology.nodes.empty() ? NodeMatching::Number : NodeMatching::NameOrOrder;
    if (topology.nodeMatching == NodeMatching::Number)
        addNumberedNodes(topology, stop);
    return topology;
}

/// Other programs call their root "network" too, but gather their nodes in a list.
bool isNet2plan(std::string_view text) {
    return xmlRootName(text) == "network" && text.find("<nodes") == std::string_view::npos;
}

} // namespace
} // namespace net2plan

TopologyFormat net2planFormat() {
    return {verbatim("Net2Plan"), net2plan::isNet2plan, net2plan::readNet2plan};
}

} // namespace trunkline::io
