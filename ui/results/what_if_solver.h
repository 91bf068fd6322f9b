#pragma once

#include "core/blocking/state_solver.h"
#include "core/findings/findings.h"

namespace trunkline::ui {

/// A project compiled and solved with nothing failed, kept from one click to the next.
struct WhatIfBasis {
    /// Throws InputError if the project has errors.
    explicit WhatIfBasis(const Project& project, const std::stop_token& stop = {});

    blocking::StateSolver solver;
    blocking::StateResult nominal;
};

/// The findings for one set of failures, whole and in the parts that the page lays out.
struct WhatIfAnswer {
    std::shared_ptr<const WhatIfBasis> basis;
    std::shared_ptr<const Findings> findings;
    std::shared_ptr<const Findings> tabs; ///< Without the summary and the maps.
};

/// Solves the state. Throws InputError if a component is unknown.
WhatIfAnswer answerWhatIf(std::shared_ptr<const WhatIfBasis> basis, const Ids& failed,
                          const std::stop_token& stop = {});

} // namespace trunkline::ui
