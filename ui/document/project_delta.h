#pragma once

#include "core/model/project.h"

#include <functional>
#include <memory>

namespace trunkline::ui {

/// The rows that an edit changed in the project's lists of elements and of scenarios.
class RowChanges {
public:
    RowChanges(const Project& before, const Project& after);

    bool empty() const { return changes_.empty(); }
    void apply(Project& project, bool forwards) const;
    void append(const RowChanges& next);

    /// Exchanges those lists between two projects, and nothing else.
    static void swapLists(Project& a, Project& b);

private:
    std::vector<std::function<void(Project&, bool forwards)>> changes_;
};

/// What one edit changed, and little more, so that a long undo history of a large network stays small.
///
/// Lists are kept as the rows that changed. All the rest is compared and copied by the project's own operators, so a
/// member that is added to it needs no change here. `Whole` is Project; tests add members by deriving from it.
template <typename Whole>
class DeltaOf {
public:
    /// `after` is borrowed to compare in place, which saves a copy of the network, and is left as it was.
    DeltaOf(const Whole& before, Whole& after) : rows_(before, after) {
        rows_.apply(after, false);
        if (after != before) {
            restBefore_ = withoutLists(Whole(before));
            restAfter_ = withoutLists(after);
        }
        rows_.apply(after, true);
    }

    bool empty() const { return rows_.empty() && !restBefore_; }

    /// Turns `before` into `after`, or back.
    void apply(Whole& project, bool forwards) const {
        if (restBefore_) {
            Whole next = forwards ? *restAfter_ : *restBefore_;
            RowChanges::swapLists(next, project);
            project = std::move(next);
        }
        rows_.apply(project, forwards);
    }

    /// Adds the change that came next.
    void append(const DeltaOf& next) {
        rows_.append(next.rows_);
        if (!restBefore_)
            restBefore_ = next.restBefore_;
        if (next.restAfter_)
            restAfter_ = next.restAfter_;
    }

private:
    /// Sets the lists aside while it copies the rest.
    static std::shared_ptr<const Whole> withoutLists(auto&& project) {
        Project lists;
        RowChanges::swapLists(lists, project);
        auto rest = std::make_shared<const Whole>(project);
        RowChanges::swapLists(lists, project);
        return rest;
    }

    RowChanges rows_;
    /// The project without its lists. Both are null unless the edit changed that part.
    std::shared_ptr<const Whole> restBefore_;
    std::shared_ptr<const Whole> restAfter_;
};

using ProjectDelta = DeltaOf<Project>;

} // namespace trunkline::ui
