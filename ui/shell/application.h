#pragma once

#include <QString>

namespace trunkline::ui {

/// Names the application, and applies the user's language and appearance. Call it once QApplication exists.
void prepareApplication();

/// "light", "dark", or nothing for the desktop's own.
void applyAppearance(const QString& name);

QString logFilePath();

} // namespace trunkline::ui
