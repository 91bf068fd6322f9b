#pragma once

class QMainWindow;

namespace trunkline::ui {

/// A layout that was saved under another number is not restored.
inline constexpr int dockLayoutVersion = 2;

/// Gives the left and right docks their first places. A small screen has room for one column only beside a page and the
/// map, so there the first left dock goes above the right ones, and the others join them as tabs.
void placeSideDocks(QMainWindow& window, int screenWidth);

} // namespace trunkline::ui
