#pragma once

#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/sheet_rows.h"

namespace trunkline::io {

/// A row of a list's table, and the element that it stands for.
struct RowIdentity {
    std::size_t row = 0;
    std::string id;                      ///< Empty if the row is known only by its ends.
    std::string otherName;               ///< Of a component.
    std::optional<std::size_t> opposite; ///< A later row that gives the same link from its other end.
};

/// Tells which element each row means, in the project or new. A row that is another's opposite is not listed itself.
std::vector<RowIdentity> identifyRows(const PlannedSheet& sheet, const Rows& rows, ImportDraft& draft);

/// The two ends that a row names, or none.
Ids endsInRow(const PlannedSheet& sheet, std::size_t row);

/// The kind that a row of components gives, or that its table has.
std::optional<ComponentKind> kindInRow(const PlannedSheet& sheet, std::size_t row);

/// Joins the rows that give one link from each of its ends, and warns of those that may.
void joinOppositeRows(const PlannedSheet& sheet, std::vector<RowIdentity>& rows, ImportDraft& draft);

} // namespace trunkline::io
