#include "core/compare/why/blame.h"

#include "core/blocking/causes.h"
#include "core/economics/bottleneck.h"
#include "core/findings/element_namer.h"
#include "core/findings/group_tables.h"
#include "core/findings/route_text.h"
#include "core/model/dependencies.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::compare {
namespace {

/// A flow's hops and their blocking, on which other figures can be tried. Hops are taken as independent, which is
/// good enough to rank them: no figure from here is shown.
struct Hops {
    explicit Hops(const FlowInView& view) : plan(view.traffic.compiled->traffic.flows[view.row].plan) {

        for (const int row : plan.groups) {
            groups.push_back(view.traffic.groups.element(row));
            busy.push_back(view.traffic.groupBlocking(row).value);
        }
    }

    double blockingWith(const std::vector<double>& chances) const { return economics::flowBlockingOver(plan, chances); }
    economics::Bottleneck bottleneck(const std::vector<double>& relieved) const {
        return economics::bottleneckOf(plan, busy, relieved);
    }

    const traffic::RoutePlan& plan;
    std::vector<ElementRef> groups; ///< By slot.
    std::vector<double> busy;
};

Message hopName(const FlowInView& view, const ElementRef& group) {
    return groupName(ElementNamer(view.traffic.project()), group);
}

/// With independent hops, as for Hops.
double blockingWithoutRoute(const FlowInView& view, std::size_t dropped) {
    Flow flow = view.flow();
    flow.shares.clear();
    flow.routes.erase(flow.routes.begin() + static_cast<std::ptrdiff_t>(dropped));
    const auto compiled = traffic::compileFlow(view.traffic.project(), view.traffic.ids, view.traffic.groups, flow);
    if (!compiled || flow.routes.empty())
        return 1;
    const traffic::RoutePlan& plan = compiled->plan;
    std::vector<double> busy(plan.groups.size());
    std::ranges::transform(plan.groups, busy.begin(), [&](int row) { return view.traffic.groupBlocking(row).value; });
    return economics::flowBlockingOver(plan, busy);
}

/// What `better` can do with a call that `worse` cannot: crank back, or take another route.
Message routingSentence(const FlowInView& worse, const FlowInView& better) {
    if (better.flow().crankback && !worse.flow().crankback)
        return msg("The change comes from crankback: in “%1” a call that is blocked part of the way is lost.",
                   worse.alternative);
    if (better.flow().routes == worse.flow().routes && better.flow().shares != worse.flow().shares)
        return msg("The change comes from how its calls are shared among its routes.");
    // Of the routes that only `better` has, the one that the flow would miss most.
    const IdLists& routes = better.flow().routes;
    const std::vector<double> shares = better.traffic.routeShares(better.row);
    std::optional<std::size_t> missed;
    double most = 0;
    for (std::size_t index = 0; index < routes.size(); ++index) {
        if (shares[index] <= 0 || std::ranges::count(worse.flow().routes, routes[index]) > 0)
            continue;
        if (const double blocking = blockingWithoutRoute(better, index); blocking > most) {
            most = blocking;
            missed = index;
        }
    }
    if (!missed)
        return msg("The change comes from its routes.");
    return msg("The change comes from its routes: only “%1” has %2, which carries %3 of its calls.", better.alternative,
               better.routeName(*missed), better.shownShare(shares[*missed]));
}

/// Where the routes differ: the hop that turns most calls away, for choice among those that only `worse` uses.
Blame blameRoutes(const FlowInView& worse, const FlowInView& better, const Hops& hops, const Hops& otherHops) {
    std::vector<double> targets = hops.busy;
    for (std::size_t slot = 0; slot < targets.size(); ++slot)
        if (std::ranges::count(otherHops.groups, hops.groups[slot]) == 0)
            targets[slot] = 0;
    const economics::Bottleneck own = hops.bottleneck(targets);
    const auto [slot, saving] =
        own.saving >= 0.5 * hops.blockingWith(hops.busy) ? own : hops.bottleneck(std::vector<double>(targets.size()));
    const Message routing = routingSentence(worse, better);
    if (saving <= 0)
        return {{}, routing};
    const int row = hops.plan.groups[slot];
    const Message name = hopName(worse, hops.groups[slot]);
    const Message hop = worse.traffic.state.network.circuits[row] == 0
                            ? msg("In “%1” it depends on %2, which has no circuits left.", worse.alternative, name)
                            : msg("In “%1” it depends on %2, whose blocking is %3.", worse.alternative, name,
                                  worse.traffic.groupBlocking(row));
    return {hops.groups[slot], sentencesTogether({routing, hop}).text};
}

/// A group that keeps more circuits from overflow in `worse`, on a route other than the first.
std::optional<ElementRef> groupWithMoreReserved(const FlowInView& worse, const FlowInView& better, const Hops& hops) {
    std::optional<ElementRef> found;
    double highest = -1;
    for (std::size_t slot = 0; slot < hops.groups.size(); ++slot) {
        if (hops.groups[slot].list != ListKind::Trunks)
            continue;
        const int other = better.traffic.rowOf(hops.groups[slot]);
        const TrunkGroup& group = worse.traffic.project().trunks[hops.plan.groups[slot]];
        if (other >= 0 && group.reserved > better.traffic.project().trunks[other].reserved &&
            std::ranges::count(worse.flow().routes.front(), group.id) == 0 && hops.busy[slot] > highest) {
            highest = hops.busy[slot];
            found = hops.groups[slot];
        }
    }
    return found;
}

struct FailureHarm {
    double lostErlangs = 0; ///< While the component is failed.
    double unavailability = 0;
    double meanBlocking = 0; ///< What that adds to the flow's.
};

std::map<std::string, FailureHarm> harmByComponent(const FlowInView& view) {
    const blocking::BlockingResult& result = *view.traffic.analysis;
    const double offered = result.compiled->traffic.flows[view.row].erlangs;
    std::map<std::string, FailureHarm> harms;
    for (const blocking::Cause& cause : blocking::causesOf(result, view.row)) {
        const double unavailability = result.components[cause.component].unavailability;
        if (const double lost = cause.lostErlangs.front(); offered > 0)
            harms[result.project().components[cause.component].id] = {lost, unavailability,
                                                                      unavailability * lost / offered};
    }
    return harms;
}

} // namespace

