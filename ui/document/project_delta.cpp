#include "ui/document/project_delta.h"

#include <algorithm>
#include <cassert>

namespace trunkline::ui {
namespace {

/// The lists that are worth keeping row by row. One that is missing here is still undone, as a whole.
void forEachLongList(const auto& visit) {
    forEachList([&](ListKind, auto member) { visit(member); });
    visit(&Project::scenarios);
}

template <typename T>
void addRowChanges(std::vector<T> Project::*member, const Project& before, const Project& after, auto& changes) {
    const std::vector<T>& was = before.*member;
    const std::vector<T>& is = after.*member;
    if (was.size() == is.size()) {
        for (std::size_t row = 0; row < was.size(); ++row)
            if (was[row] != is[row])
                changes.emplace_back([member, row, old = was[row], now = is[row]](Project& project, bool forwards) {
                    assert(row < (project.*member).size());
                    (project.*member)[row] = forwards ? now : old;
                });
        return;
    }
    // Rows came or went: keep the run between those that are equal at the start and those that are equal at the end.
    const auto [wasFirst, isFirst] = std::mismatch(was.begin(), was.end(), is.begin(), is.end());
    const auto [wasLast, isLast] = std::mismatch(was.rbegin(), std::make_reverse_iterator(wasFirst), is.rbegin(),
                                                 std::make_reverse_iterator(isFirst));
    changes.emplace_back([member, start = wasFirst - was.begin(), old = std::vector<T>(wasFirst, wasLast.base()),
                          now = std::vector<T>(isFirst, isLast.base())](Project& project, bool forwards) {
        std::vector<T>& list = project.*member;
        const std::vector<T>& added = forwards ? now : old;
        const auto end = start + std::ssize(forwards ? old : now);
        assert(end <= std::ssize(list));
        list.insert(list.erase(list.begin() + start, list.begin() + end), added.begin(), added.end());
    });
}

} // namespace

RowChanges::RowChanges(const Project& before, const Project& after) {
    forEachLongList([&](auto member) { addRowChanges(member, before, after, changes_); });
}

void RowChanges::apply(Project& project, bool forwards) const {
    for (std::size_t done = 0; done < changes_.size(); ++done)
        changes_[forwards ? done : changes_.size() - 1 - done](project, forwards);
}

void RowChanges::append(const RowChanges& next) {
    changes_.insert(changes_.end(), next.changes_.begin(), next.changes_.end());
}

void RowChanges::swapLists(Project& a, Project& b) {
    forEachLongList([&](auto member) { (a.*member).swap(b.*member); });
}

} // namespace trunkline::ui
