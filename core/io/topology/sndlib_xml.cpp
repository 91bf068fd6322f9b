#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/sndlib.h"

namespace trunkline::io {
namespace {

std::string childText(pugi::xml_node element, const char* name) {
    return std::string(trimmed(ownText(element.child(name))));
}

bool isSndlibXml(std::string_view text) {
    const auto has = [&](std::string_view word) { return text.find(word) != std::string_view::npos; };
    const std::string_view root = xmlRootName(text);
    return root == "network" ? has("networkStructure") || has("demandValue")
                             : isOneOf(root, {"model", "solution"}) && has("sndlib");
}

TopologyDemand sndlibDemand(pugi::xml_node element) {
    TopologyDemand demand{element.attribute("id").value(), childText(element, "source"), childText(element, "target")};
    demand.amount = sndlibAmount(childText(element, "demandValue"),
                                 element.child("routingUnit") ? childText(element, "routingUnit") : "1", demand.name);
    for (const pugi::xml_node path : element.child("admissiblePaths").children("admissiblePath")) {
        TopologyRoute& route = demand.routes.emplace_back();
        for (const pugi::xml_node link : path.children("linkId"))
            route.links.emplace_back(trimmed(ownText(link)));
    }
    return demand;
}

Topology readSndlibXml(std::string_view text, const std::stop_token& stop) {
    const pugi::xml_document document = parseXml(text);
    const pugi::xml_node network = document.document_element();
    if (std::string_view(network.name()) != "network")
        throw notAnSndlibNetwork();
    const pugi::xml_node nodes = network.child("networkStructure").child("nodes");
    const std::string coordinates = folded(nodes.attribute("coordinatesType").value());
    const bool pixels = coordinates == "pixel";
    Topology topology;
    topology.mayBeGrid = coordinates != "geographical";
    for (const pugi::xml_node entry : network.child("meta"))
        if (entry.type() == pugi::node_element)
            addSndlibMeta(topology, entry.name(), trimmed(ownText(entry)));
    for (const pugi::xml_node element : nodes.children("node")) {
        const std::string id = element.attribute("id").value();
        const pugi::xml_node place = element.child("coordinates");
        TopologyNode& node = topology.nodes.emplace_back(TopologyNode{id, id});
        (pixels ? node.drawn : node.geographic) = topologyPoint(childText(place, "x"), childText(place, "y"));
        if (place.first_child() && !node.drawn && !node.geographic)
            topology.unread.insert("coordinates");
        heedLimitsAndStop(topology, stop);
    }
    for (const pugi::xml_node link : network.child("networkStructure").child("links").children("link")) {
        const std::string id = link.attribute("id").value();
        topology.links.push_back({id, id, childText(link, "source"), childText(link, "target")});
        const pugi::xml_node installed = link.child("preInstalledModule");
        topology.links.back().capacity = installed ? ungroupedNumber(childText(installed, "capacity")) : 0;
        if (!topology.links.back().capacity || ungroupedNumber(childText(installed, "cost")).value_or(0) != 0)
            topology.unread.insert("preInstalledModule");
        for (const char* name : {"additionalModules", "routingCost", "setupCost"})
            if (link.child(name).first_child() && ungroupedNumber(childText(link, name)) != 0.0)
                topology.unread.insert(name);
        heedLimitsAndStop(topology, stop);
    }
    for (const pugi::xml_node demand : network.child("demands").children("demand")) {
        topology.demands.push_back(sndlibDemand(demand));
        if (ungroupedNumber(childText(demand, "maxPathLength")))
            topology.unread.insert("maxPathLength");
        heedLimitsAndStop(topology, stop);
    }
    markIfAllOpposed(topology);
    addNodesOfDemands(topology);
    return topology;
}

} // namespace

TopologyFormat sndlibXmlFormat() {
    return {verbatim("SNDlib XML"), isSndlibXml, readSndlibXml};
}

} // namespace trunkline::io
