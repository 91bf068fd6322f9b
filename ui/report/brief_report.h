#pragma once

#include "ui/report/report_layout.h"

namespace trunkline::ui {

/// Sets at most four pages: the decision first, then any promise, the money, the alternatives, the advice, growth, one
/// map, the top risks and the main assumptions. Every chapter of `content` must have findings.
void setBriefReport(ReportPages& report, const ReportContent& content, const ReportOptions& options);

} // namespace trunkline::ui
