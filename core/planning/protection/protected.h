#pragma once

#include "core/model/problem.h"
#include "core/model/project.h"

namespace trunkline::planning {

/// A network after one step of protection. It is valid if the network before was.
struct Protected {
    Project project;
    ElementRef element; ///< The component that now needs one of several, or the connection.
    Problems notes;     ///< What was done, and then what was assumed.
};

} // namespace trunkline::planning
