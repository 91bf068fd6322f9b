#pragma once

#include "ui/report/report_pages.h"

namespace trunkline::ui {

/// The PDF that Qt drew of the report, with what Qt's writer cannot add: bookmarks, links within the document, and
/// the author.
std::string withNavigation(const QByteArray& drawn, const ReportPages& report);

} // namespace trunkline::ui
