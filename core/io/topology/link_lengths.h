#pragma once

#include "core/io/text/units.h"
#include "core/io/topology/graph_attributes.h"

namespace trunkline::io {

/// Finds the lengths of a graph's edges, in their attributes or their labels. It reads the numbers last, since one
/// such as "1,200" is read by the decimal mark that the others show.
class LinkLengths {
public:
    explicit LinkLengths(const GraphAttributes& graph);

    /// Call it for each link in turn. Throws InputError if the link names a unit that is not one of length.
    void add(const TopologyLink& link, const GraphAttributes& edge);
    /// Throws InputError if a length attribute is not a number, or negative.
    void giveTo(Topology& topology) const;

private:
    struct Written {
        std::string number;
        const Unit* unit = nullptr;
        std::string text;   ///< As the file has it.
        bool typed = false; ///< By a person, who may group thousands with a point.
    };

    static Written inLabel(std::string_view label);

    std::string graphUnit_;
    std::vector<Written> lengths_; ///< One for each link, with no number if it has no length.
};

} // namespace trunkline::io
