#include "core/planning/advice/candidates.h"

#include "core/base/threads.h"
#include "core/economics/load_periods.h"
#include "core/model/circuit_groups.h"
#include "core/model/fields.h"
#include "core/network/trunk_graph.h"
#include "core/planning/repair/path_finder.h"
#include "core/proximity/stretch_risks.h"
#include "core/traffic/services/demand.h"

namespace trunkline::planning {
namespace {

using Moves = std::vector<Move>;

/// The moves for each of some rows, found on all threads.
Moves movesFor(std::size_t rows, const RunControl& control, const std::function<Moves(std::size_t row)>& find) {
    std::vector<Moves> found(rows);
    forEachPiece(rows, control, {}, [&](std::size_t row) { found[row] = find(row); });
    Moves all;
    for (Moves& some : found)
        std::ranges::move(some, std::back_inserter(all));
    return all;
}

Moves moduleMoves(const Project& project, Change change, int module) {
    Moves moves;
    for (const TrunkGroup& trunk : project.trunks)
        for (int bundle = 0; bundle < std::ssize(trunk.bundles); ++bundle)
            if (change == Change::AddCircuits || trunk.bundles[bundle].circuits >= module)
                moves.push_back({change, {ListKind::Trunks, trunk.id}, bundle, module});
    for (const Component& exchange : project.components)
        if (hasSessionLimit(exchange) && (change == Change::AddCircuits || exchange.maxCalls > module))
            moves.push_back({change, {ListKind::Components, exchange.id}, 0, module});
    return moves;
}

Moves diversityMoves(const TrunkGroup& trunk, const PathFinder& finder, int module) {
    const auto pathsBut = [&](int skipped) {
        Ids links;
        for (int bundle = 0; bundle < std::ssize(trunk.bundles); ++bundle)
            if (bundle != skipped && trunk.bundles[bundle].circuits > 0)
                links.insert(links.end(), trunk.bundles[bundle].via.begin(), trunk.bundles[bundle].via.end());
        return links;
    };
    Moves moves;
    for (int place = 0; place < std::ssize(trunk.bundles); ++place) {
        const Bundle& bundle = trunk.bundles[place];
        const std::optional<ComponentKind> layer = finder.lowestLayer(bundle.via);
        if (bundle.circuits == 0 || !layer)
            continue;
        const SortedSet under = finder.linksUnder(bundle.via);
        const auto add = [&](Change change, int circuits, const Ids& apartFrom) {
            const PathFinder::Request request{trunk.from, trunk.to, apartFrom, false, *layer, *layer};
            if (const std::optional<Ids> path = finder.find(request); path && finder.linksUnder(*path) != under)
                moves.push_back({change,
                                 {ListKind::Trunks, trunk.id},
                                 place,
                                 circuits,
                                 finder.withEquipment(*path, bundle.via, request)});
        };
        if (const Ids others = pathsBut(place); !intersectionOf(under, finder.linksUnder(others)).empty())
            add(Change::Relay, 0, others);
        if (const int half = bundle.circuits / 2; half > 0)
            add(Change::Split, half >= module ? half / module * module : half, pathsBut(-1));
    }
    return moves;
}

Moves routeMoves(const Flow& flow, const TrunkGraph& graph) {
    constexpr std::size_t mostRoutes = 4;
    std::vector<IdLists> choices;
    const IdLists& routes = flow.routes;
    IdLists others = graph.tandemRoutes(flow, 1, routes);
    for (const Ids& route : graph.shortestRoutes(flow, static_cast<int>(std::min(routes.size(), mostRoutes)) + 1))
        if (std::ranges::count(routes, route) == 0)
            others.push_back(route);
    for (const Ids& route : routes.size() < mostRoutes ? others : IdLists()) {
        choices.emplace_back(routes).push_back(route);
        if (!routes.empty() && route.size() < routes.front().size()) {
            IdLists& ahead = choices.emplace_back(routes);
            ahead.insert(ahead.begin(), route);
        }
    }
    for (std::size_t place = 0; routes.size() > 1 && place < routes.size(); ++place) {
        IdLists& fewer = choices.emplace_back(routes);
        fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(place));
        if (place > 0) {
            IdLists& swapped = choices.emplace_back(routes);
            std::swap(swapped[place], swapped[place - 1]);
        }
    }
    if (IdLists diverse = graph.diverseRoutes(flow); !diverse.empty() && diverse != routes)
        choices.push_back(std::move(diverse));
    sortUnique(choices);
    Moves moves;
    for (IdLists& choice : choices)
        moves.push_back(
            {.change = Change::Reroute, .element = {ListKind::Flows, flow.id}, .routes = std::move(choice)});
    return moves;
}

/// Of the flows with the most revenue, since finding routes for every flow of a large network would take too long.
Moves routeMoves(const Project& project, const RunControl& control) {
    std::vector<const Flow*> flows;
    for (const Flow& flow : project.flows)
        if (!flow.packetKbps)
            flows.push_back(&flow);
    std::ranges::stable_sort(flows, std::greater(), [](const Flow* flow) { return flow->erlangs * flow->tariff; });
    const TrunkGraph graph(project);
    return movesFor(std::min<std::size_t>(flows.size(), 1500), control,
                    [&](std::size_t row) { return routeMoves(*flows[row], graph); });
}

/// On the groups where overflow meets first-choice traffic.
Moves reservationMoves(const Project& project, const IdIndex& ids) {
    const Study& study = project.study;
    // Reservation takes the one-moment model, which blocks less: uncorrected, that alone would pass for a gain.
    if (study.accuracy <= 0 && study.model == BlockingModel::TwoMoment && !traffic::usesServices(project))
        return {};
    std::vector<std::array<bool, 2>> choices(project.trunks.size());
    for (const Flow& flow : project.flows)
        for (const Ids& route : flow.routes)
            for (const std::string& id : route)
                choices[ids.trunk(id)][&route == flow.routes.data() ? 0 : 1] = true;
    Moves moves;
    for (std::size_t row = 0; row < choices.size(); ++row) {
        const TrunkGroup& trunk = project.trunks[row];
        const int reserved = trunk.reserved + std::max(1, static_cast<int>(std::sqrt(totalCircuits(trunk)) / 3));
        if (choices[row][0] && choices[row][1] && reserved < totalCircuits(trunk))
            moves.push_back({Change::Reserve, {ListKind::Trunks, trunk.id}, 0, reserved});
    }
    return moves;
}

Moves protectionMoves(const Project& project) {
    Moves moves;
    for (const Connection& connection : project.connections) {
        moves.push_back({Change::Backup, {ListKind::Connections, connection.id}});
        if (connection.restoration == Restoration::None)
            moves.push_back({Change::Restore, {ListKind::Connections, connection.id}});
    }
    return moves;
}

Moves componentMoves(const Project& project, Change change) {
    Moves moves;
    std::vector<int> ofKind(componentKinds().size());
    for (const Component& component : project.components) {
        const bool isPlace = component.kind == ComponentKind::Site || proximity::isStretchRisk(component);
        if (unavailability(component) <= 0 || (change == Change::Standby && isPlace))
            continue;
        moves.push_back({change, {ListKind::Components, component.id}});
        if (++ofKind[static_cast<std::size_t>(component.kind)] == 2 && change == Change::FasterRepair)
            moves.push_back({Change::FasterRepairOfKind, {ListKind::Catalogue, kindChoice(component.kind).key}});
    }
    return moves;
}

Moves movesOfKind(MoveKind kind, const Project& project, const IdIndex& ids, int module, const RunControl& control) {
    switch (kind) {
    case MoveKind::Circuits:
        return moduleMoves(project, Change::AddCircuits, module);
    case MoveKind::Trim:
        return moduleMoves(project, Change::RemoveCircuits, module);
    case MoveKind::Diversity: {
        const PathFinder finder(project, ids);
        return movesFor(project.trunks.size(), control,
                        [&](std::size_t row) { return diversityMoves(project.trunks[row], finder, module); });
    }
    case MoveKind::Routes: {
        Moves moves = routeMoves(project, control);
        std::ranges::move(reservationMoves(project, ids), std::back_inserter(moves));
        return moves;
    }
    case MoveKind::Protection:
        return protectionMoves(project);
    case MoveKind::Standby:
        return componentMoves(project, Change::Standby);
    case MoveKind::Repair:
        break;
    }
    return componentMoves(project, Change::FasterRepair);
}

} // namespace