std::string FlowInView::routeName(std::size_t index) const {
    return routeText(traffic.project(), traffic.ids, flow(), flow().routes[index]);
}

Number FlowInView::shownShare(double share) const {
    // Overflow is known about as well as other rough figures, and no better than the flow's blocking.
    return {share, NumberFormat::Percent,
            std::max(traffic.flowBlocking(row).margin, 0.03 * std::min(share, 1 - share))};
}

Message groupChangeSentences(const SolvedTraffic& before, const SolvedTraffic& after, const ElementRef& group) {
    const int old = before.rowOf(group);
    const int now = after.rowOf(group);
    std::vector<Message> sentences{
        msg("The group's blocking goes from %1 to %2.", before.groupBlocking(old), after.groupBlocking(now))};
    const bool sessions = group.list != ListKind::Trunks;
    if (const int was = before.state.network.circuits[old], is = after.state.network.circuits[now]; was != is)
        sentences.push_back(sessions ? msg("Its sessions go from %1 to %2.", was, is)
                                     : msg("Its circuits go from %1 to %2.", was, is));
    const auto reserved = [&](const SolvedTraffic& side, int row) {
        return sessions ? 0 : side.project().trunks[row].reserved;
    };
    if (const int was = reserved(before, old), is = reserved(after, now); was != is)
        sentences.push_back(msg("The circuits that it reserves for first routes go from %1 to %2.", was, is));
    if (const double was = before.state.solution.groups[old].offered, is = after.state.solution.groups[now].offered;
        std::abs(is - was) > 0.01 * was)
        sentences.push_back(msg("The traffic offered to it goes from %1 E to %2 E.",
                                Number{was, NumberFormat::Significant, 0.03 * was},
                                Number{is, NumberFormat::Significant, 0.03 * is}));
    return sentencesTogether(sentences).text;
}

