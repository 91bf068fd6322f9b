#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/graph_builder.h"

#include <array>
#include <map>

namespace trunkline::io {
namespace {

/// Adds the label and centre that yEd and yFiles keep in their own markup.
void addDrawing(pugi::xml_node data, GraphAttributes& attributes) {
    for (const char* name : {"NodeLabel", "EdgeLabel", "Label"}) {
        for (const pugi::xml_node label : elementsNamed(data, name))
            for (const std::string& text :
                 {ownText(label), ownText(label.child("Label.Text")), std::string(label.attribute("Text").value())})
                attributes.add("drawnlabel", text);
    }
    for (const auto& [element, x, y, width, height] :
         {std::array{"Geometry", "x", "y", "width", "height"}, std::array{"RectD", "X", "Y", "Width", "Height"}}) {
        for (const pugi::xml_node box : elementsNamed(data, element)) {
            const std::optional<Point> corner = topologyPoint(box.attribute(x).value(), box.attribute(y).value());
            const Point size =
                topologyPoint(box.attribute(width).value(), box.attribute(height).value()).value_or(Point());
            if (corner) {
                attributes.add("drawnx", formatNumber({corner->x + size.x / 2, NumberFormat::Exact}));
                attributes.add("drawny", formatNumber({corner->y + size.y / 2, NumberFormat::Exact}));
            }
        }
    }
    for (const pugi::xml_node arrows : elementsNamed(data, "Arrows")) {
        attributes.add("drawnsourcearrow", arrows.attribute("source").value());
        attributes.add("drawntargetarrow", arrows.attribute("target").value());
    }
}

class GraphmlReader {
public:
    explicit GraphmlReader(pugi::xml_node root) {
        for (const pugi::xml_node key : root.children("key")) {
            const std::string id = key.attribute("id").value();
            const std::string name = key.attribute("attr.name").as_string(id.c_str());
            names_.emplace(id, name);
            // Every element takes every default, so a file with countless ones must not cost their product.
            if (const std::string value = ownText(key.child("default")); !value.empty() && defaults_.size() < 100)
                defaults_.push_back({key.attribute("for").as_string("all"), name, excerpt(value, 200)});
        }
    }

    Topology read(pugi::xml_node graph, const std::stop_token& stop) {
        GraphBuilder builder(attributesOf(graph), stop);
        readGraph(graph, builder);
        Topology topology = builder.finish();
        if (topology.name.empty() && std::string_view(graph.attribute("id").value()).size() > 1)
            topology.name = graph.attribute("id").value();
        if (junctions_ > 0)
            topology.notes.push_back({Severity::Warning, "hyperedges",
                                      msg("Each hyperedge became a junction with a duct to each of its ends.")});
        return topology;
    }

private:
    GraphAttributes attributesOf(pugi::xml_node element) const {
        GraphAttributes attributes;
        for (const pugi::xml_node data : element.children("data")) {
            const auto name = names_.find(data.attribute("key").value());
            attributes.add(name == names_.end() ? data.attribute("key").value() : name->second, ownText(data));
            addDrawing(data, attributes);
        }
        for (const auto& [domain, name, value] : defaults_)
            if (domain == "all" || domain == element.name())
                attributes.add(name, value);
        return attributes;
    }

    void readGraph(pugi::xml_node graph, GraphBuilder& builder) {
        const bool directed = std::string_view(graph.attribute("edgedefault").value()) == "directed";
        for (const pugi::xml_node element : graph) {
            const std::string_view kind = element.name();
            if (kind == "node") {
                builder.addNode(element.attribute("id").value(), attributesOf(element),
                                !element.child("graph").child("node").empty());
            } else if (kind == "edge") {
                const GraphAttributes attributes = attributesOf(element);
                builder.addLink(element.attribute("source").value(), element.attribute("target").value(), attributes,
                                builder.directionOf(attributes, element.attribute("directed").as_bool(directed)));
            } else if (kind == "hyperedge") {
                readHyperedge(element, builder);
            }
            if (const pugi::xml_node nested = element.child("graph"))
                readGraph(nested, builder);
        }
    }

    /// An edge with any number of ends becomes a junction with a link to each.
    void readHyperedge(pugi::xml_node edge, GraphBuilder& builder) {
        const std::string junction = "Junction " + std::to_string(++junctions_);
        GraphAttributes attributes;
        attributes.add("label", junction);
        builder.addNode("\n" + junction, attributes);
        for (const pugi::xml_node end : edge.children("endpoint"))
            builder.addLink("\n" + junction, end.attribute("node").value(), {}, LinkDirection::Both);
    }

    std::map<std::string, std::string> names_;
    std::vector<std::array<std::string, 3>> defaults_; ///< The kind of element, the name and the value.
    int junctions_ = 0;
};

Topology readGraphml(std::string_view text, const std::stop_token& stop) {
    const pugi::xml_document document = parseXml(text);
    const pugi::xml_node graph = document.document_element().child("graph");
    Topology topology = GraphmlReader(document.document_element()).read(graph, stop);
    if (graph.next_sibling("graph"))
        topology.notes.push_back(onlyFirstGraph());
    return topology;
}

} // namespace

TopologyFormat graphmlFormat() {
    return {verbatim("GraphML"), [](std::string_view text) { return xmlRootName(text) == "graphml"; }, readGraphml};
}

} // namespace trunkline::io
