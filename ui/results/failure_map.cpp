#include "ui/results/failure_map.h"

#include "ui/canvas/map_picture.h"

#include <QPainter>

#include <algorithm>

namespace trunkline::ui {

std::vector<ElementRef> FailureMap::failed() const {
    const std::vector<MapLayer::Mark>& marks = picture().layer.marks;
    return marks.empty() ? std::vector<ElementRef>() : marks.front().elements;
}

void FailureMap::clicked(QPointF pixel, Qt::KeyboardModifiers /*modifiers*/) {
    const std::vector<ElementRef> elements = elementsAt(pixel);
    const std::vector<ElementRef> crossed = failed();
    // Prefer a node to the links that end on it, a duct to its cables, and then a failed component, to repair it.
    const auto precedence = [&](const ElementRef& element) {
        if (element.list != ListKind::Components)
            return std::tuple(2, true, true);
        const Component& component = *findById(picture().scene.project().components, element.id);
        return std::tuple(component.ends.empty() ? 0 : 1, std::ranges::count(crossed, element) == 0,
                          component.kind != ComponentKind::Duct);
    };
    if (!elements.empty())
        Q_EMIT elementClicked(*std::ranges::min_element(elements, {}, precedence));
}

void FailureMap::paintOverlay(QPainter& painter) {
    constexpr int arm = 4;
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ElementRef& element : failed()) {
        const std::optional<QPoint> centre = pixelOfElement(element);
        if (!centre)
            continue;
        for (const QPen& pen :
             {QPen(picture().colours.paper, 5, Qt::SolidLine, Qt::RoundCap),
              QPen(markColour(picture().layer, 0, picture().colours.dark), 3, Qt::SolidLine, Qt::RoundCap)}) {
            painter.setPen(pen);
            painter.drawLine(*centre - QPoint(arm, arm), *centre + QPoint(arm, arm));
            painter.drawLine(*centre - QPoint(arm, -arm), *centre + QPoint(arm, -arm));
        }
    }
}

} // namespace trunkline::ui
