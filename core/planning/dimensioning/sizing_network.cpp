#include "core/planning/dimensioning/sizing_network.h"

#include "core/model/voice.h"
#include "core/network/physical_paths.h"
#include "core/traffic/services/demand.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::planning {
namespace {

/// The project as it is solved, with a bundle on the shortest path for each group that has none.
Project withBundles(const Project& project) {
    Project solved = traffic::withGeneratedFlows(project);
    if (solved.flows.empty())
        throw InputError("no-flows", msg("The project has no flows."));
    // A search that is corrected afterwards takes the best of the quick models.
    if (solved.study.accuracy > 0)
        solved.study.model = BlockingModel::TwoMoment;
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

SizingProblem::Group groupFor(const ElementRef& element, const TrunkGroup& trunk, const GroupDemand& demand,
                              int module) {
    SizingProblem::Group group{.leastCircuits = trunk.packetChannels};
    for (const auto& [service, circuits] : trunk.servicePartitions)
        group.leastCircuits += static_cast<int>(circuits);
    // Twelve standard deviations above the load block less than any target that can be asked for.
    const double ample = group.leastCircuits + trunk.reserved + demand.most +
                         12 * std::sqrt(demand.most * demand.widest) + 12.0 * demand.widest;
    constexpr double mostCircuits = 1e6;
    if (ample > mostCircuits)
        throw InputError("too-much-traffic", msg("Its traffic could need more than %1 circuits.", mostCircuits),
                         element);
    group.ampleCircuits = static_cast<int>(std::ceil(ample / module)) * module;
    group.startCircuits = static_cast<int>(std::ceil(0.9 * demand.firstChoice));
    return group;
}

SizingProblem sizingProblemOf(const Project& project, const DimensioningGoal& goal) {
    SizingProblem problem{.module = goal.module, .quick = goal.quick};
    const IdIndex ids(project);
    const CircuitGroups groups(project);
    std::vector<GroupDemand> demands(groups.size());
    for (const Flow& flow : project.flows) {
        std::vector<std::vector<int>>& routes = problem.routes.emplace_back();
        const Numbers triedFirst = firstChoiceChances(flow);
        for (const Ids& route : flow.routes) {
            for (const int group : routes.emplace_back(groups.along(ids, flow, route))) {
                GroupDemand& demand = demands[group];
                const int width = groups.isSessionLimit(group) ? 1 : widthOf(flow);
                demand.most += flow.erlangs * width;
                demand.firstChoice += triedFirst[routes.size() - 1] * flow.erlangs * width;
                demand.widest = std::max(demand.widest, width);
            }
        }
    }
    for (int row = 0; row < std::ssize(project.trunks); ++row) {
        problem.groups.push_back(groupFor(groups.element(row), project.trunks[row], demands[row], goal.module));
        for (const Bundle& bundle : project.trunks[row].bundles) {
            problem.groups.back().bundles.push_back(static_cast<int>(problem.groupOfBundle.size()));
            problem.groupOfBundle.push_back(row);
            problem.existing.push_back(bundle.circuits);
            problem.least.push_back(std::max(goal.keepBundles ? goal.module : 0, goal.addOnly ? bundle.circuits : 0));
        }
    }
    // A session limit is a group of one bundle, which is never emptied.
    for (int row = groups.firstSessionLimit(); row < groups.size(); ++row) {
        const int sessions = groups.circuits(row);
        problem.groups.push_back(groupFor(groups.element(row), {}, demands[row], goal.module));
        problem.groups.back().bundles.push_back(static_cast<int>(problem.groupOfBundle.size()));
        problem.groupOfBundle.push_back(row);
        problem.existing.push_back(sessions);
        problem.least.push_back(goal.addOnly ? sessions : std::min(sessions, goal.module));
    }
    return problem;
}

std::vector<SingleFailure> singleFailuresOf(const Project& project) {
    // With a group of one circuit for each bundle, a state tells which bundles it takes. Session limits follow them.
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

} // namespace

SizingNetwork::SizingNetwork(const Project& original, const DimensioningGoal& goal)
    : project(withBundles(original)), problem(sizingProblemOf(project, goal)) {
    if (goal.failureBlocking)
        failures = singleFailuresOf(project);
    failures.insert(failures.begin(), SingleFailure{});
    for (const SingleFailure& failure : failures)
        problem.states.push_back({failure.lostBundles, problem.states.empty() ? goal.blocking : *goal.failureBlocking});
}

Project SizingNetwork::withSizes(const BundleSizes& sizes) const {
    Project sized = project;
    auto next = sizes.begin();
    for (TrunkGroup& trunk : sized.trunks)
        for (Bundle& bundle : trunk.bundles)
            bundle.circuits = *next++;
    for (Component& exchange : sized.components)
        if (hasSessionLimit(exchange))
            exchange.maxCalls = *next++;
    return sized;
}

SizingModel::SizingModel(const SizingNetwork& network)
    : network_(&network), solver_(network.withSizes(network.problem.ampleSizes())) {}

blocking::StateResult SizingModel::solve(std::size_t state, const BundleSizes& sizes, const std::stop_token& stop) {
    // Partitions and packet channels shrink with the share of circuits lost, so the model must know the whole.
    const auto isDivided = [](const SizingProblem::Group& group) { return group.leastCircuits > 0; };
    if (std::ranges::any_of(network_->problem.groups, isDivided) && sizes != compiledSizes_) {
        compiledSizes_ = sizes;
        solver_ = blocking::StateSolver(network_->withSizes(sizes));
    }
    return solver_.solveNetwork({network_->problem.circuitsIn(state, sizes), network_->failures[state].exchangesDown},
                                stop);
}

SizingLoads loadsOf(const traffic::StateSolution& solution) {
    SizingLoads loads{.converged = solution.converged};
    for (const traffic::FlowSolution& flow : solution.flows)
        loads.flowBlocking.push_back(flow.blocking);
    for (const traffic::GroupSolution& group : solution.groups) {
        loads.groupBlocking.push_back(group.blocking);
        loads.groupOffered.push_back(group.offered);
    }
    return loads;
}

} // namespace trunkline::planning
