#pragma once

#include "core/model/changes.h"

/// Keeps links' stated lengths in step with their shapes.
namespace trunkline {

/// A rate or a price per km reads the link's own length. This writes it, measured along the shape, into each link that
/// needs one, has none, and has a shape or lies in a duct that has. Scenarios get the lengths of their own shapes.
void measureShapedLinks(Project& project);

/// The network with a length on every such link, needed or not: for totals.
Project withLengthsOfShapes(Project network);

/// After an edit of these rows: a shape whose ends have changed is turned the way that suits them, and a length that
/// was measured along a shape changes with it. One more than 1% off its line was typed, and stays.
/// Returns whether it changed anything.
bool followShapes(const Project& before, Project& after, const std::vector<ChangedRow>& changed);

} // namespace trunkline
