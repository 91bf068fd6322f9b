#pragma once

#include "core/findings/findings.h"
#include "core/planning/dimensioning/dimensioning.h"

namespace trunkline::planning {

/// The circuits before and after, the blocking reached, and the flows that no capacity can help.
Findings dimensioningFindings(const Project& before, const Dimensioned& sized);

/// What the sizes rest on. Empty if that is the study's model alone.
std::optional<Message> confirmationSentence(const Dimensioned& sized);

} // namespace trunkline::planning
