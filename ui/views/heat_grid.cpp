#include "ui/views/heat_grid.h"

#include "ui/document/selection.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// Draws text that reads upwards, in a box given as if it were not turned, about `origin`.
void drawUpwards(QPainter& painter, QPointF origin, const QRectF& box, int alignment, const QString& words) {
    painter.save();
    painter.translate(origin);
    painter.rotate(-90);
    painter.drawText(box, alignment | Qt::TextDontClip, words);
    painter.restore();
}

QColor heatColour(const HeatMap& map, double fraction, bool dark) {
    return map.diverging ? divergingColour(2 * fraction - 1, dark) : rampColour(fraction, dark);
}

} // namespace

HeatGrid::HeatGrid(const HeatMap& map, const QRectF& area, const QFont& font, QRect window)
    : map_(map), area_(area), font_(font),
      window_(window.isEmpty() ? QRect(0, 0, static_cast<int>(map.columns.size()), static_cast<int>(map.rows.size()))
                               : window),
      scale_(map.measure) {
    for (const HeatMap::Entry& entry : map.entries) {
        scale_.include(entry.value);
        if (map.diverging)
            scale_.include(-entry.value);
    }
    if (map.diverging && scale_.low() >= scale_.high()) {
        // With no change at all, zero must still be in the middle.
        scale_.include(-0.01);
        scale_.include(0.01);
    }
    scale_.settle();
    const QFontMetricsF metrics(font);
    for (const std::vector<std::string>* names : {&map.rows, &map.columns})
        for (const std::string& name : *names)
            nameWidth_ = std::clamp(metrics.horizontalAdvance(qs(name)) + 1, nameWidth_, 100.0);
    const double margin = nameWidth_ + 1.5 * metrics.height() + 6;
    cells_ = area.adjusted(margin, 8, -7.5 * metrics.height(), -margin);
}

QRectF HeatGrid::cellRect(std::size_t row, std::size_t column) const {
    const QSizeF size(cells_.width() / window_.width(), cells_.height() / window_.height());
    return {cells_.topLeft() + QPointF((static_cast<double>(column) - window_.x()) * size.width(),
                                       (static_cast<double>(row) - window_.y()) * size.height()),
            size};
}

QPointF HeatGrid::cellAt(QPointF position) const {
    return {window_.x() + (position.x() - cells_.left()) / cells_.width() * window_.width(),
            window_.y() + (position.y() - cells_.top()) / cells_.height() * window_.height()};
}

const HeatMap::Entry* HeatGrid::entryAt(QPointF position) const {
    for (const HeatMap::Entry& entry : map_.entries)
        if (cells_.contains(position) && cellRect(entry.row, entry.column).contains(position))
            return &entry;
    return nullptr;
}

void HeatGrid::paint(QPainter& painter, const QPalette& palette, const Selection* selection) const {
    if (window_.isEmpty())
        return;
    painter.save();
    const bool dark = isDark(palette);
    painter.fillRect(cells_, blend(palette.text().color(), palette.base().color(), 0.05));
    const double gap = std::min(cellRect(0, 0).width(), cellRect(0, 0).height()) > 7 ? 0.4 : 0;
    QList<QRectF> picked;
    for (const HeatMap::Entry& entry : map_.entries) {
        if (!window_.contains(static_cast<int>(entry.column), static_cast<int>(entry.row)))
            continue;
        const double place = scale_.shows(entry.value) ? scale_.placeOf(entry.value) : scale_.low();
        const QRectF cell = cellRect(entry.row, entry.column).adjusted(gap, gap, -gap, -gap);
        painter.fillRect(cell, heatColour(map_, (place - scale_.low()) / (scale_.high() - scale_.low()), dark));
        if (selection != nullptr &&
            std::ranges::any_of(entry.elements, [&](const ElementRef& e) { return selection->contains(e); }))
            picked << cell;
    }
    painter.setPen(QPen(seriesColour(0, dark), 2.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawRects(picked);
    painter.setPen(palette.text().color());
    painter.setFont(font_);
    paintNames(painter);
    paintScale(painter, dark);
    painter.restore();
}

void HeatGrid::paintNames(QPainter& painter) const {
    const double line = QFontMetricsF(font_).height();
    drawUpwards(painter, {area_.left() + 0.7 * line, cells_.center().y()}, {}, Qt::AlignCenter, text(map_.rowTitle));
    painter.drawText(QRectF(cells_.left(), area_.bottom() - 1.3 * line, cells_.width(), line), Qt::AlignCenter,
                     text(map_.columnTitle));
    // Names shrink a little to fit their cells; past that, only every second or third is written.
    const QSizeF cell = cellRect(0, 0).size();
    QFont font = font_;
    font.setPixelSize(std::clamp(static_cast<int>(std::min(cell.width(), cell.height()) * 0.9), 8,
                                 std::max(8, QFontInfo(font_).pixelSize())));
    painter.setFont(font);
    const QFontMetricsF metrics(font);
    const auto name = [&](const std::string& id) { return metrics.elidedText(qs(id), Qt::ElideMiddle, nameWidth_); };
    const auto stride = [&](double room) { return std::max(1, static_cast<int>(std::ceil(font.pixelSize() / room))); };
    const QRectF box(-nameWidth_ - 4, -line / 2, nameWidth_, line);
    for (int row = window_.top(); row <= window_.bottom(); row += stride(cell.height()))
        painter.drawText(box.translated(cells_.left(), cellRect(row, 0).center().y()),
                         Qt::AlignRight | Qt::AlignVCenter, name(map_.rows[row]));
    for (int column = window_.left(); column <= window_.right(); column += stride(cell.width()))
        drawUpwards(painter, {cellRect(0, column).center().x(), cells_.bottom()}, box,
                    Qt::AlignRight | Qt::AlignVCenter, name(map_.columns[column]));
    painter.setFont(font_);
}

void HeatGrid::paintScale(QPainter& painter, bool dark) const {
    const double line = QFontMetricsF(font_).height();
    const QRectF bar(cells_.right() + line, cells_.top(), 0.8 * line, cells_.height());
    QLinearGradient ramp(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 8; ++stop)
        ramp.setColorAt(stop / 8.0, heatColour(map_, stop / 8.0, dark));
    painter.fillRect(bar, ramp);
    for (const Tick& tick : scale_.ticks(scale_.low(), scale_.high(), 6)) {
        const double y = bar.bottom() - bar.height() * (tick.place - scale_.low()) / (scale_.high() - scale_.low());
        painter.drawText(QRectF(bar.right() + 4, y - line / 2, 5 * line, line), Qt::AlignVCenter, tick.label);
    }
    drawUpwards(painter, {area_.right() - 0.7 * line, bar.center().y()}, {}, Qt::AlignCenter, text(map_.measure.title));
}

} // namespace trunkline::ui
