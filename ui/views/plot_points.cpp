#include "ui/document/selection.h"
#include "ui/language/language.h"
#include "ui/views/plot.h"

#include <QCategoryAxis>
#include <QPainter>

#include <algorithm>
#include <cmath>

// Where a plot's points lie on the screen: drawing them, finding them, zooming and panning.
namespace trunkline::ui {

/// Dots, error bars and the selection. Qt Charts makes a graphics item of each dot, too slow for thousands.
class Plot::Marks : public QGraphicsItem {
public:
    explicit Marks(Plot& plot) : QGraphicsItem(&plot), plot_(plot) { setZValue(10); }

    QRectF boundingRect() const override { return {0, 0, 1e5, 1e5}; }

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* /*option*/, QWidget* /*widget*/) override {
        const QRectF area = plot_.plotArea();
        painter->setClipRect(area, Qt::IntersectClip);
        std::vector<QPointF> picked;
        for (std::size_t index = 0; index < plot_.chart_.series.size(); ++index) {
            const Series& series = plot_.chart_.series[index];
            QColor colour = plot_.colourOf(index);
            const bool crowded = series.points.size() > 200;
            colour.setAlphaF(crowded ? 0.55F : 0.9F);
            for (const ChartPoint& point : series.points) {
                if (!plot_.shows(point))
                    continue;
                const QPointF centre = plot_.positionOf(series, point, point.y);
                if (isPicked(point))
                    picked.push_back(centre);
                if (series.style == SeriesStyle::Points || series.style == SeriesStyle::Bars)
                    paintInterval(*painter, series, point,
                                  series.style == SeriesStyle::Bars ? plot_.palette_.text().color() : colour);
                const bool lone =
                    series.points.size() == 1 && series.style != SeriesStyle::Bars && series.style != SeriesStyle::Band;
                if ((series.style == SeriesStyle::Points || lone) && area.contains(centre)) {
                    painter->setPen(Qt::NoPen);
                    painter->setBrush(colour);
                    painter->drawEllipse(centre, crowded ? 2.2 : 3.5, crowded ? 2.2 : 3.5);
                }
            }
        }
        painter->setPen(QPen(plot_.palette_.text().color(), 2));
        painter->setBrush(Qt::NoBrush);
        for (const QPointF& centre : picked)
            painter->drawEllipse(centre, 6, 6);
        paintLabels(*painter);
    }

private:
    /// Each label takes the first place around its point that is inside the plot and clear of the other labels.
    void paintLabels(QPainter& painter) const {
        painter.setFont(plot_.font_);
        painter.setPen(QPen(plot_.palette_.text().color(), 0.6));
        const QFontMetricsF metrics(plot_.font_);
        const QRectF area = plot_.plotArea();
        std::vector<QRectF> taken;
        for (const Series& series : plot_.chart_.series) {
            for (const ChartPoint& point : series.points) {
                if (!series.labelled || !plot_.shows(point) || !area.contains(plot_.positionOf(series, point, point.y)))
                    continue;
                const QPointF centre = plot_.positionOf(series, point, point.y);
                const QString label = metrics.elidedText(text(point.label), Qt::ElideRight, area.width() / 2 - 10);
                const QSizeF size(metrics.horizontalAdvance(label), metrics.height());
                for (int place = 0; place < 20; ++place) {
                    const int line = (place / 2 + 1) / 2 * (place / 2 % 2 == 0 ? 1 : -1);
                    const QRectF box(
                        centre + QPointF(place % 2 == 0 ? 8 : -8 - size.width(), (line - 0.5) * size.height()), size);
                    const auto overlaps = [&](const QRectF& other) {
                        return other.intersects(box.adjusted(0, 1, 0, -1));
                    };
                    if (area.contains(box) && std::ranges::none_of(taken, overlaps)) {
                        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
                        if (line != 0)
                            painter.drawLine(
                                centre, QPointF(place % 2 == 0 ? box.left() - 1 : box.right() + 1, box.center().y()));
                        taken.push_back(box);
                        break;
                    }
                }
            }
        }
    }

    bool isPicked(const ChartPoint& point) const {
        return plot_.selection_ != nullptr && !point.elements.empty() &&
               std::ranges::all_of(point.elements,
                                   [this](const ElementRef& e) { return plot_.selection_->contains(e); });
    }

