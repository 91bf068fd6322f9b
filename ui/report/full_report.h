#pragma once

#include "ui/report/report_layout.h"

namespace trunkline::ui {

/// Sets the title page with its contents, the chapters, the network, the method and the glossary.
/// Every chapter of `content` must have findings.
void setFullReport(ReportPages& report, const ReportContent& content, const ReportOptions& options);

} // namespace trunkline::ui
