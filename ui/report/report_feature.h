#pragma once

namespace trunkline::ui {

class Workspace;

/// Adds the PDF report and the export of results.
void installReport(Workspace& workspace);

} // namespace trunkline::ui
