#include "ui/compare/focus_map.h"

#include "ui/canvas/map_picture.h"
#include "ui/document/selection.h"

#include <QKeyEvent>
#include <QTimer>

#include <algorithm>

namespace trunkline::ui {

FocusMap::FocusMap(Selection& selection) : LayerMap(nullptr), shared_(selection) {
    setMinimumSize(160, 150);
    connect(this, &LayerMap::elementClicked, this, [this](const ElementRef& element) { shared_.set({element}); });
}

void FocusMap::display(const MapLayer& layer, std::vector<ElementRef> focus, std::optional<ElementRef> blamed) {
    blamed_ = std::move(blamed);
    focus_ = std::move(focus);
    setLayer(layer);
    applyFocus();
}

void FocusMap::applyFocus() {
    changePicture([this](MapPicture& picture) {
        MapFocus& focus = picture.focus = focusOn(picture.scene, focus_);
        const auto isTraffic = [](const ElementRef& each) {
            return each.list == ListKind::Flows || each.list == ListKind::Trunks;
        };
        if (!std::ranges::all_of(focus_, isTraffic))
            return;
        for (std::size_t item = 0; item < focus.lights.size(); ++item) {
            const MapShape shape = picture.scene.items[item].shape;
            // A flow's own arc would be taken for one more route.
            const bool kept = focus.lights[item] == MapLight::Picked && focus.traces.empty();
            if (!kept && shape != MapShape::Trunk && !isExchange(shape))
                focus.lights[item] = MapLight::None;
        }
        if (!focus_.empty() && focus_.front().list == ListKind::Trunks)
            focus.traces.clear();
        if (blamed_)
            focus.light(picture.scene, picture.scene.find(*blamed_), MapLight::Picked);
    });
}

std::vector<Point> FocusMap::placesInFocus() const {
    std::vector<Point> places;
    const MapScene& scene = picture().scene;
    for (int item = 0; item < std::ssize(scene.items); ++item)
        if (const MapItem& node = scene.items[item]; !isLink(node.shape) && node.shape != MapShape::Risk &&
                                                     node.place >= 0 && picture().focus.of(item) != MapLight::None)
            places.push_back(scene.places[node.place]);
    return places;
}

void FocusMap::layoutArriving() {
    QTimer::singleShot(0, this, [this] { applyFocus(); });
}

void FocusMap::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        shared_.clear();
    else
        LayerMap::keyPressEvent(event);
}

} // namespace trunkline::ui
