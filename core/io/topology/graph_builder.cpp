#include "core/io/topology/graph_builder.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/imported.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <cmath>
#include <map>

namespace trunkline::io {
namespace {

bool namesRisks(std::string_view key) {
    for (const std::string_view ending : {"s", "id", "list", "name"})
        if (key.ends_with(ending))
            key.remove_suffix(ending.size());
    return isOneOf(key, {"srlg", "srg", "risk", "riskgroup", "sharedrisk", "sharedriskgroup", "sharedrisklinkgroup"});
}

/// The names in "a, b", "a;b", "1 2" or Python's "['a', 'b']".
Ids riskNames(const GraphAttributes::Attribute& attribute) {
    std::string_view rest = attribute.value;
    if (attribute.isItem)
        return {plainInteger(rest)};
    if (rest.size() > 1 && std::string_view("[({").find(rest.front()) != std::string_view::npos &&
        std::string_view("])}").find(rest.back()) != std::string_view::npos)
        rest = rest.substr(1, rest.size() - 2);
    const bool numbers = rest.find_first_not_of("0123456789 ,;|\n") == std::string_view::npos;
    Ids names;
    while (!(rest = trimmed(rest)).empty()) {
        const bool quoted = rest.starts_with('\'') || rest.starts_with('"');
        const std::size_t closing = quoted ? rest.find(rest.front(), 1) : std::string_view::npos;
        const bool closed = closing != std::string_view::npos;
        const std::size_t end =
            closed ? closing : std::min(rest.find_first_of(numbers ? ",;|\n " : ",;|\n"), rest.size());
        names.push_back(plainInteger(trimmed(closed ? rest.substr(1, end - 1) : rest.substr(0, end))));
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return names;
}

bool isScore(std::string_view value) {
    const std::optional<double> number = ungroupedNumber(value);
    return number ? *number != std::floor(*number) : isRating(value);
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
    noteAbout(topology.notes, "groups-ignored", frames, msg("Frames that group nodes were left out: %1."),
              Severity::Warning);
}

/// A reference system comes as a code, a PROJ string or WKT. Projected ones are told by their large numbers.
PlaneUnit planeUnitOf(const std::string& crs, const std::vector<TopologyNode>& nodes) {
    if (crs.empty())
        return PlaneUnit::Unstated;
    const bool large = std::ranges::any_of(nodes, [](const TopologyNode& node) {
        return node.plane && std::max(std::abs(node.plane->x), std::abs(node.plane->y)) > 360;
    });
    return large && !crs.ends_with("4326") ? PlaneUnit::Metres : PlaneUnit::Degrees;
}

} // namespace

GraphBuilder::GraphBuilder(const GraphAttributes& graph, std::stop_token stop)
    : topology_{std::string(graph.first({"name", "label", "network", "title"})),
                std::string(graph.first({"description", "comment", "note"}))},
      stop_(std::move(stop)), lengths_(graph), crs_(folded(graph.first({"crs"}))),
      multigraph_(isOneOf(folded(graph.first({"multigraph"})), {"1", "true"})) {}

void GraphBuilder::addNode(std::string key, const GraphAttributes& attributes, bool isGroup) {
    TopologyNode& node = topology_.nodes.emplace_back(attributes.node(std::move(key)));
    node.isGroup = isGroup;
    takeRest(attributes, &TopologyRisk::nodes, node.key);
}

void GraphBuilder::addLink(std::string from, std::string to, const GraphAttributes& attributes,
                           LinkDirection direction) {
    const TopologyLink& link = topology_.links.emplace_back(TopologyLink{.key = std::to_string(topology_.links.size()),
                                                                         .from = std::move(from),
                                                                         .to = std::move(to),
                                                                         .direction = direction});
    lengths_.add(link, attributes);
    hasWeights_ = hasWeights_ || std::ranges::any_of(attributes.all(), [](const auto& attribute) {
                      return isOneOf(attribute.key, {"weight", "value"});
                  });
    isDrawing_ = isDrawing_ || (direction == LinkDirection::Both && !multigraph_);
    takeRest(attributes, &TopologyRisk::links, link.key);
}

LinkDirection GraphBuilder::directionOf(const GraphAttributes& edge, bool directed) const {
    if (edge.first({"drawntargetarrow"}) == "none" || !isOneOf(edge.first({"drawnsourcearrow"}), {"", "none"}))
        return LinkDirection::Both;
    return directed ? LinkDirection::OneWay : multigraph_ ? LinkDirection::Both : LinkDirection::Unstated;
}

/// Takes the shared risks of a node or link, and lists the attributes that nothing has read.
void GraphBuilder::takeRest(const GraphAttributes& attributes, Ids TopologyRisk::*list, const std::string& key) {
    for (const GraphAttributes::Attribute& attribute : attributes.all()) {
        if (namesRisks(attribute.key)) {
            for (std::string& name : riskNames(attribute))
                if (!meansNoValue(name) && name != "-1")
                    members_.push_back({std::move(name), list, key, attribute.key == "risk"});
        } else if (!attribute.read && !attribute.key.starts_with("drawn") &&
                   !isOneOf(attribute.key, {"id", "key", "index", "gid"})) {
            topology_.unread.insert(excerpt(attribute.name));
        }
    }
    if (members_.size() > limits::elementsInList)
        throw tooManyItems(limits::elementsInList);
    heedLimitsAndStop(topology_, stop_);
}

void GraphBuilder::addRisks() {
    if (std::ranges::any_of(members_, [](const RiskMember& member) { return member.vague && isScore(member.risk); })) {
        std::erase_if(members_, [](const RiskMember& member) { return member.vague; });
        topology_.unread.insert("risk");
    }
    std::map<std::string_view, std::size_t> rows;
    for (const RiskMember& member : members_) {
        const auto [row, isNew] = rows.emplace(member.risk, topology_.risks.size());
        if (isNew) // A bare number would be taken for a node's.
            topology_.risks.push_back({ungroupedNumber(member.risk) ? "SRLG " + member.risk : member.risk});
        (topology_.risks[row->second].*member.list).push_back(member.key);
    }
}

Topology GraphBuilder::finish() {
    dropFrames(topology_);
    lengths_.giveTo(topology_);
    addRisks();
    if (!isDrawing_)
        markIfAllOpposed(topology_);
    if (hasWeights_ &&
        std::ranges::none_of(topology_.links, [](const auto& link) { return link.lengthKm.has_value(); })) {
        std::erase_if(topology_.unread, [](const auto& name) { return isOneOf(folded(name), {"weight", "value"}); });
        topology_.notes.push_back(
            {Severity::Warning, "weights-ignored",
             msg("The links' weights were left out. If they are kilometres, name them “length”.")});
    }
    topology_.planeUnit = planeUnitOf(crs_, topology_.nodes);
    return std::move(topology_);
}

} // namespace trunkline::io
