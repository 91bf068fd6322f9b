#pragma once

#include "core/planning/protection/protected.h"

/// Standby equipment in one step. Each function throws InputError, saying why, where the step cannot be taken.
namespace trunkline::planning {

/// Gives a component a twin with the same supports, failure data and price. All that rested on it or ran over it then
/// needs one of the two. An exchange keeps its name, and its failure data go to two units of which it needs one.
/// A standby group, or a member of one, gains one more member. A site can have no twin.
Protected addStandby(const Project& project, const std::string& component);

/// The site then needs its power feed or a generator of its own, which is a shared risk and priced as one.
/// `feed` is a shared risk that the site rests on, and may be left out unless there are several. A site that rests on
/// none gets a feed with the catalogue's failure data: its own failures are not taken to be power cuts.
Protected addGenerator(const Project& project, const std::string& site, const std::string& feed = {});

} // namespace trunkline::planning
