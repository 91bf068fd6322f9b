#pragma once

#include "core/model/project.h"

namespace trunkline::traffic {

/// Whether the project has more than calls of one channel and trunk reservation, which is all that the pair model
/// knows.
bool usesSeveralServices(const Project& project);
/// Whether it has those or reservation, either of which the two-moment model cannot solve.
bool usesServices(const Project& project);

/// The busy-hour traffic of a group of subscribers, in calls in progress (ITU-T E.711).
double subscriberErlangs(const Project& project, const SubscriberGroup& group);

/// The project with its subscribers replaced by the traffic that they generate. The project must be valid.
///
/// Traffic adds to the flow of the same service between the same exchanges. Where there is none a flow is appended,
/// with the routes of another flow between them, or else with a route of fewest groups.
Project withSubscribersAsFlows(Project project);

/// The project as it is solved: subscribers, and the internal traffic of exchanges with a session limit, replaced by
/// flows; packet flows without erlangs; broadcast legs one-way; and, if it uses services, outage classes switched on
/// and a model that can solve it. Applying it again changes nothing.
Project withGeneratedFlows(Project project);

} // namespace trunkline::traffic
