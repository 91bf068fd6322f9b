#pragma once

class QWidget;

namespace trunkline::ui {

/// Opens the Erlang calculator beside the window, or brings it forward as it was left. It needs no project.
void showErlangCalculator(QWidget* window);

} // namespace trunkline::ui
