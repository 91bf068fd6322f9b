#include "ui/canvas/ground/ground_data.h"
#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/labels/label_space.h"
#include "ui/canvas/link_strokes.h"
#include "ui/canvas/map_legend.h"
#include "ui/language/language.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>

namespace trunkline::ui {
namespace {

QFont landmarkFont(const MapPicture& picture) {
    QFont font = picture.font;
    font.setPixelSize(std::max(9, qRound(font.pixelSize() * 0.86)));
    return font;
}

/// Its letters without accents, so that "Köln" is found in "KOLN-2".
QString bareLetters(const QString& name) {
    QString letters = name.normalized(QString::NormalizationForm_KD).toLower();
    letters.removeIf([](QChar letter) { return !letter.isLetter(); });
    return letters;
}

class LandmarkPlacer {
public:
    LandmarkPlacer(const MapPicture& picture, const std::vector<MapLabel>& labels)
        : picture_(picture), labels_(labels), metrics_(landmarkFont(picture)), room_(roomAboveLegend(picture)),
          space_(room_), nodes_(room_), links_(room_) {
        space_.take(scaleBarBox(picture));
        for (const MapLabel& label : labels) {
            space_.take(label.box.adjusted(-8, -5, 8, 5));
            if (label.leader)
                space_.take(*label.leader);
        }
        for (int item = 0; item < std::ssize(picture.scene.project().components); ++item)
            if (!isLink(picture.scene.items[item].shape) && picture.shows(item))
                nodes_.add(item, {picture.nodePixel(item), picture.nodePixel(item)}, picture.nodeRadius(item));
        const LinkStrokes strokes(picture);
        strokes.addInk(links_);
    }

    /// Tries the first of those in sight, until the view has about one for each `pixelsEach` of its area.
    void add(const std::vector<io::Landmark>& landmarks, double pixelsEach) {
        const double most = room_.width() * room_.height() / pixelsEach;
        const std::vector<Viewport> views = turnsInSight(picture_);
        int tried = 0;
        for (const io::Landmark& landmark : landmarks) {
            if (static_cast<double>(placed_.size()) >= most || tried > 3 * most)
                return;
            for (const Viewport& view : views) {
                if (const QPointF dot = view.pixelOf(landmark.position);
                    room_.contains(dot) && !landmark.name.empty()) {
                    ++tried;
                    place({qs(landmark.name).left(40).simplified(), dot});
                }
            }
        }
    }

    std::vector<LandmarkLabel> take() { return std::move(placed_); }

private:
    /// Whether a site near it bears its name, or one that stands on it has a name of its own, which may be the same in
    /// another language. A site such as "End 6" gains from the town's.
    bool isNamedByNetwork(const LandmarkLabel& town) const {
        return std::ranges::any_of(labels_, [&](const MapLabel& label) {
            const double distance = QLineF(label.heldAt, town.dot).length();
            const bool numbered = std::ranges::any_of(label.text, [](QChar letter) { return letter.isDigit(); });
            return label.kind == MapLabel::Kind::Name && !isLink(picture_.scene.items[label.item].shape) &&
                   ((distance < 6 && !numbered) ||
                    (distance < 150 && bareLetters(label.text).contains(bareLetters(town.name))));
        });
    }

    void place(LandmarkLabel town) {
        constexpr double leastApart = 60;
        const auto isClose = [&](const LandmarkLabel& other) {
            return QLineF(other.dot, town.dot).length() < leastApart;
        };
        if (std::ranges::any_of(placed_, isClose) || isNamedByNetwork(town))
            return;
        const auto any = [](int /*item*/) { return true; };
        const QSizeF size(metrics_.horizontalAdvance(town.name), metrics_.height());
        town.box.setSize(size);
        for (const double gap : {4, 9}) {
            for (const QPointF way : {QPointF(1, 0), {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, 1}, {1, 1}, {-1, -1}}) {
                town.box.moveCenter(
                    town.dot + QPointF(way.x() * (gap + size.width() / 2), way.y() * (gap - 2 + size.height() / 2)));
                if (space_.isFree(town.box) && !nodes_.anyNear(town.box, 3, any) && !links_.anyNear(town.box, 1, any)) {
                    space_.take(town.box.adjusted(-12, -8, 12, 8));
                    return placed_.push_back(std::move(town));
                }
            }
        }
    }

    const MapPicture& picture_;
    const std::vector<MapLabel>& labels_;
    QFontMetricsF metrics_;
    QRectF room_;
    LabelSpace space_;
    InkIndex nodes_;
    InkIndex links_;
    std::vector<LandmarkLabel> placed_;
};

} // namespace

std::vector<LandmarkLabel> placeLandmarks(const MapPicture& picture, const std::vector<MapLabel>& labels) {
    const bool own = picture.underlay && !picture.underlay->landmarks.empty() && picture.scene.inDegrees();
    if (!picture.labels || (!own && !picture.baseMap))
        return {};
    LandmarkPlacer placer(picture, labels);
    if (own)
        placer.add(picture.underlay->landmarks, 12'000);
    if (picture.baseMap)
        placer.add(picture.baseMap->landmarks, 20'000);
    return placer.take();
}

void paintLandmarks(QPainter& painter, const MapPicture& picture, const std::vector<LandmarkLabel>& landmarks) {
    painter.setFont(landmarkFont(picture));
    const double ascent = QFontMetricsF(painter.font()).ascent();
    painter.setBrush(picture.colours.town);
    for (const LandmarkLabel& town : landmarks) {
        painter.setPen(Qt::NoPen);
        painter.drawEllipse(town.dot, 1.5, 1.5);
        painter.setPen(picture.colours.town);
        painter.drawText(town.box.topLeft() + QPointF(0, ascent), town.name);
    }
}

} // namespace trunkline::ui
