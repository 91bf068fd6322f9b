#include "core/planning/advice/move.h"

#include "core/economics/weighed_states.h"
#include "core/model/fields.h"
#include "core/model/problem.h"
#include "core/model/voice.h"
#include "core/planning/protection/detours.h"
#include "core/planning/protection/standby.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

bool changeBundles(TrunkGroup& trunk, const Move& move) {
    if (move.bundle >= std::ssize(trunk.bundles))
        return false;
    Bundle& bundle = trunk.bundles[move.bundle];
    if (move.change == Change::AddCircuits) {
        bundle.circuits += move.circuits;
        return true;
    }
    if (move.change == Change::Relay) {
        bundle.via = move.via;
        return bundle.circuits > 0;
    }
    if (move.change == Change::Split) {
        if (bundle.circuits <= move.circuits)
            return false;
        bundle.circuits -= move.circuits;
        trunk.bundles.push_back({move.circuits, move.via});
        return true;
    }
    double setAside = trunk.packetChannels + trunk.reserved;
    for (const auto& partition : trunk.servicePartitions)
        setAside += partition.second;
    const int left = totalCircuits(trunk) - move.circuits;
    if (bundle.circuits < move.circuits || (setAside > 0 && left <= setAside))
        return false;
    bundle.circuits -= move.circuits;
    return true;
}

bool changeSessions(Component* exchange, const Move& move) {
    const int more = move.change == Change::AddCircuits ? move.circuits : -move.circuits;
    if (exchange == nullptr || !exchange->maxCalls || *exchange->maxCalls + more <= 0)
        return false;
    *exchange->maxCalls += more;
    return true;
}

void halveRepairTime(Component& component) {
    if (!component.failure)
        return;
    Failure& failure = *component.failure;
    if (failure.unavailability) // The failure rate stays as it is.
        failure.unavailability = economics::withOddsTimes(*failure.unavailability, 0.5);
    if (failure.mttrHours)
        *failure.mttrHours /= 2;
}

bool protect(Project& project, const Move& move) {
    try {
        const auto& id = move.element.id;
        project = (move.change == Change::Backup    ? giveBackup(project, id)
                   : move.change == Change::Restore ? giveRestoration(project, id)
                                                    : addStandby(project, id))
                      .project;
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

const std::vector<MoveKindInfo>& moveKinds() {
    using enum MoveKind;
    static const std::vector<MoveKindInfo> kinds{{Circuits, "circuits", msg("Add circuits")},
                                                 {Trim, "trim", msg("Give up circuits")},
                                                 {Diversity, "diversity", msg("Re-lay bundles")},
                                                 {Routes, "routes", msg("Change routes")},
                                                 {Protection, "protection", msg("Protect connections")},
                                                 {Standby, "standby", msg("Add standbys")},
                                                 {Repair, "repair", msg("Repair faster")}};
    return kinds;
}

MoveKind Move::kind() const {
    using enum MoveKind;
    static constexpr std::array kinds{Circuits,   Trim,       Diversity, Diversity, Routes, Routes,
                                      Protection, Protection, Standby,   Repair,    Repair};
    return kinds[static_cast<std::size_t>(change)];
}

bool Move::concerns(const Component& component) const {
    return (change == Change::FasterRepairOfKind ? kindChoice(component.kind).key : component.id) == element.id;
}

bool makeMove(Project& project, const Move& move) {
    if (move.kind() == MoveKind::Protection || move.kind() == MoveKind::Standby)
        return protect(project, move);
    if (move.kind() == MoveKind::Repair) {
        const auto repaired = [&](const Component& component) { return move.concerns(component); };
        for (Component& component : project.components)
            if (repaired(component))
                halveRepairTime(component);
        return std::ranges::any_of(project.components, repaired);
    }
    if (move.change == Change::Reroute) {
        Flow* flow = findById(project.flows, move.element.id);
        if (flow != nullptr)
            setRoutes(*flow, move.routes);
        return flow != nullptr;
    }
    if (move.changesSessions())
        return changeSessions(findById(project.components, move.element.id), move);
    TrunkGroup* trunk = findById(project.trunks, move.element.id);
    if (trunk == nullptr)
        return false;
    if (move.change != Change::Reserve)
        return changeBundles(*trunk, move);
    if (move.circuits >= totalCircuits(*trunk))
        return false;
    trunk->reserved = move.circuits;
    return true;
}

Project withMoves(Project project, const std::vector<Move>& moves) {
    std::vector<Move> inTurn = moves;
    std::ranges::stable_sort(inTurn, {}, [](const Move& move) {
        return std::pair(move.change == Change::Standby, move.change != Change::AddCircuits);
    });
    for (const Move& move : inTurn)
        if (!makeMove(project, move))
            throw InputError("stale-move", msg("The advice about it no longer fits the network. Ask for advice again."),
                             move.element);
    for (const Move& move : moves)
        if (move.change == Change::RemoveCircuits && !move.changesSessions())
            if (TrunkGroup& trunk = *findById(project.trunks, move.element.id); totalCircuits(trunk) > 0)
                std::erase_if(trunk.bundles, [](const Bundle& bundle) { return bundle.circuits == 0; });
    return project;
}

std::optional<economics::Price> priceOf(const Project& project, const IdIndex& ids, const Move& move) {
    switch (move.kind()) {
    case MoveKind::Circuits:
    case MoveKind::Trim: {
        const auto price = economics::unitPrice(project, ids, move.element);
        const int more = move.kind() == MoveKind::Trim ? -move.circuits : move.circuits;
        return price ? std::optional(price->times(more)) : std::nullopt;
    }
    case MoveKind::Diversity:
    case MoveKind::Routes:
        return economics::Price();
    case MoveKind::Standby:
        return economics::componentPrice(project, project.components[ids.component(move.element.id)]);
    case MoveKind::Protection:
    case MoveKind::Repair:
        break;
    }
    return std::nullopt;
}

std::vector<ElementRef> elementsOf(const Project& project, const IdIndex& ids, const Move& move) {
    std::vector<ElementRef> elements;
    if (move.change == Change::FasterRepairOfKind) {
        for (const Component& component : project.components)
            if (move.concerns(component))
                elements.push_back({ListKind::Components, component.id});
        return elements;
    }
    elements.push_back(move.element);
    for (const std::string& id : move.via)
        if (ids.component(id) >= 0)
            elements.push_back({ListKind::Components, id});
    if (move.change == Change::Reroute)
        for (const Ids& route : move.routes)
            if (std::ranges::count(project.flows[ids.find(move.element)].routes, route) == 0)
                for (const std::string& id : route)
                    elements.push_back({ListKind::Trunks, id});
    return elements;
}

} // namespace trunkline::planning
