#include "core/io/geo/joining/line_graph.h"

#include "core/io/import/import_limits.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <queue>
#include <set>
#include <utility>

namespace trunkline::io {
namespace {

/// A way along the lines of up to so many times a gap makes joining across the gap needless.
constexpr double smallDetour = 3;

std::vector<Line> linesOfDrawing(const Drawing& drawing) {
    std::vector<Line> lines;
    lines.reserve(drawing.lines.size());
    for (const DrawnLine& line : drawing.lines)
        lines.push_back(line.points);
    return lines;
}

} // namespace

LineGraph::LineGraph(const Drawing& drawing) : lines_(linesOfDrawing(drawing)), index_(lines_, true) {
    for (const GeoPoint& point : drawing.points)
        addNode({.position = point.position, .point = nodeCount()});
    for (int line = 0; line < lineCount(); ++line) {
        const Line& points = lines_[line];
        std::vector<double>& km = kmAt_.emplace_back(points.size());
        for (std::size_t at = 1; at < points.size(); ++at)
            km[at] = km[at - 1] + segmentKm(points[at - 1], points[at], true);
        const int start = addNode({.position = points.front(), .ends = 1, .places = {{line, 0}}});
        const int end = addNode({.position = points.back(), .ends = 1, .places = {{line, km.back()}}});
        stops_.push_back({{0, start}, {km.back(), end}});
    }
}

int LineGraph::addNode(Node node) {
    parents_.push_back(nodeCount());
    nodes_.push_back(std::move(node));
    return parents_.back();
}

int LineGraph::rootOf(int node) const {
    assert(node >= 0 && node < nodeCount());
    while (parents_[node] != node)
        node = parents_[node];
    return node;
}

int LineGraph::stopBefore(LinePlace place) const {
    const std::vector<Stop>& stops = stops_[place.line];
    return static_cast<int>(std::ranges::upper_bound(stops.begin() + 1, stops.end() - 1, place.km, {}, &Stop::km) -
                            stops.begin() - 1);
}

std::size_t LineGraph::pointBefore(LinePlace place) const {
    const std::vector<double>& km = kmAt_[place.line];
    return static_cast<std::size_t>(std::upper_bound(km.begin() + 1, km.end() - 1, place.km) - km.begin() - 1);
}

Line LineGraph::pointsBetween(int line, double fromKm, double toKm) const {
    const Line& points = lines_[line];
    const std::vector<double>& km = kmAt_[line];
    const auto pointAt = [&](std::size_t before, double where) {
        const double share = km[before + 1] > km[before] ? (where - km[before]) / (km[before + 1] - km[before]) : 0;
        return Point{std::lerp(points[before].x, points[before + 1].x, share),
                     std::lerp(points[before].y, points[before + 1].y, share)};
    };
    const std::size_t first = pointBefore({line, fromKm});
    const std::size_t last = pointBefore({line, toKm});
    Line part{pointAt(first, fromKm)};
    for (std::size_t at = first + 1; at <= last; ++at)
        part.push_back(points[at]);
    part.push_back(pointAt(last, toKm));
    return part;
}

std::vector<Approach> LineGraph::approaches(Point point, double km) const {
    std::vector<std::pair<LineSegment, NearestPoint>> hits;
    index_.forEachNear(point, km, [&](LineSegment segment, const NearestPoint& at) { hits.emplace_back(segment, at); });
    std::ranges::sort(hits, {}, [](const auto& hit) { return std::pair(hit.first.line, hit.first.first); });
    std::vector<Approach> found;
    LineSegment last{-1, 0};
    for (const auto& [segment, nearest] : hits) {
        const std::vector<double>& along = kmAt_[segment.line];
        const double from = along[segment.first];
        const double to = along[segment.first + 1];
        const double at = std::lerp(from, to, nearest.share);
        const double halfChord = std::sqrt(std::max(km * km - nearest.distance * nearest.distance, 0.0)) + touchKm;
        if (segment.line != last.line || segment.first != last.first + 1 ||
            segmentKm(point, lines_[segment.line][segment.first], true) > km)
            found.push_back({.gapKm = HUGE_VAL, .fromKm = std::max(from, at - halfChord)});
        Approach& stretch = found.back();
        stretch.toKm = std::min(to, at + halfChord);
        if (nearest.distance < stretch.gapKm)
            stretch = {nearest.distance, {segment.line, at}, nearest.point, stretch.fromKm, stretch.toKm};
        last = segment;
    }
    std::ranges::stable_sort(found, {}, &Approach::gapKm);
    return found;
}

/// Dijkstra's search, given up after a few hundred steps, as a small detour has few. A goal's km is added to the way.
bool LineGraph::hasWayWithin(int node, std::span<const Stop> goals, double km) const {
    int stepsLeft = 400;
    std::priority_queue<std::pair<double, int>, std::vector<std::pair<double, int>>, std::greater<>> open;
    std::set<int> seen;
    for (open.emplace(0, rootOf(node)); !open.empty() && open.top().first <= km;) {
        const auto [way, here] = open.top();
        open.pop();
        if (!seen.insert(here).second)
            continue;
        for (const Stop& goal : goals)
            if (rootOf(goal.node) == here && way + goal.km <= km)
                return true;
        for (const LinePlace& place : nodes_[here].places) {
            if (--stepsLeft < 0)
                break;
            const std::vector<Stop>& stops = stops_[place.line];
            const auto [first, last] = std::ranges::equal_range(stops, place.km, {}, &Stop::km);
            for (auto stop = first == stops.begin() ? first : first - 1; stop != stops.end() && stop <= last; ++stop)
                open.emplace(way + std::abs(stop->km - place.km), rootOf(stop->node));
        }
    }
    return false;
}

bool LineGraph::isReached(int node, int other, double gapKm) const {
    return hasWayWithin(node, std::array{Stop{0, other}}, smallDetour * gapKm);
}

bool LineGraph::isReached(int node, const Approach& approach) const {
    const LinePlace& place = approach.place;
    const std::vector<Stop>& stops = stops_[place.line];
    for (auto stop = std::ranges::lower_bound(stops, approach.fromKm, {}, &Stop::km);
         stop != stops.end() && stop->km <= approach.toKm; ++stop)
        if (rootOf(stop->node) == rootOf(node))
            return true;
    const Stop& before = stops[stopBefore(place)];
    const Stop& after = stops[stopBefore(place) + 1];
    return hasWayWithin(node,
                        std::array{Stop{place.km - before.km, before.node}, Stop{after.km - place.km, after.node}},
                        smallDetour * approach.gapKm);
}

void LineGraph::join(int node, int other, double gapKm) {
    int kept = rootOf(node);
    int gone = rootOf(other);
    if (kept == gone || (nodes_[kept].point >= 0 && nodes_[gone].point >= 0))
        return;
    if (nodes_[kept].places.size() < nodes_[gone].places.size())
        std::swap(kept, gone);
    Node& whole = nodes_[kept];
    const Node part = std::exchange(nodes_[gone], {});
    if (part.point >= 0 || (whole.point < 0 && !whole.cuts && part.cuts)) {
        whole.position = part.position;
    } else if (whole.point < 0 && !whole.cuts) {
        const double share = static_cast<double>(part.ends) / (whole.ends + part.ends);
        whole.position = {std::lerp(whole.position.x, longitudeNear(part.position.x, whole.position.x), share),
                          std::lerp(whole.position.y, part.position.y, share)};
    }
    whole.point = std::max(whole.point, part.point);
    whole.ends += part.ends;
    whole.cuts = whole.cuts || part.cuts;
    whole.widestGapKm = std::max({whole.widestGapKm, part.widestGapKm, gapKm});
    whole.places.insert(whole.places.end(), part.places.begin(), part.places.end());
    parents_[gone] = kept;
}

void LineGraph::joinAt(int node, const Approach& approach) {
    const LinePlace& place = approach.place;
    std::vector<Stop>& stops = stops_[place.line];
    const int before = stopBefore(place);
    for (const int row : {before, before + 1}) {
        // Two sites on either side of a line are both on it, but one that lies past its end is not.
        const bool bothPoints = this->node(node).point >= 0 && this->node(stops[row].node).point >= 0;
        if (std::abs(stops[row].km - place.km) <= touchKm && (!bothPoints || row == 0 || row + 1 == std::ssize(stops)))
            return join(node, stops[row].node, approach.gapKm);
    }
    if (nodes_.size() > 4 * limits::elementsInList)
        throw tooManyItems(limits::elementsInList);
    const int cut = addNode({.position = approach.position, .cuts = true, .places = {place}});
    // Sites around a bend share its corner as their nearest place, and are taken in the order in which it is rounded.
    const Line around =
        pointsBetween(place.line, std::max(place.km - touchKm, 0.0), std::min(place.km + touchKm, stops.back().km));
    const auto ahead = [&](int site) {
        return segmentKm(this->node(site).position, around.front(), true) -
               segmentKm(this->node(site).position, around.back(), true);
    };
    auto next = stops.begin() + before + 1;
    while (next - 1 != stops.begin() && (next - 1)->km == place.km && ahead((next - 1)->node) > ahead(node))
        --next;
    stops.insert(next, {place.km, cut});
    join(node, cut, approach.gapKm);
}

} // namespace trunkline::io
