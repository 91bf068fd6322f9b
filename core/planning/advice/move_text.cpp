#include "core/planning/advice/move_text.h"

#include "core/economics/money_text.h"
#include "core/findings/route_text.h"
#include "core/model/dependencies.h"
#include "core/model/element_names.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

Message rerouteAction(const Project& project, const IdIndex& ids, const Move& move, const Message& name) {
    const Flow& flow = project.flows[ids.find(move.element)];
    const IdLists& was = flow.routes;
    const IdLists& is = move.routes;
    const auto along = [&](const Ids& route) { return routeText(project, ids, flow, route); };
    const auto [old, fresh] = std::ranges::mismatch(was, is);
    if (is.size() == was.size() + 1 && std::equal(old, was.end(), fresh + 1))
        return old == was.end() ? msg("Let the flow %1 overflow over %2", name, along(*fresh))
                                : msg("Send the flow %1 first over %2", name, along(*fresh));
    if (was.size() == is.size() + 1 && std::equal(fresh, is.end(), old + 1))
        return msg("Remove the route %2 from the flow %1", name, along(*old));
    if (std::ranges::is_permutation(was, is) && old != was.end())
        return msg("Let the flow %1 try %2 before %3", name, along(*fresh), along(*old));
    Ids routes;
    std::ranges::transform(is, std::back_inserter(routes), along);
    return msg("Give the flow %1 the routes %2", name, listOf(routes));
}

Message trunkAction(const Project& project, const IdIndex& ids, const Move& move, const Message& name) {
    const TrunkGroup& trunk = project.trunks[ids.trunk(move.element.id)];
    if (move.change == Change::Reserve)
        return msg("On %1, keep the last %2 of its circuits for first-choice calls", name, move.circuits);
    const Ids& via = trunk.bundles[move.bundle].via;
    const Message bundle = trunk.bundles.size() > 1 && !via.empty() ? msg("%1, over %2", name, listOf(via, 2)) : name;
    if (move.change == Change::AddCircuits)
        return move.circuits == 1 ? msg("Add a circuit to %1", bundle)
                                  : msg("Add %1 circuits to %2", move.circuits, bundle);
    if (move.change == Change::RemoveCircuits)
        return move.circuits == 1 ? msg("Give up a circuit of %1", bundle)
                                  : msg("Give up %1 circuits of %2", move.circuits, bundle);
    const int moved = move.change == Change::Split ? move.circuits : trunk.bundles[move.bundle].circuits;
    return msg("Move %1 of the circuits of %2 from %3 to %4", moved, name, listOf(via, 2), listOf(move.via, 4));
}

Message sessionsAction(const Move& move, const Message& name) {
    if (move.change == Change::AddCircuits)
        return move.circuits == 1 ? msg("Buy one more session for %1", name)
                                  : msg("Buy %1 more sessions for %2", move.circuits, name);
    return move.circuits == 1 ? msg("Give up a session of %1", name)
                              : msg("Give up %1 sessions of %2", move.circuits, name);
}

} // namespace

Message addedLength(const AdvisedMove& advised) {
    const Number km = economics::withDigits(advised.km, 3);
    if (advised.km <= 0)
        return {};
    return advised.move.change == Change::Standby  ? msg("%1 km", km)
           : advised.move.change == Change::Backup ? msg("%1 channel-km", km)
                                                   : msg("%1 circuit-km", km);
}

Message chanceOfPayingSentence(double chance) {
    return chance < 1
               ? msg("Failure rates are uncertain: the chance that it pays is %1.", economics::wholePercent(chance))
               : msg("It pays over the whole likely range of failure rates.");
}

Message actionOf(const Project& project, const IdIndex& ids, const Move& move) {
    const Message name = nameOf(project, ids, move.element, NameForm::Short);
    switch (move.change) {
    case Change::Reroute:
        return rerouteAction(project, ids, move, name);
    case Change::Backup:
        return project.connections[ids.find(move.element)].backup.empty()
                   ? msg("Give the connection %1 a backup path", name)
                   : msg("Give the connection %1 a further backup path", name);
    case Change::Restore:
        return msg("Let the connection %1 be restored over free capacity", name);
    case Change::Standby:
        return msg("Add a standby for %1", nameOf(project, ids, move.element));
    case Change::FasterRepair:
        return msg("Halve the repair time of %1", nameOf(project, ids, move.element));
    case Change::FasterRepairOfKind:
        return msg("Halve the repair time of every component of the kind “%1”",
                   kindChoice(std::ranges::find_if(project.components,
                                                   [&](const Component& each) { return move.concerns(each); })
                                  ->kind)
                       .title);
    default:
        return move.changesSessions() ? sessionsAction(move, verbatim(move.element.id))
                                      : trunkAction(project, ids, move, name);
    }
}

Message adviceSentence(const Project& project, const IdIndex& ids, const AdvisedMove& advised) {
    const Message action = actionOf(project, ids, advised.move);
    const auto sum = [&](double amount) { return economics::money(project, amount, advised.gainHalfWidth); };
    if (!advised.price) {
        const Message length = addedLength(advised);
        return length.empty() ? msg("%1: worth %2 a year.", action, sum(advised.gain))
                              : msg("%1: worth %2 a year, and takes %3.", action, sum(advised.gain), length);
    }
    if (advised.net() <= 0)
        return msg("%1: it pays only together with later moves.", action);
    if (const std::optional<double> payback = advised.paybackYears()) {
        const Message capital = economics::fullMoney(project, advised.capital());
        const Message price = advised.price->yearly > 0
                                  ? msg("%1 plus %2 a year", capital, economics::money(project, advised.price->yearly))
                                  : capital;
        return msg("%1: costs %3, and avoids losses of %2 a year. It pays back in %4.", action, sum(advised.gain),
                   price, economics::timeSpan(*payback));
    }
    if (advised.yearlyCost < 0 && advised.gain < 0.01 * advised.yearlyCost)
        return msg("%1: saves %2 a year, after the %3 of calls that it loses.", action, sum(advised.net()),
                   sum(-advised.gain));
    return advised.yearlyCost == 0 ? msg("%1: saves %2 a year, with nothing to buy.", action, sum(advised.net()))
                                   : msg("%1: saves %2 a year.", action, sum(advised.net()));
}

} // namespace trunkline::planning
