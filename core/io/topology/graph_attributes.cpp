#include "core/io/topology/graph_attributes.h"

#include "core/io/import/imported.h"
#include "core/io/text/words.h"

#include <set>

namespace trunkline::io {
namespace {

constexpr double kmInMile = 1.609344;

bool meansNoValue(std::string_view text) {
    return isOneOf(folded(text), {"", "nan", "na", "none", "null", "inf", "infinity"});
}

std::optional<double> lengthWithUnit(std::string_view text, double kmInUnit) {
    for (const auto& [unit, km] : {std::pair{"km", 1.0}, {"Km", 1.0}, {"KM", 1.0}, {"mi", kmInMile}, {"m", 1e-3}}) {
        if (text.ends_with(unit)) {
            text.remove_suffix(std::string_view(unit).size());
            kmInUnit = km;
            break;
        }
    }
    const std::optional<double> number = topologyNumber(text);
    if (!number || *number < 0 || *number > 1e12)
        return std::nullopt;
    return *number * kmInUnit;
}

void dropFrames(Topology& topology) {
    std::set<std::string_view> linked;
    for (const TopologyLink& link : topology.links)
        linked.insert({link.from, link.to});
    Ids frames;
    std::erase_if(topology.nodes, [&](const TopologyNode& node) {
        const bool frame = node.isGroup && !linked.contains(node.key);
        if (frame)
            frames.push_back(node.label.empty() ? node.key : node.label);
        return frame;
    });
    noteAbout(topology.notes, "groups-ignored", frames, msg("Frames that group nodes were left out: %1."));
}

} // namespace

void GraphAttributes::add(std::string_view name, std::string_view value) {
    if (!trimmed(value).empty())
        values_.emplace_back(folded(name), trimmed(value));
}

std::string_view GraphAttributes::first(std::initializer_list<std::string_view> names) const {
    for (const std::string_view name : names)
        for (const auto& [key, value] : values_)
            if (key == name)
                return value;
    return {};
}

/// A pair written as "(1.5, 2)", or as a name given twice, which is how NetworkX writes a list in GML.
std::optional<Point> GraphAttributes::point(std::string_view name) const {
    std::vector<std::string_view> parts;
    for (const auto& [key, value] : values_) {
        std::string_view rest = key == name ? std::string_view(value) : std::string_view();
        while (!rest.empty()) {
            const std::string_view part = rest.substr(0, rest.find_first_of("()[], !"));
            if (topologyNumber(part))
                parts.push_back(part);
            rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        }
    }
    return parts.size() < 2 ? std::nullopt : topologyPoint(parts[0], parts[1]);
}

TopologyNode GraphAttributes::node(std::string key) const {
    TopologyNode node{std::move(key), std::string(first({"label", "name", "drawnlabel", "city", "title"}))};
    if (node.label.empty() && first({"id"}) != node.key) // igraph numbers the nodes, and keeps their old ids apart.
        node.label = first({"id"});
    // igraph and NetworkX put the node's number in its label when the name is elsewhere.
    if (topologyNumber(node.label) && !first({"name"}).empty())
        node.label = first({"name"});
    if (node.label == "None" && !first({"hyperedge"}).empty()) // The Topology Zoo's meeting point of several links.
        node.label = "Junction " + node.key;
    node.geographic = topologyPoint(first({"longitude", "lon", "lng", "long"}), first({"latitude", "lat"}));
    node.plane = topologyPoint(first({"x", "xcoord", "posx"}), first({"y", "ycoord", "posy"}));
    for (const std::string_view name : {"pos", "position", "coordinates"})
        if (!node.plane)
            node.plane = point(name);
    node.drawn = topologyPoint(first({"drawnx"}), first({"drawny"}));
    return node;
}

TopologyLink GraphAttributes::link(std::string from, std::string to, bool oneWay) const {
    TopologyLink link{.from = std::move(from), .to = std::move(to), .oneWay = oneWay};
    for (const auto& [text, kmInUnit] :
         {std::pair{first({"lengthkm", "lengthinkm", "distancekm", "distkm", "km", "length", "distance", "dist"}), 1.0},
          {first({"lengthm", "distancem", "metres", "meters"}), 1e-3},
          {first({"lengthmi", "lengthmiles", "miles"}), kmInMile}}) {
        if (link.lengthKm || meansNoValue(text))
            continue;
        link.lengthKm = lengthWithUnit(text, kmInUnit);
        if (!link.lengthKm)
            throw InputError("bad-length", msg("The link from “%1” to “%2” has “%3” for a length.", excerpt(link.from),
                                               excerpt(link.to), excerpt(text)));
    }
    if (const std::string_view label = first({"label", "drawnlabel"}); !link.lengthKm && label.ends_with("km"))
        link.lengthKm = lengthWithUnit(label, 1);
    return link;
}

void finishGraph(Topology& topology, const GraphAttributes& graph, bool hasWeights) {
    dropFrames(topology);
    topology.name = graph.first({"name", "label", "network", "title"});
    topology.description = graph.first({"description", "comment", "note"});
    const bool hasLengths =
        std::ranges::any_of(topology.links, [](const auto& link) { return link.lengthKm.has_value(); });
    if (hasWeights && !hasLengths)
        topology.notes.push_back(
            {Severity::Note, "weights-ignored",
             msg("The links' weights were left out. If they are kilometres, name them “length”.")});
    topology.planeIsDegrees = folded(graph.first({"crs"})).find("4326") != std::string::npos;
}

bool GraphAttributes::pointsOneWay() const {
    return first({"drawntargetarrow"}) != "none" && isOneOf(first({"drawnsourcearrow"}), {"", "none"});
}

} // namespace trunkline::io
