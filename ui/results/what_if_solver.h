#pragma once

#include "core/availability/connection_states.h"
#include "core/blocking/best_state_solver.h"
#include "core/findings/findings.h"

namespace trunkline::ui {

/// A project compiled and solved with nothing failed, kept from one click to the next.
struct WhatIfBasis : blocking::BestStateSolver {
    explicit WhatIfBasis(const Project& project, const std::stop_token& stop = {});

    std::optional<failure::TransportStates> transport; ///< Empty without connections.
    failure::TransportState nominalTransport;
};

/// Whether it has flows or connections for a failure to act on.
bool suitsWhatIf(const Project& project);

/// Throws InputError if the project has errors.
std::shared_ptr<const WhatIfBasis> makeWhatIfBasis(const Project& project, const std::stop_token& stop = {});

/// The findings for one set of failures, whole and in the parts that the page lays out.
struct WhatIfAnswer {
    std::shared_ptr<const WhatIfBasis> basis;
    std::shared_ptr<const Findings> findings;
    std::shared_ptr<const Findings> tabs; ///< Without the summary and the maps.
    SortedSet failed;
    std::shared_ptr<const failure::TransportState> transport; ///< Null without connections.

    /// There must be connections.
    availability::ConnectionsInState connections() const {
        return {basis->compiled().project, failed, *transport, basis->nominalTransport};
    }
};

/// Solves the state, and offers each rougher answer on the way. Throws InputError if a component is unknown.
WhatIfAnswer answerWhatIf(const std::shared_ptr<const WhatIfBasis>& basis, const Ids& failed,
                          const RunControl& control = {}, const std::function<void(WhatIfAnswer)>& offer = {});

} // namespace trunkline::ui
