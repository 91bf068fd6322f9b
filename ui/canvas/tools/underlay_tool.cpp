#include "core/network/layout.h"
#include "ui/canvas/ground/ground_data.h"
#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/language/language.h"

#include <QPainter>

#include <algorithm>
#include <array>

namespace trunkline::ui {
namespace {

std::array<QPointF, 4> cornersOfBox(const QRectF& box) {
    return {box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()};
}

/// Moves the underlay's picture by a drag, and scales it by its corners.
class UnderlayTool : public MapTool {
public:
    using MapTool::MapTool;

    QString hint() const override {
        return text(
            msg("Drag the picture to move it, and a corner to scale it; Shift frees its proportions. Esc ends."));
    }
    Qt::CursorShape cursor() const override { return Qt::SizeAllCursor; }
    int targetAt(QPointF /*pixel*/) const override { return -1; }

    bool press(QPointF pixel, Qt::KeyboardModifiers modifiers) override {
        const QRectF box = boxOnScreen();
        const std::array corners = cornersOfBox(box);
        const auto corner = std::ranges::find_if(corners, [&](QPointF at) { return QLineF(at, pixel).length() < 9; });
        if (box.isEmpty() || (corner == corners.end() && !box.contains(pixel)))
            return false;
        drag_ = {editor_.pointAt(pixel), pixel,
                 corner == corners.end() ? -1 : static_cast<int>(corner - corners.begin()),
                 modifiers.testFlag(Qt::ShiftModifier)};
        return true;
    }

    void move(QPointF pixel, bool /*held*/) override {
        if (!drag_)
            return;
        drag_->pointer = pixel;
        editor_.update();
    }

    void release(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) override {
        if (!drag_)
            return;
        move(pixel, true);
        const Numbers corners = underlayCorners(editor_.viewport(), draggedBox());
        const bool moved = (pixel - editor_.viewport().pixelOf(drag_->grip)).manhattanLength() >= 1;
        drag_.reset();
        if (moved)
            editor_.editUnderlay(text(msg("Place the underlay")),
                                 [&](Underlay& underlay) { underlay.corners = corners; });
    }

    bool key(int key, Qt::KeyboardModifiers /*modifiers*/) override {
        if (key != Qt::Key_Escape && key != Qt::Key_Return && key != Qt::Key_Enter)
            return false;
        editor_.update();
        if (!std::exchange(drag_, std::nullopt))
            Q_EMIT editor_.toolDropped();
        return true;
    }

    void paint(QPainter& painter) const override {
        const MapPicture& picture = editor_.picture();
        if (boxOnScreen().isEmpty())
            return;
        const QRectF box = drag_ ? draggedBox() : boxOnScreen();
        if (drag_)
            paintUnderlayPicture(painter, picture, placementByCorners(underlayCorners(picture.viewport, box)));
        painter.setPen(QPen(picture.colours.picked, 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(box & picture.frame().adjusted(-5, -5, 5, 5));
        for (const QPointF corner : cornersOfBox(box))
            paintHandle(painter, corner, 4.5, picture.colours.paper, picture.colours.picked);
    }

    void sceneReplaced() override { drag_.reset(); }

private:
    struct Drag {
        Point grip;
        QPointF pointer;
        int corner = -1;
        bool free = false;
    };

    QRectF boxOnScreen() const {
        const MapPicture& picture = editor_.picture();
        const Extent extent = underlayExtent(picture);
        if (extent.empty() || picture.underlay->pictures.empty())
            return {};
        return QRectF(picture.viewport.pixelOf(extent.low), picture.viewport.pixelOf(extent.high)).normalized();
    }

    QRectF draggedBox() const {
        const QRectF box = boxOnScreen();
        const QPointF step = drag_->pointer - editor_.viewport().pixelOf(drag_->grip);
        if (drag_->corner < 0 || box.isEmpty())
            return box.translated(step);
        const QPointF fixed = cornersOfBox(box)[(drag_->corner + 2) % 4];
        const QPointF diagonal = cornersOfBox(box)[drag_->corner] - fixed;
        constexpr double least = 0.02;
        const double along = 1 + QPointF::dotProduct(step, diagonal) / QPointF::dotProduct(diagonal, diagonal);
        const double across = std::max(least, drag_->free ? 1 + step.x() / diagonal.x() : along);
        const double down = std::max(least, drag_->free ? 1 + step.y() / diagonal.y() : along);
        return QRectF(fixed, fixed + QPointF(diagonal.x() * across, diagonal.y() * down)).normalized();
    }

    std::optional<Drag> drag_;
};

} // namespace

Numbers underlayCorners(const Viewport& viewport, const QRectF& box) {
    const double precision = 0.1 / std::abs(viewport.scaleY);
    const Point first = roundedPosition(viewport.pointAt(box.bottomLeft()), precision);
    const Point second = roundedPosition(viewport.pointAt(box.topRight()), precision);
    return {first.x, first.y, second.x, second.y};
}

std::shared_ptr<MapTool> makeUnderlayTool(MapEditor& editor) {
    return std::make_shared<UnderlayTool>(editor);
}

} // namespace trunkline::ui
