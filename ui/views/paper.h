#pragma once

#include <QFont>
#include <QPalette>

namespace trunkline::ui {

/// Dark ink on white, for pages and pictures whatever the window's appearance.
QPalette paperPalette();

/// A font `pixels` high at 96 to the inch, unhinted so that it measures the same on every device.
QFont paperFont(int pixels, bool bold = false);

} // namespace trunkline::ui