    void paintInterval(QPainter& painter, const Series& series, const ChartPoint& point, const QColor& colour) const {
        if (point.low == point.high || !plot_.y_.shows(point.high))
            return;
        const double low = plot_.y_.shows(point.low) ? point.low : plot_.y_.valueAt(plot_.y_.low());
        painter.setPen(QPen(colour, 0.8));
        painter.drawLine(plot_.positionOf(series, point, low), plot_.positionOf(series, point, point.high));
    }

    Plot& plot_;
};

void Plot::addMarks() {
    new Marks(*this);
}

void Plot::zoomAbout(QPointF position, double factor) {
    const QRectF area = plotArea();
    const auto zoomAxis = [factor](QCategoryAxis& axis, const AxisScale& scale, double share) {
        const double fixed = axis.min() + std::clamp(share, 0.0, 1.0) * (axis.max() - axis.min());
        const double from = std::max(scale.low(), fixed - (fixed - axis.min()) / factor);
        const double to = std::min(scale.high(), fixed + (axis.max() - fixed) / factor);
        if (to - from > 1e-6 * (scale.high() - scale.low()))
            axis.setRange(from, to);
    };
    const double across = (position.x() - area.left()) / area.width();
    zoomAxis(*yAxis_, y_, xAxis_ != nullptr ? (area.bottom() - position.y()) / area.height() : across);
    if (xAxis_ != nullptr)
        zoomAxis(*xAxis_, x_, across);
}

void Plot::pan(QPointF pixels) {
    const auto shift = [](QCategoryAxis& axis, const AxisScale& scale, double share) {
        const double by =
            std::max(scale.low() - axis.min(), std::min(share * (axis.max() - axis.min()), scale.high() - axis.max()));
        axis.setRange(axis.min() + by, axis.max() + by);
    };
    const double across = -pixels.x() / plotArea().width();
    shift(*yAxis_, y_, xAxis_ != nullptr ? pixels.y() / plotArea().height() : across);
    if (xAxis_ != nullptr)
        shift(*xAxis_, x_, across);
}

QPointF Plot::positionOf(const Series& series, const ChartPoint& point, double y) const {
    const auto share = [](const QCategoryAxis& axis, double place) {
        return (place - axis.min()) / (axis.max() - axis.min());
    };
    const QRectF area = plotArea();
    const double along = share(*yAxis_, y_.placeOf(y));
    if (xAxis_ != nullptr)
        return {area.left() + area.width() * share(*xAxis_, x_.placeOf(point.x)),
                area.bottom() - area.height() * along};
    // Qt Charts sets the bars of a row side by side, the first series lowest.
    const double fromFirst =
        (static_cast<double>(&series - chart_.series.data()) + 0.5) / static_cast<double>(chart_.series.size());
    const double row =
        static_cast<double>(barLabels_.indexOf(text(point.label))) + 0.5 + barSpread_ * (0.5 - fromFirst);
    return {area.left() + area.width() * along,
            area.top() + area.height() * row / static_cast<double>(barLabels_.size())};
}

std::pair<const Series*, const ChartPoint*> Plot::pointNear(QPointF position) {
    std::pair<const Series*, const ChartPoint*> nearest{};
    double best = xAxis_ != nullptr ? 24 : 1e9;
    for (const Series& series : chart_.series) {
        for (const ChartPoint& point : series.points) {
            if (series.style == SeriesStyle::Guide || !shows(point) || !plotArea().contains(position))
                continue;
            const QPointF gap = positionOf(series, point, point.y) - position;
            const double distance = std::hypot(xAxis_ != nullptr ? gap.x() : gap.x() / 1000, gap.y());
            if (distance < best) {
                best = distance;
                nearest = {&series, &point};
            }
        }
    }
    return nearest;
}

QString Plot::describePoint(const Series& series, const ChartPoint& point) const {
    QStringList lines{text(point.label), chart_.series.size() > 1 ? text(series.name) : QString()};
    if (xAxis_ != nullptr)
        lines << text(msg("%1: %2", chart_.x.title, Number{point.x, chart_.x.format}));
    lines << text(msg("%1: %2", chart_.y.title, Number{point.y, chart_.y.format}));
    if (point.low != point.high)
        lines << text(msg("%1 to %2", Number{point.low, chart_.y.format}, Number{point.high, chart_.y.format}));
    lines.removeAll(QString());
    return lines.join('\n');
}

} // namespace trunkline::ui
