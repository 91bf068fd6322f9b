#include "core/network/near_ducts.h"

#include "core/base/segment_index.h"
#include "core/base/threads.h"
#include "core/network/link_lines.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

namespace trunkline {
namespace {

/// A range of t on the line through the origin and a point `step`, where t is 0 and 1.
struct LineRange {
    double from = HUGE_VAL;
    double to = -HUGE_VAL;

    bool empty() const { return !(from < to); }
    void cover(LineRange other) {
        if (!other.empty())
            *this = {std::min(from, other.from), std::max(to, other.to)};
    }
    LineRange within(LineRange other) const { return {std::max(from, other.from), std::min(to, other.to)}; }
};

double dotProduct(Point a, Point b) {
    return a.x * b.x + a.y * b.y;
}

LineRange rangeInDisc(Point step, Point centre, double radius) {
    const double squared = dotProduct(step, step);
    const double aside = step.x * centre.y - step.y * centre.x;
    const double room = radius * radius * squared - aside * aside;
    if (room <= 0)
        return {};
    const double along = dotProduct(step, centre);
    return {(along - std::sqrt(room)) / squared, (along + std::sqrt(room)) / squared};
}

/// Where `slope` times t is from `low` to `high`.
LineRange rangeInBand(double slope, double low, double high) {
    if (slope == 0)
        return low <= 0 && high >= 0 ? LineRange{-HUGE_VAL, HUGE_VAL} : LineRange();
    return slope > 0 ? LineRange{low / slope, high / slope} : LineRange{high / slope, low / slope};
}

/// What is within `radius` of a segment is a rectangle and two discs. Together they are convex, so a line meets them in
/// one range.
LineRange rangeNearSegment(Point step, Point from, Point to, double radius) {
    LineRange range = rangeInDisc(step, from, radius);
    range.cover(rangeInDisc(step, to, radius));
    if (const double length = std::hypot(to.x - from.x, to.y - from.y); length > 0) {
        const Point along{(to.x - from.x) / length, (to.y - from.y) / length};
        const Point across{-along.y, along.x};
        const double aside = dotProduct(from, across);
        range.cover(rangeInBand(dotProduct(step, along), dotProduct(from, along), dotProduct(to, along))
                        .within(rangeInBand(dotProduct(step, across), aside - radius, aside + radius)));
    }
    return range.within({0, 1});
}

void takeOut(std::vector<LineRange>& ranges, LineRange gap) {
    for (std::size_t at = 0, count = gap.empty() ? 0 : ranges.size(); at < count; ++at) {
        ranges.push_back(ranges[at].within({gap.to, 1}));
        ranges[at] = ranges[at].within({0, gap.from});
    }
    std::erase_if(ranges, [](LineRange range) { return range.empty(); });
}

/// Follows one duct, and finds where each later one is near it.
class DuctWalk {
public:
    DuctWalk(const Project& project, const std::vector<int>& ducts, const std::vector<Line>& lines,
             const SegmentIndex& index, double withinKm, int duct)
        : project_(project), ducts_(ducts), lines_(lines), index_(index), withinKm_(withinKm), duct_(duct),
          line_(lines[duct]), degrees_(project.coordinates == Coordinates::Degrees) {}

    std::vector<NearDucts> run(const RunControl& control) {
        // Most of a duct is far from all others, which one search tells for a run of segments.
        constexpr std::size_t run = 8;
        for (std::size_t first = 0; first + 1 < line_.size() && !control.stopped(); first += run) {
            const std::span<const Point> points =
                std::span(line_).subspan(first, std::min(run + 1, line_.size() - first));
            if (!findOthers(extentOf(points)))
                continue;
            for (std::size_t at = first; at + 1 < first + points.size(); ++at)
                walkSegment(at);
        }
        std::vector<NearDucts> pairs;
        for (auto& entry : found_)
            if (entry.second.sharedKm > 1e-9)
                pairs.push_back(std::move(entry.second));
        return pairs;
    }

private:
    bool findOthers(const Extent& extent) {
        others_.clear();
        index_.forEachIn(widened(extent, withinKm_, degrees_), [this](LineSegment other) {
            if (other.line > duct_)
                others_.push_back(other);
        });
        return !others_.empty();
    }

    /// In pieces short enough for the Earth to be flat along each, and for few other segments to be near.
    void walkSegment(std::size_t at) {
        constexpr double pieceKm = 1;
        const double km = segmentKm(line_[at], line_[at + 1], degrees_);
        const int pieces = km > 0 ? static_cast<int>(std::min(std::ceil(km / pieceKm), 2000.0)) : 0;
        for (int piece = 0; piece < pieces; ++piece) {
            const Stretch part{1.0 * piece / pieces, (piece + 1.0) / pieces};
            walkPiece(pointAlong(line_[at], line_[at + 1], part.from), pointAlong(line_[at], line_[at + 1], part.to),
                      {static_cast<double>(at) + part.from, static_cast<double>(at) + part.to});
        }
    }