bool Candidate::excludes(const Candidate& other) const {
    if (row != other.row || move.element != other.move.element)
        return false;
    const auto isModule = [](const Move& each) { return each.kind() <= MoveKind::Trim; };
    if (isModule(move) && isModule(other.move))
        return move.change != other.move.change && move.bundle == other.move.bundle;
    return move.kind() == other.move.kind();
}

std::vector<Candidate> candidateMoves(const Project& project, const AdviceRequest& request, const RunControl& control) {
    const IdIndex ids(project);
    const CircuitGroups groups(project);
    const bool carriesCalls = economics::hasTraffic(project) && !economics::periodsOf(project).empty();
    std::vector<Candidate> candidates;
    for (const MoveKindInfo& kind : moveKinds()) {
        const bool asked = request.kinds.empty() || std::ranges::count(request.kinds, kind.kind) > 0;
        if (!asked || (kind.kind <= MoveKind::Routes && !carriesCalls))
            continue;
        for (Move& move : movesOfKind(kind.kind, project, ids, request.module, control)) {
            const std::optional<economics::Price> price = priceOf(project, ids, move);
            const double yearlyCost = price ? price->perYear(project.study.economics) : 0;
            const int row = move.changesSessions() ? groups.find(ids, move.element) : ids.find(move.element);
            if (kind.kind != MoveKind::Trim || yearlyCost < 0)
                candidates.push_back({std::move(move), row, price, yearlyCost});
        }
    }
    return candidates;
}

} // namespace trunkline::planning
