#pragma once

#include "core/findings/figures.h"
#include "ui/canvas/map_scene.h"

#include <QColor>

namespace trunkline::ui {

/// A layer worked out for a scene: the colour of each item, and the scale for the legend.
struct MapTint {
    struct Entry {
        QColor colour;       ///< Invalid where the layer says nothing.
        double strength = 0; ///< From 0 to 1: strong items are drawn wider, and on top.
        std::optional<Number> value;
        int mark = -1;
        int rank = 0; ///< How many items of its shape are at least as strong. In a crowd only the first few stand out.
    };
    struct Tick {
        double fraction = 0;
        double value = 0;
    };
    std::vector<Entry> entries; ///< By item; empty without a layer.
    std::vector<Tick> ticks;    ///< Empty without values.
    ByShape<int> counts;
    bool hasUncoloured = false; ///< Some values have no place on a logarithmic scale.

    bool active() const { return !entries.empty(); }
    bool colours(int item) const { return active() && entries[item].colour.isValid(); }
};

MapTint tintFor(const MapScene& scene, const MapLayer& layer, bool dark);

/// The colour at a fraction of the layer's scale.
QColor scaleColour(const MapLayer& layer, double fraction, bool dark);
QColor markColour(const MapLayer& layer, int mark, bool dark);

} // namespace trunkline::ui
