#pragma once

#include "core/model/problem.h"
#include "core/model/value.h"

#include <set>
#include <stop_token>

/// A network as a topology file gives it. Elements refer to each other by the file's own keys.
namespace trunkline::io {

struct TopologyNode {
    std::string key;
    std::string label;
    std::optional<Point> geographic; ///< Longitude and latitude, or what the file calls so.
    std::optional<Point> plane;      ///< An x and a y that points up, in units that the file does not give.
    std::optional<Point> drawn;      ///< In a drawing, whose y points down.
    bool isGroup = false;            ///< A frame around other nodes, which is a site only if a link ends at it.
    bool labelIsId = false;          ///< The label is the id of a project's site, to be kept exactly.
};

enum class LinkDirection {
    Both,     ///< A duct of its own.
    OneWay,   ///< It shares a duct with an opposite link.
    Unstated, ///< It shares a duct with an opposite link of the same length.
};

struct TopologyLink {
    std::string key;
    std::string name; ///< If the file has one worth keeping.
    std::string from;
    std::string to;
    std::optional<double> lengthKm;
    LinkDirection direction = LinkDirection::Both;
    bool unitStated = true;         ///< Without it, the length may be in metres.
    std::string pairKey;            ///< What it has in common with its opposite, if the file says which that is.
    std::optional<double> capacity; ///< In the unit of the demands. 0 means that none is installed.
};

/// A detour around all of a route, or around a part.
struct TopologyBackup {
    Ids links;
    bool shared = false; ///< Other routes have it too.
};

struct TopologyRoute {
    Ids links;
    std::vector<TopologyBackup> backups;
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
    std::optional<Failure> failure; ///< Without it, the catalogue's.
    Ids nodes;
    Ids links;
    bool neverFails = false;
};

/// What a file says of its nodes' plain x and y.
enum class PlaneUnit { Unstated, Degrees, Metres };

/// How the nodes of a file of demands are found among a project's sites.
enum class NodeMatching {
    Name,
    NameOrOrder, ///< By their order, unless their names are the project's.
    Number       ///< The file only numbers them, and may end before the last.
};

struct Topology {
    std::string name;
    std::string description;
    std::vector<TopologyNode> nodes;
    std::vector<TopologyLink> links;
    std::vector<TopologyDemand> demands;
    std::vector<TopologyRisk> risks;
    PlaneUnit planeUnit = PlaneUnit::Unstated;
    bool mayBeGrid = false;         ///< The format has no other place than longitude and latitude for a drawing.
    bool directionsGuessed = false; ///< Its links were taken to be one-way, though the file does not say so.
    NodeMatching nodeMatching = NodeMatching::Name;
    std::string demandUnit;
    std::set<std::string> unread; ///< The file's own names for data that were left out.
    Problems notes;
};

struct TopologyFormat {
    Message title;
    /// Both take decoded text. `read` throws InputError.
    bool (*recognises)(std::string_view text);
    Topology (*read)(std::string_view text, const std::stop_token& stop);
};

TopologyFormat sndlibTextFormat();
TopologyFormat sndlibXmlFormat();
TopologyFormat gmlFormat();
TopologyFormat graphmlFormat();
TopologyFormat net2planFormat();

/// The format that the text is in, or null.
const TopologyFormat* topologyFormatOf(std::string_view text);

std::optional<Point> topologyPoint(std::string_view x, std::string_view y);

/// A demand's size. Throws InputError unless it is a number that is not negative.
double demandAmount(std::string_view text, const std::string& demand);

/// "1" for "+01" and for "1.0", which name the same node or group. Text that is no whole number stays as it is.
std::string plainInteger(std::string_view text);

/// Text copied from a web page has no-break spaces between its words.
std::string withPlainSpaces(std::string_view text);

/// Readers call it for each element. Throws InputError if the topology has more nodes, links or demands than the
/// limits, or if a stop was asked for.
void heedLimitsAndStop(const Topology& topology, const std::stop_token& stop);

/// Takes the links to be one-way if each has an opposite, as in SNDlib's directed instances.
void markIfAllOpposed(Topology& topology);

/// Gives a file that has only demands the nodes that they name.
void addNodesOfDemands(Topology& topology);

} // namespace trunkline::io
