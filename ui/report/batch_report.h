#pragma once

#include "ui/report/report_layout.h"

namespace trunkline::ui {

/// Runs every analysis that applies to a project file, or to one of its scenarios, and writes the PDF.
/// Returns the warnings, those of the analyses first. Throws InputError for a bad project or if the PDF cannot be
/// written.
Problems writeReportFor(const QString& projectPath, const std::string& scenario, const QString& pdfPath,
                        const ReportOptions& options);

} // namespace trunkline::ui
