#include "ui/canvas/labels/map_labels.h"

#include "ui/canvas/labels/label_choice.h"
#include "ui/canvas/labels/label_spots.h"
#include "ui/canvas/map_legend.h"

#include <QFontMetricsF>

#include <algorithm>
#include <array>
#include <set>

namespace trunkline::ui {
namespace {

class LabelPlacer {
public:
    explicit LabelPlacer(const MapPicture& picture)
        : picture_(picture), room_(roomAboveLegend(picture)), strokes_(picture), spots_(picture, strokes_, room_) {}

    std::vector<MapLabel> place() {
        placeBadges();
        placeProblemSigns();
        if (picture_.labels)
            placeNames();
        for (MapLabel& label : labels_)
            label.heldAt = picture_.middleOf(label.holder);
        return std::move(labels_);
    }

private:
    void measure(MapLabel& label) {
        std::optional<QFontMetricsF>& metrics = metrics_[(label.bold ? 2 : 0) + (label.italic ? 1 : 0)];
        if (!metrics)
            metrics.emplace(labelFont(picture_, label));
        const QStringList lines = label.text.split('\n');
        const double width =
            std::max(metrics->horizontalAdvance(lines.front()), metrics->horizontalAdvance(lines.back()));
        const double height = static_cast<double>(lines.size()) * metrics->height();
        label.box.setSize(label.kind == MapLabel::Kind::Badge ? QSizeF(std::max(height + 2, width + 8), height + 2)
                                                              : QSizeF(width + 4, height));
    }

    void placeBadges() {
        const std::vector<MapTrace>& traces = picture_.focus.traces;
        for (std::size_t index = 0; index < traces.size(); ++index) {
            MapLabel badge{.kind = MapLabel::Kind::Badge,
                           .text = traces[index].badge,
                           .colour = picture_.colours.paper,
                           .background = picture_.colours.trace(index),
                           .bold = true};
            measure(badge);
            for (const int item : traces[index].items) {
                badge.item = badge.holder = item;
                if (!badge.text.isEmpty() && isLink(picture_.scene.items[item].shape) && spots_.onHolder(badge))
                    labels_.push_back(badge);
            }
        }
    }

    void placeProblemSigns() {
        if (!picture_.showsProblems())
            return;
        const double side = std::clamp(14 * picture_.symbolScale(), 9.0, 14.0);
        const auto most = labels_.size() + static_cast<std::size_t>(room_.width() * room_.height() / 4000);
        for (const MapProblem& problem : picture_.problems) {
            const int item = picture_.scene.find(problem.element);
            if (item < 0 || labels_.size() >= most)
                continue;
            // What is not drawn is marked at its origin, or at the site where it stands.
            const MapItem& about = picture_.scene.items[item];
            const int holder = picture_.shows(item) ? item
                               : about.place >= 0   ? picture_.scene.owners[about.place]
                                                    : about.from;
            // A warning about a duct or cable belongs to the physical plane alone.
            const bool offPlane =
                holder != item && !problem.error && isLink(about.shape) && !isFunctionalLink(about.shape);
            if (holder < 0 || offPlane || !picture_.shows(holder))
                continue;
            MapLabel sign{.kind = problem.error ? MapLabel::Kind::Error : MapLabel::Kind::Warning,
                          .item = item,
                          .holder = holder,
                          .box = {0, 0, side, side}};
            if (spots_.onHolder(sign))
                labels_.push_back(sign);
        }
    }

    struct Attempt {
        std::vector<MapLabel> placed;
        std::vector<int> leftOut; ///< Items.
    };

    /// Urgent names get their leader lines at once, and so do those that are `hard` to place. The others wait until
    /// all that can stand beside its element does.
    Attempt attempt(const std::vector<MapLabel>& wanted, const std::set<int>& hard) const {
        constexpr double longestForUrgent = 240;
        constexpr double longestForOthers = 45;
        constexpr std::size_t mostWaiting = 40;
        LabelSpots spots = spots_;
        const auto lead = [&](MapLabel& label) {
            const double longest = label.urgent ? longestForUrgent : longestForOthers;
            if (!label.urgent && !isLink(picture_.scene.items[label.item].shape))
                return spots.withLeader(label, longest / 2, false) || spots.withLeader(label, longest, true);
            return spots.withLeader(label, longest, false) || (label.urgent && spots.withLeader(label, longest, true));
        };
        Attempt result;
        std::vector<MapLabel> waiting;
        for (const bool first : {true, false}) {
            for (MapLabel label : wanted) {
                if (first != (label.urgent || hard.contains(label.item)))
                    continue;
                if (spots.beside(label) || (first && lead(label)))
                    result.placed.push_back(std::move(label));
                else if (!first && waiting.size() < mostWaiting && picture_.symbolScale() >= 0.5)
                    waiting.push_back(std::move(label));
                else
                    result.leftOut.push_back(label.item);
            }
        }
        for (MapLabel& label : waiting) {
            if (lead(label))
                result.placed.push_back(std::move(label));
            else
                result.leftOut.push_back(label.item);
        }
        return result;
    }

    /// Where only a few names are left out, they often fit if they go before their neighbours.
    void placeNames() {
        constexpr std::size_t mostRetried = 8;
        std::vector<MapLabel> wanted = chooseLabels(picture_, strokes_, room_);
        for (MapLabel& label : wanted)
            measure(label);
        std::set<int> hard;
        Attempt best = attempt(wanted, hard);
        std::vector<int> leftOut = best.leftOut;
        for (int round = 0; round < 2 && !leftOut.empty() && leftOut.size() <= mostRetried; ++round) {
            hard.insert(leftOut.begin(), leftOut.end());
            Attempt next = attempt(wanted, hard);
            leftOut = next.leftOut;
            if (leftOut.size() < best.leftOut.size())
                best = std::move(next);
        }
        labels_.insert(labels_.end(), best.placed.begin(), best.placed.end());
    }

    const MapPicture& picture_;
    QRectF room_;
    LinkStrokes strokes_;
    LabelSpots spots_;
    std::array<std::optional<QFontMetricsF>, 4> metrics_; ///< Plain, italic, bold and both.
    std::vector<MapLabel> labels_;
};

} // namespace

std::vector<MapLabel> placeLabels(const MapPicture& picture) {
    return LabelPlacer(picture).place();
}

QFont labelFont(const MapPicture& picture, const MapLabel& label) {
    QFont font = picture.font;
    font.setBold(label.bold);
    font.setItalic(label.italic);
    return font;
}

} // namespace trunkline::ui
