#pragma once

#include "ui/canvas/map_scene.h"

namespace trunkline::ui {

/// Why an item stands out, weakest first.
enum class MapLight : unsigned char { None, Near, Rider, Support, Picked };

/// A path picked out in a colour of its own: a route, a bundle, a working or a backup path.
struct MapTrace {
    QString label;
    QString badge;
    std::vector<int> items;
    bool dashed = false;
};

/// What stands out on the map. While anything does, the rest fades.
struct MapFocus {
    std::vector<MapLight> lights; ///< By item; empty when nothing is in focus.
    std::vector<MapTrace> traces;
    int picked = 0;
    int supports = 0;
    int riders = 0;

    MapLight of(int item) const { return lights.empty() ? MapLight::None : lights[item]; }
    /// Makes an item stand out at least this much, and keeps a link's ends from fading. An item of -1 is ignored.
    void light(const MapScene& scene, int item, MapLight light);
};

/// Lights the elements, all that they rest on and all that rides on them. A single one has its paths traced.
MapFocus focusOn(const MapScene& scene, const std::vector<ElementRef>& elements);

/// "A – T – B".
QString routeText(const Ids& exchanges);

} // namespace trunkline::ui
