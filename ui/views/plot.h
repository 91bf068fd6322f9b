#pragma once

#include "ui/views/axis_scale.h"

#include <QChart>

class QCategoryAxis;

namespace trunkline::ui {

class BarNames;
class Selection;

/// A described chart as a Qt chart, for the screen, a picture or a page.
class Plot : public QChart {
public:
    Plot(Chart chart, const QPalette& palette, const QFont& font);

    /// Rings the points and bars whose elements are picked.
    void setSelection(const Selection* selection) { selection_ = selection; }
    /// The point or bar nearest a position in the chart, and its series; null if none is near.
    std::pair<const Series*, const ChartPoint*> pointNear(QPointF position);
    QString describePoint(const Series& series, const ChartPoint& point) const;
    /// Zooms about a position in the chart. A chart of bars zooms along them only.
    void zoomAbout(QPointF position, double factor);
    /// Moves a zoomed view by that many pixels, but not beyond the data.
    void pan(QPointF pixels);
    void showAll();
    /// The least height at which every bar has room for its name.
    int leastHeight() const;

private:
    class Marks;
    bool shows(const ChartPoint& point) const;
    QPointF positionOf(const Series& series, const ChartPoint& point, double y) const;
    void measure();
    void addBars();
    void addMarks();
    void addSeriesOf(const Series& series, const QColor& colour);
    void attach(QAbstractSeries* series, const Message& name);
    void styleAxis(QAbstractAxis* axis, const Message& title, Qt::Alignment side);
    /// Returns its height.
    int placeLegend();
    void relabel();
    QColor colourOf(std::size_t series) const;

    Chart chart_;
    QPalette palette_;
    QFont font_;
    AxisScale x_;
    AxisScale y_;
    QCategoryAxis* xAxis_ = nullptr; ///< Null in a chart of bars, whose y values run across.
    QCategoryAxis* yAxis_ = nullptr;
    QStringList barLabels_;
    BarNames* barNames_ = nullptr;
    double barSpread_ = 0; ///< The share of a row over which its bars stand side by side.
    int leftOut_ = 0;
    const Selection* selection_ = nullptr;
};

/// Draws a chart for a white page, as vectors and real text. The painter's units are 96 to the inch.
void paintChart(QPainter& painter, const QRectF& area, const Chart& chart);

} // namespace trunkline::ui
