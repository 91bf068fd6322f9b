#include "ui/results/what_if_solver.h"

#include "core/model/validation.h"
#include "core/report/blocking/blocking_findings.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

analysis::StateSolver checkedSolver(const Project& project) {
    requireValid(project);
    return analysis::StateSolver(project);
}

} // namespace

WhatIfBasis::WhatIfBasis(const Project& project, const std::stop_token& stop)
    : solver(checkedSolver(project)), nominal(solver.solve({}, stop)) {}

WhatIfAnswer answerWhatIf(std::shared_ptr<const WhatIfBasis> basis, const Ids& failed, const std::stop_token& stop) {
    std::vector<int> rows = IdIndex(basis->solver.project()).components(failed);
    std::ranges::sort(rows);
    const analysis::StateResult state = rows.empty() ? basis->nominal : basis->solver.solve(rows, stop);
    auto findings = std::make_shared<const report::Findings>(
        report::stateFindings(basis->solver.compiled(), state, basis->nominal));
    auto tabs = std::make_shared<report::Findings>();
    tabs->sections.assign(findings->sections.begin() + 1, findings->sections.end() - 1);
    return {std::move(basis), std::move(findings), std::move(tabs)};
}

} // namespace trunkline::ui
