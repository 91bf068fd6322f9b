#include "core/planning/advice/move_reasons.h"

#include "core/economics/load_periods.h"
#include "core/economics/money_text.h"
#include "core/findings/component_ids.h"
#include "core/findings/group_tables.h"
#include "core/model/element_names.h"
#include "core/model/year.h"
#include "core/network/physical_graph.h"

namespace trunkline::planning {
namespace {

Message roughBlocking(double blocking) {
    const auto shown = [](double value, int digits) {
        return economics::withDigits(value, digits, NumberFormat::Percent);
    };
    return blocking < 1e-4 ? msg("under %1", shown(1e-4, 1)) : verbatim(shown(blocking, 2));
}

/// How the blocking of the move's trunk group, session limit or flow changes, in the period in which it changes most.
Message blockingReason(const TrialNetwork& before, const TrialNetwork& after, const Candidate& candidate) {
    const auto blockingIn = [&](const TrialNetwork& trial, std::size_t period) {
        const traffic::StateSolution& solution = trial.model.periods()[period].nominal->corrected;
        return candidate.move.change == Change::Reroute ? solution.flows[candidate.row].blocking
                                                        : solution.groups[candidate.row].blocking;
    };
    const auto changeIn = [&](std::size_t period) {
        return std::pair(std::abs(blockingIn(before, period) - blockingIn(after, period)), blockingIn(before, period));
    };
    std::size_t most = 0;
    const bool closed = candidate.move.change == Change::RemoveCircuits;
    for (std::size_t period = 1; period < before.model.periods().size(); ++period)
        if (closed ? blockingIn(before, period) > blockingIn(before, most) : changeIn(period) > changeIn(most))
            most = period;
    const Message period = economics::periodName(before.project(), before.model.periods()[most].load);
    const Message was = roughBlocking(blockingIn(before, most));
    const Message is = roughBlocking(blockingIn(after, most));
    if (candidate.move.change == Change::Reroute)
        return msg("In the period “%1”, the flow's blocking goes from %2 to %3.", period, was, is);
    return candidate.move.changesSessions()
               ? msg("In the period “%1”, the share of calls that find no session goes from %2 to %3.", period, was, is)
               : msg("In the period “%1”, the group's blocking goes from %2 to %3.", period, was, is);
}

/// For a change of routes that helps other flows more than its own.
Message reliefReason(const TrialNetwork& before, const TrialNetwork& after, const Candidate& candidate) {
    const auto refused = [](const TrialNetwork& trial, int trunk) {
        double erlangHours = 0;
        for (const economics::YearModel::Period& period : trial.model.periods()) {
            const traffic::GroupSolution& group = period.nominal->corrected.groups[trunk];
            erlangHours += period.load.hours * group.offered * group.blocking;
        }
        return erlangHours;
    };
    const std::vector<int>& groups =
        before.model.periods().front().model->compiled().traffic.flows[candidate.row].plan.groups;
    if (groups.empty())
        return msg("It lowers the loss even with nothing failed.");
    const int relieved =
        std::ranges::max(groups, {}, [&](int trunk) { return refused(before, trunk) - refused(after, trunk); });
    return msg(
        "It leaves room for other flows on the congested group %1.",
        groupName(ElementNamer(before.project()), CircuitGroups(before.project()).element(relieved), NameForm::Short));
}

/// The failure in which the move gains most.
Message mainFailure(const TrialNetwork& before, const IdIndex& ids, const Gain& gain) {
    const auto state = std::ranges::max_element(gain.byState) - gain.byState.begin();
    return namesOf(before.project(), ids, componentRefs(before.project(), before.states->states[state].failed));
}

Message componentReason(const TrialNetwork& before, const Candidate& candidate) {
    const Project& project = before.project();
    double failures = 0;
    double hours = 0;
    for (const Component& component : project.components) {
        if (candidate.move.concerns(component)) {
            failures += hoursInYear * failuresPerHour(component).value_or(0) * (1 - unavailability(component));
            hours += hoursInYear * unavailability(component);
        }
    }
    const auto rough = [](double value) { return economics::withDigits(value, 2); };
    if (failures <= 0)
        return msg("Its failures last %1 hours a year.", rough(hours));
    return failures < 1 ? msg("There is a failure every %1, which lasts %2 hours.", economics::timeSpan(1 / failures),
                              rough(hours / failures))
                        : msg("There are %1 failures a year, which last %2 hours each.", rough(failures),
                              rough(hours / failures));
}

} // namespace

Message reasonFor(const TrialNetwork& before, const TrialNetwork& after, const IdIndex& ids, const Candidate& candidate,
                  const Gain& gain) {
    const Move& move = candidate.move;
    if (move.kind() >= MoveKind::Standby)
        return componentReason(before, candidate);
    if (move.kind() == MoveKind::Trim) {
        if (after.model.nominalNetwork().circuits[candidate.row] == 0)
            return msg("The group closes, and its calls take their other routes.");
        return blockingReason(before, after, candidate);
    }
    const auto isUnlimited = [](const Component& each) { return isLink(each) && !each.capacity; };
    if (move.change == Change::Restore && std::ranges::any_of(before.project().components, isUnlimited))
        return msg("Links without a capacity are taken to have room for it.");
    if (!gain.byState.empty() && (gain.inFailures() > gain.nominal || before.model.periods().empty()))
        return msg("It helps in failures, above all that of %1.", mainFailure(before, ids, gain));
    if (move.change == Change::Reserve)
        return msg("Overflow calls there crowd out first-choice calls that are worth more.");
    if (move.kind() != MoveKind::Circuits && move.change != Change::Reroute)
        return msg("It lowers the loss even with nothing failed.");
    if (move.change == Change::Reroute) {
        const double own = before.nominalLossByFlow()[candidate.row] - after.nominalLossByFlow()[candidate.row];
        if (own < gain.nominal / 2)
            return reliefReason(before, after, candidate);
    }
    return blockingReason(before, after, candidate);
}

} // namespace trunkline::planning
