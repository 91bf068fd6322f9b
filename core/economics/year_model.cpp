#include "core/economics/year_model.h"

#include "core/base/progress.h"
#include "core/base/threads.h"
#include "core/blocking/state_queue.h"
#include "core/economics/load_periods.h"
#include "core/model/year.h"

#include <algorithm>
#include <map>

namespace trunkline::economics {
namespace {

using Solutions = std::vector<const traffic::StateSolution*>;

/// The networks that some states leave.
struct DistinctNetworks {
    std::vector<failure::NetworkState> networks;
    std::vector<std::vector<int>> statesOf;
    std::map<blocking::NetworkKey, std::size_t> places;

    void add(int state, failure::StateEvaluator& evaluator) {
        const failure::NetworkState& network = evaluator.network();
        const auto [place, isNew] =
            places.try_emplace(blocking::keyOf(network, evaluator.damagedTrunks()), networks.size());
        if (isNew) {
            networks.push_back(network);
            statesOf.emplace_back();
        }
        statesOf[place->second].push_back(state);
    }
};

bool offersSameTraffic(const Project& a, const Project& b) {
    return a.flows == b.flows &&
           std::ranges::equal(a.trunks, b.trunks, {}, &TrunkGroup::reserved, &TrunkGroup::reserved);
}

} // namespace

YearModel::YearModel(const Project& project, const RunControl& control, bool simulate)
    : project_(std::make_shared<const Project>(project)),
      failures_(std::make_shared<const failure::FailureModel>(failure::compileFailureModel(project))),
      nominalNetwork_(failure::StateEvaluator(*failures_).setFailed({}).network()) {
    using enum PeriodModel::Method;
    const bool corrects = project.study.accuracy > 0;
    if (hasTraffic(project))
        for (const LoadPeriod& load : periodsOf(project))
            periods_.push_back({load, std::make_shared<const PeriodModel>(inPeriod(project, load),
                                                                          corrects ? Quick : Study, control.stop)});
    solveNominal(control.stop);
    if (!corrects || control.stopped())
        return;
    // A period with a trace of the year's congestion is not worth correcting, even if that would double it.
    std::vector<std::pair<Period*, double>> congested;
    for (Period& period : periods_) {
        const double loss =
            project.study.economics.lossFactor * period.load.hours *
            blocking::totalsOf(period.model->compiled(), nominalNetwork_, period.nominal->quick).revenueLoss;
        if (loss > 0.005 * nominalLoss_.traffic)
            congested.emplace_back(&period, loss);
    }
    const double share = 1 / static_cast<double>(std::max<std::size_t>(congested.size(), 1));
    double done = 0;
    for (const auto& [period, loss] : congested) {
        Project loaded = inPeriod(project, period->load);
        loaded.study.accuracy = accuracyOfPart(project.study.accuracy, loss / nominalLoss_.traffic);
        period->model = std::make_shared<const PeriodModel>(loaded, Corrected, control.stop);
        if (simulate)
            period->simulated = period->model->simulate(
                stageOf(control, msg("Simulating the network with nothing failed"), done, done + share));
        period->nominal = nullptr;
        done += share;
    }
    solveNominal(control.stop);
}

/// Solves the periods that have no solution yet.
void YearModel::solveNominal(const std::stop_token& stop) {
    Solutions solutions;
    for (Period& period : periods_) {
        if (!period.nominal)
            period.nominal = std::make_shared<const PeriodModel::Nominal>(
                period.model->solveNominal(nominalNetwork_, period.simulated.get(), stop));
        solutions.push_back(&period.nominal->corrected);
    }
    nominalLoss_ = trafficLoss(nominalNetwork_, solutions);
    nominalLoss_.connections = connectionLoss(failure::StateEvaluator(*failures_).setFailed({}));
}

YearModel YearModel::changedTo(Project project, const std::stop_token& stop) const {
    YearModel changed = *this;
    changed.failures_ = std::make_shared<const failure::FailureModel>(failure::compileFailureModel(project));
    changed.nominalNetwork_ = failure::StateEvaluator(*changed.failures_).setFailed({}).network();
    const bool sameTraffic = offersSameTraffic(project, *project_);
    for (Period& period : changed.periods_) {
        if (!sameTraffic)
            period.model =
                std::make_shared<const PeriodModel>(inPeriod(project, period.load), period.model->method(), stop);
        if (!sameTraffic || changed.nominalNetwork_ != nominalNetwork_)
            period.nominal = nullptr;
    }
    changed.project_ = std::make_shared<const Project>(std::move(project));
    changed.solveNominal(stop);
    return changed;
}

YearModel YearModel::withOneMoment(const std::stop_token& stop) const {
    YearModel changed = *this;
    for (Period& period : changed.periods_) {
        period.model =
            std::make_shared<const PeriodModel>(inPeriod(*project_, period.load), period.model->method(), stop, true);
        period.nominal = nullptr;
    }
    changed.solveNominal(stop);
    return changed;
}

double YearModel::stateWork() const {
    double work = 500 + 20 * static_cast<double>(project_->connections.size());
    for (const Period& period : periods_)
        work += period.model->stateWork();
    return work;
}

StateLoss YearModel::trafficLoss(const failure::NetworkState& network,
                                 std::span<const traffic::StateSolution* const> solutions) const {
    StateLoss loss;
    for (std::size_t index = 0; index < periods_.size(); ++index) {
        const blocking::CompiledProject& compiled = periods_[index].model->compiled();
        const traffic::StateSolution& solution = *solutions[index];
        const blocking::StateTotals totals = blocking::totalsOf(compiled, network, solution);
        double cutOff = totals.internalRevenueLoss;
        for (std::size_t row = 0; totals.disconnectedFlows > 0 && row < solution.flows.size(); ++row)
            cutOff += solution.flows[row].disconnected ? compiled.traffic.flows[row].revenue : 0;
        const double hours = project_->study.economics.lossFactor * periods_[index].load.hours;
        loss.traffic += hours * totals.allRevenueLoss();
        loss.cutOff += hours * cutOff;
        loss.converged = loss.converged && solution.converged;
    }
    return loss;
}

double YearModel::connectionLoss(failure::StateEvaluator& evaluator) const {
    double loss = 0;
    if (!project_->connections.empty())
        for (const int row : evaluator.connections().lost())
            loss += yearlyRevenue(*project_, project_->connections[row]);
    return loss;
}

std::vector<StateLoss> YearModel::lossesIn(std::span<const failure::FailureState> states, const RunControl& control,
                                           const Inspector& inspect) const {
    std::vector<StateLoss> losses(states.size());
    DistinctNetworks distinct;
    failure::StateEvaluator evaluator(*failures_);
    for (int state = 0; state < std::ssize(states) && !control.stopped(); ++state) {
        losses[state].connections = connectionLoss(evaluator.setFailed(states[state].failed));
        distinct.add(state, evaluator);
    }
    constexpr std::size_t inPiece = 16;
    const auto solvePiece = [&](std::size_t piece) {
        const std::size_t first = piece * inPiece;
        const auto networks =
            std::span(distinct.networks).subspan(first, std::min(inPiece, distinct.networks.size() - first));
        std::vector<std::vector<traffic::StateSolution>> solved;
        for (const Period& period : periods_)
            period.model->solveFailures(networks, solved.emplace_back(networks.size()), *period.nominal, control.stop);
        for (std::size_t index = 0; index < networks.size() && !control.stopped(); ++index) {
            const bool whole = networks[index] == nominalNetwork_;
            Solutions solutions;
            for (std::size_t period = 0; period < periods_.size(); ++period)
                solutions.push_back(whole ? &periods_[period].nominal->corrected : &solved[period][index]);
            const StateLoss loss = trafficLoss(networks[index], solutions);
            for (const int state : distinct.statesOf[first + index])
                losses[state] = {loss.traffic, loss.cutOff, losses[state].connections, loss.converged};
            if (inspect)
                inspect(distinct.statesOf[first + index], networks[index], solutions);
        }
    };
    forEachPiece((distinct.networks.size() + inPiece - 1) / inPiece, control, {}, solvePiece);
    return losses;
}

double yearlyRevenue(const Project& project, const Connection& connection) {
    return project.study.economics.lossFactor * connection.tariff * connection.channels * hoursInYear;
}

double accuracyOfPart(double accuracy, double share) {
    return share >= 0.5 ? accuracy : std::max(accuracy, std::min(0.2, accuracy / std::sqrt(std::max(2 * share, 1e-9))));
}

} // namespace trunkline::economics
