#include "ui/views/plot.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/bar_names.h"
#include "ui/views/paper.h"

#include <QAreaSeries>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QGraphicsScene>
#include <QHorizontalBarSeries>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QPainter>
#include <QScatterSeries>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr qsizetype mostBars = 30;

/// Qt Charts reads every label as HTML.
QString chartText(const Message& message) {
    return text(message).toHtmlEscaped();
}

bool hasBars(const Chart& chart) {
    return !chart.series.empty() && chart.series.front().style == SeriesStyle::Bars;
}

/// Two series of bars, one each way from zero, which can share their rows.
bool isTornado(const Chart& chart) {
    const auto keepsTo = [&](std::size_t series, double side) {
        return std::ranges::all_of(chart.series[series].points,
                                   [side](const ChartPoint& at) { return side * at.y >= 0; });
    };
    return chart.series.size() == 2 && ((keepsTo(0, -1) && keepsTo(1, 1)) || (keepsTo(0, 1) && keepsTo(1, -1)));
}

void setTicks(QCategoryAxis& axis, const AxisScale& scale, int most) {
    for (const QString& label : axis.categoriesLabels())
        axis.remove(label);
    axis.setStartValue(std::min(axis.min(), scale.low()) - 1);
    for (const Tick& tick : scale.ticks(axis.min(), axis.max(), most))
        axis.append(tick.label, std::clamp(tick.place, axis.min(), axis.max()));
}

} // namespace

Plot::Plot(Chart chart, const QPalette& palette, const QFont& font)
    : chart_(std::move(chart)), palette_(palette), font_(font), x_(chart_.x), y_(chart_.y) {
    layout()->setContentsMargins(0, 0, 0, 0);
    setMargins({4, 4, 22, 2});
    setBackgroundRoundness(0);
    setBackgroundBrush(palette.base());
    setBackgroundPen(Qt::NoPen);
    measure();
    yAxis_ = new QCategoryAxis;
    styleAxis(yAxis_, chart_.y.title, hasBars(chart_) ? Qt::AlignBottom : Qt::AlignLeft);
    if (hasBars(chart_)) {
        addBars();
    } else {
        xAxis_ = new QCategoryAxis;
        styleAxis(xAxis_, chart_.x.title, Qt::AlignBottom);
        for (std::size_t index = 0; index < chart_.series.size(); ++index)
            addSeriesOf(chart_.series[index], colourOf(index));
    }
    if (leftOut_ > 0) {
        setTitle(chartText(hasBars(chart_)
                               ? msg("Bars not drawn: %1", leftOut_)
                               : msg("Points at zero, which a logarithmic axis cannot show: %1", leftOut_)));
        setTitleFont(font);
        setTitleBrush(mutedText(palette));
    }
    legend()->setVisible(chart_.series.size() > 1);
    // Attached, it would keep to one row and shorten every name.
    legend()->detachFromChart();
    legend()->layout()->setContentsMargins(0, 0, 0, 0);
    legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    legend()->setFont(font);
    legend()->setLabelColor(palette.text().color());
    addMarks();
    for (QCategoryAxis* axis : {xAxis_, yAxis_}) {
        if (axis != nullptr) {
            axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
            connect(axis, &QValueAxis::rangeChanged, this, [this] { relabel(); });
        }
    }
    connect(this, &QGraphicsWidget::geometryChanged, this, [this] { relabel(); });
    showAll();
}

QColor Plot::colourOf(std::size_t series) const {
    if (chart_.series[series].style == SeriesStyle::Guide)
        return mutedText(palette_);
    const auto before =
        std::count_if(chart_.series.begin(), chart_.series.begin() + static_cast<std::ptrdiff_t>(series),
                      [](const Series& other) { return other.style != SeriesStyle::Guide; });
    return seriesColour(static_cast<int>(before), isDark(palette_));
}

