#pragma once

#include "core/model/problem.h"
#include "core/model/value.h"

namespace trunkline::planning {

/// What a repair did, and what it could not do.
struct Repairs {
    Ids rerouted; ///< Flows.
    Ids unrouted; ///< Flows that are left with no route, as no trunk groups join their ends.
    Ids relaid;   ///< Trunk groups, connections, cables and carriers.
    Ids stranded; ///< Those with a path that stays as it was, as nothing else joins their ends.
    Ids sharing;  ///< Those of `relaid` whose paths could not be kept apart.
    Problems remarks;

    /// All of it in words, the warnings first.
    Problems notes() const;
};

/// The errors that stop even a step that finds new routes or paths: all but those of routes and paths.
Problems errorsBeyondRouting(Problems problems);

} // namespace trunkline::planning
