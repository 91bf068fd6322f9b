#pragma once

#include "core/network/near_ducts.h"

/// Shared risks that stand for a stretch in which two ducts run together. They are the risks that have a length.
namespace trunkline::proximity {

bool isStretchRisk(const Component& component);

/// Gives each pair a new risk on which both ducts rest, and returns their ids. It fails at the ducts' rate per km, the
/// higher of the two, over the shared length that no such risk covers yet. The ducts' own rates included that length,
/// so each gives it up: with equal rates a duct is down as much as before, but now together with the other. The pairs
/// must be those of this project.
Ids addStretchRisks(Project& project, const std::vector<NearDucts>& pairs);

/// The project in which each duct has such a risk to itself, and so fails as often, but alone.
Project withStretchesApart(Project project);

} // namespace trunkline::proximity
