#include "ui/canvas/map_legend.h"

#include "core/model/fields.h"
#include "core/network/lengths.h"
#include "ui/canvas/labels/map_labels.h"
#include "ui/canvas/map_painter.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QPainter>
#include <QRegularExpression>

#include <cmath>

namespace trunkline::ui {
namespace {

constexpr double legendMargin = 10;
constexpr double swatchWidth = 22;

struct LegendEntry {
    QString text;
    MapShape shape = MapShape::Nothing; ///< Nothing is a plain bar of colour.
    QColor colour;
    bool dashed = false;
    enum class Sign { Swatch, Warning, Error } sign = Sign::Swatch;
    QPointF at;
};

void addShapeEntries(const MapPicture& picture, std::vector<LegendEntry>& entries) {
    ByShape<bool> shown;
    for (int item = 0; item < std::ssize(picture.scene.items); ++item) {
        const MapShape shape = picture.scene.items[item].shape;
        shown[shape] = shown[shape] || picture.shows(item);
    }
    using enum MapShape;
    for (const MapShape shape :
         {Site, Exchange, Transit, Duct, Cable, Carrier, Interface, Risk, Trunk, Connection, Flow}) {
        // Under a layer colour means the measure, and only the nodes' forms tell them apart.
        if (shape == Duct && shown[shape] && picture.showsFibreRoutes())
            for (std::size_t route = 0; route < picture.scene.fibreRoutes.size(); ++route)
                entries.push_back({text(msg("Ducts of %1", picture.scene.fibreRoutes[route])), Nothing,
                                   picture.colours.trace(route)});
        else if (shown[shape] && !(picture.tint.active() && isLink(shape) && shape != Duct))
            entries.push_back({shapeName(shape), shape, picture.plainColour(shape), shape == Flow});
    }
    if (shown[Duct] && std::ranges::any_of(picture.scene.items, &MapItem::forbidden))
        entries.push_back({text(msg("Forbidden duct")), Nothing, picture.plainColour(Duct), true});
    using Sign = LegendEntry::Sign;
    for (const bool error : {true, false})
        if (picture.showsProblems() && std::ranges::count(picture.problems, error, &MapProblem::error) > 0)
            entries.push_back(
                {.text = text(error ? msg("Error") : msg("Warning")), .sign = error ? Sign::Error : Sign::Warning});
    if (picture.onScreen && picture.hidesConnections() && picture.plane != Plane::Physical &&
        !picture.hidden[Connection] && !picture.tint.active())
        entries.push_back(
            {text(msg("Connections (%1): select a site or a link to see its own", picture.scene.counts[Connection])),
             Connection, picture.plainColour(Connection)});
}

bool showsAny(const MapPicture& picture, MapLight light) {
    for (int item = 0; item < std::ssize(picture.focus.lights); ++item)
        if (picture.focus.lights[item] == light && picture.shows(item))
            return true;
    return false;
}

std::vector<LegendEntry> legendEntries(const MapPicture& picture) {
    const MapColours& colours = picture.colours;
    const MapFocus& focus = picture.focus;
    std::vector<LegendEntry> entries;
    const auto add = [&](const QString& label, const QColor& colour, bool dashed = false) {
        entries.push_back({label, MapShape::Nothing, colour, dashed});
    };
    for (int mark = 0; mark < std::ssize(picture.layer.marks); ++mark)
        if (!picture.layer.marks[mark].elements.empty() || !picture.layer.marks[mark].stretches.empty())
            add(text(picture.layer.marks[mark].label), markColour(picture.layer, mark, colours.dark));
    if (picture.tint.hasUncoloured)
        add(text(msg("Zero or no value")), picture.plainColour(MapShape::Cable));
    if (focus.picked > 0 && !picture.tint.active()) {
        add(text(msg("Selected")), colours.picked);
        if (showsAny(picture, MapLight::Support))
            add(text(msg("Rests on")), colours.support);
        if (showsAny(picture, MapLight::Rider))
            add(text(msg("Rides on it")), colours.rider);
    }
    for (std::size_t index = 0; index < std::min<std::size_t>(focus.traces.size(), 8); ++index)
        add(focus.traces[index].label, colours.trace(index), focus.traces[index].dashed);
    // The key to the shapes is left out first, to leave room for the layer or the selection.
    if (picture.tint.active() ? picture.size.width() >= 560 : focus.lights.empty())
        addShapeEntries(picture, entries);
    return entries;
}

/// The legend's parts, laid out from the top of its band.
struct LegendLayout {
    explicit LegendLayout(const MapPicture& picture) : metrics(picture.font), line(metrics.height() + 5) {
        if (!picture.legend)
            return;
        const double right = picture.size.width() - legendMargin;
        QPointF pen(legendMargin, 4);
        if (picture.tint.active() && (!picture.tint.ticks.empty() || !picture.layer.title.empty())) {
            const Message& measure = picture.layer.measure.title;
            title = text(picture.tint.ticks.empty() || measure.empty() ? picture.layer.title : measure);
            pen.ry() += line;
        }
        if (!picture.tint.ticks.empty()) {
            ramp = QRectF(pen.x(), pen.y() + 2, std::min(250.0, right - legendMargin), 9);
            pen.rx() = ramp.right() + 26;
        }
        entries = legendEntries(picture);
        for (LegendEntry& entry : entries) {
            entry.text =
                metrics.elidedText(entry.text.simplified(), Qt::ElideRight, right - legendMargin - swatchWidth);
            const double width = swatchWidth + metrics.horizontalAdvance(entry.text);
            if (pen.x() + width > right && pen.x() > legendMargin) {
                const bool besideRamp = !ramp.isNull() && pen.y() < ramp.top();
                const bool fits = besideRamp && ramp.right() + 26 + width <= right;
                pen = {fits ? ramp.right() + 26 : legendMargin, pen.y() + (besideRamp && !fits ? 1.7 : 1) * line};
            }
            entry.at = pen;
            pen.rx() += width + 12;
        }
        height = std::max(entries.empty() ? 0 : pen.y() + line + 3, ramp.isNull() ? 0 : ramp.bottom() + line + 2);
    }

