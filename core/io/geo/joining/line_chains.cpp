#include "core/io/geo/joining/drawing.h"
#include "core/io/geo/joining/point_index.h"

#include <algorithm>

namespace trunkline::io {
namespace {

/// For each end, numbered twice its line and 1 more for the last point, the end that continues it, or -1.
std::vector<int> continuations(const Drawing& drawing) {
    Line ends;
    std::vector<Line> lines;
    for (const DrawnLine& line : drawing.lines) {
        ends.insert(ends.end(), {line.points.front(), line.points.back()});
        lines.push_back(line.points);
    }
    for (const GeoPoint& point : drawing.points)
        lines.push_back({point.position, point.position});
    const SegmentIndex everything(lines, true);
    std::vector<int> next(ends.size(), -1);
    for (const std::vector<int>& meeting : PointIndex(ends).groups(touchKm)) {
        if (meeting.size() != 2 ||
            std::ranges::any_of(meeting, [&](int end) { return drawing.lines[end / 2].ends[end % 2] >= 0; }))
            continue;
        bool alone = true;
        everything.forEachNear(ends[meeting[0]], touchKm, [&](LineSegment segment, const NearestPoint&) {
            alone = alone && (segment.line == meeting[0] / 2 || segment.line == meeting[1] / 2);
        });
        if (alone) {
            next[meeting[0]] = meeting[1];
            next[meeting[1]] = meeting[0];
        }
    }
    return next;
}

void appendPiece(DrawnLine& chain, DrawnLine& piece, bool reversed) {
    if (reversed)
        std::ranges::reverse(piece.points);
    const bool first = chain.points.empty();
    if (first)
        chain.ends[0] = piece.ends[reversed ? 1 : 0];
    chain.ends[1] = piece.ends[reversed ? 0 : 1];
    chain.names.emplace_back(first ? 0 : chain.points.size() - 1, std::move(piece.names[0].second));
    chain.points.insert(chain.points.end(), piece.points.begin() + (first ? 0 : 1), piece.points.end());
    chain.asNamed = piece.asNamed;
    chain.lengthKm = piece.lengthKm;
}

} // namespace

void chainPieces(Drawing& drawing) {
    const std::vector<int> next = continuations(drawing);
    std::vector<DrawnLine> chains;
    std::vector<char> used(drawing.lines.size());
    for (int line = 0; line < std::ssize(drawing.lines); ++line) {
        if (used[line] != 0)
            continue;
        int start = 2 * line;
        while (next[start] >= 0 && next[start] / 2 != line)
            start = next[start] ^ 1;
        DrawnLine& chain = chains.emplace_back();
        for (int end = start; end >= 0 && used[end / 2] == 0; end = next[end ^ 1]) {
            used[end / 2] = 1;
            appendPiece(chain, drawing.lines[end / 2], end % 2 == 1);
        }
        unwrapLongitudes(chain.points);
    }
    drawing.lines = std::move(chains);
}

} // namespace trunkline::io
