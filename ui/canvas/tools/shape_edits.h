#pragma once

#include "core/base/lines.h"
#include "ui/canvas/map_scene.h"

/// Changes to the lines of links. `scene` shows `project` as it was before the change.
namespace trunkline::ui {

/// A point of the scene as a project stores it: in degrees, with a longitude from -180 to 180.
Point storedPoint(const Project& project, Point point);

/// Whether a written length is that of the line, rather than one that was surveyed or typed.
bool isMeasured(double writtenKm, double lineKm);

/// Gives a link new points between its ends. Document::edit makes a measured length follow.
void setShape(Project& project, std::span<const Point> points, int link);

/// After sites have moved: a shape goes along if both its ends did.
void carryShapes(Project& project, const MapScene& scene);

struct DuctSplit {
    int duct = -1;
    Line first; ///< From the duct's first end to the new site, both included.
    Line second;
    std::string site;
    std::string secondDuct;
};

/// Cuts a duct in two at a new passage point. The halves share its length, failures and price, and all that ran
/// through it runs through both. No standby group may rest on it.
void splitDuct(Project& project, const MapScene& scene, const DuctSplit& split);

} // namespace trunkline::ui
