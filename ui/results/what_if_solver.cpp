#include "ui/results/what_if_solver.h"

#include "core/blocking/findings/blocking_findings.h"
#include "core/model/validation.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

blocking::StateSolver checkedSolver(const Project& project) {
    requireValid(project);
    return blocking::StateSolver(project);
}

} // namespace

WhatIfBasis::WhatIfBasis(const Project& project, const std::stop_token& stop)
    : solver(checkedSolver(project)), nominal(solver.solve({}, stop)) {}

WhatIfAnswer answerWhatIf(std::shared_ptr<const WhatIfBasis> basis, const Ids& failed, const std::stop_token& stop) {
    std::vector<int> rows = IdIndex(basis->solver.project()).components(failed);
    std::ranges::sort(rows);
    const blocking::StateResult state = rows.empty() ? basis->nominal : basis->solver.solve(rows, stop);
    auto findings =
        std::make_shared<const Findings>(blocking::stateFindings(basis->solver.compiled(), state, basis->nominal));
    auto tabs = std::make_shared<Findings>();
    tabs->sections.assign(findings->sections.begin() + 1, findings->sections.end() - 1);
    return {std::move(basis), std::move(findings), std::move(tabs)};
}

} // namespace trunkline::ui
