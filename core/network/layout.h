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

/// All that the automatic layout works from, so that equal problems give equal placements. It is quick to make.
struct LayoutProblem {
    std::vector<int> home;                   ///< As in Placement.
    std::vector<std::optional<Point>> given; ///< For each node: each row that is its own home, in order.
    std::vector<std::pair<int, int>> joins;  ///< Pairs of nodes. Empty if every position is given.
    double spacing = 0;                      ///< Between joined nodes. 0 if every position is given.
    bool operator==(const LayoutProblem&) const = default;
};

LayoutProblem layoutProblem(const Project& project, const IdIndex& ids);
Placement solveLayout(const LayoutProblem& problem, const RunControl& control = {});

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
