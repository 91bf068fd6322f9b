#pragma once

#include "core/model/id_index.h"

namespace trunkline::planning {

/// The rows of these elements, ascending, or every row if none is named. Throws InputError for an unknown id.
std::vector<std::size_t> pickedRows(const Project& project, ListKind list, const Ids& picked);

} // namespace trunkline::planning
