#pragma once

#include "core/planning/repair/path_finder.h"
#include "core/planning/repair/repairs.h"

#include <functional>

/// New physical paths for a few elements at a time, in a project that may have errors.
namespace trunkline::planning {

/// Lays afresh every bundle of these trunk groups, both paths of these connections, and these cables and carriers.
/// An element's paths share as few ducts as they can. Equipment stays unless its site is off the new path, and a cable
/// or carrier that has a length takes that of its new path. Other and unknown elements are passed over.
Repairs relay(Project& project, const std::vector<ElementRef>& elements);

/// The paths of an element, and the ends that they should join. It has none unless it is one that relay() takes.
struct ElementPaths {
    std::string from;
    std::string to;
    std::vector<const Ids*> paths;
};
ElementPaths elementPathsOf(const Project& project, ListKind list, int row);

struct RelayRule {
    /// Which of the element's paths to lay; the others stay, and the new ones keep clear of them.
    std::function<bool(const Ids& path)> picks;
    /// Never drop to a lower layer: on bare ducts, circuits would escape the failures of cables and carriers.
    bool keepLayer = false;
};

/// As relay(), for some paths of the element in that row. `finder` must be of `project`.
void relayPaths(Project& project, const PathFinder& finder, ListKind list, int row, const RelayRule& rule,
                Repairs& repairs);

} // namespace trunkline::planning