bool Plot::shows(const ChartPoint& point) const {
    return y_.shows(point.y) && (hasBars(chart_) ? barLabels_.contains(text(point.label)) : x_.shows(point.x));
}

void Plot::measure() {
    for (const Series& series : chart_.series) {
        for (const ChartPoint& point : series.points) {
            if (hasBars(chart_) && barLabels_.size() < mostBars && !barLabels_.contains(text(point.label)))
                barLabels_ << text(point.label);
            const bool band = series.style == SeriesStyle::Band;
            if (band ? !x_.shows(point.x) : !shows(point)) {
                leftOut_ += series.style == SeriesStyle::Points || series.style == SeriesStyle::Bars ? 1 : 0;
                continue;
            }
            x_.include(point.x);
            y_.include(band ? point.high : point.y);
            if (band || point.low != point.high) {
                y_.include(point.low);
                y_.include(point.high);
            }
        }
    }
    x_.settle();
    y_.settle(hasBars(chart_));
}

void Plot::styleAxis(QAbstractAxis* axis, const Message& title, Qt::Alignment side) {
    addAxis(axis, side);
    axis->setTitleText(chartText(title));
    axis->setTitleFont(font_);
    axis->setTitleBrush(palette_.text());
    axis->setLabelsFont(font_);
    axis->setLabelsColor(mutedText(palette_));
    axis->setTruncateLabels(false);
    axis->setLinePen(QPen(blend(palette_.text().color(), palette_.base().color(), 0.35), 1));
    axis->setGridLinePen(QPen(blend(palette_.text().color(), palette_.base().color(), 0.1), 1));
}

void Plot::attach(QAbstractSeries* series, const Message& name) {
    series->setName(chartText(name));
    addSeries(series);
    for (QAbstractAxis* axis : axes())
        series->attachAxis(axis);
    for (QLegendMarker* marker : legend()->markers(series)) {
        marker->setVisible(!name.empty());
        // Qt gives a marker in the shape of its series no colour, unless that is a line or points.
        if (marker->type() != QLegendMarker::LegendMarkerTypeXY)
            marker->setShape(QLegend::MarkerShapeRectangle);
    }
}

void Plot::addBars() {
    auto* names = new QBarCategoryAxis;
    // Blank, but each its own, and wide enough to leave room for the first label of the other axis.
    for (qsizetype row = 0; row < barLabels_.size(); ++row)
        names->append(QString("&nbsp;&nbsp;&nbsp;<!--%1-->").arg(row));
    styleAxis(names, {}, Qt::AlignLeft);
    names->setGridLineVisible(false);
    barNames_ = new BarNames(*this, barLabels_, font_, palette_.text().color());
    QAbstractBarSeries* bars = nullptr;
    if (isTornado(chart_))
        bars = new QHorizontalStackedBarSeries;
    else
        bars = new QHorizontalBarSeries;
    bars->setBarWidth(barLabels_.size() < 4 ? 0.35 : 0.7);
    barSpread_ = isTornado(chart_) ? 0 : bars->barWidth();
    for (std::size_t index = 0; index < chart_.series.size(); ++index) {
        QList<qreal> lengths(barLabels_.size()); // Qt Charts counts bars from the bottom.
        for (const ChartPoint& point : chart_.series[index].points)
            if (shows(point))
                lengths[barLabels_.size() - 1 - barLabels_.indexOf(text(point.label))] = y_.placeOf(point.y);
        auto* set = new QBarSet(chartText(chart_.series[index].name));
        set->append(lengths);
        set->setColor(colourOf(index));
        set->setBorderColor(Qt::transparent);
        bars->append(set);
    }
    attach(bars, chart_.title);
}

