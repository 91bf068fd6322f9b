#pragma once

#include "ui/canvas/map_focus.h"

#include <QColor>

namespace trunkline::ui {

/// The map's inks. Shapes also differ in form and width, so that colour is never the only cue.
struct MapColours {
    MapColours() : MapColours(false) {}
    explicit MapColours(bool isDark);
    QColor trace(std::size_t index) const { return traces[index % traces.size()]; }

    QColor of(MapLight light) const {
        return light == MapLight::Picked ? picked : light == MapLight::Support ? support : rider;
    }

    bool dark;
    QColor paper;
    QColor ink;
    QColor muted;
    QColor picked;
    QColor support;
    QColor rider;
    QColor sea;
    QColor border;
    QColor town;
    QColor underlay;
    ByShape<QColor> shapes;
    std::array<QColor, 5> traces;
};

QColor withOpacity(QColor colour, double opacity);

} // namespace trunkline::ui
