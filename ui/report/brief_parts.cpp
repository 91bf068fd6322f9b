#include "ui/report/brief_parts.h"

#include "core/compare/why/why.h"
#include "core/economics/economics_findings.h"
#include "core/economics/prices.h"
#include "core/findings/component_ids.h"
#include "core/findings/element_namer.h"
#include "core/model/fields.h"
#include "core/model/redundancy.h"
#include "core/model/relations.h"
#include "core/model/year.h"
#include "core/network/physical_graph.h"
#include "core/network/single_causes.h"

#include <algorithm>
#include <set>

namespace trunkline::ui {
namespace {

Message commonCausesSentence(const Project& project, const IdIndex& ids, const Connection& connection) {
    if (pathsOf(connection).size() < 2)
        return {};
    SortedSet common = SingleCauses(project, ids, Dependencies(project, ids)).ofAllPaths(connection);
    std::erase_if(common, [&](int row) { return unavailability(project.components[row]) <= 0; });
    return common.empty() ? Message()
                          : msg("Any one of these takes down all its paths: %1.",
                                ElementNamer(project).list(componentRefs(project, common)));
}

/// The connection whose promise the report assesses, or null.
const Connection* promisedConnection(const Chapter* sla) {
    const auto* promised = sla != nullptr ? std::any_cast<ElementRef>(&sla->findings->source) : nullptr;
    return promised != nullptr ? findById(sla->project->connections, promised->id) : nullptr;
}

/// Of the pairs of ducts that run together, those that join diverse paths and lie under the promised connection.
Table promisedStretches(const Digest& digest) {
    const Chapter* sla = digest.chapter(slaChapterKey);
    const Connection* connection = promisedConnection(sla);
    const Table* all = tableNamed(digest.chapter(proximityChapterKey), "near_ducts");
    if (connection == nullptr || all == nullptr)
        return {};
    const std::vector<ElementRef> supports =
        restsOn(*sla->project, IdIndex(*sla->project), {{ListKind::Connections, connection->id}});
    Table pairs = *all;
    const auto joins = std::ranges::find(pairs.columns, "joins", &Column::key) - pairs.columns.begin();
    const auto isSupport = [&](const ElementRef& duct) { return std::ranges::count(supports, duct) > 0; };
    std::erase_if(pairs.rows, [&](const Row& row) {
        return std::holds_alternative<std::monostate>(row.cells.at(joins)) ||
               !std::ranges::all_of(row.elements, isSupport);
    });
    pairs.title = msg("Where its paths run together");
    pairs.columns.at(joins).detail = true;
    return pairs;
}

/// The connection's paths alone, so that the map is close enough to name the places on them.
MapLayer pathsMap(Project project, const Connection& connection, const std::vector<ElementRef>& supports) {
    const std::set<ElementRef> kept(supports.begin(), supports.end());
    std::erase_if(project.components, [&](const Component& each) {
        return each.kind == ComponentKind::Risk || !kept.contains({ListKind::Components, each.id});
    });
    project.trunks.clear();
    project.flows.clear();
    project.connections.clear();
    const IdIndex ids(project);
    // The first two colours of marks are alike, and a mark without elements has no legend entry.
    MapLayer layer{
        .key = "paths", .title = msg("Its paths"), .marks = {{msg("Working path")}, {}, {msg("Backup path")}}};
    for (const Ids* path : pathsOf(connection)) {
        std::vector<ElementRef> links = refsTo(ListKind::Components, *path);
        std::ranges::copy(restsOn(project, ids, links), std::back_inserter(links));
        std::ranges::copy_if(
            links, std::back_inserter(layer.marks[path == &connection.working ? 0 : 2].elements),
            [&](const ElementRef& each) { return ids.find(each) >= 0 && isLink(project.components[ids.find(each)]); });
    }
    layer.project = std::make_shared<const Project>(project);
    return layer;
}

Message moneyAssumptions(const Project& project) {
    Message periods;
    for (const LoadPeriod& period : project.loadPeriods) {
        const Message one = msg("%1 hours at %2 (%3)", period.hours, percent(period.trafficScale), period.id);
        periods = periods.empty() ? one : msg("%1, %2", periods, one);
    }

    return sentencesTogether(
               {periods.empty() ? Message() : msg("A year's traffic, against the busy hour's: %1.", periods),
                economics::hasPrices(project) ? economics::assumedCapitalCost(project) : Message()})
        .text;
}

/// The mean failure data of each kind that has repair times.
Table failureDataTable(const Project& project) {
    Table table{.columns = {{.title = msg("Kind")},
                            {.title = msg("Can fail"), .format = NumberFormat::Integer},
                            {.title = msg("Failures of each"), .unit = msg("per year")},
                            {.title = msg("Mean repair time"), .unit = msg("h")}},
                .rough = true};
    for (const ComponentKind kind : componentKinds()) {
        double count = 0;
        double failures = 0;
        double hoursDown = 0;
        for (const Component& component : project.components) {
            if (const double rate = failuresPerHour(component).value_or(0); component.kind == kind && rate > 0) {
                ++count;
                failures += hoursInYear * rate * (1 - unavailability(component));
                hoursDown += hoursInYear * unavailability(component);
            }
        }
        if (failures > 0)
            table.rows.push_back({{kindChoice(kind).title, count, failures / count, hoursDown / failures}});
    }
    return table;
}

} // namespace

bool promiseMissesSharedStretches(const Digest& digest) {
    const Table pairs = promisedStretches(digest);
    const auto risk = std::ranges::find(pairs.columns, "shared_risk", &Column::key) - pairs.columns.begin();
    return std::ranges::any_of(
        pairs.rows, [risk](const Row& row) { return std::holds_alternative<std::monostate>(row.cells.at(risk)); });
}

std::vector<Block> promiseBlocks(const Digest& digest) {
    const Chapter* sla = digest.chapter(slaChapterKey);
    const Connection* connection = promisedConnection(sla);
    if (connection == nullptr)
        return {};
    const Project& project = *sla->project;
    const IdIndex ids(project);
    const std::vector<ElementRef> supports = restsOn(project, ids, {{ListKind::Connections, connection->id}});
    Headlines figures = digest.figures(sla);
    // The penalty is that of the study's service credits, not of the promise.
    std::erase_if(figures, [](const Headline& figure) { return figure.measure.key == "expected_penalty"; });
    std::vector<Block> blocks{std::move(figures)};
    if (const Table* promises = tableNamed(sla, "sla_promises")) {
        Table& risks = std::get<Table>(blocks.emplace_back(*promises));
        for (Column& column : risks.columns)
            column.detail = column.key == "lower" || column.key == "upper";
    }
    std::ranges::copy(sla->findings->curves, std::back_inserter(blocks));
    blocks.emplace_back(compare::pathsTable(project, *connection));
    blocks.emplace_back(Paragraph{commonCausesSentence(project, ids, *connection)});
    if (Table stretches = promisedStretches(digest); !stretches.rows.empty())
        blocks.emplace_back(std::move(stretches));
    blocks.emplace_back(pathsMap(project, *connection, supports));
    return blocks;
}

std::vector<Block> assumptionBlocks(const Project& project, const Digest& digest) {
    const bool sharesRisks = std::ranges::count(project.components, ComponentKind::Risk, &Component::kind) > 0;
    std::vector<Block> blocks{sentencesTogether(
        {sharesRisks ? msg("Components fail independently, except where they rest on a shared risk.")
                     : msg("Components fail independently."),
         msg("Their failure rates and repair times are estimates, and every figure here rests on them.")})};
    const auto say = [&blocks](Message words) { blocks.emplace_back(Paragraph{std::move(words)}); };
    if (Table data = failureDataTable(project); !data.rows.empty())
        blocks.emplace_back(std::move(data));
    if (const Chapter* proximity = digest.chapter(proximityChapterKey)) {
        say(msg("Ducts within %1 m of each other are taken to run together. A greater distance may find more such "
                "stretches, and give a lower availability.",
                Number{project.study.proximityMetres, NumberFormat::Exact}));
        const std::vector<Message> remarks = digest.paragraphs(proximity);
        for (std::size_t index = 1; index < remarks.size(); ++index) // The first is its finding.
            say(remarks[index]);
    }
    if (digest.chapter(economicsChapterKey) != nullptr)
        say(moneyAssumptions(project));
    if (digest.chapter(blockingChapterKey) != nullptr)
        say(msg("Blocking is that of the busy hour, and counts every attempt. Where callers try again, only those who "
                "give up are lost. The traffic and revenue lost include calls within an exchange that is down."));
    if (digest.comparison() != nullptr)
        say(msg("Every alternative is analysed in the same way. One is called better only if the difference is beyond "
                "the error of the calculation."));
    return blocks;
}

} // namespace trunkline::ui
