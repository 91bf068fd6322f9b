#include "core/io/geo/joining/line_joining.h"

#include "core/io/geo/joining/point_index.h"
#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"

#include <algorithm>

namespace trunkline::io {
namespace {

/// Each step joins the narrowest gaps first, so that the order of the file does not matter.
class LineJoiner {
public:
    LineJoiner(const Drawing& drawing, double snapKm, LineGraph& graph, std::stop_token stop)
        : drawing_(drawing), snapKm_(std::max(snapKm, touchKm)), graph_(graph), stop_(std::move(stop)) {}

    void join() {
        gatherEnds();
        joinEndsToPoints();
        splitAtPoints();
        joinEndsToLines(true);
        joinEndsToEnds();
        joinEndsToLines(false);
    }

private:
    struct Gap {
        double km = 0;
        int node = 0;
        int other = 0;
        auto operator<=>(const Gap&) const = default;
    };
    using NodeApproaches = std::vector<std::pair<int, Approach>>;

    static constexpr std::size_t mostTried = 8;

    /// Joins the named ends, and makes one end of those that coincide.
    void gatherEnds() {
        std::vector<int> free;
        Line places;
        for (int line = 0; line < graph_.lineCount(); ++line) {
            for (const int side : {0, 1}) {
                const int end = graph_.stops(line)[side].node;
                const int point = drawing_.lines[line].ends[side];
                (point < 0 ? places : endPlaces_).push_back(graph_.node(end).position);
                (point < 0 ? free : ends_).push_back(end);
                if (point >= 0)
                    graph_.join(point, end, 0);
            }
        }
        for (const std::vector<int>& group : PointIndex(places).groups(touchKm)) {
            for (const int end : group)
                graph_.join(free[group[0]], free[end], 0);
            ends_.push_back(free[group[0]]);
            endPlaces_.push_back(places[group[0]]);
        }
    }

    bool atPoint(int node) const { return graph_.node(node).point >= 0; }

    /// Where lines were drawn to meet exactly, they are left as they are.
    bool isLoose(int end) const {
        const LineGraph::Node& node = graph_.node(end);
        return node.point < 0 && ((node.ends == 1 && !node.cuts) || node.widestGapKm > touchKm);
    }

    /// From each end that `wanted` takes to its nearest few in the index, whose nodes `nodeOf` gives.
    std::vector<Gap> gapsTo(const PointIndex& index, const auto& nodeOf, const auto& wanted) const {
        std::vector<Gap> gaps;
        for (std::size_t end = 0; end < ends_.size(); ++end) {
            heedStop(stop_);
            if (!wanted(ends_[end]))
                continue;
            const std::vector<PointIndex::Neighbour> near = index.near(endPlaces_[end], snapKm_);
            for (std::size_t rank = 0; rank < std::min(near.size(), mostTried); ++rank)
                gaps.push_back({near[rank].km, ends_[end], nodeOf(near[rank].point)});
        }
        std::ranges::sort(gaps);
        return gaps;
    }

    void joinEndsToPoints() {
        Line places;
        for (const GeoPoint& point : drawing_.points)
            places.push_back(point.position);
        for (const Gap& gap : gapsTo(PointIndex(places), std::identity(), [&](int end) { return !atPoint(end); }))
            if (!atPoint(gap.node) && !graph_.isReached(gap.node, gap.other, gap.km))
                graph_.join(gap.node, gap.other, gap.km);
    }

    static void sortByGap(NodeApproaches& found) {
        std::ranges::stable_sort(found, {}, [](const auto& each) { return each.second.gapKm; });
    }

    void splitAtPoints() {
        NodeApproaches passes;
        for (int point = 0; point < std::ssize(drawing_.points); ++point) {
            heedStop(stop_);
            for (const Approach& approach : graph_.approaches(drawing_.points[point].position, snapKm_))
                if (!drawing_.lines[approach.place.line].asNamed)
                    passes.emplace_back(point, approach);
            if (passes.size() > 4 * limits::elementsInList)
                throw tooManyItems(limits::elementsInList);
        }
        sortByGap(passes);
        for (const auto& [point, approach] : passes) {
            heedStop(stop_);
            if (!graph_.isReached(point, approach))
                graph_.joinAt(point, approach);
        }
    }

    void joinEndsToEnds() {
        const auto nodeOf = [&](int end) { return ends_[end]; };
        for (const Gap& gap : gapsTo(PointIndex(endPlaces_), nodeOf, [&](int end) { return isLoose(end); }))
            if (isLoose(gap.node) && !graph_.isReached(gap.node, gap.other, gap.km))
                graph_.join(gap.node, gap.other, gap.km);
    }

    /// How far from a line an end may be, to be on it. Two that have met are more likely pieces of one route than two
    /// branches of a line beside it, unless that is about as near as they were to each other.
    double reachOf(int end) const {
        const LineGraph::Node& node = graph_.node(end);
        if (node.point >= 0 || node.cuts)
            return -1;
        return node.ends == 1 ? snapKm_ : std::min(3 * node.widestGapKm + touchKm, snapKm_);
    }

    /// Pieces of one route often overlap. So an end that touches a line near that line's own loose end waits.
    bool overlapsAnEnd(const Approach& approach) const {
        const std::vector<LineGraph::Stop>& stops = graph_.stops(approach.place.line);
        return (approach.place.km <= snapKm_ && isLoose(stops.front().node)) ||
               (stops.back().km - approach.place.km <= snapKm_ && isLoose(stops.back().node));
    }

    void joinEndsToLines(bool onlyTouching) {
        NodeApproaches found;
        for (std::size_t end = 0; end < ends_.size(); ++end) {
            heedStop(stop_);
            if (reachOf(ends_[end]) < 0)
                continue;
            const std::vector<Approach> near = graph_.approaches(endPlaces_[end], onlyTouching ? touchKm : snapKm_);
            for (std::size_t rank = 0; rank < std::min(near.size(), mostTried); ++rank)
                if (!onlyTouching || !overlapsAnEnd(near[rank]))
                    found.emplace_back(ends_[end], near[rank]);
        }
        sortByGap(found);
        for (const auto& [end, approach] : found)
            if (approach.gapKm <= reachOf(end) && !graph_.isReached(end, approach))
                graph_.joinAt(end, approach);
    }

    const Drawing& drawing_;
    double snapKm_;
    LineGraph& graph_;
    std::stop_token stop_;
    std::vector<int> ends_; ///< Their nodes.
    Line endPlaces_;
};

} // namespace

void joinLines(const Drawing& drawing, double snapKm, LineGraph& graph, const std::stop_token& stop) {
    LineJoiner(drawing, snapKm, graph, stop).join();
}

} // namespace trunkline::io
