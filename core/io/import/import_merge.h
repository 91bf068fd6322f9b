#pragma once

#include "core/io/import/imported.h"

/// The steps that end an import into a project, whatever the format.
namespace trunkline::io {

bool hasPositions(const Project& project);

/// The errors that `result` and its scenarios have, and `base` had not.
Problems errorsAdded(const Project& base, const Project& result);

/// Gives these flows their two shortest routes and these connections their shortest path, where the network has any.
void routeNewElements(Imported& result, const Ids& flows, const Ids& connections);

/// `base` with the elements of `incoming`. A component that it has already stays as it is; any other element with a
/// known id is replaced. Throws InputError if an id means different things in the two, or the result has new errors.
Imported mergedInto(const Project& base, Imported incoming);

} // namespace trunkline::io
