#include "ui/canvas/lines/scene_lines.h"

#include "core/network/link_lines.h"
#include "ui/canvas/lines/line_tree.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// The meridians from `west` eastwards to `east`.
struct Longitudes {
    double west = 0;
    double east = 0;
};

std::vector<Longitudes> longitudesInUse(const MapScene& scene) {
    std::vector<Longitudes> used;
    const auto add = [&](double west, double east) {
        used.push_back({wrappedLongitude(west), wrappedLongitude(west) + east - west});
    };
    for (const Point& place : scene.places)
        add(place.x, place.x);
    const auto isPhysicalLink = [](const MapItem& item) { return isLink(item.shape) && !isFunctionalLink(item.shape); };
    const bool anyPhysicalLink = std::ranges::any_of(scene.items, isPhysicalLink);
    for (int item = 0; item < std::ssize(scene.items); ++item) {
        const MapItem& link = scene.items[item];
        if (link.line) {
            const Extent extent = extentInScene(scene, item);
            add(extent.low.x, extent.high.x);
        } else if (anyPhysicalLink ? isPhysicalLink(link) : isLink(link.shape)) {
            const double from = scene.placeOf(link.from).x;
            const double to = longitudeNear(scene.placeOf(link.to).x, from);
            add(std::min(from, to), std::max(from, to));
        }
    }
    return used;
}

/// The middle of the widest gap in which there is neither a place nor a link. A ring round the world has none.
std::optional<double> emptiestMeridian(std::vector<Longitudes> used) {
    std::ranges::sort(used, {}, &Longitudes::west);
    double reached = std::ranges::max(used, {}, &Longitudes::east).east - 360;
    double widest = 0;
    std::optional<double> middle;
    for (const Longitudes& next : used) {
        if (next.west - reached > widest) {
            widest = next.west - reached;
            middle = reached + widest / 2;
        }
        reached = std::max(reached, next.east);
    }
    return middle;
}

/// A link without ends is drawn along what uses it, so a cable may lie in such a duct too.
std::vector<MapLeg> ductBetweenSameEnds(const MapScene& scene, int cable) {
    const MapItem& item = scene.items[cable];
    const auto place = [&](int end) { return scene.items[end].place; };
    for (const int under : scene.dependencies().supports(cable)) {
        const MapItem& duct = scene.items[under];
        if (duct.shape != MapShape::Duct || place(duct.from) == place(duct.to))
            continue;
        const bool forward = place(duct.from) == place(item.from);
        if (place(forward ? duct.from : duct.to) == place(item.from) &&
            place(forward ? duct.to : duct.from) == place(item.to))
            return {{under, forward}};
    }
    return {};
}

std::vector<MapLeg> legsBeneath(const MapScene& scene, int link) {
    std::vector<MapLeg> legs;
    for (const LinkLeg& leg : linkLegs(scene.project(), scene.ids(), link)) {
        if (leg.row == link || !isLink(scene.items[leg.row].shape))
            return {};
        legs.push_back({leg.row, leg.forward});
    }
    return legs;
}

} // namespace

void addShapes(MapScene& scene) {
    for (int row = 0; row < std::ssize(scene.project().components); ++row) {
        const Shape& shape = scene.project().components[row].shape;
        if (isLink(scene.items[row].shape) && !shape.empty()) {
            scene.items[row].line = sharedLineTree(shape, scene.inDegrees());
            scene.shapePoints += shape.points().size();
        }
    }
}

void nameFibreRoutes(MapScene& scene) {
    constexpr std::size_t mostRoutes = 5;
    Ids names;
    std::vector<std::pair<int, int>> routeOfDuct;
    for (int row = 0; row < std::ssize(scene.project().components); ++row) {
        if (scene.items[row].shape != MapShape::Duct)
            continue;
        const std::string name = scene.idOf(row).substr(0, scene.idOf(row).find_last_not_of("0123456789 ()") + 1);
        const auto route = std::ranges::find(names, name) - names.begin();
        if (route == std::ssize(names))
            names.push_back(name);
        if (name.empty() || names.size() > mostRoutes)
            return;
        routeOfDuct.emplace_back(row, static_cast<int>(route));
    }
    if (names.size() < 2 || routeOfDuct.size() < 2 * names.size() || scene.shapePoints == 0 ||
        scene.counts[MapShape::Cable] > 0)
        return;
    scene.fibreRoutes = std::move(names);
    for (const auto& [duct, route] : routeOfDuct)
        scene.items[duct].fibreRoute = route;
}

void joinAtDateLine(MapScene& scene) {
    const Extent extent = extentOf(scene.places);
    if (!scene.inDegrees() || !(extent.high.x - extent.low.x > 180) || extent.low.x < -360 || extent.high.x > 360)
        return;
    if (const std::optional<double> cut = emptiestMeridian(longitudesInUse(scene)))
        for (Point& place : scene.places)
            place.x = longitudeNear(place.x, *cut + 180);
}

void addLegs(MapScene& scene) {
    const auto isShaped = [&](const MapLeg& leg) { return scene.items[leg.item].line != nullptr; };
    const auto isDuct = [&](const MapLeg& leg) { return scene.items[leg.item].shape == MapShape::Duct; };
    for (int row = 0; row < std::ssize(scene.project().components); ++row) {
        const MapItem& link = scene.items[row];
        const bool cable = link.shape == MapShape::Cable;
        // Over straight ducts a carrier stays an arc, which is easier to tell from its neighbours.
        if (link.line || !(cable || (link.shape == MapShape::Carrier && scene.shapePoints > 0)))
            continue;
        std::vector<MapLeg> legs = legsBeneath(scene, row);
        if (cable && legs.empty())
            legs = ductBetweenSameEnds(scene, row);
        if (std::ranges::any_of(legs, isShaped) || (cable && std::ranges::all_of(legs, isDuct)))
            scene.items[row].legs = std::move(legs);
    }
    // A leg is drawn by its own line alone, which keeps a dependency cycle harmless.
    for (const MapItem& link : scene.items)
        for (const MapLeg& leg : link.legs)
            scene.items[leg.item].legs.clear();
}

double turnsOfShape(const MapScene& scene, const MapItem& link, Point start) {
    const double first = link.line->points().front().x;
    return scene.inDegrees() ? 360 * std::round((start.x - first) / 360) : 0;
}

Line lineInScene(const MapScene& scene, int link) {
    const MapItem& item = scene.items[link];
    Line line{scene.placeOf(item.from)};
    if (item.line)
        line.insert(line.end(), item.line->points().begin(), item.line->points().end());
    line.push_back(scene.placeOf(item.to));
    if (item.line && scene.inDegrees())
        unwrapLongitudes(line);
    return line;
}

Extent extentInScene(const MapScene& scene, int item) {
    const MapItem& shown = scene.items[item];
    Extent extent;
    if (shown.place >= 0)
        extent.add(scene.places[shown.place]);
    if (!isLink(shown.shape))
        return extent;
    extent.add(scene.placeOf(shown.from));
    Point end = scene.placeOf(shown.to);
    if (shown.line) {
        const double turns = turnsOfShape(scene, shown, scene.placeOf(shown.from));
        const auto [low, high] = shown.line->extent();
        extent.add(Extent{{low.x + turns, low.y}, {high.x + turns, high.y}});
        if (scene.inDegrees())
            end.x = longitudeNear(end.x, shown.line->points().back().x + turns);
    }
    extent.add(end);
    for (const MapLeg& leg : shown.legs)
        extent.add(extentInScene(scene, leg.item));
    return extent;
}

} // namespace trunkline::ui
