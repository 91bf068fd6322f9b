#include "core/planning/ducts/design_topic.h"

#include "core/planning/ducts/design_findings.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

/// Most projects have ducts only as things that fail. Marking a site or a duct shows that they are to be chosen from.
bool asksForDuctSelection(const Project& project) {
    const auto any = [&](ComponentKind kind, const auto& test) {
        return std::ranges::any_of(project.components,
                                   [&](const Component& each) { return each.kind == kind && test(each); });
    };
    return any(ComponentKind::Duct, [](const Component& duct) { return duct.ends.size() == 2; }) &&
           any(ComponentKind::Site, [](const Component& site) { return site.connectivity > 0; }) &&
           (any(ComponentKind::Site, [](const Component& site) { return site.connectivity != 1; }) ||
            any(ComponentKind::Duct, [](const Component& duct) { return duct.selection != DuctSelection::Free; }));
}

} // namespace

Topic designTopic() {
    return {"design", msg("Duct selection"),
            msg("Duct selection needs ducts, and sites marked as special or as passage points."), asksForDuctSelection,
            [](const Project& project, const RunControl& control) {
                return designFindings(project, selectDucts(project, {}, control));
            }};
}

} // namespace trunkline::planning
