#include "ui/canvas/map_descriptions.h"
#include "ui/canvas/map_file_export.h"
#include "ui/canvas/map_legend.h"
#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QMenu>
#include <QToolTip>
#include <QWheelEvent>

#include <algorithm>
#include <cmath>

namespace trunkline::ui {

void MapView::selectAt(QPointF pixel, Qt::KeyboardModifiers modifiers) {
    const std::vector<ElementRef> elements = elementsAt(pixel);
    if (modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier)) {
        if (!elements.empty())
            selection_->toggle(elements.front());
        return;
    }
    // Repeated clicks on one spot step through what lies there. The list is made at the first click, because picking
    // an element changes what is drawn, and with it the order.
    const bool again = (pixel - clickedAt_).manhattanLength() <= 3 && !underClick_.empty() &&
                       selection_->elements() == std::vector{underClick_.front()};
    if (again) {
        std::ranges::rotate(underClick_, underClick_.begin() + 1);
        std::erase_if(underClick_, [&](const ElementRef& element) { return picture_->scene.find(element) < 0; });
    } else {
        underClick_ = elements;
        clickedAt_ = pixel;
    }
    selection_->set(underClick_.empty() ? underClick_ : std::vector{underClick_.front()});
}

void MapView::listElements(QMenu& menu, QPointF pixel, const std::function<void(const ElementRef&)>& chosen) {
    std::vector<int> items = itemsAt(pixel);
    items.resize(std::min<std::size_t>(items.size(), 6));
    for (const int item : items) {
        const ElementRef element = picture_->scene.elementOf(item);
        QAction* entry = menu.addAction(itemTitle(picture_->scene, item).replace('&', "&&"));
        connect(entry, &QAction::triggered, this, [chosen, element] { chosen(element); });
        connect(entry, &QAction::hovered, this, [this, element] { setHovered(picture_->scene.find(element)); });
    }
    menu.addSeparator();
}

QString MapView::tipFor(int item) const {
    return describeItem(*picture_, item);
}

bool MapView::event(QEvent* event) {
    const bool isArrowKey = event->type() == QEvent::KeyPress &&
                            static_cast<QKeyEvent*>(event)->key() >= Qt::Key_Left &&
                            static_cast<QKeyEvent*>(event)->key() <= Qt::Key_Down;
    // These would pick or move what cannot be seen yet.
    if (blank_ && (event->isPointerEvent() || isArrowKey))
        return true;
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const QString tip = hovered_ < 0 ? QString() : plainTip(tipFor(hovered_));
        QToolTip::showText(help->globalPos(), QString(tip).replace("<qt>", "<qt><p style='white-space:pre'>"), this,
                           QRect(help->pos() - QPoint(3, 3), QSize(7, 7)));
        return true;
    }
    if (event->type() == QEvent::NativeGesture) {
        if (const auto* pinch = static_cast<QNativeGestureEvent*>(event); pinch->gestureType() == Qt::ZoomNativeGesture)
            zoomAbout(std::exp(pinch->value()), pinch->position());
    } else if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        followAppearance();
    } else if (event->type() == QEvent::Leave) {
        setHovered(-1);
    }
    return QWidget::event(event);
}

void MapView::wheelEvent(QWheelEvent* event) {
    constexpr double notch = 120;
    zoomAbout(std::pow(1.25, std::clamp(event->angleDelta().y() / notch, -5.0, 5.0)), event->position());
}

void MapView::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton || event->button() == Qt::MiddleButton)
        panFrom_ = event->position();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    if (!panFrom_) {
        const bool onLegend = event->position().y() > height() - legendHeight(*picture_);
        const std::vector<int> items = onLegend ? std::vector<int>() : itemsAt(event->position());
        setHovered(items.empty() ? -1 : items.front());
        return;
    }
    const QPointF step = event->position() - *panFrom_;
    if (!panned_ && step.manhattanLength() < QApplication::startDragDistance() / 2.0)
        return;
    if (!std::exchange(panned_, true)) {
        cursorBeforePan_ = cursor();
        setCursor(Qt::ClosedHandCursor);
    }
    panFrom_ = event->position();
    setViewport(viewport().panned(step));
}

void MapView::mouseReleaseEvent(QMouseEvent* event) {
    if (!std::exchange(panFrom_, std::nullopt))
        return;
    if (std::exchange(panned_, false))
        setCursor(cursorBeforePan_);
    else if (event->button() == Qt::LeftButton)
        clicked(event->position(), event->modifiers());
}

void MapView::keyPressEvent(QKeyEvent* event) {
    constexpr double step = 60;
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal:
        return zoom(1.25);
    case Qt::Key_Minus:
        return zoom(0.8);
    case Qt::Key_Home:
        return fit();
    case Qt::Key_Left:
    case Qt::Key_Right:
        return setViewport(viewport().panned({event->key() == Qt::Key_Left ? step : -step, 0}));
    case Qt::Key_Up:
    case Qt::Key_Down:
        return setViewport(viewport().panned({0, event->key() == Qt::Key_Up ? step : -step}));
    default:
        QWidget::keyPressEvent(event);
    }
}

void MapView::contextMenuEvent(QContextMenuEvent* event) {
    if (isPanning())
        return;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*menu, event->pos());
    menu->addSeparator();
    if (showsSelection())
        menu->addAction(text(msg("&Zoom to selection")), this, &MapView::zoomToSelection);
    menu->addAction(text(msg("&Fit the network")), this, &MapView::fit);
    menu->addAction(text(msg("Save map as PNG or SVG…")), this, &MapView::askToSaveImage);
    menu->addAction(text(msg("Export as GeoJSON or KML…")), this, [this] { askToExportMap(*this); });
    menu->popup(event->globalPos());
}

} // namespace trunkline::ui
