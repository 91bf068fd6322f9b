#include "ui/canvas/map_view.h"

#include "core/base/lines.h"
#include "ui/canvas/ground/ground_loader.h"
#include "ui/canvas/map_backdrop.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_painter.h"
#include "ui/canvas/map_picking.h"
#include "ui/canvas/map_placement.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/selection.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QPainter>
#include <QResizeEvent>

#include <algorithm>

namespace trunkline::ui {

MapView::MapView(Selection* selection, QWidget* parent)
    : QWidget(parent), selection_(selection), picture_(std::make_unique<MapPicture>()),
      backdrop_(std::make_unique<MapBackdrop>(this)), ground_(std::make_unique<GroundLoader>(this)) {
    setAccessibleName(text(msg("Map")));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    picture_->onScreen = true;
    picture_->size = size();
    followAppearance();
    if (selection != nullptr)
        connect(selection, &Selection::changed, this, &MapView::followSelection);
}

MapView::~MapView() = default;

bool MapView::isCatchingUp() const {
    return ground_->isReading() || backdrop_->isPainting();
}

void MapView::setProject(Snapshot project) {
    project_ = std::move(project);
    rebuild();
}

void MapView::setLayer(const MapLayer& layer) {
    MapPicture& picture = *picture_;
    // A layer that is only brought up to date must not move the map from under the pointer.
    const bool another = layer.key != picture.layer.key || !isVisible();
    if (another || layer.plane != picture.layer.plane || layer.key.empty())
        picture.plane = layer.plane;
    picture.layer = layer;
    rebuild();
    if (another && fitted_)
        fit();
}

const Snapshot& MapView::projectOnShow() const {
    return picture_->layer.project ? picture_->layer.project : project_;
}

void MapView::rebuild() {
    if (projectOnShow().get() != &picture_->scene.project())
        return showScene(
            MapScene(projectOnShow(), [this](const LayoutProblem& problem) { return placeOrStartLayout(problem); }));
    picture_->tint = tintFor(picture_->scene, picture_->layer, picture_->colours.dark);
    followSelection();
}

Placement MapView::placeOrStartLayout(const LayoutProblem& problem) {
    if (std::optional<Placement> placement = quickPlacement(problem)) {
        layouts_.abandon();
        blank_ = false;
        return std::move(*placement);
    }
    // An edit that leaves the problem as it was lets the layout that is under way go on.
    if (!isLayingOut() || problem != beingLaidOut_) {
        beingLaidOut_ = problem;
        layouts_.start(
            {.key = "layout",
             .onError =
                 [this](const Problems&) {
                     blank_ = false;
                     update();
                 }},
            [problem](const RunControl& control) { return placementFor(problem, control); },
            [this](const Placement& placement) {
                layoutArriving();
                fitted_ = std::exchange(blank_, false) || fitted_;
                showScene(MapScene(projectOnShow(), [&placement](const LayoutProblem&) { return placement; }));
            });
    }
    InterimPlacement interim = interimPlacement(*projectOnShow(), problem, picture_->scene);
    blank_ = blank_ || !interim.worthShowing;
    return std::move(interim.placement);
}

void MapView::showScene(MapScene scene) {
    MapPicture& picture = *picture_;
    const bool reprojected = scene.project().coordinates != picture.scene.project().coordinates;
    const bool moved =
        reprojected || scene.places != picture.scene.places || scene.shapePoints != picture.scene.shapePoints;
    fitted_ = fitted_ || reprojected;
    // A site that crosses the date line may have all longitudes written a turn further on.
    if (const Extent extent = extentOf(scene.places); scene.inDegrees() && !extent.empty())
        picture.viewport.centre.x = longitudeNear(picture.viewport.centre.x, (extent.low.x + extent.high.x) / 2);
    picture.scene = std::move(scene);
    picture.dragged.clear();
    picture.focus = {};
    picture.tint = tintFor(picture.scene, picture.layer, picture.colours.dark);
    hovered_ = -1;
    followSelection();
    if (moved && fitted_)
        fit();
}

void MapView::followSelection() {
    picture_->focus = selection_ != nullptr ? focusOn(picture_->scene, selection_->elements()) : MapFocus{};
    backdrop_->invalidate();
}

void MapView::followAppearance() {
    changePicture([&](MapPicture& picture) {
        picture.colours = MapColours(isDark(palette()));
        picture.tint = tintFor(picture.scene, picture.layer, picture.colours.dark);
        picture.font = font();
        picture.font.setPixelSize(std::max(11, qRound(QFontInfo(font()).pixelSize() * 0.88)));
    });
}

void MapView::changePicture(const std::function<void(MapPicture&)>& change) {
    change(*picture_);
    backdrop_->invalidate();
}

void MapView::setPlane(Plane plane) {
    changePicture([&](MapPicture& picture) { picture.plane = plane; });
}

void MapView::setRegion(std::vector<Point> region) {
    changePicture([&](MapPicture& picture) { picture.region = std::move(region); });
}

void MapView::dragPlaces(const std::vector<std::pair<int, Point>>& places) {
    std::vector<bool> dragged(places.empty() ? 0 : picture_->scene.places.size());
    if (picture_->dragged.empty())
        picture_->draggedBy = {};
    if (!places.empty()) {
        const auto& [place, point] = places.front();
        picture_->draggedBy.x += point.x - picture_->scene.places[place].x;
        picture_->draggedBy.y += point.y - picture_->scene.places[place].y;
    }
    for (const auto& [place, point] : places) {
        dragged[place] = true;
        picture_->scene.places[place] = point;
    }
    if (dragged != picture_->dragged)
        backdrop_->invalidate();
    picture_->dragged = std::move(dragged);
    update();
}

void MapView::setHovered(int item) {
    if (std::exchange(hovered_, item) != item)
        update();
}

const Viewport& MapView::viewport() const {
    return picture_->viewport;
}

void MapView::setViewport(const Viewport& viewport) {
    holdView();
    moveView(viewport);
}

void MapView::moveView(const Viewport& viewport) {
    if (std::exchange(picture_->viewport, viewport) == viewport)
        return;
    hovered_ = -1;
    update();
    Q_EMIT viewportChanged();
}

void MapView::fit() {
    fitted_ = true;
    backdrop_->invalidate();
    moveView(fittedViewport(*picture_));
}

std::optional<QPoint> MapView::pixelOfElement(const ElementRef& element) const {
    const int item = picture_->scene.find(element);
    if (item < 0 || picture_->scene.items[item].shape == MapShape::Nothing)
        return std::nullopt;
    std::vector<QPointF> spots;
    if (isLink(picture_->scene.items[item].shape)) {
        const LinkCurve curve = picture_->curveOf(item);
        for (const double aside : {0, 3, -3})
            for (const double t : {0.5, 0.4, 0.6, 0.3, 0.7})
                spots.push_back(curve.at(t) + curve.right * aside);
    } else {
        spots = {picture_->nodePixel(item), picture_->nodePixel(item) + QPointF(0, picture_->nodeRadius(item))};
    }
    const auto clear = std::ranges::find_if(spots, [&](QPointF spot) {
        const std::vector<int> items = itemsAt(spot.toPoint());
        return !items.empty() && items.front() == item;
    });
    return (clear == spots.end() ? spots.front() : *clear).toPoint();
}

std::vector<int> MapView::itemsAt(QPointF pixel) const {
    return itemsOrLabelsAt(*picture_, backdrop_->labels(*picture_), pixel);
}

std::vector<ElementRef> MapView::elementsAt(QPointF pixel) const {
    std::vector<ElementRef> elements;
    for (const int item : itemsAt(pixel))
        elements.push_back(picture_->scene.elementOf(item));
    return elements;
}

void MapView::paintForPaper(QPainter& painter, const QRectF& area) const {
    MapPicture page = *picture_;
    page.colours = MapColours(false);
    page.tint = tintFor(page.scene, page.layer, false);
    page.onScreen = false;
    page.grid = false;
    page.problems.clear();
    paintScaled(painter, area, std::move(page));
}

void MapView::askToSaveImage() {
    const QString name = picture_->layer.title.empty() ? text(msg("Map")) : text(picture_->layer.title);
    saveFigure(this, name, size(), [this](QPainter& painter, const QRectF& area) { paintForPaper(painter, area); });
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (blank_) {
        painter.fillRect(rect(), picture_->colours.paper);
        painter.setPen(picture_->colours.muted);
        painter.drawText(rect(), Qt::AlignCenter, text(msg("Laying out the map…")));
        return;
    }
    if (ground_->supply(*picture_)) {
        backdrop_->invalidate();
        Q_EMIT groundChanged();
    }
    backdrop_->paint(painter, *picture_);
    if (hovered_ >= 0 && picture_->shows(hovered_))
        paintHalo(painter, *picture_, hovered_, picture_->colours.support);
    paintOverlay(painter);
    paintLegend(painter, *picture_);
}

void MapView::resizeEvent(QResizeEvent* /*event*/) {
    const QSizeF growth = QSizeF(size()) - std::exchange(picture_->size, size());
    if (fitted_)
        fit();
    else
        picture_->viewport.middle += QPointF(growth.width(), growth.height()) / 2;
}

} // namespace trunkline::ui
