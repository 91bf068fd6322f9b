#include "ui/canvas/map_labels.h"

#include "ui/canvas/map_legend.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QFontMetricsF>
#include <QLineF>
#include <QVector2D>

#include <algorithm>
#include <cmath>
#include <cstring>

namespace trunkline::ui {
namespace {

/// Which cells of the view are taken.
class LabelSpace {
public:
    explicit LabelSpace(const QRectF& room)
        : room_(room), columns_(static_cast<int>(room.width()) / cell + 1),
          taken_(static_cast<std::size_t>(columns_) * (static_cast<int>(std::max(room.height(), 0.0)) / cell + 1)) {}

    bool isFree(const QRectF& box) const {
        if (!room_.contains(box))
            return false;
        const QRect cells = cellsOf(box);
        for (int row = cells.top(); row <= cells.bottom(); ++row)
            if (std::memchr(&taken_[row * columns_ + cells.left()], 1, cells.width()))
                return false;
        return true;
    }
    void take(const QRectF& box) {
        if (!room_.intersects(box))
            return;
        const QRect cells = cellsOf(box & room_);
        for (int row = cells.top(); row <= cells.bottom(); ++row)
            std::memset(&taken_[row * columns_ + cells.left()], 1, cells.width());
    }

private:
    static constexpr int cell = 2;
    static QRect cellsOf(const QRectF& box) {
        const auto index = [](double pixel) { return static_cast<int>(pixel) / cell; };
        return {QPoint(index(box.left()), index(box.top())), QPoint(index(box.right()), index(box.bottom()))};
    }

    QRectF room_;
    int columns_;
    std::vector<char> taken_;
};

constexpr std::array<QPointF, 8> labelWays{{{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}}};

/// The cosine of the angle between two directions; 0 if either is null.
double alignmentOf(QPointF a, QPointF b) {
    return QVector2D::dotProduct(QVector2D(a).normalized(), QVector2D(b).normalized());
}

QFont boldened(QFont font) {
    font.setBold(true);
    return font;
}

class LabelPlacer {
public:
    explicit LabelPlacer(const MapPicture& picture)
        : picture_(picture),
          room_(0, 0, picture.size.width(), std::max(1.0, picture.size.height() - legendHeight(picture))),
          space_(room_), plain_(picture.font), bold_(boldened(picture.font)), crossings_(picture.scene.places.size()) {
        space_.take(scaleBarBox(picture));
    }

    std::vector<MapLabel> place() {
        std::vector<std::pair<double, int>> wanted = survey();
        placeBadges();
        std::ranges::stable_sort(wanted, std::greater{}, &std::pair<double, int>::first);
        // More than this cannot be read, and measuring them would slow every repaint.
        const auto most = static_cast<std::size_t>(room_.width() * room_.height() / 1500);
        wanted.resize(picture_.labels ? std::min(wanted.size(), most) : 0);
        for (const auto& [urgency, item] : wanted)
            placeName(item);
        return std::move(labels_);
    }

private:
    /// Reserves the nodes' own room, and lists what could be named with its urgency.
    std::vector<std::pair<double, int>> survey() {
        std::vector<std::pair<double, int>> wanted;
        std::vector<int> links;
        std::vector<int> tinted;
        for (int item = 0; item < std::ssize(picture_.scene.items); ++item) {
            if (!picture_.shows(item))
                continue;
            const bool link = isLink(picture_.scene.items[item].shape);
            const QPointF at = link ? picture_.curveOf(item).at(0.5) : picture_.nodePixel(item);
            if (!room_.contains(at))
                continue;
            if (picture_.tint.colours(item) && picture_.tint.entries[item].strength > 0.02)
                tinted.push_back(item);
            if (link) {
                links.push_back(item);
                noteCrossings(item);
                continue;
            }
            const double radius = 0.85 * picture_.nodeRadius(item);
            space_.take(QRectF(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius));
            if (const double urgency = nodeUrgency(item); urgency > 0)
                wanted.emplace_back(urgency, item);
        }
        addLinks(links, wanted);
        addStrongest(std::move(tinted), wanted);
        return wanted;
    }

