#pragma once

#include <QStringList>

namespace trunkline::ui {

class Workspace;

/// Adds the import of maps, topologies and spreadsheets, and the export of workbooks.
void installImport(Workspace& workspace);

/// Reads the files together, and shows what they would give. With none, it asks for some.
void importFiles(Workspace& workspace, QStringList paths);

} // namespace trunkline::ui
