#include "ui/canvas/labels/label_choice.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QFontMetricsF>

#include <algorithm>
#include <functional>

namespace trunkline::ui {
namespace {

constexpr int mostPickedNamed = 12;
constexpr double urgentFrom = 40; ///< The urgency of what is failed, selected or ranked highest is at least this.

class LabelChooser {
public:
    LabelChooser(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& room)
        : picture_(picture), room_(room), metrics_(picture.font), urgencies_(picture.scene.items.size()) {
        for (int item = 0; item < std::ssize(picture.scene.project().components); ++item)
            if (!isLink(shapeOf(item)) && picture.shows(item) && room.contains(picture.nodePixel(item)))
                consider(item, nodeUrgency(item));
        considerLinks(strokes);
        raiseStrongest();
        raiseEndsOfUrgentLinks();
    }

    std::vector<MapLabel> labels() {
        std::erase_if(inView_, [&](int item) { return urgencies_[item] <= 0; });
        std::ranges::stable_sort(inView_, std::greater{}, [&](int item) { return urgencies_[item]; });
        // More than this cannot be read, and measuring them would slow every repaint.
        inView_.resize(std::min(inView_.size(), static_cast<std::size_t>(room_.width() * room_.height() / 1500)));
        std::vector<MapLabel> chosen;
        chosen.reserve(inView_.size());
        for (const int item : inView_)
            chosen.push_back(labelOf(item));
        return chosen;
    }

private:
    MapShape shapeOf(int item) const { return picture_.scene.items[item].shape; }
    bool isPicked(int item) const {
        return picture_.focus.of(item) == MapLight::Picked && picture_.focus.picked <= mostPickedNamed;
    }

    void consider(int item, double urgency) {
        inView_.push_back(item);
        urgencies_[item] = isPicked(item) ? 100 : picture_.isFlagged(item) ? 90 : urgency;
    }

    double nodeUrgency(int item) const {
        const MapItem& node = picture_.scene.items[item];
        const double lit = picture_.focus.of(item) == MapLight::None ? 0 : 10;
        const bool physical = picture_.plane == Plane::Physical;
        const bool roomy = picture_.symbolScale() >= 1.2;
        if (isExchange(node.shape) && physical && picture_.scene.owners[node.place] != item)
            return roomy ? lit + 2 : 0;
        if (isExchange(node.shape))
            return lit + (node.shape == MapShape::Transit ? 6 : 5);
        if (node.shape == MapShape::Site) {
            // A site whose exchanges are named instead, or a passage point.
            const bool secondary = node.size > 10 ? !physical : node.size < 5;
            return !secondary ? lit + 4 : roomy ? lit + 1.5 : 0;
        }
        return node.shape == MapShape::Risk || (roomy && picture_.scene.counts[node.shape] <= 12) ? lit + 1 : 0;
    }

    /// Links are named only while they are few.
    void considerLinks(const LinkStrokes& strokes) {
        const bool inFocus = !picture_.focus.lights.empty();
        const auto named = [&](const LinkStrokes::Link& link) {
            return (!inFocus || picture_.focus.of(link.item) != MapLight::None) && room_.contains(link.curve.at(0.5));
        };
        const bool few = std::ranges::count_if(strokes.links(), named) <= (inFocus ? 9 : 14);
        for (const LinkStrokes::Link& link : strokes.links())
            consider(link.item, !few || !named(link) ? 0 : inFocus ? 8 : 0.5);
    }

    /// Of dozens of trunk groups that a cut blocks wholly, naming a few would say nothing.
    bool isOneOfManyEquals(int item) const {
        constexpr int mostEquals = 12;
        const MapTint::Entry& entry = picture_.tint.entries[item];
        return isFunctionalLink(shapeOf(item)) && entry.mark < 0 && entry.strength > 0.999 && entry.rank > mostEquals;
    }

