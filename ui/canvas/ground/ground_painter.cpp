#include "ui/canvas/ground/ground_painter.h"

#include "ui/canvas/ground/ground_data.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QFileInfo>
#include <QPainter>
#include <QPainterPath>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {
namespace {

/// Those of the lines that are in sight and no smaller than `least` pixels.
QPainterPath pathInSight(const MapPicture& picture, const std::vector<LineTree>& lines, double least) {
    const QRectF area = picture.frame().adjusted(-2, -2, 2, 2);
    QPainterPath path;
    QPolygonF pixels;
    for (const Viewport& view : turnsInSight(picture)) {
        for (const LineTree& line : lines) {
            const QRectF box = QRectF(view.pixelOf(line.extent().low), view.pixelOf(line.extent().high)).normalized();
            if (box.width() + box.height() < least || !box.adjusted(-1, -1, 1, 1).intersects(area))
                continue;
            pixels.clear();
            line.trace(view, area, 0.5, pixels);
            path.addPolygon(pixels);
        }
    }
    return path;
}

QPen hairline(const MapPicture& picture, const QColor& colour) {
    QPen pen(colour, picture.onScreen ? 1 : 0.7);
    pen.setCosmetic(picture.onScreen);
    return pen;
}

void paintOwnFeatures(QPainter& painter, const MapPicture& picture, const UnderlayFile& file, double opacity) {
    const QColor colour = withOpacity(picture.colours.underlay, opacity);
    const QPainterPath rings = pathInSight(picture, file.rings, 1);
    painter.fillPath(rings, withOpacity(colour, 0.15));
    painter.strokePath(rings, hairline(picture, colour));
    painter.strokePath(pathInSight(picture, file.lines, 0.3), hairline(picture, colour));
    for (const Viewport& view : turnsInSight(picture))
        for (const io::Landmark& point : file.landmarks)
            if (const QPointF pixel = view.pixelOf(point.position); picture.frame().contains(pixel))
                painter.fillRect(QRectF(pixel - QPointF(1.5, 1.5), QSizeF(3, 3)), colour);
}

void paintUnderlayNote(QPainter& painter, const MapPicture& picture, const Message& note) {
    constexpr int flags = Qt::AlignTop | Qt::TextWordWrap;
    painter.setFont(picture.font);
    const QRectF room = picture.frame().adjusted(8, 6, -8, 0);
    painter.fillRect(painter.boundingRect(room, flags, text(note)).adjusted(-3, -1, 3, 1), picture.colours.paper);
    painter.setPen(picture.colours.shapes[MapShape::Risk]);
    painter.drawText(room, flags, text(note));
}

} // namespace

std::vector<Viewport> turnsInSight(const MapPicture& picture) {
    const Viewport& viewport = picture.viewport;
    // A line that is unwrapped may reach half a turn beyond the date line.
    const auto turnAt = [&](double pixel, double margin) {
        return static_cast<int>(std::clamp(std::round((viewport.pointAt({pixel, 0}).x + margin) / 360), -2.0, 2.0));
    };
    std::vector<Viewport> views;
    for (int turn = turnAt(0, -180); turn <= turnAt(picture.size.width(), 180); ++turn)
        views.emplace_back(viewport).centre.x -= 360 * turn;
    return views;
}

void paintBaseMap(QPainter& painter, const MapPicture& picture) {
    if (!picture.baseMap || picture.baseMap->rings.empty())
        return;
    // The coast is true to about a kilometre. Among streets it fades, or it would put sites in the sea.
    const double pixelsInKm = std::abs(picture.viewport.scaleY) / kmPerDegree;
    const double strength = std::clamp(std::log(200 / pixelsInKm) / std::log(10.0), 0.0, 1.0);
    if (!(strength > 0))
        return;
    const MapColours& colours = picture.colours;
    const QRectF globe(picture.viewport.pixelOf({-900, 90}), picture.viewport.pixelOf({900, -90}));
    painter.fillRect(globe & picture.frame(), blend(colours.sea, colours.paper, strength));
    QPainterPath land = pathInSight(picture, picture.baseMap->rings, 3);
    land.setFillRule(Qt::WindingFill);
    // Smoothing a long coast takes Qt many times as long as filling it, and hardly shows between such pale colours.
    const bool smooth = painter.testRenderHint(QPainter::Antialiasing);
    painter.setRenderHint(QPainter::Antialiasing, smooth && !picture.onScreen);
    painter.fillPath(land, colours.paper);
    painter.setRenderHint(QPainter::Antialiasing, smooth);
    painter.strokePath(pathInSight(picture, picture.baseMap->lines, 1),
                       hairline(picture, blend(colours.border, colours.paper, strength)));
}

