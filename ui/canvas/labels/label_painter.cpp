#include "ui/canvas/labels/map_labels.h"
#include "ui/document/theme.h"

#include <QFontMetricsF>
#include <QPainter>

namespace trunkline::ui {
namespace {

void paintLeader(QPainter& painter, const MapPicture& picture, const MapLabel& label, const QLineF& leader) {
    // A clear strip beside it keeps it from being lost among the links.
    painter.setPen(QPen(withOpacity(picture.colours.paper, 0.85), 3.5, Qt::SolidLine, Qt::FlatCap));
    painter.drawLine(leader);
    painter.setPen(QPen(label.colour, 1));
    painter.drawLine(leader);
    if (!isLink(picture.scene.items[label.holder].shape))
        return;
    painter.setPen(QPen(picture.colours.paper, 0.8));
    painter.setBrush(label.colour);
    painter.drawEllipse(leader.p1(), 2.2, 2.2);
}

void paintWords(QPainter& painter, const MapPicture& picture, const MapLabel& label, const QRectF& box) {
    const bool badge = label.kind == MapLabel::Kind::Badge;
    const bool framed = label.leader && label.urgent;
    painter.setPen(framed ? QPen(blend(label.colour, picture.colours.paper, 0.5), 0.8) : QPen(Qt::NoPen));
    painter.setBrush(label.background);
    const double corner = badge ? box.height() / 2 : 3;
    if (badge || framed || !picture.onScreen)
        painter.drawRoundedRect(box, corner, corner);
    else
        painter.fillRect(box.adjusted(0, 1, 0, -1).toRect(), label.background);
    const QFont font = labelFont(picture, label);
    const QFontMetricsF metrics(font);
    painter.setFont(font);
    painter.setPen(label.colour);
    const QStringList lines = label.text.split('\n');
    double baseline = box.center().y() - static_cast<double>(lines.size()) * metrics.height() / 2 + metrics.ascent();
    for (const QString& line : lines) {
        painter.drawText(QPointF(box.center().x() - metrics.horizontalAdvance(line) / 2, baseline), line);
        baseline += metrics.height();
    }
}

} // namespace

void paintProblemSign(QPainter& painter, const QRectF& box, bool error, const QColor& paper) {
    const auto at = [&](double x, double y) { return box.topLeft() + QPointF(x * box.width(), y * box.height()); };
    painter.setPen(QPen(paper, 1));
    painter.setBrush(QColor(error ? 0xD7301F : 0xF0A800));
    if (error)
        painter.drawEllipse(box);
    else
        painter.drawPolygon(QPolygonF{{at(0.5, -0.05), at(1.08, 0.98), at(-0.08, 0.98)}});
    painter.setPen(QPen(QColor(error ? 0xFFFFFF : 0x222222), box.width() / 8, Qt::SolidLine, Qt::RoundCap));
    const double drop = error ? 0 : 0.08;
    painter.drawLine(at(0.5, 0.27 + drop), at(0.5, 0.53 + drop));
    painter.drawPoint(at(0.5, 0.74 + drop));
}

void paintLabels(QPainter& painter, const MapPicture& picture, const std::vector<MapLabel>& labels, MapPart part) {
    for (const MapLabel& label : labels) {
        if (!picture.isIn(part, label.holder))
            continue;
        const QPointF moved = part == MapPart::Dragged ? picture.middleOf(label.holder) - label.heldAt : QPointF();
        if (label.leader)
            paintLeader(painter, picture, label, label.leader->translated(moved));
        if (label.kind == MapLabel::Kind::Warning || label.kind == MapLabel::Kind::Error) {
            const bool error = label.kind == MapLabel::Kind::Error;
            painter.setOpacity(
                error || picture.focus.of(label.item) > MapLight::Rider || picture.focus.lights.empty() ? 1 : 0.4);
            paintProblemSign(painter, label.box.translated(moved), error, picture.colours.paper);
            painter.setOpacity(1);
        } else {
            paintWords(painter, picture, label, label.box.translated(moved));
        }
    }
}

} // namespace trunkline::ui
