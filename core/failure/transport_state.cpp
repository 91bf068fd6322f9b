#include "core/failure/transport_state.h"

#include "core/failure/state_evaluator.h"
#include "core/model/redundancy.h"

#include <array>

namespace trunkline::failure {

const char* serviceKey(Service service) {
    return std::array{"working", "backup", "restored", "out"}[static_cast<std::size_t>(service)];
}

TransportStates::TransportStates(const Project& project) : model_(compileFailureModel(project)) {
    const IdIndex ids(project);
    for (const Connection& connection : project.connections) {
        paths_.push_back({{}, ids.component(connection.from), ids.component(connection.to)});
        for (const Ids* path : pathsOf(connection))
            paths_.back().rows.push_back(ids.components(*path));
    }
    const std::vector<LinkLoad> loads = linkLoads(project);
    for (int row = 0; row < std::ssize(project.components); ++row) {
        const Component& component = project.components[row];
        if (isLink(component) || component.capacity)
            links_.push_back({row, false, loads[row]});
        if (model_.unavailabilities[row] > 0 || (component.dependsOn.empty() && component.kind != ComponentKind::Site))
            fallible_.push_back(row);
    }
}

TransportState TransportStates::at(std::span<const int> failed, const std::stop_token& stop) const {
    StateEvaluator evaluator(model_);
    TransportState state{evaluator.setFailed(failed).down(), {}, links_};
    for (const Paths& paths : paths_)
        state.connections.push_back({Service::Working, paths.rows.front()});

    const ProtectedNetwork& network = model_.protection;
    ProtectionSwitching& switching = evaluator.connections();
    std::vector<std::int64_t> spareInUse(model_.effects.size());
    for (const Diversion& diversion : switching.diversions()) {
        ConnectionState& connection = state.connections[diversion.connection];
        connection = {diversion.service, {}, diversion.capacityShortage};
        if (diversion.service == Service::Restored)
            for (const int edge : switching.recovery().edgesOf(diversion))
                connection.path.push_back(network.links.rows[edge]);
        else if (diversion.service == Service::Backup)
            connection.path = paths_[diversion.connection].rows[diversion.path];
        const ProtectedConnection& compiled = network.connections[diversion.connection];
        if (diversion.path == 1 && compiled.protection == Protection::Shared)
            for (const int row : sortedSetOf(connection.path))
                spareInUse[row] += compiled.channels;
    }
    for (LinkState& link : state.links) {
        link.down = evaluator.isDown(link.row);
        link.spareInUse = spareInUse[link.row];
        if (contains(network.links.rows, link.row))
            link.restored = switching.recovery().channelsTaken(placeIn(network.links.rows, link.row));
    }
    findNextCuts(state, failed, stop);
    return state;
}

void TransportStates::findNextCuts(TransportState& state, std::span<const int> failed,
                                   const std::stop_token& stop) const {
    StateEvaluator evaluator(model_);
    std::vector<int> more(failed.begin(), failed.end());
    more.push_back(0);
    for (const int row : fallible_) {
        if (contains(state.down, row) || paths_.empty() || stop.stop_requested())
            continue;
        more.back() = row;
        for (const int lost : evaluator.setFailed(more).connections().lost())
            if (state.connections[lost].service != Service::Out && !evaluator.isDown(paths_[lost].from) &&
                !evaluator.isDown(paths_[lost].to))
                state.connections[lost].nextCuts.push_back(row);
    }
}

} // namespace trunkline::failure
