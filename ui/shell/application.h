#pragma once

#include <QString>

namespace trunkline::ui {

/// Names the application, and applies the user's language and appearance. Call it once QApplication exists.
void prepareApplication();

QString logFilePath();

} // namespace trunkline::ui
