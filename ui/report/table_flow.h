#pragma once

#include "core/findings/table.h"

namespace trunkline::ui {

class PageFlow;

/// Sets a table without its detail columns, repeating the header on each page. `maxRows` 0 sets every row.
void flowTable(PageFlow& flow, const Table& table, std::size_t maxRows);

} // namespace trunkline::ui
