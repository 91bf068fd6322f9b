#include "core/io/topology/graph_attributes.h"

#include "core/base/unicode.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/html_text.h"

namespace trunkline::io {

void GraphAttributes::add(std::string_view name, std::string_view value, bool isItem) {
    name = name.substr(0, 200); // Each item of a list has a copy.
    if (!trimmed(value).empty())
        values_.push_back({folded(name), validUtf8(name), std::string(trimmed(value)), isItem});
}

void GraphAttributes::addMember(std::string_view owner, std::string_view name, std::string_view value) {
    const bool gathers = isOneOf(folded(owner.substr(0, 20)), {"pos", "position", "location", "coordinates", "data",
                                                               "attributes", "properties", "metadata"});
    add(gathers ? name : owner, value, !gathers);
}

std::string_view GraphAttributes::first(Names names) const {
    for (const std::string_view name : names) {
        if (const auto found = std::ranges::find(values_, name, &Attribute::key); found != values_.end()) {
            found->read = true;
            return found->value;
        }
    }
    return {};
}

/// A pair written as "(1.5, 2)", or as a name given twice, which is how NetworkX writes a list in GML.
std::optional<Point> GraphAttributes::point(std::string_view name) const {
    std::vector<std::string_view> parts;
    for (const Attribute& attribute : values_) {
        std::string_view rest = attribute.key == name ? std::string_view(attribute.value) : std::string_view();
        while (!rest.empty()) {
            const std::string_view part = rest.substr(0, rest.find_first_of("()[], !"));
            if (ungroupedNumber(part))
                parts.push_back(part);
            rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        }
    }
    const std::optional<Point> found = parts.size() < 2 ? std::nullopt : topologyPoint(parts[0], parts[1]);
    for (const Attribute& attribute : values_)
        attribute.read = attribute.read || (found && attribute.key == name);
    return found;
}

/// Coordinates that are not numbers stay unread, and so are reported.
std::optional<Point> GraphAttributes::point(Names x, Names y) const {
    const std::optional<Point> found = topologyPoint(first(x), first(y));
    for (const Attribute& attribute : values_)
        if (!found && (isOneOf(attribute.key, x) || isOneOf(attribute.key, y)))
            attribute.read = meansNoValue(attribute.value);
    return found;
}

TopologyNode GraphAttributes::node(std::string key) const {
    TopologyNode node{std::move(key), withoutHtml(first({"label", "name", "drawnlabel", "city", "title"}))};
    if (node.label.empty() && first({"id"}) != node.key) // igraph numbers the nodes, and keeps their old ids apart.
        node.label = first({"id"});
    // igraph and NetworkX put the node's number in its label when the name is elsewhere.
    if (ungroupedNumber(node.label) && !first({"name"}).empty())
        node.label = first({"name"});
    if (node.label == "None" && !first({"hyperedge"}).empty()) // The Topology Zoo's meeting point of several links.
        node.label = "Junction " + node.key;
    node.geographic = point({"longitude", "lon", "lng", "long"}, {"latitude", "lat"});
    node.plane = point({"x", "xcoord", "posx"}, {"y", "ycoord", "posy"});
    for (const std::string_view name : {"pos", "position", "coordinates"})
        if (!node.plane)
            node.plane = point(name);
    node.drawn = topologyPoint(first({"drawnx"}), first({"drawny"}));
    return node;
}

} // namespace trunkline::io
