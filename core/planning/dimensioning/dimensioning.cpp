#include "core/planning/dimensioning/dimensioning.h"

#include "core/blocking/state_solver.h"
#include "core/network/physical_paths.h"
#include "core/network/single_causes.h"
#include "core/planning/dimensioning/module_sizing.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::planning {
namespace {

/// The project as it is solved, with a bundle on the shortest path for each group that has none.
Project withBundles(const Project& project) {
    Project solved = traffic::withGeneratedFlows(project);
    const PhysicalPaths paths(project);
    for (TrunkGroup& trunk : solved.trunks)
        if (trunk.bundles.empty())
            trunk.bundles.push_back({0, paths.shortest(trunk.from, trunk.to).value_or(PhysicalPath{}).links});
    return solved;
}

int widthOf(const Flow& flow) {
    return std::max({1, flow.channels, flow.returnChannels.value_or(0)});
}

/// What a group can be offered, in circuits.
struct GroupDemand {
    double firstChoice = 0;
    double most = 0;
    int widest = 1;
};

SizingProblem::Group groupFor(const TrunkGroup& trunk, const GroupDemand& demand, int module) {
    SizingProblem::Group group{.leastCircuits = trunk.packetChannels};
    for (const auto& [service, circuits] : trunk.servicePartitions)
        group.leastCircuits += static_cast<int>(circuits);
    // Twelve standard deviations above the load block less than any target that can be asked for.
    const double ample = group.leastCircuits + trunk.reserved + demand.most +
                         12 * std::sqrt(demand.most * demand.widest) + 12.0 * demand.widest;
    constexpr double mostCircuits = 1e6;
    if (ample > mostCircuits)
        throw InputError("too-much-traffic", msg("Its traffic could need more than %1 circuits.", mostCircuits),
                         {ListKind::Trunks, trunk.id});
    group.ampleModules = static_cast<int>(std::ceil(ample / module));
    group.startModules = static_cast<int>(std::ceil(0.9 * demand.firstChoice / module));
    return group;
}

SizingProblem sizingProblemOf(const Project& project, const DimensioningGoal& goal) {
    SizingProblem problem{.module = goal.module, .leastModules = goal.keepBundles ? 1 : 0, .quick = goal.quick};
    const IdIndex ids(project);
    std::vector<GroupDemand> demands(project.trunks.size());
    for (const Flow& flow : project.flows) {
        std::vector<std::vector<int>>& routes = problem.routes.emplace_back();
        for (const Ids& route : flow.routes) {
            routes.emplace_back();
            for (const std::string& id : route) {
                GroupDemand& demand = demands[routes.back().emplace_back(ids.trunk(id))];
                demand.most += flow.erlangs * widthOf(flow);
                demand.firstChoice += routes.size() == 1 ? flow.erlangs * widthOf(flow) : 0;
                demand.widest = std::max(demand.widest, widthOf(flow));
            }
        }
    }
    for (int row = 0; row < std::ssize(project.trunks); ++row) {
        problem.groups.push_back(groupFor(project.trunks[row], demands[row], goal.module));
        for (std::size_t bundle = 0; bundle < project.trunks[row].bundles.size(); ++bundle) {
            problem.groups.back().bundles.push_back(static_cast<int>(problem.groupOfBundle.size()));
            problem.groupOfBundle.push_back(row);
        }
    }
    return problem;
}

Project withModules(Project project, const std::vector<int>& modules, int module) {
    auto next = modules.begin();
    for (TrunkGroup& trunk : project.trunks)
        for (Bundle& bundle : trunk.bundles)
            bundle.circuits = *next++ * module;
    return project;
}

/// The components whose failure alone leaves the same network.
struct SingleFailure {
    std::vector<int> components;
    std::vector<int> lostBundles;
    std::vector<int> exchangesDown;
};

std::vector<SingleFailure> singleFailuresOf(const Project& project) {
    // With a group of one circuit for each bundle, a state tells which bundles it takes.
    Project split = project;
    split.trunks.clear();
    for (const TrunkGroup& trunk : project.trunks)
        for (const Bundle& bundle : trunk.bundles)
            split.trunks.push_back(
                {std::to_string(split.trunks.size()), trunk.from, trunk.to, true, 0, {{1, bundle.via}}});
    const failure::FailureModel model = failure::compileFailureModel(split);
    failure::StateEvaluator state(model);
    std::map<std::vector<int>, std::size_t> known;
    std::vector<SingleFailure> failures;
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const std::vector<int>& exchangesDown = state.setFailed({&row, 1}).network().exchangesDown;
        std::vector<int> lost = state.damagedTrunks();
        std::ranges::sort(lost);
        if (lost.empty() || model.unavailabilities[row] == 0)
            continue;
        const auto [entry, isNew] = known.try_emplace(lost, failures.size());
        if (isNew)
            failures.push_back({{}, std::move(lost), exchangesDown});
        failures[entry->second].components.push_back(row);
    }
    return failures;
}

