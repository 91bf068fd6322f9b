#pragma once

#include "core/base/geometry.h"
#include "core/model/fields.h"
#include "core/model/project.h"

#include <cmath>
#include <numbers>

namespace trunkline::testing {

/// A synthetic network in degrees: `side` by `side` sites about 15 km apart, each joined to its neighbours by a winding
/// duct of 200 points. Two ducts in each row have a second one, which runs 30 m beside the middle third of the first,
/// and a connection with a path on each. A side of 50 gives 5,000 ducts and a million points.
inline Project nationalNetwork(int side = 50) {
    constexpr int pointsInDuct = 200;
    constexpr double spacing = 0.14;
    constexpr double degreesInMetre = 1 / 111'195.0;
    Project project;
    project.name = "Synthetic national network";
    project.coordinates = Coordinates::Degrees;
    for (int site = 0; site < side * side; ++site) {
        const int row = site / side;
        project.components.push_back({.id = "S" + std::to_string(site),
                                      .position = Point{20 + spacing * (site % side + 0.1 * std::sin(site * 1.7)),
                                                        -10 + spacing * (row + 0.1 * std::sin(site * 2.3))},
                                      .failure = catalogueFailure(project, ComponentKind::Site)});
    }
    const auto addDuct = [&](int from, int to, bool second) {
        const Point start = *project.components[from].position;
        const Point end = *project.components[to].position;
        std::vector<Point> points;
        double km = 0;
        for (int step = 1; step <= pointsInDuct; ++step) {
            const double share = step / (pointsInDuct + 1.0);
            const double bends = 600 * std::sin(share * 9 + from) + 15 * std::sin(step * 2.1 + to);
            const double away =
                second ? 30 + 1500 * std::sin(std::max(std::abs(share - 0.5) * 3 - 0.5, 0.0) * std::numbers::pi) : 0;
            const double aside = (bends * std::sin(share * std::numbers::pi) + away) * degreesInMetre;
            const Point point{std::lerp(start.x, end.x, share) + (to == from + 1 ? 0 : aside),
                              std::lerp(start.y, end.y, share) + (to == from + 1 ? aside : 0)};
            points.push_back({std::round(point.x * 1e6) / 1e6, std::round(point.y * 1e6) / 1e6});
            km += greatCircleKm(step == 1 ? start : points[step - 2], points.back());
        }
        km += greatCircleKm(points.back(), end);
        Component duct{.id = "D" + std::to_string(project.components.size() - static_cast<std::size_t>(side) * side),
                       .kind = ComponentKind::Duct,
                       .ends = {project.components[from].id, project.components[to].id},
                       .lengthKm = km,
                       .failure = catalogueFailure(project, ComponentKind::Duct)};
        duct.shape = Shape(std::move(points));
        return project.components.emplace_back(std::move(duct)).id;
    };
    for (int site = 0; site < side * side; ++site) {
        const int column = site % side;
        if (site + side < side * side)
            addDuct(site, site + side, false);
        if (column + 1 == side)
            continue;
        const std::string first = addDuct(site, site + 1, false);
        if (column == 0 || column == side / 2)
            project.connections.push_back({.id = "C" + std::to_string(project.connections.size()),
                                           .from = project.components[site].id,
                                           .to = project.components[site + 1].id,
                                           .working = {first},
                                           .backup = {addDuct(site, site + 1, true)}});
    }
    return project;
}

} // namespace trunkline::testing
