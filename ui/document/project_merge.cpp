#include "ui/document/project_merge.h"

#include "core/model/scenario.h"

#include <algorithm>
#include <map>
#include <set>

namespace trunkline::ui {
namespace {

bool disagree(const Patch& a, const Patch& b) {
    return std::ranges::any_of(a.values, [&](const auto& one) {
        return std::ranges::any_of(
            b.values, [&](const auto& other) { return one.first == other.first && one.second != other.second; });
    });
}

} // namespace

MergedProject mergeProjects(const Project& original, const Project& result, const Project& edited) {
    if (edited == original)
        return {result, {}};
    Scenario changes = difference(original, result, {});
    const Scenario edits = difference(original, edited, {});
    const std::set<ElementRef> removed(edits.remove.begin(), edits.remove.end());
    std::map<ElementRef, const Patch*> editOf;
    for (const Patch& edit : edits.set)
        editOf[edit.element] = &edit;

    Ids conflicts;
    for (const Patch& change : changes.set)
        if (const auto edit = editOf.find(change.element);
            removed.contains(change.element) || (edit != editOf.end() && disagree(change, *edit->second)))
            conflicts.push_back(change.element.id);
    for (const ElementRef& element : changes.remove)
        if (editOf.contains(element))
            conflicts.push_back(element.id);
    std::erase_if(changes.set, [&](const Patch& change) { return removed.contains(change.element); });

    MergedProject merged{patched(edited, changes), std::move(conflicts)};
    if (result.study != original.study)
        merged.project.study = result.study;
    return merged;
}

const Scenario* followScenario(const Project& earlier, const std::string& name, const Project& later) {
    const Scenario* old = findScenario(earlier, name);
    if (const Scenario* same = findScenario(later, name); same != nullptr || old == nullptr)
        return same;
    const auto renamed = std::ranges::find_if(later.scenarios, [&](const Scenario& scenario) {
        return findScenario(earlier, scenario.name) == nullptr && scenario.set == old->set &&
               scenario.remove == old->remove && scenario.trafficScale == old->trafficScale;
    });
    return renamed == later.scenarios.end() ? nullptr : &*renamed;
}

} // namespace trunkline::ui
