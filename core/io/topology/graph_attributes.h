#pragma once

#include "core/io/topology/topology.h"

namespace trunkline::io {

/// The attributes of a graph, node or edge in GML, GraphML or JSON. None of these fixes their names, so those of the
/// Topology Zoo, TopoHub, NetworkX, igraph, Gephi, OSMnx and yEd are all looked for, in any case.
class GraphAttributes {
public:
    using Names = std::initializer_list<std::string_view>;

    struct Attribute {
        std::string key; ///< The name, folded.
        std::string name;
        std::string value;
        bool isItem = false;       ///< Of a list, and so not a list itself.
        mutable bool read = false; ///< Something has looked at it.
    };

    /// A blank value is passed over.
    void add(std::string_view name, std::string_view value, bool isItem = false);
    /// Adds a member of a nested list or object: under its own name if the owner only gathers attributes, as
    /// "position" does, and else under the owner's.
    void addMember(std::string_view owner, std::string_view name, std::string_view value);
    const std::vector<Attribute>& all() const { return values_; }
    /// The first value of the first of these attributes that is present, or "". Give the names as folded() does.
    std::string_view first(Names names) const;

    TopologyNode node(std::string key) const;

private:
    std::optional<Point> point(std::string_view name) const;
    std::optional<Point> point(Names x, Names y) const;

    std::vector<Attribute> values_;
};

} // namespace trunkline::io
