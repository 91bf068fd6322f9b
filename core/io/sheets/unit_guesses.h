#pragma once

#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/sheet_rows.h"

#include <list>

/// Lengths and positions that come without a unit are in km, unless their numbers show that they cannot be.
namespace trunkline::io {

/// Call it before the rows of a table of components are read.
void guessMetres(PlannedSheet& sheet, const Rows& rows, ImportDraft& draft);

/// Call it once all components are read, so that their lengths can tell. `hadPositions` is about the base.
void guessDegrees(std::list<PlannedSheet>& sheets, bool hadPositions, ImportDraft& draft);

} // namespace trunkline::io