    /// Notes the directions in which a link leaves its ends, so that their labels can avoid it.
    void noteCrossings(int item) {
        const MapItem& link = picture_.scene.items[item];
        const bool ground = link.shape == MapShape::Duct || link.shape == MapShape::Cable;
        const bool lit = picture_.focus.of(item) > MapLight::Near && picture_.focus.riders < 60;
        if (!ground && !lit && picture_.scene.counts[link.shape] > 60)
            return;
        const LinkCurve curve = picture_.curveOf(item);
        for (const auto& [end, heading] :
             {std::pair(link.from, curve.at(0.15) - curve.from), {link.to, curve.at(0.85) - curve.to}})
            for (std::size_t way = 0; way < labelWays.size(); ++way)
                crossings_[picture_.scene.items[end].place][way] +=
                    std::max(0.0, alignmentOf(heading, labelWays[way]) - 0.7);
    }

    double nodeUrgency(int item) const {
        const MapItem& node = picture_.scene.items[item];
        const MapLight light = picture_.focus.of(item);
        if (light == MapLight::Picked && picture_.focus.picked <= 12)
            return 100;
        const double lit = light == MapLight::None ? 0 : 10;
        const bool physical = picture_.plane == Plane::Physical;
        const bool roomy = picture_.symbolScale() >= 1.2;
        if (isExchange(node.shape) && physical && picture_.scene.owners[node.place] != item)
            return roomy ? lit + 2 : 0;
        if (isExchange(node.shape))
            return lit + (node.shape == MapShape::Transit ? 6 : 5);
        if (node.shape == MapShape::Site) {
            const bool secondary = node.size > 10
                                       ? !physical
                                       : node.size < 5; // A site whose exchanges are named instead, or a passage point.
            return !secondary ? lit + 4 : roomy ? lit + 1.5 : 0;
        }
        return node.shape == MapShape::Risk || (roomy && picture_.scene.counts[node.shape] <= 12) ? lit + 1 : 0;
    }

    void addLinks(const std::vector<int>& links, std::vector<std::pair<double, int>>& wanted) const {
        const bool inFocus = !picture_.focus.lights.empty();
        const auto named = [&](int item) { return !inFocus || picture_.focus.of(item) != MapLight::None; };
        const bool few = std::ranges::count_if(links, named) <= (inFocus ? 9 : 14);
        for (const int item : links) {
            if (picture_.focus.of(item) == MapLight::Picked && picture_.focus.picked <= 12)
                wanted.emplace_back(100, item);
            else if (few && named(item))
                wanted.emplace_back(inFocus ? 8 : 0.5, item);
        }
    }

    /// The few items that a layer ranks highest are named with their values.
    void addStrongest(std::vector<int> tinted, std::vector<std::pair<double, int>>& wanted) {
        const auto rank = [&](int item) {
            const MapTint::Entry& entry = picture_.tint.entries[item];
            return std::tuple(entry.strength, entry.mark >= 0, -entry.mark);
        };
        std::ranges::stable_sort(tinted, std::greater{}, rank);
        tinted.resize(std::min<std::size_t>(tinted.size(), 6));
        strongest_ = std::move(tinted);
        std::erase_if(wanted, [&](const auto& entry) { return isStrongest(entry.second); });
        for (const int item : strongest_)
            wanted.emplace_back(picture_.focus.of(item) == MapLight::Picked ? 100 : 50, item);
    }

    bool isStrongest(int item) const { return std::ranges::find(strongest_, item) != strongest_.end(); }

    void placeBadges() {
        const std::vector<MapTrace>& traces = picture_.focus.traces;
        for (std::size_t index = 0; index < traces.size(); ++index) {
            const MapLabel badge{.text = traces[index].badge,
                                 .colour = picture_.colours.paper,
                                 .ground = picture_.colours.trace(index),
                                 .bold = true,
                                 .badge = true};
            for (const int item : traces[index].items)
                if (!badge.text.isEmpty() && isLink(picture_.scene.items[item].shape))
                    placeAlong(badge, picture_.curveOf(item));
        }
    }

    void placeName(int item) {
        const MapColours& colours = picture_.colours;
        const MapShape shape = picture_.scene.items[item].shape;
        const MapLight light = picture_.focus.of(item);
        const bool picked = light == MapLight::Picked && picture_.focus.picked <= 12;
        MapLabel label{.text = qs(picture_.scene.idOf(item)).left(80).simplified(),
                       .ground = withOpacity(colours.paper, 0.8),
                       .bold = picked || isStrongest(item)};
        if (label.text.size() > 20)
            label.text = plain_.elidedText(label.text, Qt::ElideMiddle, 150);
        if (label.bold && picture_.tint.active() && picture_.tint.entries[item].value)
            label.text += ": " + text(*picture_.tint.entries[item].value);
        const bool leading = isExchange(shape)
                                 ? picture_.plane != Plane::Physical
                                 : shape == MapShape::Site && (picture_.plane == Plane::Physical ||
                                                               picture_.scene.counts[MapShape::Exchange] == 0);
        label.colour = picked ? colours.picked : leading || label.bold ? colours.ink : colours.muted;
        if (picture_.isFaded(item))
            label.colour = blend(label.colour, colours.paper, 0.5);
        if (isLink(shape))
            placeAlong(label, picture_.curveOf(item));
        else
            placeAround(label, item);
    }

