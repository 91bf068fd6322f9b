#pragma once

#include "ui/canvas/map_scene.h"

/// The steps by which a scene's links get their lines on the ground.
namespace trunkline::ui {

/// Gives each link that has a shape its tree.
void addShapes(MapScene& scene);

/// Ducts with shapes whose names differ only in a last number, such as "Coast 1" and "Coast (2)", are one route. If
/// two to five such routes make up the network, as when it holds the maps of a few operators, each gets a colour.
void nameFibreRoutes(MapScene& scene);
/// Writes longitudes so that a network which crosses the date line lies in one piece.
void joinAtDateLine(MapScene& scene);

/// Lays cables in their ducts, and carriers beside those that have a shape.
void addLegs(MapScene& scene);

/// What to add to the points of a link's tree for them to lie by its first end: whole turns of the globe.
double turnsOfShape(const MapScene& scene, const MapItem& link, Point start);

/// A link's own line among the scene's places, ends included.
Line lineInScene(const MapScene& scene, int link);

/// All that an item covers: its place, or its ends and its course.
Extent extentInScene(const MapScene& scene, int item);

} // namespace trunkline::ui
