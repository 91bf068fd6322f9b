#include "core/failure/effects.h"

#include "core/model/dependencies.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace trunkline::failure {
namespace {

/// Numbers the bundles, and gives for each component those that rest directly on it.
std::vector<std::vector<int>> listBundles(const Project& project, const IdIndex& ids, FailureEffects& effects) {
    std::vector<std::vector<int>> resting(project.components.size());
    effects.bundlesOfConnection.resize(project.connections.size());
    for (int row = 0; row < std::ssize(project.trunks); ++row) {
        const TrunkGroup& trunk = project.trunks[row];
        effects.nominalCircuits.push_back(totalCircuits(trunk));
        for (const Bundle& bundle : trunk.bundles) {
            if (bundle.circuits == 0)
                continue;
            const int index = static_cast<int>(effects.bundles.size());
            effects.bundles.push_back({row, bundle.circuits});
            const auto restOn = [&](const std::string& id) {
                if (const int component = ids.component(id); component >= 0)
                    resting[component].push_back(index);
                else if (const int connection = ids.connection(id); connection >= 0)
                    effects.bundlesOfConnection[connection].push_back(index);
            };
            restOn(trunk.from);
            restOn(trunk.to);
            std::ranges::for_each(bundle.via, restOn);
        }
    }
    return resting;
}

void sortWithoutRepeats(std::vector<int>& numbers) {
    std::ranges::sort(numbers);
    numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
}

void addConnectionCuts(const Project& project, FailureEffects& effects) {
    std::vector<int> carrying;
    for (int row = 0; row < std::ssize(project.connections); ++row)
        if (!effects.bundlesOfConnection[row].empty())
            carrying.push_back(row);
    if (carrying.empty())
        return;
    effects.protection = compileProtection(project);
    const std::vector<int> relevant = withRivals(effects.protection, carrying, ClaimOrder::Ignored);
    for (std::size_t row = 0; row < effects.cuts.size(); ++row) {
        Cut& cut = effects.cuts[row];
        std::ranges::set_intersection(effects.protection.cutsWorking[row], relevant,
                                      std::back_inserter(cut.workingPaths));
        std::ranges::set_intersection(effects.protection.cutsBackup[row], relevant,
                                      std::back_inserter(cut.backupPaths));
    }
}

} // namespace

FailureEffects compileEffects(const Project& project) {
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    FailureEffects effects;
    const std::vector<std::vector<int>> resting = listBundles(project, ids, effects);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        effects.unavailabilities.push_back(unavailability(project.components[row]));
        Cut& cut = effects.cuts.emplace_back();
        for (const int down : dependencies.down(row)) {
            cut.bundles.insert(cut.bundles.end(), resting[down].begin(), resting[down].end());
            if (project.components[down].kind == ComponentKind::Exchange)
                cut.exchanges.push_back(down);
        }
        sortWithoutRepeats(cut.bundles);
    }
    addConnectionCuts(project, effects);
    return effects;
}

DamageTest::DamageTest(const FailureEffects& effects)
    : effects_(&effects), state_{effects.nominalCircuits, {}}, bundleCutIn_(effects.bundles.size()) {
    if (!effects.protection.connections.empty())
        connections_.emplace(effects.protection);
}

void DamageTest::cutBundles(const std::vector<int>& bundles) {
    for (const int index : bundles) {
        if (std::exchange(bundleCutIn_[index], call_) == call_)
            continue;
        const auto [trunk, circuits] = effects_->bundles[index];
        if (state_.circuits[trunk] == effects_->nominalCircuits[trunk])
            damagedTrunks_.push_back(trunk);
        state_.circuits[trunk] -= circuits;
    }
}

const NetworkState& DamageTest::stateOf(std::span<const int> failed) {
    ++call_;
    for (const int trunk : damagedTrunks_)
        state_.circuits[trunk] = effects_->nominalCircuits[trunk];
    damagedTrunks_.clear();
    state_.exchangesDown.clear();
    for (const int component : failed) {
        const Cut& cut = effects_->cuts[component];
        cutBundles(cut.bundles);
        state_.exchangesDown.insert(state_.exchangesDown.end(), cut.exchanges.begin(), cut.exchanges.end());
    }
    sortWithoutRepeats(state_.exchangesDown);
    if (connections_)
        for (const int connection : connections_->lost(failed))
            cutBundles(effects_->bundlesOfConnection[connection]);
    return state_;
}

std::vector<int> FailureClasses::representatives(std::span<const int> classes) const {
    std::vector<int> rows(classes.size());
    std::ranges::transform(classes, rows.begin(), [&](int index) { return members[index].front(); });
    std::ranges::sort(rows);
    return rows;
}

FailureClasses mergeComponents(const FailureEffects& effects) {
    FailureClasses classes;
    std::map<Cut, int> classOfCut{{Cut{}, -1}};
    for (int row = 0; row < std::ssize(effects.cuts); ++row) {
        const auto [entry, isNew] = classOfCut.try_emplace(effects.cuts[row], static_cast<int>(classes.members.size()));
        if (isNew)
            classes.members.emplace_back();
        classes.classOf.push_back(entry->second);
        if (entry->second >= 0)
            classes.members[entry->second].push_back(row);
    }
    for (std::vector<int>& members : classes.members) {
        std::ranges::stable_sort(members, std::greater{}, [&](int row) { return effects.unavailabilities[row]; });
        double anyFailed = 0;
        for (const int row : members)
            anyFailed += (1 - anyFailed) * effects.unavailabilities[row];
        classes.unavailabilities.push_back(anyFailed);
    }
    return classes;
}

double stateProbability(std::span<const double> unavailabilities, std::span<const int> failed) {
    double probability = 1;
    for (int row = 0; row < std::ssize(unavailabilities); ++row)
        probability *= std::ranges::binary_search(failed, row) ? unavailabilities[row] : 1 - unavailabilities[row];
    return probability;
}

} // namespace trunkline::failure
