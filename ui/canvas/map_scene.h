#pragma once

#include "core/network/layout.h"
#include "ui/document/document.h"

#include <QPointF>

#include <array>

namespace trunkline::ui {

class LineTree;

/// How an element is drawn. Links come first, in the order in which they are painted.
enum class MapShape {
    Connection,
    Trunk,
    Flow,
    Duct,
    Cable,
    Carrier,
    Site,
    Interface,
    Risk,
    Exchange,
    Transit,
    Nothing
};

/// Something for each shape.
template <typename T>
struct ByShape {
    std::array<T, static_cast<std::size_t>(MapShape::Nothing) + 1> values{};
    T& operator[](MapShape shape) { return values[static_cast<std::size_t>(shape)]; }
    const T& operator[](MapShape shape) const { return values[static_cast<std::size_t>(shape)]; }
};

inline bool isLink(MapShape shape) {
    return shape <= MapShape::Carrier;
}
inline bool isFunctionalLink(MapShape shape) {
    return shape <= MapShape::Flow;
}
inline bool isDuctOrCable(MapShape shape) {
    return shape == MapShape::Duct || shape == MapShape::Cable;
}
inline bool isExchange(MapShape shape) {
    return shape == MapShape::Exchange || shape == MapShape::Transit;
}

/// The kind of component that has this shape, which must not be that of a functional link.
ComponentKind kindOfShape(MapShape shape);

/// A link along which a cable or carrier runs.
struct MapLeg {
    int item = -1;
    bool forward = true;
    double shift = 0; ///< How far to that link's right: cables lie side by side in a duct, and carriers beside it.
};

/// One element on the map. Sizes and offsets are in pixels, at full symbol size.
struct MapItem {
    MapShape shape = MapShape::Nothing;
    ListKind list = ListKind::Components;
    int row = 0;
    double size = 0; ///< A node's radius, or a link's width.

    int place = -1; ///< Of a node, in MapScene::places.
    QPointF offset; ///< From the place: this keeps apart what stands at one site.

    int from = -1; ///< The items at a link's ends.
    int to = -1;
    double lane = 0; ///< How far its middle bows to the right of the straight line: this keeps parallel links apart.
    std::shared_ptr<const LineTree> line; ///< Its shape, if it has one.
    std::vector<MapLeg> legs;             ///< Or what it runs along, in order.
    bool directed = false;
    bool forbidden = false; ///< A duct that is not to be used.
    int fibreRoute = -1;    ///< Of a duct, in MapScene::fibreRoutes.
};

/// The dotted line from a shared risk to an item that it takes down.
struct RiskLine {
    int risk = -1;
    int item = -1;
};

/// A project as flat arrays to draw. Its items are the components, trunk groups, connections and flows, in that order.
class MapScene {
public:
    /// The project need not be valid: what cannot be placed has the shape Nothing.
    /// Nodes without a position are laid out here and now, which for a large network belongs on a worker.
    explicit MapScene(Snapshot project, const RunControl& control = {});
    /// Leaves the layout to `place`.
    MapScene(Snapshot project, const std::function<Placement(const LayoutProblem&)>& place);
    MapScene() : MapScene(nullptr) {}

    const Project& project() const { return *project_; }
    const IdIndex& ids() const { return *ids_; }
    const Dependencies& dependencies() const { return *dependencies_; }

    /// The item of an element, or -1. A component's item is its row.
    int find(ListKind list, const std::string& id) const;
    int find(const ElementRef& element) const { return find(element.list, element.id); }
    /// The item that an entry of a bundle's `via` names, or -1.
    int findVia(const std::string& id) const;
    int itemOfRow(ListKind list, int row) const;
    const std::string& idOf(int item) const;
    ElementRef elementOf(int item) const { return {items[item].list, idOf(item)}; }

    Point placeOf(int node) const { return places[items[node].place]; }
    bool inDegrees() const { return project_->coordinates == Coordinates::Degrees; }

    std::vector<MapItem> items;
    std::vector<Point> places; ///< Longitudes run on past the date line.
    std::vector<int> owners;   ///< For each place, the component whose position it is, or -1 where it is derived.
    std::vector<RiskLine> riskLines;
    Ids fibreRoutes; ///< The names of the few routes that the ducts make up, if their names tell. See
                     ///< nameFibreRoutes().
    ByShape<int> counts;
    std::size_t shapePoints = 0;
    double spacing = 0;   ///< The typical distance between neighbouring places, in project units.
    bool toScale = false; ///< Positions were given, so distances on the map mean something.

private:
    Snapshot project_;
    std::shared_ptr<const IdIndex> ids_;
    std::shared_ptr<const Dependencies> dependencies_;
};

/// Sets the sizes and offsets of nodes, and the widths and lanes of links, so that none hides another.
void arrangeItems(MapScene& scene);

} // namespace trunkline::ui