    /// The few items that a layer ranks highest are named with their values. Those that it only marks come after them.
    void raiseStrongest() {
        const MapTint& tint = picture_.tint;
        // In a small view of many arcs each needs a long leader line, and what has failed takes its share of those.
        const bool crowded =
            picture_.symbolScale() < 0.7 && tint.counts[MapShape::Trunk] + tint.counts[MapShape::Flow] > 0;
        const std::ptrdiff_t flagged =
            std::ranges::count_if(inView_, [this](int item) { return picture_.isFlagged(item); });
        const std::ptrdiff_t mostRaised = crowded ? std::max<std::ptrdiff_t>(1, 4 - 2 * flagged) : 6;
        std::vector<int> tinted;
        for (const int item : inView_)
            if (tint.colours(item) && tint.entries[item].strength > 0.02 && !picture_.isFlagged(item))
                tinted.push_back(item);
        const auto last = tinted.begin() + std::min(std::ssize(tinted), mostRaised);
        std::ranges::partial_sort(tinted, last, std::greater{}, [&](int item) {
            const MapTint::Entry& entry = tint.entries[item];
            return std::tuple(entry.mark < 0, entry.strength, -entry.mark, -item);
        });
        for (auto item = tinted.begin(); item != last && !isOneOfManyEquals(*item); ++item)
            urgencies_[*item] = std::max(urgencies_[*item], urgentFrom + static_cast<double>(last - item));
    }

    /// A link is placed by its ends, so these are named before other nodes.
    void raiseEndsOfUrgentLinks() {
        for (const int item : inView_)
            if (const MapItem& link = picture_.scene.items[item]; isLink(link.shape) && urgencies_[item] >= urgentFrom)
                for (const int end : {link.from, link.to})
                    urgencies_[end] = std::max(urgencies_[end], urgentFrom / 2);
    }

    QColor colourOf(const MapLabel& label) const {
        const MapColours& colours = picture_.colours;
        const MapShape shape = shapeOf(label.item);
        if (isPicked(label.item))
            return colours.picked;
        if (label.urgent)
            return colours.ink;
        // Names take after their symbols, so that a site's is not read as that of the exchange in it.
        const bool beside = picture_.scene.counts[MapShape::Exchange] + picture_.scene.counts[MapShape::Transit] > 0;
        const QColor colour = isExchange(shape)         ? blend(colours.shapes[MapShape::Exchange], colours.ink, 0.55)
                              : shape != MapShape::Site ? colours.muted
                              : beside                  ? colours.shapes[shape]
                                                        : colours.ink;
        return picture_.isFaded(label.item) ? blend(colour, colours.paper, 0.5) : colour;
    }

    /// A long name goes on two lines, and is shortened only if those are still too wide.
    QString fitted(const QString& name) const {
        constexpr double widestOnOneLine = 150;
        constexpr double widest = 220;
        if (name.size() <= 20 || metrics_.horizontalAdvance(name) <= widestOnOneLine)
            return name;
        QStringList lines = onTwoLines(name).split('\n');
        for (QString& line : lines)
            line = metrics_.elidedText(line, Qt::ElideMiddle, widest);
        return lines.join('\n');
    }

    MapLabel labelOf(int item) const {
        const bool urgent = urgencies_[item] >= urgentFrom;
        MapLabel label{.item = item,
                       .holder = item,
                       .text = fitted(qs(picture_.scene.idOf(item)).left(160).simplified()),
                       .background = withOpacity(picture_.colours.paper, 0.8),
                       .bold = urgent,
                       .italic = shapeOf(item) == MapShape::Site,
                       .urgent = urgent};

        if (urgent && picture_.tint.active() && picture_.tint.entries[item].value)
            label.text += ": " + text(*picture_.tint.entries[item].value);
        label.colour = colourOf(label);
        return label;
    }

    const MapPicture& picture_;
    QRectF room_;
    QFontMetricsF metrics_;
    std::vector<double> urgencies_; ///< By item; 0 leaves it unnamed.
    std::vector<int> inView_;
};

} // namespace

std::vector<MapLabel> chooseLabels(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& room) {
    return LabelChooser(picture, strokes, room).labels();
}

} // namespace trunkline::ui