QTransform placementByCorners(const Numbers& corners) {
    return {corners[2] - corners[0], 0, 0, corners[1] - corners[3], corners[0], corners[3]};
}

std::optional<QTransform> underlayPlacement(const Project& project, const UnderlayFile& file) {
    if (file.pictures.empty())
        return std::nullopt;
    std::optional<QTransform> placed = file.placed;
    if (const Numbers& corners = project.underlay.corners; corners.size() == 4)
        placed = placementByCorners(corners);
    else if (!corners.empty() || (placed && project.coordinates == Coordinates::Degrees &&
                                  !QRectF(-360, -90, 720, 180).contains(placed->map(QPointF(0.5, 0.5)))))
        return std::nullopt;
    return placed && placed->determinant() != 0 ? placed : std::nullopt;
}

Message whyNoUnderlay(const Project& project, const UnderlayFile& file) {
    if (!file.fault.empty())
        return file.fault;
    if (file.pictures.empty())
        return project.coordinates == Coordinates::Degrees
                   ? Message()
                   : msg("A GIS file needs a project whose coordinates are longitude and latitude.");
    if (underlayPlacement(project, file))
        return {};
    return msg("%1 Place it with View > Underlay > Move and scale.",
               !project.underlay.corners.empty() ? msg("Its corners are not four numbers that span an area.")
               : file.placed                     ? msg("Its world file is not in longitude and latitude.")
                                                 : msg("It has no world file."));
}

Extent underlayExtent(const MapPicture& picture) {
    Extent extent;
    if (!picture.underlay || !whyNoUnderlay(picture.scene.project(), *picture.underlay).empty())
        return extent;
    const UnderlayFile& file = *picture.underlay;
    if (const std::optional<QTransform> placed = underlayPlacement(picture.scene.project(), file)) {
        const QRectF box = placed->mapRect(QRectF(0, 0, 1, 1));
        const double middle = box.center().x();
        const double turns = picture.scene.inDegrees() ? longitudeNear(middle, picture.viewport.centre.x) - middle : 0;
        return {{box.left() + turns, box.top()}, {box.right() + turns, box.bottom()}};
    }
    for (const auto* trees : {&file.rings, &file.lines})
        for (const LineTree& tree : *trees)
            extent.add(tree.extent());
    for (const io::Landmark& point : file.landmarks)
        extent.add(point.position);
    return extent;
}

void paintUnderlayPicture(QPainter& painter, const MapPicture& picture, const QTransform& placed) {
    Viewport view = picture.viewport;
    if (picture.scene.inDegrees())
        view.centre.x = longitudeNear(view.centre.x, placed.map(QPointF(0.5, 0.5)).x());
    const QPointF origin = view.pixelOf({});
    const QTransform toPixels = placed * QTransform(view.scaleX, 0, 0, view.scaleY, origin.x(), origin.y());
    // The smallest copy that is sharp enough, and only the part in sight: a PDF holds all that it is given.
    const double wanted =
        toPixels.map(QLineF(0, 0, 1, 0)).length() * (picture.onScreen ? painter.device()->devicePixelRatioF() : 1.5);
    const std::vector<QImage>& copies = picture.underlay->pictures;
    const auto sharp = std::find_if(copies.rbegin(), std::prev(copies.rend()),
                                    [&](const QImage& copy) { return copy.width() >= wanted; });
    const QTransform fromImage = QTransform::fromScale(1.0 / sharp->width(), 1.0 / sharp->height()) * toPixels;
    const QRect seen = (fromImage.inverted().mapRect(picture.frame()) & QRectF(sharp->rect())).toAlignedRect();
    if (seen.isEmpty())
        return;
    painter.save();
    painter.setOpacity(picture.scene.project().underlay.opacity);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setTransform(fromImage, true);
    painter.drawImage(seen.topLeft(), *sharp, seen);
    painter.restore();
}

void paintUnderlay(QPainter& painter, const MapPicture& picture) {
    if (!picture.underlay)
        return;
    const Project& project = picture.scene.project();
    const UnderlayFile& file = *picture.underlay;
    if (const Message why = whyNoUnderlay(project, file); !why.empty())
        paintUnderlayNote(painter, picture,
                          msg("The underlay “%1” is not shown. %2",
                              picture.onScreen ? file.path : QFileInfo(qs(file.path)).fileName().toStdString(), why));
    else if (const std::optional<QTransform> placed = underlayPlacement(project, file))
        paintUnderlayPicture(painter, picture, *placed);
    else
        paintOwnFeatures(painter, picture, file, project.underlay.opacity);
}

} // namespace trunkline::ui