    QFontMetricsF metrics;
    double line;
    double height = 0;
    QString title;
    QRectF ramp;
    std::vector<LegendEntry> entries;
};

void paintEntry(QPainter& painter, const MapPicture& picture, const LegendLayout& layout, const LegendEntry& entry) {
    const QPointF centre = entry.at + QPointF(9, layout.line / 2);
    const QColor& paper = picture.colours.paper;
    if (entry.sign != LegendEntry::Sign::Swatch) {
        paintProblemSign(painter, {centre - QPointF(6, 6), QSizeF(12, 12)}, entry.sign == LegendEntry::Sign::Error,
                         paper);
    } else if (entry.shape == MapShape::Site) {
        paintSymbol(painter, entry.shape, centre, 5, paper, entry.colour);
    } else if (isLink(entry.shape) || entry.shape == MapShape::Nothing) {
        const double width = entry.shape == MapShape::Duct ? 8 : entry.shape == MapShape::Nothing ? 4 : 2;
        QPen pen(entry.colour, width, Qt::SolidLine, Qt::FlatCap);
        if (entry.dashed)
            pen.setDashPattern({6 / width, 4 / width});
        painter.setPen(pen);
        painter.drawLine(centre - QPointF(8, 0), centre + QPointF(8, 0));
    } else {
        paintSymbol(painter, entry.shape, centre, entry.shape == MapShape::Interface ? 3.2 : 5, entry.colour, paper);
    }
    painter.setFont(labelFont(picture, {.italic = entry.shape == MapShape::Site}));
    painter.setPen(picture.colours.ink);
    const double baseline = centre.y() + (layout.metrics.ascent() - layout.metrics.descent()) / 2;
    painter.drawText(QPointF(entry.at.x() + swatchWidth, baseline), entry.text);
}

/// The number without the zeros that end its decimals.
QString tickLabel(double value, NumberFormat format) {
    const QString mark = QRegularExpression::escape(qs(language().decimalMark));
    const QRegularExpression zeros("(?:" + mark + "0+|(" + mark + R"(\d*[1-9])0+)(?!\d))");
    return text(Number{value, format == NumberFormat::Exact ? NumberFormat::Significant : format})
        .replace(zeros, "\\1");
}

void paintRamp(QPainter& painter, const MapPicture& picture, const LegendLayout& layout) {
    const QRectF& ramp = layout.ramp;
    QLinearGradient gradient(ramp.topLeft(), ramp.topRight());
    for (int stop = 0; stop <= 16; ++stop)
        gradient.setColorAt(stop / 16.0, scaleColour(picture.layer, stop / 16.0, picture.colours.dark));
    painter.fillRect(ramp, gradient);
    painter.setPen(picture.colours.ink);
    for (const MapTint::Tick& tick : picture.tint.ticks) {
        const QString label = tickLabel(tick.value, picture.layer.measure.format);
        const double x = ramp.left() + tick.fraction * ramp.width();
        const double before = tick.fraction <= 0 ? 0 : tick.fraction >= 1 ? 1 : 0.5;
        painter.drawLine(QPointF(x, ramp.bottom()), QPointF(x, ramp.bottom() + 2));
        painter.drawText(
            QPointF(x - before * layout.metrics.horizontalAdvance(label), ramp.bottom() + 3 + layout.metrics.ascent()),
            label);
    }
}

/// Kilometres to a pixel across the middle of the view.
std::optional<double> kmPerPixel(const MapPicture& picture) {
    const Viewport& viewport = picture.viewport;
    const Point centre = viewport.pointAt(picture.frame().center());
    const auto km = distanceKm(picture.scene.project().coordinates, centre, {centre.x + 1 / viewport.scaleX, centre.y});
    return picture.scene.toScale && km && *km > 0 ? km : std::nullopt;
}

void paintScaleBar(QPainter& painter, const MapPicture& picture) {
    const QRectF box = scaleBarBox(picture);
    if (box.isEmpty())
        return;
    const double perPixel = *kmPerPixel(picture);
    const double km = roundStep(box.width() * perPixel);
    const QPointF left(box.right() - km / perPixel, box.bottom());
    const QPointF up(0, -4);
    painter.setPen(QPen(picture.colours.muted, 1.2));
    painter.drawPolyline(QPolygonF{{left + up, left, box.bottomRight(), box.bottomRight() + up}});
    const QString label =
        km >= 1 ? text(msg("%1 km", Number{km, NumberFormat::Integer}))
                : text(msg("%1 m", Number{km * 1000, km < 1e-3 ? NumberFormat::Significant : NumberFormat::Integer}));
    const double width = QFontMetricsF(picture.font).horizontalAdvance(label);
    painter.drawText(QPointF((left.x() + box.right() - width) / 2, box.bottom() - 5), label);
}

} // namespace

QString shapeName(MapShape shape) {
    switch (shape) {
    case MapShape::Connection:
        return text(schemaOf(ListKind::Connections).noun);
    case MapShape::Trunk:
        return text(schemaOf(ListKind::Trunks).noun);
    case MapShape::Flow:
        return text(schemaOf(ListKind::Flows).noun);
    case MapShape::Transit:
        return text(msg("Transit exchange"));
    default:
        return text(kindChoice(kindOfShape(shape)).title);
    }
}

QString planeName(Plane plane) {
    return text(plane == Plane::Physical     ? msg("Physical")
                : plane == Plane::Functional ? msg("Functional")
                                             : msg("Both"));
}

double legendHeight(const MapPicture& picture) {
    return LegendLayout(picture).height;
}

QRectF roomAboveLegend(const MapPicture& picture) {
    return {0, 0, std::max(1.0, picture.size.width()), std::max(1.0, picture.size.height() - legendHeight(picture))};
}

QRectF scaleBarBox(const MapPicture& picture) {
    if (!kmPerPixel(picture))
        return {};
    return {picture.size.width() - 112, picture.size.height() - legendHeight(picture) - 28, 100, 20};
}

void paintLegend(QPainter& painter, const MapPicture& picture) {
    painter.save();
    painter.setFont(picture.font);
    paintScaleBar(painter, picture);
    const LegendLayout layout(picture);
    if (layout.height > 0) {
        const double width = picture.size.width();
        painter.translate(0, std::floor(picture.size.height() - layout.height));
        painter.fillRect(QRectF(0, 0, width, layout.height + 1), picture.colours.paper);
        painter.fillRect(QRectF(0, 0, width, 1), blend(picture.colours.muted, picture.colours.paper, 0.2));
        for (const LegendEntry& entry : layout.entries)
            paintEntry(painter, picture, layout, entry);
        painter.setFont(picture.font);
        if (!layout.ramp.isNull())
            paintRamp(painter, picture, layout);
        QFont bold = picture.font;
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(picture.colours.ink);
        painter.drawText(QPointF(legendMargin, 6 + layout.metrics.ascent()),
                         QFontMetricsF(bold).elidedText(layout.title, Qt::ElideRight, width - 2 * legendMargin));
    }
    painter.restore();
}

} // namespace trunkline::ui
