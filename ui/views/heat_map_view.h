#pragma once

#include "core/findings/figures.h"

class QWidget;

namespace trunkline::ui {

class Selection;

/// A heat map with tooltips. The wheel zooms, a double click shows all, and a click selects.
QWidget* makeHeatMapView(const HeatMap& map, Selection& selection);

} // namespace trunkline::ui
