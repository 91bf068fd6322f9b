#pragma once

#include "core/report/figures.h"

class QWidget;

namespace trunkline::ui {

class Selection;

/// A heat map with tooltips. The wheel zooms, a double click shows all, and a click selects.
QWidget* makeHeatMapView(const report::HeatMap& map, Selection& selection);

} // namespace trunkline::ui
