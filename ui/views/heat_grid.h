#pragma once

#include "ui/views/axis_scale.h"

#include <QFont>
#include <QPalette>
#include <QRectF>

class QPainter;

namespace trunkline::ui {

class Selection;

/// A heat map laid out in an area, with its names and colour scale. Qt Charts has no such chart.
class HeatGrid {
public:
    /// `window` is the columns (x) and rows (y) in view; an empty one is all. `map` must outlive the grid.
    HeatGrid(const HeatMap& map, const QRectF& area, const QFont& font, QRect window = {});

    void paint(QPainter& painter, const QPalette& palette, const Selection* selection = nullptr) const;
    /// The column and row at a position, which may lie outside the map.
    QPointF cellAt(QPointF position) const;
    const HeatMap::Entry* entryAt(QPointF position) const;

private:
    QRectF cellRect(std::size_t row, std::size_t column) const;
    void paintNames(QPainter& painter) const;
    void paintScale(QPainter& painter, bool dark) const;

    const HeatMap& map_;
    QRectF area_;
    QFont font_;
    QRect window_;
    AxisScale scale_;
    QRectF cells_;
    double nameWidth_ = 0;
};

} // namespace trunkline::ui
