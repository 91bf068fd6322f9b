#include "core/network/lengths.h"

#include "core/base/geometry.h"
#include "core/model/redundancy.h"
#include "core/network/link_lines.h"

#include <cmath>

namespace trunkline {
namespace {

/// The total length of the links of one kind that `link` rests on directly, if it is known for them all.
std::optional<double> lengthBeneath(const Project& project, const IdIndex& ids, const Component& link,
                                    ComponentKind kind) {
    std::optional<double> total;
    for (const std::string& id : link.dependsOn) {
        const int row = ids.component(id);
        if (row < 0 || project.components[row].kind != kind)
            continue;
        const std::optional<double> length = linkLengthKm(project, ids, row);
        if (!length)
            return std::nullopt;
        total = total.value_or(0) + *length;
    }
    return total;
}

std::optional<double> lengthBeneath(const Project& project, const IdIndex& ids, const Component& link) {
    for (const ComponentKind kind : {ComponentKind::Cable, ComponentKind::Duct})
        if (kind > link.kind)
            if (const std::optional<double> length = lengthBeneath(project, ids, link, kind))
                return length;
    return std::nullopt;
}

/// The supports of a protected span lie side by side, not end to end. Passing over a support that has a standby of its
/// own keeps a dependency cycle harmless.
std::optional<double> lengthOfFirstSupport(const Project& project, const IdIndex& ids, const Component& link) {
    const int row = ids.component(link.dependsOn.front());
    if (row < 0 || project.components[row].kind < link.kind)
        return std::nullopt;
    const Component& first = project.components[row];
    return toleratedLosses(first) > 0 ? first.lengthKm : linkLengthKm(project, ids, row);
}

} // namespace

std::optional<double> distanceKm(Coordinates coordinates, Point a, Point b) {
    if (coordinates == Coordinates::Pixels)
        return std::nullopt;
    return coordinates == Coordinates::Km ? planeDistance(a, b) : greatCircleKm(a, b);
}

std::optional<double> kmBetween(Coordinates coordinates, const Component* from, const Component* to) {
    if (from == nullptr || to == nullptr || !from->position || !to->position)
        return std::nullopt;
    return distanceKm(coordinates, *from->position, *to->position);
}

std::optional<double> kmAlongShape(Coordinates coordinates, const Component* from, const Shape& shape,
                                   const Component* to) {
    const std::optional<double> straight = kmBetween(coordinates, from, to);
    if (!straight || shape.empty())
        return straight;
    const bool degrees = coordinates == Coordinates::Degrees;
    return segmentKm(*from->position, shape.points().front(), degrees) + lineKm(shape.points(), degrees) +
           segmentKm(shape.points().back(), *to->position, degrees);
}

std::optional<double> kmBetweenEnds(const Project& project, const IdIndex& ids, const Ids& ends) {
    const auto end = [&](std::size_t which) {
        const int row = ends.size() == 2 ? ids.component(ends[which]) : -1;
        return row < 0 ? nullptr : &project.components[row];
    };
    return kmBetween(project.coordinates, end(0), end(1));
}

double toTheMetre(double km) {
    return std::round(1000 * km) / 1000;
}

std::optional<double> kmAlongLine(const Project& project, const IdIndex& ids, int component) {
    const Line line = project.coordinates == Coordinates::Pixels ? Line() : linkLine(project, ids, component);
    return line.empty() ? std::nullopt : std::optional(lineKm(line, project.coordinates == Coordinates::Degrees));
}

std::optional<double> linkLengthKm(const Project& project, const IdIndex& ids, int component) {
    const Component& link = project.components[component];
    if (link.lengthKm)
        return link.lengthKm;
    if (const std::optional<double> length = link.shape.empty() ? std::nullopt : kmAlongLine(project, ids, component))
        return length;
    if (const std::optional<double> length =
            toleratedLosses(link) > 0 ? lengthOfFirstSupport(project, ids, link) : lengthBeneath(project, ids, link))
        return length;
    return kmBetweenEnds(project, ids, link.ends);
}

} // namespace trunkline
