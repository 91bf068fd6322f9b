#pragma once

#include "core/model/id_index.h"
#include "core/model/run_control.h"

#include <span>

namespace trunkline {

/// Where the sites and exchanges stand. Both lists go by row of `components`.
struct Placement {
    /// The row whose point a component is drawn at: its own, or its site's. -1 for links, and for equipment and risks
    /// with neither a position nor a site.
    std::vector<int> home;
    std::vector<Point> points; ///< Set for the rows that are their own home.
};

/// Keeps the positions that the project gives, and finds the rest. The project need not be valid.
Placement placeComponents(const Project& project, const IdIndex& ids, const RunControl& control = {});

/// Gives new positions to these sites and exchanges, or to all of them if `ids` is empty. An exchange returns to
/// its site. Lengths stay as they are.
void layOutAfresh(Project& project, const Ids& ids = {}, const RunControl& control = {});

/// The median distance from a point to the nearest other one, from a sample. 0 without two distinct points.
double typicalSpacing(std::span<const Point> points);

/// The point rounded to the power of ten at or below `precision`, so that files hold short numbers.
Point roundedPosition(Point point, double precision);

} // namespace trunkline
