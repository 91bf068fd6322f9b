#pragma once

#include <QColor>
#include <QFont>
#include <QGraphicsItem>
#include <QStringList>

class QChart;

namespace trunkline::ui {

/// The names of a chart's bars, from the top down, in its left margin. Qt Charts would drop names where rows are
/// tight, and let long ones take all the room.
class BarNames : public QGraphicsItem {
public:
    /// Belongs to `chart`.
    BarNames(QChart& chart, QStringList names, const QFont& font, QColor colour);

    /// The left margin that the chart needs at its present width. The blank labels of its axis add the gaps.
    int margin() const;

    QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }
    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    QChart& chart_;
    QStringList names_;
    QFont font_;
    QColor colour_;
};

} // namespace trunkline::ui
