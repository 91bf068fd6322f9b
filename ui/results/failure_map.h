#pragma once

#include "ui/canvas/layer_map.h"

namespace trunkline::ui {

/// The map of What If. It crosses out what is failed, and a click reaches through trunk groups and flows to the
/// component beneath them.
class FailureMap : public LayerMap {
public:
    FailureMap() : LayerMap(nullptr) {}

protected:
    void clicked(QPointF pixel, Qt::KeyboardModifiers modifiers) override;
    void paintOverlay(QPainter& painter) override;

private:
    /// The layer's first mark.
    std::vector<ElementRef> failed() const;
};

} // namespace trunkline::ui
