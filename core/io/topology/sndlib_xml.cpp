#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/topology.h"

namespace trunkline::io {
namespace {

std::string childText(pugi::xml_node element, const char* name) {
    return std::string(trimmed(ownText(element.child(name))));
}

bool isSndlibXml(std::string_view text) {
    return xmlRootName(text) == "network" && text.find("networkStructure") != std::string_view::npos;
}

TopologyDemand sndlibDemand(pugi::xml_node element) {
    TopologyDemand demand{element.attribute("id").value(), childText(element, "source"), childText(element, "target")};
    demand.amount = demandAmount(childText(element, "demandValue"), demand.name);
    for (const pugi::xml_node path : element.child("admissiblePaths").children("admissiblePath")) {
        TopologyRoute& route = demand.routes.emplace_back();
        for (const pugi::xml_node link : path.children("linkId"))
            route.links.emplace_back(trimmed(ownText(link)));
    }
    return demand;
}

Topology readSndlibXml(std::string_view text) {
    const pugi::xml_document document = parseXml(text);
    const pugi::xml_node network = document.document_element();
    const pugi::xml_node nodes = network.child("networkStructure").child("nodes");
    const bool pixels = folded(nodes.attribute("coordinatesType").value()) == "pixel";
    Topology topology;
    for (const pugi::xml_node entry : network.child("meta"))
        if (entry.type() == pugi::node_element)
            topology.description.append(topology.description.empty() ? "" : "; ")
                .append(entry.name())
                .append(" = ")
                .append(trimmed(ownText(entry)));
    for (const pugi::xml_node element : nodes.children("node")) {
        const std::string id = element.attribute("id").value();
        const pugi::xml_node place = element.child("coordinates");
        TopologyNode& node = topology.nodes.emplace_back(TopologyNode{id, id});
        (pixels ? node.drawn : node.geographic) = topologyPoint(childText(place, "x"), childText(place, "y"));
    }
    for (const pugi::xml_node link : network.child("networkStructure").child("links").children("link")) {
        const std::string id = link.attribute("id").value();
        topology.links.push_back({id, id, childText(link, "source"), childText(link, "target")});
    }
    for (const pugi::xml_node demand : network.child("demands").children("demand"))
        topology.demands.push_back(sndlibDemand(demand));
    markIfAllOpposed(topology.links);
    return topology;
}

} // namespace

TopologyFormat sndlibXmlFormat() {
    return {verbatim("SNDlib XML"), isSndlibXml, readSndlibXml};
}

} // namespace trunkline::io
