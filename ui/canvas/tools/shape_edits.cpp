#include "ui/canvas/tools/shape_edits.h"

#include "core/network/lengths.h"
#include "ui/canvas/tools/map_edits.h"

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

Shape storedShape(const Project& project, std::span<const Point> points) {
    Line stored;
    stored.reserve(points.size());
    for (const Point point : points)
        stored.push_back(storedPoint(project, point));
    return Shape(std::move(stored));
}

/// How far a site has moved from where the scene has it.
Point moveOfSite(const Project& project, const MapScene& scene, int site) {
    const Point was = scene.placeOf(site);
    const Point now = project.components[site].position.value_or(was);
    return roundedPosition({scene.inDegrees() ? wrappedLongitude(now.x - was.x) : now.x - was.x, now.y - was.y}, 2e-8);
}

/// Gives a half of a duct its share of what is stated for the whole. Rates and prices per km need no change.
void takeShare(Component& half, double share) {
    const auto scale = [](std::optional<double>& amount, double factor) {
        if (amount)
            *amount *= factor;
    };
    scale(half.cost.capital, share);
    scale(half.cost.yearly, share);
    if (half.lengthKm)
        half.lengthKm = toTheMetre(*half.lengthKm * share);
    if (!half.failure)
        return;
    scale(half.failure->unavailability, share);
    scale(half.failure->fit, share);
    scale(half.failure->mttfHours, 1 / share);
}

/// Adds the second half after the first, or before it in a path that comes from the duct's far end.
void runThroughBoth(Ids& path, const std::string& start, const MapScene& scene, const DuctSplit& split) {
    const auto at = std::ranges::find(path, scene.idOf(split.duct));
    if (at == path.end())
        return;
    const std::string& farEnd = scene.idOf(scene.items[split.duct].to);
    const int previous = at == path.begin() ? -1 : scene.ids().component(*std::prev(at));
    const bool backward =
        previous < 0 ? start == farEnd : std::ranges::count(scene.project().components[previous].ends, farEnd) > 0;
    path.insert(backward ? at : std::next(at), split.secondDuct);
}

} // namespace

Point storedPoint(const Project& project, Point point) {
    if (project.coordinates != Coordinates::Degrees)
        return point;
    // Taking a turn off leaves noise in the last digits.
    return {std::abs(point.x) <= 180 ? point.x : roundedPosition({wrappedLongitude(point.x), 0}, 2e-9).x,
            std::clamp(point.y, -90.0, 90.0)};
}

bool isMeasured(double writtenKm, double lineKm) {
    return std::abs(writtenKm - lineKm) <= 0.01 * lineKm + 0.001;
}

void setShape(Project& project, std::span<const Point> points, int link) {
    project.components[link].shape = storedShape(project, points);
}

void carryShapes(Project& project, const MapScene& scene) {
    for (const MapItem& link : scene.items) {
        const Point step = link.line ? moveOfSite(project, scene, link.from) : Point();
        if (step == Point() || moveOfSite(project, scene, link.to) == Point())
            continue;
        Line moved;
        for (const Point point : project.components[link.row].shape.points())
            moved.push_back(roundedPosition({point.x + step.x, point.y + step.y}, 2e-9));
        setShape(project, moved, link.row);
    }
}

void splitDuct(Project& project, const MapScene& scene, const DuctSplit& split) {
    pinPlaces(project, scene);
    for (Component& user : project.components)
        runThroughBoth(user.dependsOn, user.ends.empty() ? std::string() : user.ends.front(), scene, split);
    for (TrunkGroup& trunk : project.trunks)
        for (Bundle& bundle : trunk.bundles)
            runThroughBoth(bundle.via, {}, scene, split);
    for (Connection& connection : project.connections) {
        runThroughBoth(connection.working, connection.from, scene, split);
        runThroughBoth(connection.backup, connection.from, scene, split);
        for (Ids& path : connection.moreBackups)
            runThroughBoth(path, connection.from, scene, split);
    }
    const double firstKm = lineKm(split.first, scene.inDegrees());
    const double wholeKm = firstKm + lineKm(split.second, scene.inDegrees());
    const double share = wholeKm > 0 ? std::clamp(std::round(1e6 * firstKm / wholeKm) / 1e6, 1e-6, 1 - 1e-6) : 0.5;
    const auto inner = [&](const Line& line) {
        return storedShape(project, std::span(line).subspan(1, line.size() - 2));
    };
    Component& first = project.components[split.duct];
    Component second = first;
    second.id = split.secondDuct;
    first.ends[1] = second.ends[0] = split.site;
    first.shape = inner(split.first);
    second.shape = inner(split.second);
    takeShare(first, share);
    takeShare(second, 1 - share);
    Component site{.id = split.site, .position = storedPoint(project, split.first.back())};
    site.connectivity = 0;
    project.components.push_back(std::move(site));
    project.components.push_back(std::move(second));
}

} // namespace trunkline::ui
