#pragma once

#include "core/findings/figures.h"

class QWidget;

namespace trunkline::ui {

/// Asks for a file, and writes the layer to it as GeoJSON or KML; or the network, if the layer is empty.
void askToExportMap(QWidget* parent, const Project& project, const MapLayer& layer = {});

} // namespace trunkline::ui
