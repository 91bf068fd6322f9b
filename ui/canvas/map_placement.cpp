#include "ui/canvas/map_placement.h"

#include "ui/canvas/map_scene.h"
#include "ui/canvas/recent_cache.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

RecentCache<LayoutProblem, Placement>& recentLayouts() {
    static RecentCache<LayoutProblem, Placement> layouts(8);
    return layouts;
}

} // namespace

std::optional<Placement> quickPlacement(const LayoutProblem& problem) {
    constexpr std::size_t mostNodesOfTinyNetwork = 40; // Laid out in about a millisecond.
    if (problem.spacing == 0 || problem.given.size() <= mostNodesOfTinyNetwork)
        return solveLayout(problem);
    const std::shared_ptr<const Placement> known = recentLayouts().find(problem);
    return known ? std::optional(*known) : std::nullopt;
}

Placement placementFor(const LayoutProblem& problem, const RunControl& control) {
    if (std::optional<Placement> known = quickPlacement(problem))
        return std::move(*known);
    Placement placement = solveLayout(problem, control);
    if (!control.stopped())
        recentLayouts().add(problem, std::make_shared<const Placement>(placement));
    return placement;
}

InterimPlacement interimPlacement(const Project& project, const LayoutProblem& problem, const MapScene& earlier) {
    std::vector<std::optional<Point>> points = problem.given;
    for (int row = 0, node = 0; row < std::ssize(problem.home); ++row) {
        if (problem.home[row] != row)
            continue;
        const int item = earlier.ids().component(project.components[row].id);
        if (!points[node] && item >= 0 && earlier.items[item].place >= 0)
            points[node] = earlier.places[earlier.items[item].place];
        ++node;
    }
    const bool mostAreKnown = 2 * std::ranges::count(points, std::optional<Point>()) < std::ssize(points);
    for (const auto& [a, b] : problem.joins)
        for (const auto& [node, neighbour] : {std::pair(a, b), std::pair(b, a)})
            if (!points[node] && points[neighbour])
                points[node] = Point{points[neighbour]->x + problem.spacing / 2, points[neighbour]->y};
    const Point anywhere = earlier.places.empty() ? Point() : earlier.places.front();
    for (std::optional<Point>& point : points)
        point = point.value_or(anywhere);
    return {solveLayout({problem.home, std::move(points)}), mostAreKnown};
}

} // namespace trunkline::ui
