#pragma once

#include <QStringList>

#include <functional>

namespace trunkline::ui {

class Workspace;

/// The menu entry that takes any files for call records.
void installCallRecords(Workspace& workspace);

/// Opens the dialog for call records if a file holds some, and otherwise calls `otherwise`. In doubt, it asks.
void openIfCallRecords(Workspace& workspace, const QStringList& paths, std::function<void()> otherwise);

} // namespace trunkline::ui
