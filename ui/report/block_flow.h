#pragma once

#include "core/findings/findings.h"
#include "ui/document/document.h"

namespace trunkline::ui {

class PageFlow;

/// Sets a block on the pages, under its title. `maxRows` 0 sets every row of a table.
void flowBlock(PageFlow& flow, const Block& block, const Snapshot& project, std::size_t maxRows);

} // namespace trunkline::ui
