#pragma once

#include "core/model/message.h"
#include "core/model/project.h"

namespace trunkline::compare {

/// A few sentences on how the scenario differs from the base, written from its changes.
Message describeChanges(const Project& base, const Scenario& scenario);

/// The scenario's own description, or else describeChanges(). Empty for the base, and for an unknown name.
Message describeScenario(const Project& base, const std::string& name);

/// "12 trunk groups". For two or more.
Message countOf(ListKind list, std::size_t count);

} // namespace trunkline::compare
