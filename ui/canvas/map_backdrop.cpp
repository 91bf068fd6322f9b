#include "ui/canvas/map_backdrop.h"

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

} // namespace

void MapBackdrop::paintPart(QImage& image, const MapPicture& picture, MapPart part) {
    paintInOneThread([&] {
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        if (part != MapPart::Dragged)
            paintGround(painter, picture);
        paintLinks(painter, picture, part);
    });
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    if (part != MapPart::Still)
        paintNodes(painter, picture);
    paintLabels(painter, picture, labels(picture), part);
}

const std::vector<MapLabel>& MapBackdrop::labels(const MapPicture& picture) {
    const std::pair view(picture.viewport, picture.size);
    if (std::exchange(labelledView_, view) != view)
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
    paintPart(image_, picture, picture.dragged.empty() ? MapPart::All : MapPart::Still);
    viewport_ = picture.viewport;
    valid_ = true;
    slow_ = clock.elapsed() > 14;
    rest_.stop();
}

void MapBackdrop::paint(QPainter& painter, const MapPicture& picture) {
    const qreal ratio = widget_->devicePixelRatioF();
    if (const QSize pixels = (picture.size * ratio).toSize().expandedTo({1, 1}); image_.size() != pixels) {
        image_ = QImage(pixels, QImage::Format_RGB32);
        image_.setDevicePixelRatio(ratio);
        valid_ = false;
    }
    const bool dragging = !picture.dragged.empty();
    if (!valid_ || ((!slow_ || dragging) && viewport_ != picture.viewport))
        render(picture);
    if (dragging) {
        QImage frame = image_.copy();
        paintPart(frame, picture, MapPart::Dragged);
        painter.drawImage(QPoint(), frame);
    } else if (viewport_ == picture.viewport) {
        painter.drawImage(QPoint(), image_);
    } else {
        const auto moved = [&](QPointF pixel) { return picture.viewport.pixelOf(viewport_.pointAt(pixel)); };
        painter.fillRect(picture.frame(), picture.colours.paper);
        painter.drawImage(QRectF(moved({}), moved(picture.frame().bottomRight())), image_);
        rest_.start();
    }
    painter.setRenderHint(QPainter::Antialiasing);
}

} // namespace trunkline::ui
