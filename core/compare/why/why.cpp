#include "core/compare/why/why.h"

#include "core/compare/score_changes.h"
#include "core/compare/why/blame.h"
#include "core/findings/element_namer.h"
#include "core/model/fields.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::compare {
namespace {

Column whyAlternativeColumn() {
    return {"alternative", msg("Alternative"), {}, msg("The base network or a scenario.")};
}

Message onlyIn(const Alternative& alternative, const Project& project, const ElementRef& element) {
    return msg("%1 is only in “%2”.", ElementNamer(project).name(element, NameForm::Heading),
               alternativeTitle(alternative.scenario));
}

/// The element's change in the `skip`th score of its kind, if both alternatives score it.
std::optional<std::pair<Message, ScoreChange>> scoredChange(const Alternative& from, const Alternative& to,
                                                            const ElementRef& element, int skip = 0) {
    for (const MapLayer& score : to.findings.scores) {
        if (score.values.empty() || scoredList(score) != element.list || skip-- > 0)
            continue;
        const ScoreChanges changes(from, to, score);
        if (const ScoreChange* found = changes.find(element); found != nullptr && found->before && found->after)
            return std::pair(score.measure.title, *found);
    }
    return std::nullopt;
}

Message changeSentence(const Project& project, const Message& measure, const ScoreChange& each) {
    const Message name = ElementNamer(project).name(each.element, NameForm::Heading);
    const Number before = each.before.value_or(Number());
    const Number after = each.after.value_or(Number());
    return each.change.value > 0 ? msg("%1 gets worse. %2 rises from %3 to %4.", name, measure, before, after)
           : each.change.value < 0
               ? msg("%1 gets better. %2 falls from %3 to %4.", name, measure, before, after)
               : msg("%1 does not surely change. %2 goes from %3 to %4.", name, measure, before, after);
}

void addRouteRows(Table& table, const FlowInView& view) {
    const SolvedTraffic& solved = view.traffic;

    const std::vector<double> shares = solved.routeShares(view.row);
    const Number lost = solved.flowBlocking(view.row);
    const std::size_t first = table.rows.size();
    for (std::size_t index = 0; index < shares.size(); ++index) {
        const Ids& route = view.flow().routes[index];
        Message hops;
        for (const std::string& id : route) {
            const int row = solved.ids.trunk(id);
            const Message hop =
                msg("%1: %2", id,
                    solved.state.network.circuits[row] == 0 ? msg("no circuits") : verbatim(solved.groupBlocking(row)));
            hops = hops.empty() ? hop : msg("%1; %2", hops, hop);
        }
        table.rows.push_back({.cells = {{}, msg("%1. %2", index + 1, view.routeName(index)), shares[index], hops},
                              .errors = {{}, {}, {view.shownShare(shares[index]).margin}}});
    }
    table.rows.push_back({{{}, msg("Lost"), lost.value, {}}, {}, false, {{}, {}, {lost.margin}}});
    table.rows[first].cells.front() = view.alternative;
}

Table emptyRoutesTable(const SolvedTraffic& solved, const ElementRef& flow) {
    Table table{"why_routes",
                msg("Routes of %1", ElementNamer(solved.project()).name(flow)),
                {whyAlternativeColumn(),
                 {"route", msg("Route"), {}, msg("Its exchanges. Routes are tried in this order.")},
                 {"share",
                  msg("Calls"),
                  {},
                  msg("The share of the flow's calls that the route carries. The split among the second and later "
                      "routes is an estimate."),
                  NumberFormat::Percent},
                 {"hops",
                  msg("Hop blocking"),
                  {},
                  msg("The share of all the calls offered to the trunk group that find it full.")}}};
    table.caption = solved.state.failed.empty()
                        ? msg("These are with nothing failed. Mean blocking also counts failures.")
                        : msg("These are under the chosen failures.");
    return table;
}

/// Mean blocking is the nominal blocking plus what failures add. The part that moves more is followed up.
Blame blameFor(const FlowInView& before, const FlowInView& after, double change) {
    const FlowInView& worse = change > 0 ? after : before;
    const FlowInView& better = change > 0 ? before : after;
    const double nominal = worse.traffic.flowBlocking(worse.row).value - better.traffic.flowBlocking(better.row).value;
    return !worse.traffic.analysis || nominal >= std::abs(change) / 2 ? blameHop(worse, better, change > 0)
                                                                      : blameFailure(worse, better);
}

Why explainFlow(const Alternative& from, const Alternative& to, const SolvedTraffic& old, const SolvedTraffic& now,
                const ElementRef& flow) {
    const FlowInView before{old, old.rowOf(flow), alternativeTitle(from.scenario)};
    const FlowInView after{now, now.rowOf(flow), alternativeTitle(to.scenario)};
    Why why{.table = emptyRoutesTable(after.row >= 0 ? now : old, flow)};
    for (const FlowInView* view : {&before, &after})
        if (view->row >= 0)
            addRouteRows(why.table, *view);
    const auto blocking = scoredChange(from, to, flow);
    if (!blocking) {
        why.sentences = {after.row >= 0 ? onlyIn(to, now.project(), flow) : onlyIn(from, old.project(), flow)};
        return why;
    }
    std::vector<Message> sentences{changeSentence(now.project(), blocking->first, blocking->second)};
    Blame blame;
    if (const double change = blocking->second.change.value; change != 0) {
        blame = blameFor(before, after, change);
    } else if (const auto cutOff = scoredChange(from, to, flow, 1);
               cutOff && cutOff->second.change.value != 0 && now.analysis) {
        sentences = {changeSentence(now.project(), cutOff->first, cutOff->second)};
        blame = cutOff->second.change.value > 0 ? blameFailure(after, before) : blameFailure(before, after);
    }
    sentences.push_back(blame.sentence);
    why.sentences = sentencesTogether(sentences);
    why.blamed = blame.element;
    return why;
}

/// The erlangs of each flow that the group carries, by the flow's id.
std::map<std::string, double> carriedOn(const SolvedTraffic& solved, const std::string& group) {
    std::map<std::string, double> carried;
    const auto passes = [&](const Ids& route) { return std::ranges::count(route, group) > 0; };
    for (int row = 0; row < std::ssize(solved.project().flows); ++row) {
        const Flow& flow = solved.project().flows[row];
        if (std::ranges::none_of(flow.routes, passes))
            continue;
        const std::vector<double> shares = solved.routeShares(row);
        const traffic::CompiledFlow& offered = solved.compiled->traffic.flows[row];
        const double attempted =
            offered.erlangs * traffic::attemptsPerCaller(solved.state.solution.flows[row].blocking, offered.retryShare);
        for (std::size_t index = 0; index < shares.size(); ++index)
            if (passes(flow.routes[index]))
                carried[flow.id] += attempted * shares[index];
    }
    return carried;
}

Table carriedChangesTable(const Alternative& from, const Alternative& to, const SolvedTraffic& old,
                          const SolvedTraffic& now, const ElementRef& group) {
    const ElementNamer namer(now.project());
    Table table{"why_traffic", msg("Traffic that came to or left %1", namer.name(group)),
                beforeAndAfterColumns(from, to, {msg("The flow's traffic that the group carries")})};
    for (Column& column : table.columns)
        column.unit = verbatim("E");
    table.columns.insert(table.columns.begin(),
                         {"id", schemaOf(ListKind::Flows).noun, {}, msg("Its name in the project.")});
    table.rough = true;
    table.whenEmpty = msg("It carries the same traffic of every flow.");
    table.caption =
        now.state.failed.empty() ? msg("Traffic is with nothing failed.") : msg("Traffic is under these failures.");
    std::map<std::string, double> before = carriedOn(old, group.id);
    std::map<std::string, double> all = carriedOn(now, group.id);
    double total = 0;
    for (const auto& [id, erlangs] : before) {
        all.try_emplace(id);
        total += erlangs;
    }
    for (const auto& [id, erlangs] : all)
        if (const ElementRef flow{ListKind::Flows, id}; std::abs(erlangs - before[id]) > 1e-4 * total)
            table.rows.push_back({{namer.cell(flow), before[id], erlangs, erlangs - before[id]}, {flow}});
    std::ranges::stable_sort(table.rows, std::greater<>(),
                             [](const Row& row) { return std::abs(std::get<double>(row.cells.back())); });
    return table;
}

Why explainGroup(const Alternative& from, const Alternative& to, const SolvedTraffic& old, const SolvedTraffic& now,
                 const ElementRef& group) {
    Why why{.table = carriedChangesTable(from, to, old, now, group)};
    const ElementNamer namer(now.project());
    std::vector<Message> sentences{old.rowOf(group) < 0   ? onlyIn(to, now.project(), group)
                                   : now.rowOf(group) < 0 ? onlyIn(from, old.project(), group)
                                                          : msg("%1. %2", namer.name(group, NameForm::Heading),
                                                                groupChangeSentences(old, now, group))};
    for (const double sign : {1, -1}) {
        const auto moved = [sign](const Row& row) { return sign * std::get<double>(row.cells.back()); };
        const auto most = std::ranges::max_element(why.table.rows, {}, moved);
        if (most == why.table.rows.end() || moved(*most) <= 0)
            continue;
        const Message flow = namer.name(most->elements.front(), NameForm::Short);
        const Number erlangs{moved(*most), NumberFormat::Significant, 0.0300001 * moved(*most)};
        sentences.push_back(sign > 0 ? msg("The flow that adds most to it is %1 (%2 E).", flow, erlangs)
                                     : msg("The flow that takes most from it is %1 (%2 E).", flow, erlangs));
    }
    why.sentences = sentencesTogether(sentences);
    return why;
}

void addPathRows(Table& table, const Alternative& alternative, const Connection& connection) {
    const auto add = [&](Cell title, const Message& role, const Ids& path) {
        table.rows.push_back({{std::move(title), role, listOf(path, path.size())}});
    };
    add(alternativeTitle(alternative.scenario), msg("Working path"), connection.working);
    if (protectionOf(connection) == Protection::None)
        return;
    add({}, protectionOf(connection) == Protection::Shared ? msg("Shared backup path") : msg("Backup path"),
        connection.backup);
    for (const Ids& path : connection.moreBackups)
        add({}, msg("Backup path"), path);
}

Table emptyPathsTable(const Project& project, const ElementRef& connection) {
    return {.key = "why_paths",
            .title = msg("Paths of %1", ElementNamer(project).name(connection)),
            .columns = {whyAlternativeColumn(),
                        {"path", msg("Path"), {}, msg("Paths are tried in this order.")},
                        {"via", msg("Components"), {}, msg("The path is lost when any of these is down.")}},
            .caption = msg("The connection is down when all its paths are.")};
}

std::optional<Why> explainConnection(const Alternative& from, const Alternative& to, const ElementRef& element) {
    const Connection* before = findById(from.project->connections, element.id);
    const Connection* after = findById(to.project->connections, element.id);
    if (before == nullptr && after == nullptr)
        return std::nullopt;
    const Alternative& holder = after != nullptr ? to : from;
    Why why{.table = emptyPathsTable(*holder.project, element)};
    if (before != nullptr)
        addPathRows(why.table, from, *before);
    if (after != nullptr)
        addPathRows(why.table, to, *after);
    if (before == nullptr || after == nullptr)
        why.sentences = {onlyIn(holder, *holder.project, element)};
    else if (const auto scored = scoredChange(from, to, element))
        why.sentences = {changeSentence(*to.project, scored->first, scored->second)};
    return why;
}

} // namespace

