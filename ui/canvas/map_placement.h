#pragma once

#include "core/network/layout.h"

namespace trunkline::ui {

class MapScene;

/// Solves a layout, or recalls it: the last few are kept, since the main map, the maps of results and the report
/// show the same networks. Any thread may call it.
Placement placementFor(const LayoutProblem& problem, const RunControl& control = {});

/// The placement if it takes no time to speak of: every position is given, the network is tiny, or it is remembered.
std::optional<Placement> quickPlacement(const LayoutProblem& problem);

/// What to draw while the layout is worked out.
struct InterimPlacement {
    Placement placement;
    bool worthShowing = false; ///< False if most nodes have neither a position nor a place on the earlier map.
};

/// Nodes without a position stay where `earlier` drew them, and new ones stand beside a neighbour.
InterimPlacement interimPlacement(const Project& project, const LayoutProblem& problem, const MapScene& earlier);

} // namespace trunkline::ui
