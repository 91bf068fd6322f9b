#include "ui/canvas/map_stretches.h"

#include "ui/canvas/labels/label_space.h"
#include "ui/canvas/map_painter.h"

#include <QPainter>

#include <array>

namespace trunkline::ui {
namespace {

/// The runs of the line that may be in sight, without points that crowd on one pixel. A crossing stays as a dot.
std::vector<QPolygonF> visibleRuns(const Line& line, const Viewport& view, const QRectF& frame) {
    std::vector<QPolygonF> runs;
    QPointF from = view.pixelOf(line.front());
    for (std::size_t at = 1; at < line.size(); ++at) {
        const QPointF to = view.pixelOf(line[at]);
        if (at + 1 < line.size() && (to - from).manhattanLength() < 1.5)
            continue;
        if (const std::optional<QLineF> seen = clippedTo(frame, {from, to})) {
            if (runs.empty() || runs.back().last() != seen->p1())
                runs.emplace_back().append(seen->p1());
            runs.back().append(seen->p2());
        }
        from = to;
    }
    return runs;
}

} // namespace

void paintStretches(QPainter& painter, const MapPicture& picture) {
    const bool degrees = picture.scene.inDegrees();
    painter.setBrush(Qt::NoBrush);
    for (int mark = static_cast<int>(picture.layer.marks.size()) - 1; mark >= 0; --mark) {
        const QColor colour = markColour(picture.layer, mark, picture.colours.dark);
        for (const Line& stretch : picture.layer.marks[mark].stretches) {
            Viewport view = picture.viewport;
            view.centre.x = degrees ? longitudeNear(view.centre.x, stretch.front().x) : view.centre.x;
            for (const QPolygonF& run : visibleRuns(stretch, view, picture.frame().adjusted(-9, -9, 9, 9))) {
                painter.setPen(QPen(colour, 5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
                if (run.size() == 2 && (run[1] - run[0]).manhattanLength() < 1)
                    painter.drawPoint(run[0]);
                else
                    painter.drawPolyline(run);
            }
        }
    }
}

Viewport viewportAround(const MapPicture& picture, Extent area) {
    if (picture.scene.inDegrees()) {
        const double turns = longitudeNear(area.low.x, fittedViewport(picture).centre.x) - area.low.x;
        area.low.x += turns;
        area.high.x += turns;
    }
    return fittedViewport(picture, std::array{area.low, area.high});
}

} // namespace trunkline::ui