    QSizeF sizeOf(const MapLabel& label) const {
        const double width = (label.bold ? bold_ : plain_).horizontalAdvance(label.text);
        const double height = plain_.height();
        return label.badge ? QSizeF(std::max(height + 2, width + 8), height + 2) : QSizeF(width + 3, height);
    }

    bool tryAt(MapLabel& label, QSizeF size, QPointF centre) {
        label.box = QRectF(centre - QPointF(size.width(), size.height()) / 2, size);
        if (!space_.isFree(label.box))
            return false;
        // In a crowded view labels keep their distance, or they would hide the network.
        const double margin = picture_.symbolScale() < 0.6 ? 9 : 1;
        space_.take(label.box.adjusted(-margin - 1, -margin, margin + 1, margin));
        const double inset = label.badge ? (size.width() - bold_.horizontalAdvance(label.text)) / 2 : 1.5;
        label.baseline = {label.box.left() + inset, centre.y() + (plain_.ascent() - plain_.descent()) / 2};
        labels_.push_back(label);
        return true;
    }

    void placeAlong(MapLabel label, const LinkCurve& curve) {
        const QSizeF size = sizeOf(label);
        const double clear = (std::abs(curve.right.x()) * size.width() + std::abs(curve.right.y()) * size.height()) / 2;
        // Beside one of several parallel links, a name could be taken for its neighbour's.
        const bool onIt =
            label.badge || (curve.bow != 0 && QLineF(curve.from, curve.to).length() > 3 * size.width() + 60);
        const double aside = onIt ? 0 : std::copysign(clear + 5, curve.bow);
        if (onIt)
            label.ground.setAlpha(255);
        for (const double t : {0.5, 0.38, 0.74, 0.26})
            for (const double side : {aside, -aside})
                if (tryAt(label, size, curve.at(t) + curve.right * side))
                    return;
    }

    void placeAround(MapLabel label, int item) {
        const MapItem& node = picture_.scene.items[item];
        const int owner = picture_.scene.owners[node.place];
        const QPointF at = picture_.nodePixel(item);
        double radius = picture_.nodeRadius(item) + 2;
        if (isExchange(node.shape) && owner != item && picture_.shows(owner))
            radius += 5.5 * picture_.symbolScale();
        std::array<std::size_t, labelWays.size()> order{0, 1, 2, 3, 4, 5, 6, 7};
        // A node off the middle of its site is labelled on the side that faces away from the middle.
        std::ranges::sort(order, {}, [&](std::size_t way) {
            return crossings_[node.place][way] - 2 * alignmentOf(labelWays[way], node.offset) +
                   0.008 * static_cast<double>(way);
        });
        const QSizeF size = sizeOf(label);
        // The second round tries further out, beyond the equipment around a site.
        for (std::size_t attempt = 0; attempt < (picture_.symbolScale() >= 1 ? 2 : 1) * order.size(); ++attempt) {
            const QPointF way = labelWays[order[attempt % order.size()]];
            radius += attempt == order.size() ? 12 : 0;
            const double reach = way.x() != 0 && way.y() != 0 ? radius * 0.85 + 1 : radius + 1;
            const QPointF offset(way.x() * (reach + size.width() / 2), way.y() * (reach + size.height() / 2));
            if (QPointF::dotProduct(way, node.offset) > -0.01 && tryAt(label, size, at + offset))
                return;
        }
    }

    const MapPicture& picture_;
    QRectF room_;
    LabelSpace space_;
    QFontMetricsF plain_;
    QFontMetricsF bold_;
    std::vector<std::array<double, labelWays.size()>> crossings_; ///< By place.
    std::vector<int> strongest_;
    std::vector<MapLabel> labels_;
};

} // namespace

std::vector<MapLabel> placeLabels(const MapPicture& picture) {
    return LabelPlacer(picture).place();
}

} // namespace trunkline::ui
