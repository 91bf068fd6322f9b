#include "core/blocking/findings/cause_tables.h"

#include "core/blocking/causes.h"
#include "core/blocking/findings/flow_results.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/model/fields.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

std::vector<int> rowsOfCauses(const std::vector<Cause>& causes, int Cause::*member) {
    std::vector<int> rows(causes.size());
    std::ranges::transform(causes, rows.begin(), member);
    return rows;
}

/// A flow's causes, by the mean loss that each brings: one that does great harm but hardly ever fails comes late.
std::vector<Cause> weightiestCauses(const BlockingResult& result, int flow) {
    std::vector<Cause> causes = causesOf(result, flow);
    std::erase_if(causes, [&](const Cause& cause) {
        return cause.lostErlangs.empty() || result.components[cause.component].failureClass < 0;
    });
    std::ranges::stable_sort(causes, std::greater<>(), [&](const Cause& cause) {
        return std::pair(cause.lostErlangs.front() * result.components[cause.component].unavailability,
                         cause.pFailed.front());
    });
    return causes;
}

/// The threshold at that position, if all these flows have the same one.
std::optional<double> commonThreshold(const BlockingResult& result, const std::vector<Cause>& causes,
                                      std::size_t index) {
    std::optional<double> common;
    for (const Cause& cause : causes) {
        const std::vector<double>& own = result.compiled->traffic.flows[cause.flow].thresholds;
        if (index >= own.size())
            continue;
        if (common && *common != own[index])
            return {};
        common = own[index];
    }
    return common;
}

void addCauseColumns(Table& table, const BlockingResult& result, const std::vector<Cause>& causes) {
    table.whenEmpty = msg("No state taken puts a flow above a blocking threshold here.");
    std::size_t count = 0;
    for (const Cause& cause : causes)
        count = std::max(count, cause.lostErlangs.size());
    for (std::size_t index = 0; index < count; ++index) {
        // A failure that cuts a flow off passes every threshold alike.
        const auto repeats = [&](const Cause& cause) {
            return index >= cause.lostErlangs.size() || (cause.lostErlangs[index] == cause.lostErlangs[index - 1] &&
                                                         cause.pFailed[index] == cause.pFailed[index - 1]);
        };
        if (index > 0 && std::ranges::all_of(causes, repeats))
            continue;
        const std::optional<double> threshold = commonThreshold(result, causes, index);
        const Message level = threshold ? verbatim(percent(*threshold)) : msg("threshold %1", index + 1);
        if (index == 0)
            table.caption = msg("A flow's bad hours are those in which its blocking is above %1.", level);
        const auto add = [&](Column column, std::vector<double> Cause::*list) {
            column.key += "_" + std::to_string(index + 1);
            column.detail = index > 0;
            addColumn(table, std::move(column), [&](std::size_t row) {
                const std::vector<double>& values = causes[row].*list;
                return index < values.size() ? Cell(values[index]) : Cell();
            });
        };
        add({"lost_erlangs", index == 0 ? msg("Lost while failed") : msg("Lost above %1", level), erlangUnit(),
             msg("The flow's extra lost traffic while the component is failed, counting only states that put the "
                 "flow's blocking above %1.",
                 level)},
            &Cause::lostErlangs);
        add({"p_failed",
             index == 0 ? msg("Share of bad hours") : msg("Share above %1", level),
             {},
             msg("Of the hours in which the flow's blocking is above %1, the share in which the component is failed.",
                 level),
             NumberFormat::Percent},
            &Cause::pFailed);
    }
}

Table causeTable(std::string key, Message title, const BlockingResult& result, const std::vector<Cause>& causes) {
    const Project& project = result.project();
    Table table = elementTable(std::move(key), std::move(title), project, ListKind::Components,
                               rowsOfCauses(causes, &Cause::component));
    for (Row& row : table.rows)
        row.isState = true;
    addColumn(table, {"kind", msg("Kind"), {}, msg("The kind of component.")},
              [&](std::size_t row) { return kindChoice(project.components[causes[row].component].kind).title; });
    return table;
}

} // namespace

Table flowsHurtTable(const BlockingResult& result, int component) {
    const Project& project = result.project();
    std::vector<Cause> causes;
    if (result.components[component].failureClass >= 0)
        causes = flowsHurtBy(result, component);
    Table table = elementTable(
        "flows_hurt",
        msg("Flows that %1 hurts",
            ElementNamer(project).name({ListKind::Components, project.components[component].id}, NameForm::Short)),
        project, ListKind::Flows, rowsOfCauses(causes, &Cause::flow));
    addServiceColumn(table, project, [&](std::size_t row) { return causes[row].flow; });
    addColumn(table, offeredColumn(),
              [&](std::size_t row) { return result.compiled->traffic.flows[causes[row].flow].erlangs; });
    addCauseColumns(table, result, causes);
    return table;
}

Table flowCausesTable(const BlockingResult& result, int flow) {
    const std::vector<Cause> causes = weightiestCauses(result, flow);
    Table table = causeTable(
        "flow_causes",
        msg("What hurts %1",
            ElementNamer(result.project()).name({ListKind::Flows, result.project().flows[flow].id}, NameForm::Short)),
        result, causes);
    addCauseColumns(table, result, causes);
    return table;
}

Table leadingCausesTable(const BlockingResult& result) {
    constexpr std::size_t mostFlows = 10;
    constexpr std::size_t mostCauses = 3;
    std::vector<int> flows = rankedFlows(result);
    flows.resize(std::min(flows.size(), mostFlows));
    std::vector<Cause> causes;
    for (const int flow : flows) {
        const std::vector<Cause> own = weightiestCauses(result, flow);
        std::copy_n(own.begin(), std::min(own.size(), mostCauses), std::back_inserter(causes));
    }
    Table table = causeTable("causes", msg("Main causes for the worst flows"), result, causes);
    const ElementNamer namer(result.project());
    addColumn(table, {"flow", schemaOf(ListKind::Flows).noun, {}, msg("The flow that it hurts.")},
              [&](std::size_t row) {
                  return namer.cell({ListKind::Flows, result.project().flows[causes[row].flow].id});
              });
    std::ranges::rotate(table.columns, table.columns.end() - 1);
    for (Row& row : table.rows)
        std::ranges::rotate(row.cells, row.cells.end() - 1);
    addCauseColumns(table, result, causes);

    return table;
}

} // namespace trunkline::blocking
