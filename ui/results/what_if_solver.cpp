#include "ui/results/what_if_solver.h"

#include "core/blocking/findings/blocking_findings.h"
#include "core/model/validation.h"

#include <algorithm>

namespace trunkline::ui {

std::shared_ptr<const WhatIfBasis> makeWhatIfBasis(const Project& project, const std::stop_token& stop) {
    requireValid(project);
    return std::make_shared<const WhatIfBasis>(project, stop);
}

WhatIfAnswer answerWhatIf(const std::shared_ptr<const WhatIfBasis>& basis, const Ids& failed, const RunControl& control,
                          const std::function<void(WhatIfAnswer)>& offer) {
    using blocking::CorrectedState;
    const auto answerOf = [&](const CorrectedState& state, const CorrectedState& nominal) {
        auto findings = std::make_shared<const Findings>(blocking::stateFindings(basis->compiled(), state, nominal));
        auto tabs = std::make_shared<Findings>();
        tabs->sections.assign(findings->sections.begin() + 1, findings->sections.end() - 1);
        return WhatIfAnswer{basis, std::move(findings), std::move(tabs)};
    };
    WhatIfBasis::Interim onInterim;
    if (offer)
        onInterim = [&](const CorrectedState& state, const CorrectedState& nominal) {
            offer(answerOf(state, nominal));
        };
    std::vector<int> rows = IdIndex(basis->compiled().project).components(failed);
    std::ranges::sort(rows);
    const auto [state, nominal] = basis->solveWithNominal(rows, control, onInterim);
    return answerOf(state, nominal);
}

} // namespace trunkline::ui
