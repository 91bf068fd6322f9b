#pragma once

#include "core/model/edits.h"
#include "core/planning/repair/repairs.h"

#include <cstdint>

/// Deleting what carries circuits, without losing them.
namespace trunkline::planning {

struct RidingLoad {
    std::int64_t circuits = 0; ///< Of the bundles that ride on the elements.
    std::size_t connections = 0;
};

/// What rides on these elements, directly or not, apart from the elements themselves.
RidingLoad loadOn(const Project& project, const std::vector<ElementRef>& elements);

struct Removal {
    Deletion deletion;
    Repairs repairs; ///< What is stranded here is lost, as deleteElements() would have lost it.
};

/// As deleteElements(), but first lays the bundles and connections that ride on the elements on other paths, and
/// afterwards finds a route for each flow that has lost its last.
///
/// A cable or carrier that passes through a deleted link is laid around it. One that lies wholly in it goes too, which
/// leaves its circuits free to keep clear of their groups' other bundles, unless only moving it can save them.
Removal deleteAndRelay(Project& project, const std::vector<ElementRef>& elements);

} // namespace trunkline::planning
