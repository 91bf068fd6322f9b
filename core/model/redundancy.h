#pragma once

#include "core/model/elements.h"

#include <span>

/// What the keys of standby groups and further backups mean.
namespace trunkline {

/// The different components in its `depends_on`.
int supportCount(const Component& component);

/// How many of those it can lose and stay up. Above 0, it is a *standby group*. A `needs` out of range counts as all.
int toleratedLosses(const Component& component);

/// For a component that has lost supports: drops a `needs` that leaves it no standby, and says whether it did.
bool dropIdleNeeds(Component& component);

/// The `more_backups` in force: none if its protection is written as `none`.
std::span<const Ids> furtherBackups(const Connection& connection);

/// Its paths in force, in the order in which they are tried: working, backup, further backups.
std::vector<const Ids*> pathsOf(const Connection& connection);

} // namespace trunkline
