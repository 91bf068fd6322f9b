#include "core/planning/dimensioning/dimensioning.h"

#include "core/model/circuit_groups.h"
#include "core/network/single_causes.h"
#include "core/planning/dimensioning/corrected_sizing.h"
#include "core/planning/dimensioning/module_sizing.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::planning {
namespace {

class Dimensioner {
public:
    Dimensioner(const Project& project, const DimensioningGoal& goal, const RunControl& control)
        : goal_(goal), control_(control), network_(project, goal), model_(network_), result_{project.trunks} {
        result_.failureStates = failures_.size() - 1;
    }

    Dimensioned run() && {
        excuseFlowsBeyondHelp();
        CorrectedModel corrected(network_, model_);
        std::optional<BundleSizes> sizes =
            control_.stopped() ? std::nullopt : sizeModules(problem_, corrected.solver(control_.stop), control_);
        if (sizes && project_.study.accuracy > 0)
            result_.confirmation = correctSizes(network_, corrected, *sizes, control_);
        result_.stopped = control_.stopped();
        if (!sizes)
            return std::move(result_);
        result_.meetsTargets = true;
        Project sized = network_.withSizes(*sizes);
        result_.trunks = std::move(sized.trunks);
        for (const Component& exchange : sized.components)
            if (hasSessionLimit(exchange))
                result_.sessions.emplace_back(exchange.id, exchange.maxCalls.value_or(0));
        findWorstBlocking(corrected, *sizes);
        countChanges();
        addNotes();
        return std::move(result_);
    }

private:
    void excuseFlowsBeyondHelp() {
        using Cause = FlowBeyondHelp::Cause;
        const IdIndex ids(project_);
        const SingleCauses singleCauses(project_, ids, Dependencies(project_, ids));
        std::map<std::pair<Cause, std::size_t>, Ids> listed;
        for (std::size_t state = 0; state < failures_.size() && !control_.stopped(); ++state) {
            control_.report(
                {msg("Checking single failures"), static_cast<double>(state) / static_cast<double>(failures_.size())});
            const traffic::StateSolution ample = model_.solve(state, problem_.ampleSizes(), control_.stop).solution;
            std::vector<char>& excused = problem_.states[state].excused;
            for (std::size_t row = 0; row < project_.flows.size(); ++row) {
                const auto [blocking, overflow, disconnected] = ample.flows[row];
                problem_.states[state].leastBlocking.push_back(static_cast<float>(blocking));
                excused.push_back(static_cast<char>(blocking > problem_.states[state].target));
                if (excused.back() && state == 0)
                    listed[{project_.flows[row].routes.empty() ? Cause::NoRoute : Cause::Blocked, row}];
                if (!excused.back() || problem_.states.front().excused[row])
                    continue;
                const SortedSet atEnds = singleCauses.ofEnds(project_.flows[row]);
                for (const int component : failures_[state].components)
                    if (!contains(atEnds, component))
                        listed[{disconnected ? Cause::CutByFailure : Cause::BlockedByFailure, row}].push_back(
                            project_.components[component].id);
            }
        }
        for (auto& [key, components] : listed)
            result_.beyondHelp.push_back({project_.flows[key.second].id, key.first, std::move(components)});
    }

    void findWorstBlocking(const CorrectedModel& corrected, const BundleSizes& sizes) {
        double worstInFailure = 0;
        for (std::size_t state = 0; state < failures_.size(); ++state) {
            if (state > 0 && control_.stopped())
                return;
            const SizingLoads loads = loadsOf(model_.solve(state, sizes, {}).solution);
            if (!loads.converged)
                throw InputError(
                    "unconverged",
                    msg("The traffic model does not converge on this network, so it cannot be dimensioned."));
            double& worst = state == 0 ? result_.worstBlocking : worstInFailure;
            worst = std::max(worst, problem_.states[state].worstOf(corrected.best(state, loads.flowBlocking)));
        }
        if (goal_.failureBlocking)
            result_.worstFailureBlocking = worstInFailure;
    }

    void countChanges() {
        for (std::size_t row = 0; row < result_.trunks.size(); ++row) {
            const std::vector<Bundle>& before = project_.trunks[row].bundles;
            for (std::size_t bundle = 0; bundle < before.size(); ++bundle) {
                const int circuits = result_.trunks[row].bundles[bundle].circuits;
                const int change = circuits - before[bundle].circuits;
                (change > 0 ? result_.addedCircuits : result_.removedCircuits) += std::abs(change);
                if (circuits == 0 && change < 0)
                    result_.emptiedBundles.push_back({row, bundle});
            }
        }
    }

    void addNotes() {
        Ids flows;
        for (const FlowBeyondHelp& each : result_.beyondHelp)
            if (std::ranges::count(flows, each.flow) == 0)
                flows.push_back(each.flow);
        if (!flows.empty())
            result_.notes.push_back({Severity::Warning, "beyond-help",
                                     msg("No capacity can bring these flows within every target: %1.", listOf(flows))});
        Ids emptied;
        for (const TrunkGroup& trunk : result_.trunks)
            if (totalCircuits(trunk) == 0)
                emptied.push_back(trunk.id);
        if (!emptied.empty())
            result_.notes.push_back(
                {Severity::Note, "emptied-groups",
                 msg("The targets are met with no circuits in these trunk groups: %1.", listOf(emptied))});
        const auto losesSessions = [&](const auto& limit) {
            return limit.second < findById(project_.components, limit.first)->maxCalls;
        };
        if (!goal_.failureBlocking && std::ranges::any_of(result_.sessions, losesSessions))
            result_.notes.push_back({Severity::Warning, "spare-sessions",
                                     msg("Sessions that only a failure would need are given up. To keep them, set a "
                                         "target for failures too.")});
        if (result_.stopped)
            result_.notes.push_back(
                {Severity::Warning, "stopped",
                 project_.study.accuracy > 0
                     ? msg("It was stopped before simulation confirmed the sizes, so some flows may miss the targets.")
                     : msg("It was stopped early: the targets are met, but some modules may be spare.")});
        else if (result_.confirmation && !result_.confirmation->confirmed)
            result_.notes.push_back({Severity::Warning, "unconfirmed",
                                     msg("Simulation could not confirm these sizes within its budget of calls, so some "
                                         "flows may miss the targets.")});
    }

    const DimensioningGoal& goal_;
    const RunControl& control_;
    SizingNetwork network_;
    const Project& project_ = network_.project;
    SizingProblem& problem_ = network_.problem;
    const std::vector<SingleFailure>& failures_ = network_.failures;
    SizingModel model_;
    Dimensioned result_;
};

} // namespace

Dimensioned dimension(const Project& project, const DimensioningGoal& goal, const RunControl& control) {
    return Dimensioner(project, goal, control).run();
}

void Dimensioned::applyTo(Project& project) const {
    project.trunks = trunks;
    for (const auto& [exchange, limit] : sessions)
        findById(project.components, exchange)->maxCalls = static_cast<int>(limit);
}

std::int64_t circuitsOf(const std::vector<TrunkGroup>& trunks) {
    std::int64_t circuits = 0;
    for (const TrunkGroup& trunk : trunks)
        circuits += totalCircuits(trunk);
    return circuits;
}

Message nameOf(const DimensioningGoal& goal) {
    const auto share = [](double blocking) { return Number{std::round(blocking * 1e12) / 1e10, NumberFormat::Exact}; };
    if (goal.failureBlocking)
        return msg("Sized for %1%, or %2% in a failure", share(goal.blocking), share(*goal.failureBlocking));
    return msg("Sized for %1%", share(goal.blocking));
}

} // namespace trunkline::planning
