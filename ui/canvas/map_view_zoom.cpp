#include "core/base/geometry.h"
#include "ui/canvas/lines/scene_lines.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"
#include "ui/canvas/map_view.h"

#include <algorithm>

namespace trunkline::ui {

void MapView::zoom(double factor) {
    zoomAbout(factor, picture_->frame().center());
}

void MapView::zoomAbout(double factor, QPointF pixel) {
    const MapScene& scene = picture_->scene;
    const double magnification = viewport().scaleY / fittedViewport(*picture_).scaleY;
    if (factor > 1 ? magnification >= (scene.inDegrees() ? 2e5 : 2e4) : magnification <= 2e-3)
        return;
    Viewport next = viewport().zoomed(factor, pixel);
    // The north of a network that spans a continent would look stretched at the scale of its middle.
    if (const Extent extent = extentOf(scene.places); scene.inDegrees()) {
        const double latitude = next.pointAt(picture_->frame().center()).y;
        next = next.trueAt(extent.empty() ? std::clamp(latitude, -70.0, 70.0)
                                          : std::clamp(latitude, extent.low.y, extent.high.y),
                           pixel);
    }
    setViewport(next);
}

void MapView::reveal(const ElementRef& element) {
    const int item = picture_->scene.find(element);
    const Extent extent = item < 0 ? Extent() : extentInScene(picture_->scene, item);
    const std::array corners{extent.low, extent.high};
    const QRectF clear = picture_->frame().adjusted(20, 20, -20, -20 - legendHeight(*picture_));
    if (extent.empty() ||
        std::ranges::all_of(corners, [&](Point at) { return clear.contains(viewport().pixelOf(at)); }))
        return;
    const Viewport tight = fittedViewport(*picture_, corners);
    const double factor = viewport().scaleY / tight.scaleY;
    setViewport(tight.zoomed(extent.low == extent.high ? factor : std::min(1.0, factor), tight.middle));
}

bool MapView::showsSelection() const {
    return picture_->focus.picked > 0;
}

void MapView::zoomToSelection() {
    const MapScene& scene = picture_->scene;
    Extent extent;
    // A link's ends and paths count, and what a shared risk takes down. A site's power feed does not.
    for (int item = 0; item < std::ssize(scene.items); ++item)
        if (picture_->focus.of(item) >= (isLink(scene.items[item].shape) ? MapLight::Support : MapLight::Picked))
            extent.add(extentInScene(scene, item));
    for (const RiskLine& line : scene.riskLines)
        if (picture_->focus.of(line.risk) == MapLight::Picked)
            extent.add(pointAt(picture_->middleOf(line.item)));
    if (extent.empty())
        return;
    // Some neighbours stay in sight, however little is selected.
    if (planeDistance(extent.low, extent.high) < scene.spacing) {
        const Point middle{(extent.low.x + extent.high.x) / 2, (extent.low.y + extent.high.y) / 2};
        extent = {{middle.x - scene.spacing, middle.y - scene.spacing},
                  {middle.x + scene.spacing, middle.y + scene.spacing}};
    }
    const Viewport tight = fittedViewport(*picture_, std::array{extent.low, extent.high});
    setViewport(tight.zoomed(0.85, tight.middle));
}

} // namespace trunkline::ui
