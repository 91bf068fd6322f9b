#include "ui/canvas/labels/label_spots.h"

#include "ui/canvas/map_legend.h"

#include <QPainterPath>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

namespace trunkline::ui {
namespace {

/// A name without a leader line is at least this many pixels further from any other element than from its own.
constexpr double clearLead = 7;

constexpr double diagonal = std::numbers::sqrt2 / 2;
constexpr std::array<QPointF, 8> labelWays{{{1, 0},
                                            {-1, 0},
                                            {0, -1},
                                            {0, 1},
                                            {diagonal, -diagonal},
                                            {-diagonal, -diagonal},
                                            {diagonal, diagonal},
                                            {-diagonal, diagonal}}};

/// Moves a box so that it starts at `point` and lies beyond it, seen along `way`.
void putBeyond(QRectF& box, QPointF point, QPointF way) {
    const auto side = [](double part) { return std::abs(part) < 0.2 ? 0 : std::copysign(0.5, part); };
    box.moveCenter(point + QPointF(side(way.x()) * box.width(), side(way.y()) * box.height()));
}

/// Of a link that leaves the view, only the part in sight is of use.
std::vector<LinkCurve::Spot> labelSpotsOn(const LinkCurve& curve, const QRectF& room) {
    return curve.spotsIn(room, {0.5, 0.38, 0.74, 0.26});
}

QRectF dotAt(QPointF point) {
    return {point, point};
}

bool anyItem(int /*item*/) {
    return true;
}

} // namespace

LabelSpots::LabelSpots(const MapPicture& picture, const LinkStrokes& strokes, const QRectF& room)
    : picture_(picture), strokes_(strokes), room_(room), space_(room), nodes_(room), links_(room) {
    space_.take(scaleBarBox(picture));
    for (int item = 0; item < std::ssize(picture.scene.project().components); ++item) {
        if (isLink(picture.scene.items[item].shape) || !picture.shows(item))
            continue;
        const QPointF at = picture.nodePixel(item);
        const double radius = picture.nodeRadius(item);
        const QPointF corner = QPointF(radius, radius) * 0.8;
        space_.take(QRectF(at - corner, at + corner));
        nodes_.add(item, {at, at}, radius);
    }
    strokes.addInk(links_);
}

bool LabelSpots::isRivalNode(int own, int other) const {
    const MapItem& mine = picture_.scene.items[own];
    const MapItem& theirs = picture_.scene.items[other];
    if (own == other || mine.place != theirs.place)
        return own != other;
    // Within one site, the style of a name tells whether it is the site's, an exchange's or that of equipment.
    return mine.shape != MapShape::Site && theirs.shape != MapShape::Site &&
           isExchange(mine.shape) == isExchange(theirs.shape);
}

bool LabelSpots::isRivalLink(int own, int other) const {
    const MapItem& theirs = picture_.scene.items[other];
    // What follows a line on the ground lies along it wherever a name could stand.
    const bool along = theirs.shape == MapShape::Cable || picture_.scene.items[own].line;
    return own != other && !(along && std::ranges::count(theirs.legs, own, &MapLeg::item) > 0);
}

bool LabelSpots::isDuctOrCable(int link) const {
    return ui::isDuctOrCable(picture_.scene.items[link].shape);
}

double LabelSpots::outerRadius(int node) const {
    const MapItem& item = picture_.scene.items[node];
    const int owner = picture_.scene.owners[item.place];
    if (!isExchange(item.shape) || owner < 0 || owner == node || !picture_.shows(owner))
        return picture_.nodeRadius(node) * (item.shape == MapShape::Transit ? 1.3 : 1);
    return picture_.nodeRadius(owner) - QLineF(picture_.nodePixel(owner), picture_.nodePixel(node)).length();
}

std::vector<QPointF> LabelSpots::pointsOn(int link) const {
    std::vector<QPointF> points;
    for (const LinkCurve::Spot& spot : labelSpotsOn(picture_.curveOf(link), room_))
        points.push_back(spot.point);
    return points;
}

bool LabelSpots::claimRoom(MapLabel& label) {
    // In a crowded view names keep their distance, or they would hide the network.
    const double margin = picture_.symbolScale() < 0.6 && label.kind == MapLabel::Kind::Name && !label.urgent ? 7 : 1;
    space_.take(label.box.adjusted(-margin - 1, -margin, margin + 1, margin));
    boxes_.push_back(label.box);
    if (label.leader) {
        space_.take(*label.leader);
        leaders_.push_back(*label.leader);
    }
    // Other names must not hide the very link that matters.
    if (label.urgent && isLink(picture_.scene.items[label.holder].shape)) {
        const QPolygonF corners = picture_.curveOf(label.holder).corners(8);
        for (qsizetype corner = 1; corner < corners.size(); ++corner)
            if (const std::optional<QLineF> seen = clippedTo(room_, {corners[corner - 1], corners[corner]}))
                space_.take(*seen);
    }
    return true;
}

bool LabelSpots::beside(MapLabel& label) {
    return isLink(picture_.scene.items[label.holder].shape) ? besideLink(label) : besideNode(label);
}

bool LabelSpots::besideNode(MapLabel& label) {
    const int node = label.holder;
    const QPointF at = picture_.nodePixel(node);
    const QPointF offset = picture_.scene.items[node].offset;
    // The best spot is one that no link crosses; the next best, even if a little further off, covers no duct.
    enum class Covering { Nothing, Arcs, Anything };
    using enum Covering;
    for (const auto& [gap, covering] : {std::pair{3, Nothing}, {3, Arcs}, {7, Arcs}, {3, Anything}}) {
        const double reach = outerRadius(node) + gap;
        const double clearance = reach - picture_.nodeRadius(node) + clearLead;
        const auto isInTheWay = [this, all = covering == Nothing](int link) { return all || isDuctOrCable(link); };
        for (const QPointF way : labelWays) {
            // A node off the middle of its site is named on the side that faces away from the middle.
            if (QPointF::dotProduct(way, offset) < -0.01)
                continue;
            putBeyond(label.box, at + way * reach, way);
            if (space_.isFree(label.box) && (covering == Anything || !links_.anyNear(label.box, 0, isInTheWay)) &&
                !nodes_.anyNear(label.box, clearance, [&](int other) { return isRivalNode(node, other); }))
                return claimRoom(label);
        }
    }
    return false;
}

bool LabelSpots::besideLink(MapLabel& label) {
    constexpr double ownGap = 2;
    const int link = label.holder;
    const LinkCurve curve = picture_.curveOf(link);
    const QSizeF size = label.box.size();
    const double length = curve.course.isEmpty() ? QLineF(curve.from, curve.to).length() : curve.path().length();
    const auto isRival = [&](int other) { return isRivalLink(link, other); };
    const auto isOwn = [&](int item) { return item == link; };
    for (const auto& [point, right] : labelSpotsOn(curve, room_)) {
        const double across = std::abs(right.x()) * size.width() + std::abs(right.y()) * size.height();
        const double along = std::abs(right.y()) * size.width() + std::abs(right.x()) * size.height();
        if (length < along) // It would reach past the link's ends, and read as a node's name.
            continue;
        const double aside = std::copysign(across / 2 + strokes_.strokeOf(link).width / 2 + ownGap, curve.bow);
        for (const double side : {aside, -aside, 0.0}) {
            // On the link itself it hides a part, so that is only for long ones.
            if (side == 0 && length < 3 * along + 60)
                continue;
            label.box.moveCenter(point + right * side);
            const double reach = side == 0 ? 2 : ownGap + clearLead;
            if (space_.isFree(label.box) && !links_.anyNear(label.box, reach, isRival) &&
                !nodes_.anyNear(label.box, ownGap + clearLead, anyItem) &&
                links_.anyNear(label.box, ownGap + 2, isOwn) &&
                (side == 0 || curve.course.isEmpty() || !links_.anyNear(label.box, 0, isOwn))) {
                label.background.setAlpha(side == 0 ? 255 : label.background.alpha());
                return claimRoom(label);
            }
        }
    }
    return false;
}

bool LabelSpots::withLeader(MapLabel& label, double longest, bool overDucts) {
    const int own = label.holder;
    const bool link = isLink(picture_.scene.items[own].shape);
    std::vector<QPointF> starts = link ? pointsOn(own) : std::vector{picture_.nodePixel(own)};
    // A leader line must not end where another link crosses, if there is any other point.
    std::ranges::stable_partition(starts, [&](QPointF start) {
        return !nodes_.anyNear(dotAt(start), 2, anyItem) &&
               !links_.anyNear(dotAt(start), 2, [&](int other) { return link && isRivalLink(own, other); });
    });
    starts.resize(std::min<std::size_t>(starts.size(), 2));
    const double outer = link ? strokes_.strokeOf(own).width / 2 : outerRadius(own);
    // A duct's line starts near its edge, as the middle is its cable's.
    const double inner = link ? std::max(0.0, outer - 1.5) : picture_.nodeRadius(own);
    const auto isInTheWay = [&](int other) { return !overDucts && isDuctOrCable(other); };
    const auto followsLink = [&](const QLineF& leader) {
        return std::ranges::all_of(std::array{0.5, 0.9}, [&](double share) {
            return links_.anyNear(dotAt(leader.pointAt(share)), 1, [&](int other) { return isDuctOrCable(other); });
        });
    };
    const auto crossesLabel = [&](const QLineF& leader) {
        return std::ranges::any_of(boxes_, [&](const QRectF& box) { return clippedTo(box, leader).has_value(); });
    };
    const auto crossesLeader = [&](const QLineF& leader) {
        return std::ranges::any_of(
            leaders_, [&](const QLineF& other) { return other.intersects(leader) == QLineF::BoundedIntersection; });
    };
    const auto passesNode = [&](const QLineF& leader) {
        const auto isOther = [&](int other) { return link || isRivalNode(own, other); };
        for (int pixels = 4; pixels < leader.length(); pixels += 3)
            if (nodes_.anyNear(dotAt(leader.pointAt(pixels / leader.length())), 1, isOther))
                return true;
        return false;
    };
    // Next to another node, a name reads as that node's whatever its leader line says.
    const bool lastResort = label.urgent && overDucts;
    const double clearance = lastResort ? 4 : 9;
    constexpr int ways = 16;
    for (int length = 13; length <= longest; length += 6 + length / 4) {
        for (const QPointF start : starts) {
            for (int turn = 0; turn < ways; ++turn) {
                // Slanting lines come first: they are not taken for part of the text.
                const double angle = std::numbers::pi * (2.0 * (turn * 5 % ways) / ways - 0.25);
                const QPointF way(std::cos(angle), std::sin(angle));
                const QLineF leader(start + way * inner, start + way * (outer + length));
                putBeyond(label.box, leader.p2(), way);
                if (space_.isFree(label.box) && !nodes_.anyNear(label.box, clearance, anyItem) &&
                    !links_.anyNear(label.box, 1.5, isInTheWay) && !crossesLabel(leader) &&
                    (lastResort || (!followsLink(leader) && !crossesLeader(leader) && !passesNode(leader)))) {
                    label.leader = leader;
                    label.background.setAlpha(label.urgent ? 255 : label.background.alpha());
                    return claimRoom(label);
                }
            }
        }
    }
    return false;
}

bool LabelSpots::onHolder(MapLabel& label) {
    const bool link = isLink(picture_.scene.items[label.holder].shape);
    std::vector<QPointF> points;
    if (link)
        points = pointsOn(label.holder);
    else
        for (const QPointF way : std::span(labelWays).last(4))
            points.push_back(picture_.nodePixel(label.holder) + way * (picture_.nodeRadius(label.holder) + 4));
    for (const QPointF point : points) {
        label.box.moveCenter(point);
        // The sign of a problem may cover part of a node.
        const auto touches = [&](const QRectF& box) { return box.intersects(label.box); };
        if (label.kind == MapLabel::Kind::Badge ? space_.isFree(label.box)
                                                : room_.contains(label.box) && std::ranges::none_of(boxes_, touches))
            return claimRoom(label);
    }
    return false;
}

} // namespace trunkline::ui
