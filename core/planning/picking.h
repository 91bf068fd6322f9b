#pragma once

#include "core/model/id_index.h"

#include <unordered_set>

namespace trunkline::planning {

/// The rows of these elements, ascending, or every row if none is named. Throws InputError for an unknown id.
std::vector<std::size_t> pickedRows(const Project& project, ListKind list, const Ids& picked);

/// Hands out ids that no element of a list has yet.
class FreshIds {
public:
    FreshIds(const Project& project, ListKind list);
    /// `wanted`, or that with a number after it.
    std::string take(const std::string& wanted);

private:
    std::unordered_set<std::string> taken_;
};

} // namespace trunkline::planning
