#pragma once

#include "core/io/import/imported.h"
#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/sheet_preview.h"

namespace trunkline::io {

/// `base` with the sheets read into it, one plan for each. Rows are matched to its elements by id, or else by their
/// ends. An empty decimal mark in `language` is inferred from the numbers. Throws InputError with every faulty cell,
/// and with the errors that the result has and `base` had not. Even then it leaves a preview of each sheet.
Imported projectFromSheets(const std::vector<Sheet>& sheets, const std::vector<SheetPlan>& plans, const Project& base,
                           const Language& language, std::vector<SheetPreview>& previews, const std::stop_token& stop);

} // namespace trunkline::io
