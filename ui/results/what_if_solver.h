#pragma once

#include "core/blocking/best_state_solver.h"
#include "core/findings/findings.h"

namespace trunkline::ui {

/// A project compiled and solved with nothing failed, kept from one click to the next.
using WhatIfBasis = blocking::BestStateSolver;

/// Throws InputError if the project has errors.
std::shared_ptr<const WhatIfBasis> makeWhatIfBasis(const Project& project, const std::stop_token& stop = {});

/// The findings for one set of failures, whole and in the parts that the page lays out.
struct WhatIfAnswer {
    std::shared_ptr<const WhatIfBasis> basis;
    std::shared_ptr<const Findings> findings;
    std::shared_ptr<const Findings> tabs; ///< Without the summary and the maps.
};

/// Solves the state, and offers each rougher answer on the way. Throws InputError if a component is unknown.
WhatIfAnswer answerWhatIf(const std::shared_ptr<const WhatIfBasis>& basis, const Ids& failed,
                          const RunControl& control = {}, const std::function<void(WhatIfAnswer)>& offer = {});

} // namespace trunkline::ui
