#pragma once

#include "core/io/topology/graph_attributes.h"
#include "core/io/topology/link_lengths.h"

namespace trunkline::io {

/// Makes a topology of the nodes and edges of GML, GraphML or node-link JSON. It throws InputError.
class GraphBuilder {
public:
    GraphBuilder(const GraphAttributes& graph, std::stop_token stop);

    void addNode(std::string key, const GraphAttributes& attributes, bool isGroup = false);
    void addLink(std::string from, std::string to, const GraphAttributes& attributes, LinkDirection direction);
    /// yEd calls every graph directed, so a line that is drawn with no arrow, or with two, is a duct of its own.
    LinkDirection directionOf(const GraphAttributes& edge, bool directed) const;
    Topology finish();

private:
    /// A node or link that names a shared risk.
    struct RiskMember {
        std::string risk;
        Ids TopologyRisk::*list = nullptr;
        std::string key;
        bool vague = false; ///< The attribute is called just "risk", which may as well be a score.
    };

    void takeRest(const GraphAttributes& attributes, Ids TopologyRisk::*list, const std::string& key);
    void addRisks();

    Topology topology_;
    std::stop_token stop_;
    LinkLengths lengths_;
    std::vector<RiskMember> members_;
    std::string crs_;
    bool multigraph_ = false;
    bool isDrawing_ = false;
    bool hasWeights_ = false;
};

inline Problem onlyFirstGraph() {
    return {Severity::Warning, "several-graphs", msg("The file holds several graphs, and only the first was read.")};
}

} // namespace trunkline::io
