#pragma once

#include "core/findings/figures.h"

class QWidget;

namespace trunkline::ui {

class MapView;

/// Asks for a file, and writes the layer to it as GeoJSON or KML; or the network, if the layer is empty.
void askToExportMap(QWidget* parent, const Project& project, const MapLayer& layer);
/// The same for what a map shows.
void askToExportMap(MapView& map);

} // namespace trunkline::ui
