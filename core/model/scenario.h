#pragma once

#include "core/model/project.h"

#include <string_view>

namespace trunkline {

/// The scenario with that name, or null.
const Scenario* findScenario(const Project& project, std::string_view name);

/// The base with the scenario's elements set and removed, its traffic not yet scaled: what an editor shows.
Project patched(const Project& base, const Scenario& scenario);

/// The network that a scenario describes, ready to analyse. It has no scenarios of its own.
Project applyScenario(const Project& base, const Scenario& scenario);
/// The same by name. Throws InputError, listing the scenarios that there are, if none has it.
Project scenarioNamed(const Project& base, const std::string& name);

/// Multiplies every flow, every subscriber's calls and all internal traffic.
void scaleTraffic(Project& project, double factor);

/// The scenario that turns the elements of `base` into those of `edited`.
Scenario difference(const Project& base, const Project& edited, std::string name);

/// `wanted`, or that with a number after it if a scenario already has the name.
std::string freeScenarioName(const Project& project, const std::string& wanted);

} // namespace trunkline
