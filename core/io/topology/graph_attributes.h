#pragma once

#include "core/io/topology/topology.h"

namespace trunkline::io {

/// The attributes of a graph, node or edge in GML or GraphML. Neither format fixes their names, so those of the
/// Topology Zoo, TopoHub, NetworkX, igraph, Gephi and yEd are all looked for, in any case.
class GraphAttributes {
public:
    /// A blank value is passed over, and of several with one name the first counts.
    void add(std::string_view name, std::string_view value);
    /// The value of the first of these attributes that is present, or "". Give the names as folded() does.
    std::string_view first(std::initializer_list<std::string_view> names) const;

    /// False for an edge that is drawn with no arrow, or with one at each end. yEd calls every graph directed.
    bool pointsOneWay() const;
    TopologyNode node(std::string key) const;
    /// Throws InputError if its length is not a number, or negative.
    TopologyLink link(std::string from, std::string to, bool oneWay) const;

private:
    std::optional<Point> point(std::string_view name) const;

    std::vector<std::pair<std::string, std::string>> values_;
};

/// Completes a topology with the attributes of its graph, once the nodes and links are in.
void finishGraph(Topology& topology, const GraphAttributes& graph, bool hasWeights);

inline Problem onlyFirstGraph() {
    return {Severity::Warning, "several-graphs", msg("The file holds several graphs, and only the first was read.")};
}

} // namespace trunkline::io
