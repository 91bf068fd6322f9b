#pragma once

#include "core/model/id_index.h"
#include "core/model/problem.h"

namespace trunkline {

/// Problems that have one cause: the same component or unknown id, or else the same fault in the same field.
using ProblemGroup = Problems;

/// Errors first, and then the larger groups. A problem with several causes goes with the commonest of them.
std::vector<ProblemGroup> groupByCause(const Problems& problems);

/// The causes that all the problems of a group have.
Ids commonCauses(const ProblemGroup& group);

/// What the problems of a group have in common. For a group of one, describeIn().
Message describeGroup(const Project& project, const IdIndex& ids, const ProblemGroup& group);

/// As describe(), but naming the element so that it can be placed, and the field as the editors do.
Message describeIn(const Project& project, const IdIndex& ids, const Problem& problem);

} // namespace trunkline
