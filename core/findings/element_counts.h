#pragma once

#include "core/findings/table.h"
#include "core/model/project.h"

namespace trunkline {

struct ListCount {
    std::string key;
    Message title;
    std::size_t count = 0;
};

/// How many elements a project has: of each kind of component, and in each other list.
std::vector<ListCount> elementCounts(const Project& project);

/// The counts that are not zero.
Table countsTable(const std::vector<ListCount>& counts);

} // namespace trunkline
