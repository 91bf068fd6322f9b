#pragma once

#include "core/base/segment_index.h"
#include "core/io/geo/joining/drawing.h"

namespace trunkline::io {

/// A place on a line, by the distance from its start.
struct LinePlace {
    int line = 0;
    double km = 0;
};

/// Where one stretch of a line comes nearest to a point.
struct Approach {
    double gapKm = 0;
    LinePlace place;
    Point position;
    double fromKm = 0; ///< Where the stretch starts and ends.
    double toKm = 0;
};

/// A drawing's lines, and the nodes at which they have been joined so far. Node n is the drawing's point n, and each
/// end of a line starts as a node of its own. A node that was joined into another stands for that one.
class LineGraph {
public:
    struct Stop {
        double km = 0;
        int node = 0;
    };
    struct Node {
        Point position;
        int point = -1;
        int ends = 0;      ///< Of lines.
        bool cuts = false; ///< A line runs through it.
        double widestGapKm = 0;
        std::vector<LinePlace> places;
    };

    explicit LineGraph(const Drawing& drawing);
    LineGraph(const LineGraph&) = delete;
    LineGraph& operator=(const LineGraph&) = delete;

    int nodeCount() const { return static_cast<int>(nodes_.size()); }
    int lineCount() const { return static_cast<int>(lines_.size()); }
    int rootOf(int node) const;
    const Node& node(int number) const { return nodes_[rootOf(number)]; }
    /// In order, from one end of the line to the other.
    const std::vector<Stop>& stops(int line) const { return stops_[line]; }
    /// The row of the last stop at or before the place, other than the line's end.
    int stopBefore(LinePlace place) const;
    /// The row of the last point at or before the place, other than the line's last.
    std::size_t pointBefore(LinePlace place) const;
    Line pointsBetween(int line, double fromKm, double toKm) const;

    /// The stretches that come within `km` of the point, the nearest first.
    std::vector<Approach> approaches(Point point, double km) const;
    /// Whether joining the node there would add nothing: the stretch leads to it, or the lines do by a small detour.
    bool isReached(int node, const Approach& approach) const;
    bool isReached(int node, int other, double gapKm) const;

    /// Makes them one node, unless both are points.
    void join(int node, int other, double gapKm);
    void joinAt(int node, const Approach& approach);

private:
    bool hasWayWithin(int node, std::span<const Stop> goals, double km) const;
    int addNode(Node node);

    std::vector<Line> lines_;
    SegmentIndex index_;
    std::vector<std::vector<double>> kmAt_; ///< For each point of each line.
    std::vector<std::vector<Stop>> stops_;
    std::vector<Node> nodes_;
    std::vector<int> parents_;
};

} // namespace trunkline::io
