#include "core/failure/failure_model.h"
#include "core/model/circuit_groups.h"

#include <algorithm>

namespace trunkline::failure {
namespace {

/// Numbers the bundles, and gives for each component those that rest directly on it.
std::vector<std::vector<int>> listBundles(const Project& project, const IdIndex& ids, FailureModel& model) {
    std::vector<std::vector<int>> resting(project.components.size());
    model.bundlesOfConnection.resize(project.connections.size());
    for (int row = 0; row < std::ssize(project.trunks); ++row) {
        const TrunkGroup& trunk = project.trunks[row];
        model.nominalCircuits.push_back(totalCircuits(trunk));
        for (const Bundle& bundle : trunk.bundles) {
            if (bundle.circuits == 0)
                continue;
            const int index = static_cast<int>(model.bundles.size());
            model.bundles.push_back({row, bundle.circuits});
            const auto restOn = [&](const std::string& id) {
                if (const int component = ids.component(id); component >= 0)
                    resting[component].push_back(index);
                else if (const int connection = ids.connection(id); connection >= 0)
                    model.bundlesOfConnection[connection].push_back(index);
            };
            restOn(trunk.from);
            restOn(trunk.to);
            std::ranges::for_each(bundle.via, restOn);
        }
    }
    const CircuitGroups groups(project);
    for (int group = groups.firstSessionLimit(); group < groups.size(); ++group) {
        model.nominalCircuits.push_back(groups.circuits(group));
        if (groups.circuits(group) == 0)
            continue;
        resting[groups.exchangeOf(group)].push_back(static_cast<int>(model.bundles.size()));
        model.bundles.push_back({group, groups.circuits(group)});
    }
    return resting;
}

/// The places in `kept` of those of the numbers that it holds.
SortedSet renumbered(const SortedSet& numbers, const SortedSet& kept) {
    SortedSet places;
    for (const int number : numbers)
        if (contains(kept, number))
            places.push_back(placeIn(kept, number));
    return places;
}

StandbyGroups renumbered(const StandbyGroups& standby, const SortedSet& kept) {
    std::vector<StandbyGroup> groups;
    for (int place = 0; place < std::ssize(kept); ++place) {
        if (const StandbyGroup* group = standby.at(kept[place])) {
            groups.push_back({place, group->tolerated});
            for (const SortedSet& causes : group->supports)
                groups.back().supports.push_back(renumbered(causes, kept));
        }
    }
    return {std::move(groups), kept.size()};
}

void addFallbacks(Submodel& part, const ProtectedNetwork& all) {
    if (all.fallbacks.empty() ||
        std::ranges::none_of(part.connections, [&](int row) { return all.fallbacks[row].exists(); }))
        return;
    ProtectedNetwork& own = part.model.protection;
    for (const int row : part.connections) {
        Fallback& fallback = own.fallbacks.emplace_back(all.fallbacks[row]);
        for (SortedSet& causes : fallback.furtherCauses)
            causes = renumbered(causes, part.components);
        fallback.fatalCauses = renumbered(fallback.fatalCauses, part.components);
        fallback.rule.kept = renumbered(fallback.rule.kept, part.components);
    }
    if (restorationLayers(all, part.connections) == 0)
        return;
    own.links = all.links;
    for (const int row : part.components)
        own.cutsEdges.push_back(all.cutsEdges[row]);
}

} // namespace

FailureModel compileFailureModel(const Project& project) {
    const IdIndex ids(project);
    const Dependencies dependencies(project, ids);
    const SingleCauses causes(project, ids, dependencies);
    FailureModel model{.effects = std::vector<FailureEffect>(project.components.size()),
                       .protection = compileProtection(project, ids, dependencies, causes),
                       .trunkCount = static_cast<int>(project.trunks.size())};
    for (int row = 0; row < std::ssize(project.components); ++row)
        for (const int cause : causes.ofComponent(row))
            model.effects[cause].down.push_back(row);
    const std::vector<std::vector<int>> resting = listBundles(project, ids, model);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        model.unavailabilities.push_back(unavailability(project.components[row]));
        FailureEffect& effect = model.effects[row];
        for (const int down : effect.down) {
            effect.bundles.insert(effect.bundles.end(), resting[down].begin(), resting[down].end());
            if (project.components[down].kind == ComponentKind::Exchange)
                effect.exchanges.push_back(down);
        }
        sortUnique(effect.bundles);
    }
    for (int row = 0; row < std::ssize(project.connections); ++row)
        if (!model.bundlesOfConnection[row].empty())
            model.carryingConnections.push_back(row);
    return model;
}

Submodel submodelFor(const FailureModel& whole, std::span<const int> connections) {
    const ProtectedNetwork& all = whole.protection;
    Submodel part{{},
                  relevantComponents(all, connections, ClaimOrder::Modelled),
                  sharingGroup(all, connections, ClaimOrder::Modelled)};
    ProtectedNetwork& own = part.model.protection;
    for (const int row : part.components) {
        part.model.unavailabilities.push_back(whole.unavailabilities[row]);
        part.model.effects.push_back({renumbered(whole.effects[row].down, part.components)});
        own.cutsWorking.push_back(renumbered(all.cutsWorking[row], part.connections));
        own.cutsBackup.push_back(renumbered(all.cutsBackup[row], part.connections));
        own.spareUsers.push_back(renumbered(all.spareUsers[row], part.connections));
        own.sizedSpares.push_back(all.sizedSpares[row]);
        own.spares.push_back(all.spares[row]);
    }
    for (const int row : part.connections) {
        ProtectedConnection& connection = own.connections.emplace_back(all.connections[row]);
        for (SortedSet* rows : {&connection.workingCauses, &connection.backupCauses, &connection.scarceSpares})
            *rows = renumbered(*rows, part.components);
    }
    own.standby = renumbered(all.standby, part.components);
    addFallbacks(part, all);
    part.model.bundlesOfConnection.resize(part.connections.size());
    return part;
}

double stateProbability(std::span<const double> unavailabilities, std::span<const int> failed) {
    assert(isSortedSet(failed));
    double probability = 1;
    for (int row = 0; row < std::ssize(unavailabilities); ++row)
        probability *= contains(failed, row) ? unavailabilities[row] : 1 - unavailabilities[row];
    return probability;
}

} // namespace trunkline::failure
