#include "core/blocking/best_state_solver.h"

namespace trunkline::blocking {
namespace {

CorrectedState uncorrected(StateResult state) {
    CorrectedState result{std::move(state)};
    result.flowErrors.resize(result.solution.flows.size());
    result.groupHalfWidths.resize(result.solution.groups.size());
    return result;
}

} // namespace

BestStateSolver::BestStateSolver(const Project& project, const std::stop_token& stop)
    : compiled_(compileProject(project)) {
    if (project.study.accuracy > 0) {
        corrector_.emplace(compiled_, stop);
    } else {
        plain_.emplace(compiled_);
        nominal_ = uncorrected(plain_->solve({}, stop));
    }
}

CorrectedState BestStateSolver::nominalSoFar() const {
    const std::scoped_lock lock(mutex_);
    return nominal_ ? *nominal_ : corrector_->modelNominal();
}

CorrectedState BestStateSolver::solve(std::span<const int> failed, const RunControl& control,
                                      const Interim& onInterim) const {
    if (const std::scoped_lock lock(mutex_); failed.empty() && nominal_)
        return *nominal_;
    if (plain_)
        return uncorrected(plain_->solve(failed, control.stop));
    if (onInterim)
        onInterim(corrector_->byQuickModel(failed, control.stop), nominalSoFar());
    const CorrectedState modelled = corrector_->byModel(failed, control.stop);
    if (onInterim && !failed.empty())
        onInterim(modelled, nominalSoFar());
    CorrectedState state = corrector_->bySimulation(modelled, control);
    if (failed.empty() && !control.stopped()) {
        const std::scoped_lock lock(mutex_);
        nominal_ = state;
    }
    return state;
}

std::pair<CorrectedState, CorrectedState> BestStateSolver::solveWithNominal(std::span<const int> failed,
                                                                            const RunControl& control,
                                                                            const Interim& onInterim) const {
    const CorrectedState state = solve(failed, control, onInterim);
    if (failed.empty())
        return {state, state};
    if (const CorrectedState nominal = nominalSoFar(); onInterim && nominal.evidence.awaitsSimulation())
        onInterim(state, nominal);
    return {state, solve({}, control)};
}

} // namespace trunkline::blocking
