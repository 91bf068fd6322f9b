#include "ui/canvas/map_backdrop.h"

#include "ui/canvas/ground/ground_data.h"
#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/map_painter.h"

#include <QElapsedTimer>
#include <QPainter>
#include <QSemaphore>
#include <QThreadPool>
#include <QWidget>

namespace trunkline::ui {

namespace {

/// Paints on a thread of Qt's pool, and waits for it. From any other thread Qt splits each wide stroke among the pool's
/// threads, which costs more than the stroke itself.
void paintInOneThread(const std::function<void()>& paint) {
    const auto done = std::make_shared<QSemaphore>();
    const bool started = QThreadPool::globalInstance()->tryStart([&paint, done] {
        paint();
        done->release();
    });
    if (started)
        done->acquire();
    else
        paint();
}

void paintPart(QImage& image, const MapPicture& picture, const std::vector<MapLabel>& labels, MapPart part) {
    const auto landmarks = part == MapPart::Dragged ? std::vector<LandmarkLabel>() : placeLandmarks(picture, labels);
    paintInOneThread([&] {
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        if (part != MapPart::Dragged)
            paintGround(painter, picture);
        paintLinks(painter, picture, part);
    });
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    paintLandmarks(painter, picture, landmarks);
    paintNodes(painter, picture, part);
    paintLabels(painter, picture, labels, part);
}

QSize pixelsOfMap(const MapPicture& picture, qreal ratio) {
    return (picture.size * ratio).toSize().expandedTo({1, 1});
}

/// All of the map, or during a drag all that stays still.
QImage stillImage(const MapPicture& picture, const std::vector<MapLabel>& labels, qreal ratio) {
    QImage image(pixelsOfMap(picture, ratio), QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    paintPart(image, picture, labels, picture.dragged.empty() ? MapPart::All : MapPart::Still);
    return image;
}

bool hasManyPoints(const MapPicture& picture) {
    return picture.scene.shapePoints + (picture.underlay ? picture.underlay->points : 0) > 20'000;
}

} // namespace

const std::vector<MapLabel>& MapBackdrop::labels(const MapPicture& picture) {
    const std::pair view(picture.viewport, picture.size);
    if (labelledView_ != view && hasManyPoints(picture))
        labels_.clear();
    else if (std::exchange(labelledView_, view) != view)
        labels_ = placeLabels(picture);
    return labels_;
}

MapBackdrop::MapBackdrop(QWidget* widget) : widget_(widget) {
    rest_.setSingleShot(true);
    rest_.setInterval(120);
    QObject::connect(&rest_, &QTimer::timeout, widget, [this] { invalidate(); });
}

void MapBackdrop::invalidate() {
    valid_ = false;
    labelledView_.reset();
    widget_->update();
}

void MapBackdrop::render(const MapPicture& picture) {
    QElapsedTimer clock;
    clock.start();
    painters_.abandon();
    image_ = stillImage(picture, labels(picture), widget_->devicePixelRatioF());
    viewport_ = picture.viewport;
    valid_ = true;
    slow_ = clock.elapsed() > 14;
    rest_.stop();
}

void MapBackdrop::renderOnWorker(const MapPicture& picture) {
    const auto copy = std::make_shared<MapPicture>(picture);
    copy->font = QFont(); // Copies of a font share their caches, which belong to one thread.
    copy->font.fromString(picture.font.toString());
    valid_ = true;
    painters_.start(
        {},
        [copy, ratio = widget_->devicePixelRatioF()](const RunControl&) {
            std::vector<MapLabel> placed = placeLabels(*copy);
            QImage image = stillImage(*copy, placed, ratio);
            return std::pair(std::move(image), std::move(placed));
        },
        [this, copy](std::pair<QImage, std::vector<MapLabel>> painted) {
            widget_->update();
            // What was dragged is missing from it, and the drag may be over.
            if (!valid_ && !copy->dragged.empty())
                return;
            image_ = std::move(painted.first);
            viewport_ = copy->viewport;
            labels_ = std::move(painted.second);
            labelledView_ = valid_ ? std::optional(std::pair(copy->viewport, copy->size)) : std::nullopt;
        });
}

void MapBackdrop::paint(QPainter& painter, const MapPicture& picture) {
    const bool dragging = !picture.dragged.empty();
    const bool resized = image_.size() != pixelsOfMap(picture, widget_->devicePixelRatioF());
    if (!dragging && !dragFrame_.isNull())
        image_ = std::exchange(dragFrame_, {});
    if (hasManyPoints(picture)) {
        if ((!valid_ || resized || viewport_ != picture.viewport) && !isPainting())
            renderOnWorker(picture);
    } else if (!valid_ || resized || ((!slow_ || dragging) && viewport_ != picture.viewport)) {
        render(picture);
    } else if (viewport_ != picture.viewport) {
        rest_.start();
    }
    const QRectF drawn({}, image_.deviceIndependentSize());
    if (viewport_ != picture.viewport || drawn.width() < picture.size.width() || drawn.height() < picture.size.height())
        painter.fillRect(picture.frame(), picture.colours.paper);
    if (viewport_ != picture.viewport) {
        const auto moved = [&](QPointF pixel) { return picture.viewport.pixelOf(viewport_.pointAt(pixel)); };
        painter.drawImage(QRectF(moved({}), moved(drawn.bottomRight())), image_);
    } else if (dragging && !image_.isNull()) {
        dragFrame_ = image_.copy();
        paintPart(dragFrame_, picture, labels(picture), MapPart::Dragged);
        painter.drawImage(QPoint(), dragFrame_);
    } else {
        painter.drawImage(QPoint(), image_);
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace trunkline::ui
