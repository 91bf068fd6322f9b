#pragma once

#include "ui/report/report_layout.h"

namespace trunkline::ui {

/// Runs the analyses that apply to a project file, or to one of its scenarios, and writes the PDF. A brief runs only
/// the main ones.
/// Returns the warnings, those of the analyses first. Throws InputError for a bad project or if the PDF cannot be
/// written.
Problems writeReportFor(const QString& projectPath, const std::string& scenario, const QString& pdfPath,
                        const ReportOptions& options);

} // namespace trunkline::ui
