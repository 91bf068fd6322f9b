#pragma once

#include "core/model/project.h"

#include <functional>

namespace trunkline::ui {

/// What one edit changed, and no more, so that a long undo history of a large network stays small.
class ProjectDelta {
public:
    ProjectDelta(const Project& before, const Project& after);

    bool empty() const { return parts_.empty(); }
    /// Turns `before` into `after`, or back.
    void apply(Project& project, bool forwards) const;
    /// Adds the change that came next.
    void append(const ProjectDelta& next);

private:
    template <typename T>
    void compareValues(T Project::*member, const Project& before, const Project& after);
    template <typename T>
    void compareLists(std::vector<T> Project::*member, const Project& before, const Project& after);

    std::vector<std::function<void(Project&, bool forwards)>> parts_;
};

} // namespace trunkline::ui
