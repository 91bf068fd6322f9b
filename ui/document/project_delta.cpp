#include "ui/document/project_delta.h"

#include <algorithm>

namespace trunkline::ui {

template <typename T>
void ProjectDelta::compareValues(T Project::*member, const Project& before, const Project& after) {
    if (before.*member != after.*member)
        parts_.emplace_back([member, old = before.*member, now = after.*member](Project& project, bool forwards) {
            project.*member = forwards ? now : old;
        });
}

template <typename T>
void ProjectDelta::compareLists(std::vector<T> Project::*member, const Project& before, const Project& after) {
    const std::vector<T>& was = before.*member;
    const std::vector<T>& is = after.*member;
    if (was.size() == is.size()) {
        for (std::size_t row = 0; row < was.size(); ++row)
            if (was[row] != is[row])
                parts_.emplace_back([member, row, old = was[row], now = is[row]](Project& project, bool forwards) {
                    (project.*member)[row] = forwards ? now : old;
                });
        return;
    }
    const auto [wasFirst, isFirst] = std::mismatch(was.begin(), was.end(), is.begin(), is.end());
    const auto [wasLast, isLast] = std::mismatch(was.rbegin(), std::make_reverse_iterator(wasFirst), is.rbegin(),
                                                 std::make_reverse_iterator(isFirst));
    parts_.emplace_back([member, start = wasFirst - was.begin(), old = std::vector<T>(wasFirst, wasLast.base()),
                         now = std::vector<T>(isFirst, isLast.base())](Project& project, bool forwards) {
        std::vector<T>& list = project.*member;
        const std::vector<T>& added = forwards ? now : old;
        const auto at = list.erase(list.begin() + start, list.begin() + start + std::ssize(forwards ? old : now));
        list.insert(at, added.begin(), added.end());
    });
}

ProjectDelta::ProjectDelta(const Project& before, const Project& after) {
    compareValues(&Project::name, before, after);
    compareValues(&Project::description, before, after);
    compareValues(&Project::currency, before, after);
    compareValues(&Project::coordinates, before, after);
    compareValues(&Project::study, before, after);
    compareValues(&Project::unknown, before, after);
    compareLists(&Project::scenarios, before, after);
    forEachList([&](ListKind, auto member) { compareLists(member, before, after); });
}

void ProjectDelta::apply(Project& project, bool forwards) const {
    for (std::size_t done = 0; done < parts_.size(); ++done)
        parts_[forwards ? done : parts_.size() - 1 - done](project, forwards);
}

void ProjectDelta::append(const ProjectDelta& next) {
    parts_.insert(parts_.end(), next.parts_.begin(), next.parts_.end());
}

} // namespace trunkline::ui