class Dimensioner {
public:
    Dimensioner(const Project& project, const DimensioningGoal& goal, const RunControl& control)
        : goal_(goal), control_(control), project_(withBundles(project)), problem_(sizingProblemOf(project_, goal)),
          solver_(withModules(project_, problem_.ampleModules(), goal.module)), result_{project.trunks} {
        if (project_.flows.empty())
            throw InputError("no-flows", msg("The project has no flows."));
        if (goal.failureBlocking)
            failures_ = singleFailuresOf(project_);
        result_.failureStates = failures_.size();
        failures_.insert(failures_.begin(), SingleFailure{});
        for (const SingleFailure& failure : failures_)
            problem_.states.push_back(
                {failure.lostBundles, problem_.states.empty() ? goal.blocking : *goal.failureBlocking});
    }

    Dimensioned run() && {
        excuseFlowsBeyondHelp();
        const SizingSolver solver = [&](std::size_t state, const std::vector<int>& modules) {
            return loadsOf(solve(state, modules, control_.stop));
        };
        const std::optional<std::vector<int>> modules =
            control_.stopped() ? std::nullopt : sizeModules(problem_, solver, control_);
        result_.stopped = control_.stopped();
        if (!modules)
            return std::move(result_);
        result_.meetsTargets = true;
        result_.trunks = withModules(project_, *modules, goal_.module).trunks;
        findWorstBlocking(*modules);
        addNotes();
        return std::move(result_);
    }

private:
    traffic::StateSolution solve(std::size_t state, const std::vector<int>& modules, const std::stop_token& stop) {
        // Partitions and packet channels shrink with the share of circuits lost, so the model must know the whole.
        const auto isDivided = [](const SizingProblem::Group& group) { return group.leastCircuits > 0; };
        if (modules != compiledModules_ && std::ranges::any_of(problem_.groups, isDivided)) {
            compiledModules_ = modules;
            solver_ = blocking::StateSolver(withModules(project_, modules, goal_.module));
        }
        return solver_.solveNetwork({problem_.circuitsIn(state, modules), failures_[state].exchangesDown}, stop)
            .solution;
    }

    static SizingLoads loadsOf(const traffic::StateSolution& solution) {
        SizingLoads loads{.converged = solution.converged};
        for (const traffic::FlowSolution& flow : solution.flows)
            loads.flowBlocking.push_back(flow.blocking);
        for (const traffic::GroupSolution& group : solution.groups) {
            loads.groupBlocking.push_back(group.blocking);
            loads.groupOffered.push_back(group.offered);
        }
        return loads;
    }

    void excuseFlowsBeyondHelp() {
        using Cause = FlowBeyondHelp::Cause;
        const IdIndex ids(project_);
        const SingleCauses singleCauses(project_, ids, Dependencies(project_, ids));
        std::map<std::pair<Cause, std::size_t>, Ids> listed;
        for (std::size_t state = 0; state < failures_.size() && !control_.stopped(); ++state) {
            control_.report(
                {msg("Checking single failures"), static_cast<double>(state) / static_cast<double>(failures_.size())});
            const traffic::StateSolution ample = solve(state, problem_.ampleModules(), control_.stop);
            std::vector<char>& excused = problem_.states[state].excused;
            for (std::size_t row = 0; row < project_.flows.size(); ++row) {
                const auto [blocking, overflow, disconnected] = ample.flows[row];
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

    void findWorstBlocking(const std::vector<int>& modules) {
        double worstInFailure = 0;
        for (std::size_t state = 0; state < failures_.size(); ++state) {
            if (state > 0 && control_.stopped())
                return;
            const traffic::StateSolution solution = solve(state, modules, {});
            if (!solution.converged)
                throw InputError(
                    "unconverged",
                    msg("The traffic model does not converge on this network, so it cannot be dimensioned."));
            double& worst = state == 0 ? result_.worstBlocking : worstInFailure;
            for (std::size_t row = 0; row < solution.flows.size(); ++row)
                if (!problem_.states[state].excused[row])
                    worst = std::max(worst, solution.flows[row].blocking);
        }
        if (goal_.failureBlocking)
            result_.worstFailureBlocking = worstInFailure;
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
        if (result_.stopped)
            result_.notes.push_back({Severity::Warning, "stopped",
                                     msg("It was stopped early: the targets are met, but some modules may be spare.")});
    }

    const DimensioningGoal& goal_;
    const RunControl& control_;
    Project project_;
    SizingProblem problem_;
    blocking::StateSolver solver_;
    std::vector<int> compiledModules_;
    std::vector<SingleFailure> failures_; ///< By state.
    Dimensioned result_;
};

} // namespace

Dimensioned dimension(const Project& project, const DimensioningGoal& goal, const RunControl& control) {
    return Dimensioner(project, goal, control).run();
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
