#include "core/network/lengths.h"

#include "core/base/geometry.h"
#include "core/model/redundancy.h"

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

std::optional<double> linkLengthKm(const Project& project, const IdIndex& ids, int component) {
    const Component& link = project.components[component];
    if (link.lengthKm)
        return link.lengthKm;
    if (const std::optional<double> length =
            toleratedLosses(link) > 0 ? lengthOfFirstSupport(project, ids, link) : lengthBeneath(project, ids, link))
        return length;
    const int from = link.ends.size() == 2 ? ids.component(link.ends[0]) : -1;
    const int to = from >= 0 ? ids.component(link.ends[1]) : -1;
    if (to < 0 || !project.components[from].position || !project.components[to].position)
        return std::nullopt;
    return distanceKm(project.coordinates, *project.components[from].position, *project.components[to].position);
}

} // namespace trunkline
