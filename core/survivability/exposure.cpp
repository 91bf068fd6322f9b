#include "core/survivability/exposure.h"

#include "core/model/dependencies.h"
#include "core/model/fields.h"
#include "core/model/links.h"
#include "core/model/problem.h"
#include "core/network/layout.h"
#include "core/network/lengths.h"
#include "core/network/link_lines.h"
#include "core/network/physical_paths.h"
#include "core/survivability/region.h"

#include <algorithm>
#include <cmath>

namespace trunkline::survivability {
namespace {

std::vector<ComponentKind> struckKinds(const Project& project) {
    const DisasterSettings& disaster = project.study.disaster;
    std::vector<ComponentKind> kinds = componentKinds();
    if (!disaster.kinds.empty()) {
        std::erase_if(
            kinds, [&](ComponentKind kind) { return std::ranges::count(disaster.kinds, kindChoice(kind).key) == 0; });
        return kinds;
    }
    if (disaster.law == DisasterLaw::Everyday)
        return kinds;
    for (const ComponentKind kind : {ComponentKind::Duct, ComponentKind::Cable, ComponentKind::Carrier})
        if (std::ranges::count(project.components, kind, &Component::kind) > 0)
            return {kind};
    return {ComponentKind::Duct};
}

/// Tells how much of each component lies in the region.
class RegionCover {
public:
    RegionCover(const Project& project, const IdIndex& ids)
        : project_(project), ids_(ids), dependencies_(project, ids),
          corners_(regionOf(project.study.disaster.region, project.coordinates)) {
        if (corners_.empty() && !project.study.disaster.region.empty())
            throw InputError("bad-region", msg("A region needs an x and a y for each of at least two corners."),
                             {ListKind::Study, {}}, "disaster.region");
        if (!corners_.empty())
            placement_ = placeComponents(project, ids);
    }

    /// Empty for a component that has no place.
    std::optional<double> share(int row) const {
        if (corners_.empty())
            return 1;
        if (project_.components[row].ends.empty()) {
            const int home = placement_.home[row];
            if (home < 0)
                return std::nullopt;
            return shareInRegion({placement_.points[home]}, corners_, project_.coordinates);
        }
        double inside = 0;
        double whole = 0;
        for (const int link : linksOnTheGround(row)) {
            const Line line = linkLine(project_, ids_, link, &placement_);
            if (line.empty())
                return std::nullopt;
            const double length = std::max(lineKm(line, project_.coordinates == Coordinates::Degrees), 1e-12);
            inside += length * shareInRegion(line, corners_, project_.coordinates);
            whole += length;
        }
        return inside / whole;
    }

private:
    /// A cable without a shape of its own follows its ducts, not the straight line between its ends.
    std::vector<int> linksOnTheGround(int row) const {
        if (!project_.components[row].shape.empty())
            return {row};
        const auto isLink = [&](int other) { return !project_.components[other].ends.empty(); };
        std::vector<int> links = dependencies_.causes(row);
        std::erase_if(links, [&](int link) {
            return !isLink(link) || std::ranges::any_of(dependencies_.supports(link), isLink);
        });
        return links.empty() ? std::vector{row} : links;
    }

    const Project& project_;
    const IdIndex& ids_;
    Dependencies dependencies_;
    Polygon corners_;
    Placement placement_; ///< As on the map, where the region is drawn.
};

} // namespace

Exposure disasterExposure(const Project& project) {
    const DisasterSettings& disaster = project.study.disaster;
    const IdIndex ids(project);
    const RegionCover cover(project, ids);
    Exposure exposure{struckKinds(project)};
    std::vector<int> candidates;
    std::vector<std::optional<double>> lengths(project.components.size());
    double longest = 0;
    for (int row = 0; row < static_cast<int>(project.components.size()); ++row) {
        const Component& component = project.components[row];
        if (std::ranges::count(exposure.kinds, component.kind) == 0 ||
            (disaster.law == DisasterLaw::Everyday && unavailability(component) <= 0))
            continue;
        candidates.push_back(row);
        if (isLinkKind(component.kind))
            lengths[row] = linkLengthKm(project, ids, row);
        longest = std::max(longest, lengths[row].value_or(0));
    }
    for (const int row : candidates) {
        const std::optional<double> share = cover.share(row);
        if (!share)
            exposure.withoutPosition.push_back(row);
        if (!share || *share <= 0)
            continue;
        double probability =
            disaster.law == DisasterLaw::Everyday ? unavailability(project.components[row]) : disaster.strength;
        if (disaster.law == DisasterLaw::Length) {
            probability *= *share * (longest > 0 ? lengths[row].value_or(longest) / longest : 1);
            if (!lengths[row] && isLinkKind(project.components[row].kind))
                exposure.withoutLength.push_back(row);
        }
        exposure.rows.push_back(row);
        exposure.probabilities.push_back(probability);
    }
    return exposure;
}

std::vector<double> failureCountLaw(const std::vector<double>& probabilities) {
    std::vector<double> law{1};
    for (const double fails : probabilities) {
        // Counts too unlikely to hold in a double are left for the end, as zeros.
        if (law.back() > 1e-300)
            law.push_back(0);
        for (std::size_t count = law.size() - 1; count > 0; --count)
            law[count] = law[count] * (1 - fails) + law[count - 1] * fails;
        law[0] *= 1 - fails;
    }
    law.resize(probabilities.size() + 1);
    return law;
}

} // namespace trunkline::survivability
