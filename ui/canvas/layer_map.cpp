#include "ui/canvas/layer_map.h"

#include "ui/canvas/ground/ground_loader.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"
#include "ui/document/selection.h"

#include <QMenu>
#include <QMetaMethod>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>

#include <algorithm>

namespace trunkline::ui {

LayerMap::LayerMap(Snapshot project, const MapLayer& layer, Selection* selection, QWidget* parent)
    : MapView(selection, parent) {
    setObjectName("layerMap");
    setLayer(layer);
    setProject(std::move(project));
}

void LayerMap::linkView(LayerMap* other) {
    const auto follow = [](LayerMap* leader, LayerMap* follower) {
        connect(leader, &MapView::viewportChanged, follower, [leader, follower] {
            if (follower->leading_)
                return;
            const QScopedValueRollback leading(leader->leading_, true);
            Viewport viewport = leader->viewport();
            viewport.middle += follower->picture().frame().center() - leader->picture().frame().center();
            follower->setViewport(viewport);
        });
    };
    follow(this, other);
    follow(other, this);
    Q_EMIT viewportChanged();
}

void LayerMap::choose(const ElementRef& element) {
    if (selection() != nullptr)
        selection()->set({element});
    Q_EMIT elementClicked(element);
}

void LayerMap::clicked(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    if (corners_) {
        addCorner(pixel);
    } else {
        std::vector<ElementRef> elements = elementsAt(pixel);
        if (selection() != nullptr) {
            selectAt(pixel, modifiers);
            if (modifiers == Qt::NoModifier)
                elements = selection()->elements();
        }
        if (!elements.empty())
            Q_EMIT elementClicked(elements.front());
    }
}

void LayerMap::fillMenu(QMenu& menu, QPointF pixel) {
    if (selection() != nullptr || isSignalConnected(QMetaMethod::fromSignal(&LayerMap::elementClicked)))
        listElements(menu, pixel, [this](const ElementRef& element) { choose(element); });
    for (const Plane plane : {Plane::Physical, Plane::Functional, Plane::Both}) {
        QAction* entry = menu.addAction(planeName(plane), this, [this, plane] { setPlane(plane); });
        entry->setCheckable(true);
        entry->setChecked(plane == picture().plane);
    }
}

void LayerMap::startRegion() {
    corners_.emplace();
    setCursor(Qt::CrossCursor);
    setFocus();
}

void LayerMap::addCorner(QPointF pixel) {
    const auto isAt = [&](Point corner) { return (viewport().pixelOf(corner) - pixel).manhattanLength() < 8; };
    pointer_ = pixel;
    if (corners_->size() >= 3 && isAt(corners_->front()))
        endRegion(true);
    else if (corners_->empty() || !isAt(corners_->back()))
        corners_->push_back(pointAt(pixel));
    update();
}

void LayerMap::endRegion(bool keep) {
    std::vector<Point> region = *std::exchange(corners_, std::nullopt);
    unsetCursor();
    update();
    if (keep && region.size() >= 3)
        setRegion(region);
    else
        region.clear();
    Q_EMIT regionDrawn(region);
}

void LayerMap::paintOverlay(QPainter& painter) {
    if (!corners_ || corners_->empty())
        return;
    std::vector<Point> corners = *corners_;
    corners.push_back(pointAt(pointer_));
    paintRegion(painter, picture(), corners, false);
}

void LayerMap::mouseMoveEvent(QMouseEvent* event) {
    pointer_ = event->position();
    if (!corners_ || isPanning())
        MapView::mouseMoveEvent(event);
    if (corners_)
        update();
}

void LayerMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (!corners_)
        return MapView::mouseDoubleClickEvent(event);
    addCorner(event->position());
    if (corners_ && corners_->size() >= 3)
        endRegion(true);
}

void LayerMap::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (corners_ && (key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Escape)) {
        endRegion(key != Qt::Key_Escape);
    } else if (corners_ && key == Qt::Key_Backspace && !corners_->empty()) {
        corners_->pop_back();
        update();
    } else if (key == Qt::Key_Escape && selection() != nullptr) {
        selection()->clear();
    } else {
        MapView::keyPressEvent(event);
    }
}

bool needsTallMap(const Project& project) {
    std::vector<Point> places;
    for (const Component& component : project.components)
        if (component.position)
            places.push_back(*component.position);
    const auto scaleIn = [&](double height) {
        return std::abs(fitViewport(places, project.coordinates, {0, 0, 100, height}).scaleY);
    };
    return places.size() >= 30 && scaleIn(200) > scaleIn(100);
}

void paintMap(QPainter& painter, const QRectF& area, const Project& project, const MapLayer& layer) {
    if (area.isEmpty())
        return;
    constexpr double width = 720;
    const Snapshot borrowed(Snapshot(), &project);
    MapPicture page{.scene = MapScene(layer.project ? layer.project : borrowed),
                    .size = {width, width * area.height() / area.width()},
                    .plane = layer.plane,
                    .layer = layer,
                    .font = QFont(painter.font().family())};
    page.font.setPixelSize(11);
    page.font.setStyleStrategy(QFont::PreferNoShaping); // Ligatures would hide words from a search.
    page.tint = tintFor(page.scene, layer, false);
    page.viewport = fittedViewport(page);
    loadGround(page);
    paintScaled(painter, area, std::move(page));
}

} // namespace trunkline::ui
