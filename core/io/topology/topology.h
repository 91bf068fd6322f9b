#pragma once

#include "core/model/problem.h"
#include "core/model/value.h"

/// A network as a topology file gives it. Elements refer to each other by the file's own keys.
namespace trunkline::io {

struct TopologyNode {
    std::string key;
    std::string label;
    std::optional<Point> geographic; ///< Longitude and latitude, or what the file calls so.
    std::optional<Point> plane;      ///< An x and a y that points up, in units that the file does not give.
    std::optional<Point> drawn;      ///< In a drawing, whose y points down.
    bool isGroup = false;            ///< A frame around other nodes, which is a site only if a link ends at it.
};

struct TopologyLink {
    std::string key;
    std::string name; ///< If the file has one worth keeping.
    std::string from;
    std::string to;
    std::optional<double> lengthKm;
    bool oneWay = false;
};

struct TopologyRoute {
    Ids links;
    Ids backup;
    double carried = 0; ///< Of a demand's routes, the one that carries most is kept, and then the shortest.
};

struct TopologyDemand {
    std::string name;
    std::string from;
    std::string to;
    double amount = 0;
    std::vector<TopologyRoute> routes;
};

/// Nodes and links that fail together.
struct TopologyRisk {
    std::string name;
    Failure failure;
    Ids nodes;
    Ids links;
};

struct Topology {
    std::string name;
    std::string description;
    std::vector<TopologyNode> nodes;
    std::vector<TopologyLink> links;
    std::vector<TopologyDemand> demands;
    std::vector<TopologyRisk> risks;
    bool planeIsDegrees = false; ///< The file says so.
    Problems notes;
};

struct TopologyFormat {
    Message title;
    /// Both take decoded text. `read` throws InputError.
    bool (*recognises)(std::string_view text);
    Topology (*read)(std::string_view text);
};

TopologyFormat sndlibTextFormat();
TopologyFormat sndlibXmlFormat();
TopologyFormat gmlFormat();
TopologyFormat graphmlFormat();
TopologyFormat net2planFormat();

/// The format that the text is in, or null.
const TopologyFormat* topologyFormatOf(std::string_view text);

/// A number in a topology file, where a comma can only be a decimal mark.
std::optional<double> topologyNumber(std::string_view text);
std::optional<Point> topologyPoint(std::string_view x, std::string_view y);

/// A demand's size. Throws InputError unless it is a number that is not negative.
double demandAmount(std::string_view text, const std::string& demand);

/// Throws InputError if the topology has more nodes, links or demands than the limits.
void requireWithinLimits(const Topology& topology);

/// Marks the links as one-way if each has an opposite, as in SNDlib's directed instances.
void markIfAllOpposed(std::vector<TopologyLink>& links);

} // namespace trunkline::io
