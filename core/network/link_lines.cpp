#include "core/network/link_lines.h"

#include "core/model/redundancy.h"
#include "core/network/layout.h"
#include "core/network/physical_graph.h"

#include <algorithm>

namespace trunkline {
namespace {

using Legs = std::vector<LinkLeg>;

class LegTracer {
public:
    LegTracer(const Project& project, const IdIndex& ids) : project_(project), ids_(ids) {}

    Legs ofLink(int row, bool mayFollowSameKind = true) const {
        const Component& link = project_.components[row];
        if (link.ends.size() != 2)
            return {};
        Legs legs = link.shape.empty() && !link.dependsOn.empty() ? beneath(link, mayFollowSameKind) : Legs();
        return legs.empty() ? Legs{{row, true}} : legs;
    }

    /// Along the links of the highest layer from `top` down that joins the sites, or else along those of all of them.
    Legs along(std::span<const std::string> links, const std::string& from, const std::string& to, ComponentKind top,
               bool mayFollowSameKind) const {
        std::vector<int> all;
        for (const std::string& id : links)
            if (const int row = ids_.component(id);
                row >= 0 && isLink(project_.components[row]) && project_.components[row].kind >= top)
                all.push_back(row);
        for (const ComponentKind layer : layersFromTop) {
            std::vector<int> rows = all;
            std::erase_if(rows, [&](int row) { return project_.components[row].kind != layer; });
            if (Legs legs = chained(std::move(rows), from, to, mayFollowSameKind); !legs.empty())
                return legs;
        }
        return chained(std::move(all), from, to, mayFollowSameKind);
    }

private:
    /// A protected span follows its first support, which may be of its own kind. Doing so only once keeps a dependency
    /// cycle harmless.
    Legs beneath(const Component& link, bool mayFollowSameKind) const {
        const std::span<const std::string> supports = link.dependsOn;
        if (toleratedLosses(link) > 0)
            return mayFollowSameKind ? along(supports.first(1), link.ends[0], link.ends[1], link.kind, false) : Legs();
        if (link.kind >= ComponentKind::Duct)
            return {};
        const ComponentKind below = link.kind == ComponentKind::Cable ? ComponentKind::Duct : ComponentKind::Cable;
        return along(supports, link.ends[0], link.ends[1], below, mayFollowSameKind);
    }

    /// The links may be listed in any order. Those that lead on past `to` are ignored.
    Legs chained(std::vector<int> rows, const std::string& from, const std::string& to, bool mayFollowSameKind) const {
        Legs legs;
        for (const std::string* at = &from; legs.empty() || *at != to;) {
            const auto next = std::ranges::find_if(
                rows, [&](int row) { return std::ranges::count(project_.components[row].ends, *at) > 0; });
            if (next == rows.end())
                return {};
            const Ids& ends = project_.components[*next].ends;
            const bool forward = ends[0] == *at;
            Legs piece = ofLink(*next, mayFollowSameKind);
            if (!forward)
                std::ranges::reverse(piece);
            for (const LinkLeg leg : piece)
                legs.push_back({leg.row, leg.forward == forward});
            at = &ends[forward ? 1 : 0];
            rows.erase(next);
        }
        return legs;
    }

    const Project& project_;
    const IdIndex& ids_;
};

/// Empty if its first or last site has no position. One on the way that has none is passed over.
Line lineOfLegs(const Project& project, const IdIndex& ids, const Legs& legs, const Placement* placement) {
    Line line;
    const auto addEnd = [&](const LinkLeg& leg, bool last) {
        const int row = ids.component(project.components[leg.row].ends[leg.forward == last ? 1 : 0]);
        const bool placed = row >= 0 && placement != nullptr && placement->home[row] >= 0;
        if (!placed && (row < 0 || !project.components[row].position))
            return false;
        line.push_back(placed ? placement->points[placement->home[row]] : *project.components[row].position);
        return true;
    };
    if (legs.empty() || !addEnd(legs.front(), false))
        return {};
    for (const LinkLeg& leg : legs) {
        const std::span<const Point> points = project.components[leg.row].shape.points();
        if (leg.forward)
            line.insert(line.end(), points.begin(), points.end());
        else
            line.insert(line.end(), points.rbegin(), points.rend());
        if (!addEnd(leg, true) && &leg == &legs.back())
            return {};
    }
    if (project.coordinates == Coordinates::Degrees)
        unwrapLongitudes(line);
    return line;
}

} // namespace

bool hasShapes(const Project& project) {
    return std::ranges::any_of(project.components, [](const Component& each) { return !each.shape.empty(); });
}

std::vector<LinkLeg> linkLegs(const Project& project, const IdIndex& ids, int component) {
    return LegTracer(project, ids).ofLink(component);
}

Line linkLine(const Project& project, const IdIndex& ids, int component, const Placement* placement) {
    return lineOfLegs(project, ids, linkLegs(project, ids, component), placement);
}

Line pathLine(const Project& project, const IdIndex& ids, const Ids& links, const std::string& from,
              const std::string& to, const Placement* placement) {
    return lineOfLegs(project, ids, LegTracer(project, ids).along(links, from, to, layersFromTop.front(), true),
                      placement);
}

} // namespace trunkline