void Plot::addSeriesOf(const Series& series, const QColor& colour) {
    const auto line = [&](double ChartPoint::*value, QObject* parent) {
        QList<QPointF> points;
        for (const ChartPoint& point : series.points) {
            if (!x_.shows(point.x))
                continue;
            // A value of zero on a logarithmic axis runs off the bottom.
            const double y = y_.shows(point.*value) ? y_.placeOf(point.*value) : 2 * y_.low() - y_.high();
            if (series.style == SeriesStyle::Steps && !points.isEmpty())
                points << QPointF(x_.placeOf(point.x), points.back().y());
            if (y_.shows(point.*value) || series.style != SeriesStyle::Line)
                points << QPointF(x_.placeOf(point.x), y);
        }
        auto* made = new QLineSeries(parent);
        made->replace(points);
        return made;
    };
    if (series.style == SeriesStyle::Points) {
        auto* legendOnly = new QScatterSeries;
        legendOnly->setColor(colour);
        legendOnly->setBorderColor(colour);
        legendOnly->setMarkerSize(8);
        attach(legendOnly, series.name);
    } else if (series.style == SeriesStyle::Band) {
        auto* area = new QAreaSeries;
        area->setUpperSeries(line(&ChartPoint::high, area));
        area->setLowerSeries(line(&ChartPoint::low, area));
        area->setBrush(QColor(colour.red(), colour.green(), colour.blue(), 55));
        area->setPen(QPen(QColor(colour.red(), colour.green(), colour.blue(), 120), 1));
        attach(area, series.name);
    } else {
        QLineSeries* made = line(&ChartPoint::y, nullptr);
        made->setPen(series.style == SeriesStyle::Guide ? QPen(colour, 1, Qt::DashLine) : QPen(colour, 2));
        attach(made, series.name);
    }
}

int Plot::leastHeight() const {
    return QFontMetrics(font_).height() * static_cast<int>(barLabels_.size() + (leftOut_ > 0 ? 6 : 4));
}

int Plot::placeLegend() {
    if (chart_.series.size() < 2)
        return 0;
    const QFontMetrics metrics(font_);
    const double room = size().width() - 20;
    int rows = 1;
    double used = 0;
    double last = 0;
    for (const Series& series : chart_.series) {
        if (series.name.empty())
            continue;
        const double entry = metrics.horizontalAdvance(text(series.name)) + 3 * metrics.height();
        // Qt starts a new row when an entry as wide as the last one would not fit.
        if (used > 0 && used + std::max(entry, last) > room) {
            ++rows;
            used = 0;
        }
        used += entry;
        last = entry;
    }
    const int height = rows * (metrics.height() + 7);
    // Qt leaves out the entries that do not fit, so it gets a spare row in case it wraps them sooner.
    legend()->setGeometry(QRectF(10, 2, room, height + metrics.height() + 11));
    return height;
}

void Plot::relabel() {
    const QMargins wanted(barNames_ != nullptr ? barNames_->margin() : margins().left(), 4 + placeLegend(),
                          margins().right(), margins().bottom());
    if (wanted != margins())
        setMargins(wanted);
    const int across = static_cast<int>((size().width() - margins().left()) / (barNames_ != nullptr ? 80 : 105));
    setTicks(*yAxis_, y_, xAxis_ != nullptr ? static_cast<int>(size().height() / 50) : std::max(3, across));
    if (xAxis_ != nullptr)
        setTicks(*xAxis_, x_, across);
}

void Plot::showAll() {
    yAxis_->setRange(y_.low(), y_.high());
    if (xAxis_ != nullptr)
        xAxis_->setRange(x_.low(), x_.high());
    relabel();
}

void paintChart(QPainter& painter, const QRectF& area, const Chart& chart) {
    QGraphicsScene scene;
    auto* plot = new Plot(chart, paperPalette(), paperFont(11));
    scene.addItem(plot);
    plot->resize(area.size());
    // The layout of axes and legend settles in two passes.
    for (int pass = 0; pass < 2; ++pass) {
        plot->layout()->invalidate();
        plot->layout()->activate();
    }
    scene.render(&painter, area, QRectF({}, area.size()));
}

} // namespace trunkline::ui
