#pragma once

#include "ui/document/file_dialogs.h"

namespace trunkline::ui {

/// The size at which charts and heat maps are saved.
inline constexpr QSize savedFigureSize{900, 560};

/// Gives a chart or heat map its actions, "showAll" and "saveFigure", as a context menu.
void addFigureActions(QWidget& figure, const QString& title, const std::function<void()>& showAll,
                      const FigurePainter& paint);

} // namespace trunkline::ui
