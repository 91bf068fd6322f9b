#pragma once

#include "core/model/project.h"

namespace trunkline::ui {

struct MergedProject {
    Project project;
    /// The ids of the elements of which both sides changed the same field, or which one side removed and the other
    /// changed.
    Ids conflicts;
};

/// A three-way merge, field by field: makes in `edited` the changes that turned `original` into `result`.
/// In a conflict `result` wins, except that an element that `edited` has removed stays removed.
MergedProject mergeProjects(const Project& original, const Project& result, const Project& edited);

/// What has become of a scenario of `earlier` in `later`: the one of its name, or else a new one that differs from it
/// in name only. Null if it was removed.
const Scenario* followScenario(const Project& earlier, const std::string& name, const Project& later);

} // namespace trunkline::ui
