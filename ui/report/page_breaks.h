#pragma once

#include "ui/report/page_flow.h"

namespace trunkline::ui {

/// Adds the flow's pages and bookmarks to the report. The breaks are chosen together, as Knuth and Plass choose a
/// paragraph's, so that pages are full, and figures shrink or grow to fit. Returns how bad the result is.
double appendPages(ReportPages& report, const PageFlow& flow);

} // namespace trunkline::ui
