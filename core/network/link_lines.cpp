#include "core/network/link_lines.h"

#include "core/model/redundancy.h"
#include "core/network/layout.h"
#include "core/network/physical_graph.h"

#include <algorithm>

namespace trunkline {
namespace {

/// Its lines are not yet unwrapped.
class LineTracer {
public:
    LineTracer(const Project& project, const IdIndex& ids, const Placement* placement)
        : project_(project), ids_(ids), placement_(placement) {}

    Line ofLink(int row, bool mayFollowSameKind = true) const {
        const Component& link = project_.components[row];
        const std::optional<Point> from = link.ends.size() == 2 ? placeOf(link.ends[0]) : std::nullopt;
        const std::optional<Point> to = from ? placeOf(link.ends[1]) : std::nullopt;
        if (!to)
            return {};
        if (link.shape.empty() && !link.dependsOn.empty())
            if (Line line = beneath(link, mayFollowSameKind); !line.empty())
                return line;
        Line line;
        line.reserve(link.shape.points().size() + 2);
        line.push_back(*from);
        line.insert(line.end(), link.shape.points().begin(), link.shape.points().end());
        line.push_back(*to);
        return line;
    }

    /// Along the links of the highest layer from `top` down that joins the sites, or else along those of all of them.
    Line along(std::span<const std::string> links, const std::string& from, const std::string& to, ComponentKind top,
               bool mayFollowSameKind) const {
        std::vector<int> all;
        for (const std::string& id : links)
            if (const int row = ids_.component(id);
                row >= 0 && isLink(project_.components[row]) && project_.components[row].kind >= top)
                all.push_back(row);
        for (const ComponentKind layer : layersFromTop) {
            std::vector<int> rows = all;
            std::erase_if(rows, [&](int row) { return project_.components[row].kind != layer; });
            if (Line line = chained(std::move(rows), from, to, mayFollowSameKind); !line.empty())
                return line;
        }
        return chained(std::move(all), from, to, mayFollowSameKind);
    }

private:
    std::optional<Point> placeOf(const std::string& site) const {
        const int row = ids_.component(site);
        if (row >= 0 && placement_ != nullptr && placement_->home[row] >= 0)
            return placement_->points[placement_->home[row]];
        return row < 0 ? std::nullopt : project_.components[row].position;
    }

    /// A protected span follows its first support, which may be of its own kind. Doing so only once keeps a dependency
    /// cycle harmless.
    Line beneath(const Component& link, bool mayFollowSameKind) const {
        const std::span<const std::string> supports = link.dependsOn;
        if (toleratedLosses(link) > 0)
            return mayFollowSameKind ? along(supports.first(1), link.ends[0], link.ends[1], link.kind, false) : Line();
        if (link.kind >= ComponentKind::Duct)
            return {};
        const ComponentKind below = link.kind == ComponentKind::Cable ? ComponentKind::Duct : ComponentKind::Cable;
        return along(supports, link.ends[0], link.ends[1], below, mayFollowSameKind);
    }

    /// The links may be listed in any order. Those left over once `to` is reached and none leads on are ignored.
    Line chained(std::vector<int> rows, const std::string& from, const std::string& to, bool mayFollowSameKind) const {
        Line line;
        std::size_t pointsAtEnd = 0;
        for (const std::string* at = &from;;) {
            const auto next = std::ranges::find_if(
                rows, [&](int row) { return std::ranges::count(project_.components[row].ends, *at) > 0; });
            Line piece = next == rows.end() ? Line() : ofLink(*next, mayFollowSameKind);
            if (piece.empty())
                break;
            const Ids& ends = project_.components[*next].ends;
            const bool forward = ends[0] == *at;
            if (!forward)
                std::ranges::reverse(piece);
            line.insert(line.end(), piece.begin() + (line.empty() ? 0 : 1), piece.end());
            at = &ends[forward ? 1 : 0];
            rows.erase(next);
            if (*at == to && (pointsAtEnd == 0 || from == to))
                pointsAtEnd = line.size();
        }
        line.resize(pointsAtEnd);
        return line;
    }

    const Project& project_;
    const IdIndex& ids_;
    const Placement* placement_;
};

Line unwrappedFor(const Project& project, Line line) {
    if (project.coordinates == Coordinates::Degrees)
        unwrapLongitudes(line);
    return line;
}

} // namespace

Line linkLine(const Project& project, const IdIndex& ids, int component, const Placement* placement) {
    return unwrappedFor(project, LineTracer(project, ids, placement).ofLink(component));
}

std::vector<Line> linkLines(const Project& project, const IdIndex& ids, const Placement* placement) {
    std::vector<Line> lines(project.components.size());
    for (int row = 0; row < std::ssize(lines); ++row)
        lines[row] = linkLine(project, ids, row, placement);
    return lines;
}

Line pathLine(const Project& project, const IdIndex& ids, const Ids& links, const std::string& from,
              const std::string& to, const Placement* placement) {
    return unwrappedFor(project,
                        LineTracer(project, ids, placement).along(links, from, to, layersFromTop.front(), true));
}

} // namespace trunkline
