#include "core/economics/period_model.h"

#include "core/blocking/extensions.h"
#include "core/traffic/erlang.h"
#include "core/traffic/services/demand.h"
#include "core/traffic/telephone_model.h"

#include <algorithm>

namespace trunkline::economics {

PeriodModel::PeriodModel(const Project& project, Method method, const std::stop_token& stop, bool oneMoment)
    : compiled_(blocking::compileProject(project)), method_(method) {
    if (method == Method::Corrected)
        model_ = &corrector_.emplace(compiled_, stop).quickModel();
    if (oneMoment && !traffic::usesServices(project)) {
        Study study = project.study;
        study.model = BlockingModel::Erlang;
        own_ = traffic::makeTelephoneModel(compiled_->traffic, study);
    } else if (method != Method::Corrected) {
        own_ =
            method == Method::Study ? blocking::chooseTrafficModel(*compiled_) : blocking::makeQuickModel(*compiled_);
    }
    if (own_) {
        blocking::solveNominalState(*compiled_, *own_, stop);
        model_ = own_.get();
    }
}

double PeriodModel::stateWork() const {
    const Project& project = compiled_->project;
    double work = 0;
    for (const traffic::CompiledFlow& flow : compiled_->traffic.flows)
        work += 10 * static_cast<double>(flow.plan.groups.size() * flow.plan.steps.size());
    if (method_ == Method::Study && project.study.model == BlockingModel::Pair)
        work *= 100;
    if (!traffic::usesServices(project))
        return work;
    // That model walks each group's occupancies, and convolves them where services have limits.
    const auto services = static_cast<double>(std::max<std::size_t>(project.services.size(), 1));
    for (const TrunkGroup& trunk : project.trunks) {
        const double circuits = totalCircuits(trunk);
        work += 20 * circuits * services + (trunk.serviceLimits.empty() ? 0 : 10 * circuits * circuits);
    }
    return work;
}

traffic::StateSolution PeriodModel::withPairModel(blocking::StateResult state, const std::stop_token& stop) const {
    // Differences of a thousandth are wanted, so the tolerance is a tenth of the usual one where that can be had.
    if (corrector_ && corrector_->modelNominal().evidence.pairModel && !corrector_->applyPairModel(state, 1e-4, stop))
        corrector_->applyPairModel(state, 1e-3, stop);
    return std::move(state.solution);
}

std::shared_ptr<const SimulatedNominal> PeriodModel::simulate(const RunControl& control) const {
    if (!corrector_)
        return nullptr;
    const blocking::CorrectedState& model = corrector_->modelNominal();
    const blocking::CorrectedState best = corrector_->bySimulation(model, control);
    if (control.stopped())
        return nullptr;
    auto found = std::make_shared<SimulatedNominal>(SimulatedNominal{model.solution, best.solution});
    for (std::size_t row = 0; row < best.flowErrors.size(); ++row) {
        const double blocking = best.solution.flows[row].blocking;
        found->flowErrors.push_back(blocking > 0 ? std::min(1.0, best.flowErrors[row].halfWidth() / blocking) : 0);
    }
    return found;
}

PeriodModel::Nominal PeriodModel::solveNominal(const failure::NetworkState& network, const SimulatedNominal* simulated,
                                               const std::stop_token& stop) const {
    Nominal nominal{model_->clone()->solveNominal(network, stop)};
    nominal.corrected = withPairModel({.network = network, .solution = nominal.quick}, stop);
    if (simulated != nullptr)
        blocking::carryCorrection(nominal.corrected, simulated->model, simulated->corrected);
    return nominal;
}

void PeriodModel::solveFailures(std::span<const failure::NetworkState> networks,
                                std::span<traffic::StateSolution> solutions, const Nominal& nominal,
                                const std::stop_token& stop) const {
    model_->clone()->solve(networks, solutions, stop);
    if (method_ == Method::Corrected && !stop.stop_requested())
        for (traffic::StateSolution& solution : solutions)
            blocking::carryCorrection(solution, nominal.quick, nominal.corrected);
}

double blockingWith(const traffic::GroupSolution& group, int circuits, int otherCircuits) {
    if (otherCircuits <= 0)
        return 1;
    if (group.offered <= 0)
        return 0;
    const double peakedness = std::max(group.peakedness, 0.5);
    const auto hayward = [&](int count) { return traffic::erlangB(count / peakedness, group.offered / peakedness); };
    const double now = circuits > 0 ? hayward(circuits) : 1;
    const double then = hayward(otherCircuits);
    if (otherCircuits > circuits)
        return now > 0 && circuits > 0 ? then * group.blocking / now : then;
    // With fewer circuits the two may be orders of magnitude apart, and the solution's own error must not grow so.
    return std::clamp(then + group.blocking - now, group.blocking, 1.0);
}

} // namespace trunkline::economics