std::optional<Why> explain(const Alternative& from, const Alternative& to, const ElementRef& element) {
    if (element.list == ListKind::Connections)
        return explainConnection(from, to, element);
    if (element.list != ListKind::Flows && element.list != ListKind::Trunks)
        return std::nullopt;
    const std::shared_ptr<const SolvedTraffic> old = trafficIn(from);
    const std::shared_ptr<const SolvedTraffic> now = trafficIn(to);
    if (!old || !now || (old->rowOf(element) < 0 && now->rowOf(element) < 0))
        return std::nullopt;
    return element.list == ListKind::Flows ? explainFlow(from, to, *old, *now, element)
                                           : explainGroup(from, to, *old, *now, element);
}

Table pathsTable(const Project& project, const Connection& connection) {
    Table table = emptyPathsTable(project, {ListKind::Connections, connection.id});
    table.columns.front().detail = true;
    addPathRows(table, {}, connection);
    return table;
}

std::vector<Why> explainWorstLosers(const Alternative& from, const Alternative& to, std::size_t most) {
    std::vector<Why> found;
    if (to.findings.scores.empty())
        return found;
    std::vector<ScoreChange> losers = ScoreChanges(from, to, to.findings.scores.front()).losers();
    losers.resize(std::min(most, losers.size()));
    for (const ScoreChange& loser : losers)
        if (std::optional<Why> why = explain(from, to, loser.element))
            found.push_back(std::move(*why));
    return found;
}

} // namespace trunkline::compare