    void walkPiece(Point from, Point to, Stretch piece) {
        if (!findOthers(extentOf(std::array{from, to})))
            return;
        std::ranges::sort(others_, {}, &LineSegment::line);
        const LocalPlane plane(pointAlong(from, to, 0.5), degrees_);
        const auto [start, end] = plane.segmentToKm(from, to);
        const auto local = [origin = start](Point km) { return Point{km.x - origin.x, km.y - origin.y}; };
        const Point step = local(end);
        std::vector<LineRange> ranges;
        bool whole = false;
        for (std::size_t at = 0; at < others_.size(); ++at) {
            const LineSegment other = others_[at];
            if (!whole) {
                const auto [a, b] =
                    plane.segmentToKm(lines_[other.line][other.first], lines_[other.line][other.first + 1]);
                const LineRange range = rangeNearSegment(step, local(a), local(b), withinKm_);
                whole = range.from == 0 && range.to == 1;
                if (!range.empty())
                    ranges.push_back(range);
            }
            if (at + 1 < others_.size() && others_[at + 1].line == other.line)
                continue;
            for (const int which : {0, 1})
                if (!ranges.empty() && std::ranges::count(endsOf(other.line), endsOf(duct_)[which]) > 0)
                    takeOut(ranges, rangeInDisc(step, local(plane.toKm(which == 0 ? line_.front() : line_.back())),
                                                4 * withinKm_));
            record(other.line, ranges, piece, std::hypot(step.x, step.y));
            ranges.clear();
            whole = false;
        }
    }

    const Ids& endsOf(int duct) const { return project_.components[ducts_[duct]].ends; }

    /// The ranges may overlap.
    void record(int other, std::vector<LineRange>& ranges, Stretch piece, double km) {
        if (ranges.empty())
            return;
        NearDucts& pair = found_.try_emplace(other, NearDucts{ducts_[duct_], ducts_[other]}).first->second;
        std::ranges::sort(ranges, {}, &LineRange::from);
        double done = 0;
        for (const LineRange whole : ranges) {
            const LineRange range = whole.within({done, 1});
            if (range.empty())
                continue;
            done = range.to;
            pair.sharedKm += (range.to - range.from) * km;
            const Stretch stretch{std::lerp(piece.from, piece.to, range.from),
                                  std::lerp(piece.from, piece.to, range.to)};
            if (!pair.stretches.empty() && stretch.from <= pair.stretches.back().to + 1e-9)
                pair.stretches.back().to = stretch.to;
            else
                pair.stretches.push_back(stretch);
        }
    }

    const Project& project_;
    const std::vector<int>& ducts_;
    const std::vector<Line>& lines_;
    const SegmentIndex& index_;
    double withinKm_;
    int duct_; ///< As the others, a place in `ducts_`.
    const Line& line_;
    bool degrees_;
    std::vector<LineSegment> others_;
    std::map<int, NearDucts> found_;
};

} // namespace

std::vector<NearDucts> findNearDucts(const Project& project, const IdIndex& ids, const std::vector<int>& ducts,
                                     double withinKm, const RunControl& control) {
    std::vector<Line> lines(ducts.size());
    std::ranges::transform(ducts, lines.begin(), [&](int row) { return linkLine(project, ids, row); });
    const SegmentIndex index(lines, project.coordinates == Coordinates::Degrees);
    std::vector<std::vector<NearDucts>> byDuct(ducts.size());
    forEachPiece(ducts.size(), control, msg("Following the ducts"), [&](std::size_t duct) {
        byDuct[duct] = DuctWalk(project, ducts, lines, index, withinKm, static_cast<int>(duct)).run(control);
    });
    std::vector<NearDucts> pairs;
    for (std::vector<NearDucts>& some : byDuct)
        std::ranges::move(some, std::back_inserter(pairs));
    // Lengths that differ only by rounding stay in file order.
    std::ranges::stable_sort(pairs, {}, [](const NearDucts& pair) { return -std::round(pair.sharedKm * 1e8); });
    return pairs;
}

Line lineOfStretch(const Line& line, Stretch stretch) {
    const auto pointAt = [&](double place) {
        const std::size_t segment = std::min(static_cast<std::size_t>(place), line.size() - 2);
        return pointAlong(line[segment], line[segment + 1], place - static_cast<double>(segment));
    };
    Line part{pointAt(stretch.from)};
    for (auto at = static_cast<std::size_t>(stretch.from) + 1; static_cast<double>(at) < stretch.to; ++at)
        part.push_back(line[at]);
    part.push_back(pointAt(stretch.to));
    return part;
}

} // namespace trunkline
