#pragma once

#include "core/model/id_index.h"

/// What the steps of protection have in common.
namespace trunkline::planning {

/// Throws InputError if the project lacks the element.
int requiredRow(const IdIndex& ids, const ElementRef& element);

/// A component that only stands for those beneath it: it never fails on its own account, and costs nothing.
Component groupOf(std::string id, ComponentKind kind, Ids members, std::optional<int> needs = {});

/// Makes all that rests on `old` or runs over it use `group` instead, which joins the project. The members of other
/// standby groups stay where they are, as a detour is not itself switched.
void replaceByGroup(Project& project, const std::string& old, Component group);

} // namespace trunkline::planning
