#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the import of topologies and spreadsheets, and the export of workbooks.
void installImport(Workspace& workspace);

} // namespace trunkline::ui
