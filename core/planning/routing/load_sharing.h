#pragma once

#include "core/model/id_index.h"

namespace trunkline::planning {

/// A whole percentage for each route, in proportion to the circuits or sessions of its narrowest trunk group or
/// exchange. What all the routes pass does not count, since no sharing can relieve it. Empty unless at least two routes
/// have any capacity.
Numbers sharesByCapacity(const Project& project, const IdIndex& ids, const Flow& flow);

} // namespace trunkline::planning