Blame blameHop(const FlowInView& worse, const FlowInView& better, bool worseIsAfter) {
    const Hops hops(worse);
    const Hops otherHops(better);
    if (hops.groups.empty())
        return {{}, msg("It has no route in “%1”.", worse.alternative)};
    // Give the worse side's routes the better side's blocking: what that leaves of the gap is due to the routes.
    std::vector<double> relieved = hops.busy;
    for (std::size_t slot = 0; slot < relieved.size(); ++slot)
        if (const int row = better.traffic.rowOf(hops.groups[slot]); row >= 0)
            relieved[slot] = better.traffic.groupBlocking(row).value;
        else if (hops.groups[slot].list != ListKind::Trunks)
            relieved[slot] = 0;
    const double between = hops.blockingWith(relieved);
    const double dueToHops = hops.blockingWith(hops.busy) - between;
    const double dueToRoutes = between - otherHops.blockingWith(otherHops.busy);
    const bool rerouted = worse.flow().routes != better.flow().routes ||
                          worse.flow().crankback != better.flow().crankback ||
                          worse.flow().shares != better.flow().shares;
    if (rerouted && dueToRoutes > std::max(dueToHops, 0.0))
        return blameRoutes(worse, better, hops, otherHops);

    const auto [slot, saving] = hops.bottleneck(relieved);
    const std::optional<ElementRef> group =
        saving > 0 && dueToHops > 0 ? hops.groups[slot] : groupWithMoreReserved(worse, better, hops);
    if (!group)
        return {{}, rerouted ? routingSentence(worse, better) : msg("No one hop stands out as the cause.")};
    const Message named = std::ranges::count(otherHops.groups, *group) > 0
                              ? msg("The hop behind the change is %1.", hopName(worse, *group))
                              : msg("The hop behind the change is %1, which the flow uses only in “%2”.",
                                    hopName(worse, *group), worse.alternative);
    if (better.traffic.rowOf(*group) < 0)
        return {group, named};
    const SolvedTraffic& before = (worseIsAfter ? better : worse).traffic;
    const SolvedTraffic& after = (worseIsAfter ? worse : better).traffic;
    return {group, sentencesTogether({named, groupChangeSentences(before, after, *group)}).text};
}

Blame blameFailure(const FlowInView& worse, const FlowInView& better) {
    std::map<std::string, FailureHarm> harms = harmByComponent(worse);
    std::map<std::string, FailureHarm> otherHarms = harmByComponent(better);
    const auto growth = [&](const auto& entry) {
        return entry.second.meanBlocking - otherHarms[entry.first].meanBlocking;
    };
    const auto added = [](const FlowInView& view) {
        return view.traffic.analysis->flows[view.row].lost().best.added.value;
    };
    // Only failures that take a flow above its first threshold are recorded, and those may be a small part of all.
    constexpr double leastPart = 0.02;
    const auto most = std::ranges::max_element(harms, {}, growth);
    if (most == harms.end() || growth(*most) <= leastPart * std::abs(added(worse) - added(better)))
        return {{}, msg("The change comes from many failures, of which no one stands out.")};

    const ElementRef component{ListKind::Components, most->first};
    const FailureHarm& harm = most->second;
    const FailureHarm& other = otherHarms[most->first];
    const auto roughly = [](double value) { return Number{value, NumberFormat::Significant, 0.1 * value}; };
    const Numbers& thresholds = better.traffic.compiled->traffic.flows[better.row].thresholds;
    const Component* there = findById(better.traffic.project().components, component.id);
    Message contrast;
    if (there == nullptr || unavailability(*there) == 0)
        contrast = msg("That failure cannot happen in “%1”.", better.alternative);
    else if (other.lostErlangs <= 0 && !thresholds.empty())
        contrast = msg("In “%1” its blocking then stays within %2.", better.alternative, percent(thresholds.front()));
    else if (harm.unavailability * other.lostErlangs > other.unavailability * harm.lostErlangs)
        contrast = msg("It lasts %1 of the time there, against %2 in “%3”.", percent(harm.unavailability),
                       percent(other.unavailability), better.alternative);
    else
        contrast = msg("In “%1” it then loses %2 E.", better.alternative, roughly(other.lostErlangs));
    return {component, sentencesTogether({msg("The change comes from failures, most of all that of %1.",
                                              ElementNamer(worse.traffic.project()).name(component)),
                                          msg("In “%1” that failure costs the flow %2 E.", worse.alternative,
                                              roughly(harm.lostErlangs)),
                                          contrast})
                           .text};
}

} // namespace trunkline::compare
