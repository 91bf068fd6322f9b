#pragma once

#include "core/findings/figures.h"

class QWidget;

namespace trunkline::ui {

class Selection;

/// A chart with tooltips. The wheel zooms, a drag pans, a double click shows all, and a click selects.
QWidget* makeChartView(const Chart& chart, Selection& selection);

} // namespace trunkline::ui
