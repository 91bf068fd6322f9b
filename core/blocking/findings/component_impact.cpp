#include "core/blocking/findings/component_impact.h"

#include "core/blocking/findings/measure_tables.h"
#include "core/blocking/findings/network_figures.h"
#include "core/findings/captions.h"
#include "core/model/fields.h"

#include <algorithm>
#include <map>

namespace trunkline::blocking {
namespace {

/// Members of one class do the same harm while failed, which explains why their figures match.
void addSameEffectColumn(Table& table, const BlockingResult& result, const std::vector<int>& rows) {
    constexpr std::size_t mostNamed = 3;
    std::map<int, Ids> classes;
    for (const int row : rows)
        classes[result.components[row].failureClass].push_back(result.project().components[row].id);
    addDetail(table,
              {"same_effect",
               msg("Same effect as"),
               {},
               msg("Components that cut exactly the same circuits and exchanges. Their losses differ only as their "
                   "unavailabilities do.")},
              [&](std::size_t row) -> Cell {
                  const int failureClass = result.components[rows[row]].failureClass;
                  if (failureClass < 0)
                      return msg("Cuts nothing");
                  Ids others = classes[failureClass];
                  std::erase(others, result.project().components[rows[row]].id);
                  return listOf(others, mostNamed);
              });
}

void addSeverityColumns(Table& table, const BlockingResult& result, const std::vector<int>& rows) {
    const Study& study = result.project().study;
    const auto addEach = [&](const Numbers& thresholds, std::vector<double> ComponentMeasures::*list,
                             const std::function<Column(double)>& columnFor) {
        for (std::size_t index = 0; index < thresholds.size(); ++index) {
            Column column = columnFor(thresholds[index]);
            column.key += "_" + std::to_string(index + 1);
            addDetail(table, std::move(column),
                      [&](std::size_t row) { return (result.components[rows[row]].*list).at(index); });
        }
    };
    addEach(study.networkBlockingThresholds, &ComponentMeasures::severeLostErlangs, [](double threshold) {
        return Column{"severe_lost_erlangs", msg("Severe loss, blocking > %1", percent(threshold)), erlangUnit(),
                      msg("The flows' extra lost traffic while it is failed, counting only states whose network "
                          "blocking is above the threshold.")};
    });
    addEach(study.extraRevenueLossThresholds, &ComponentMeasures::severeRevenueLoss, [&](double threshold) {
        return Column{"severe_revenue_loss", msg("Severe loss, extra > %1", percent(threshold)),
                      revenueUnit(result.project()),
                      msg("The flows' extra lost revenue while it is failed, counting only states that add more than "
                          "this share of the nominal loss.")};
    });
    addEach(study.flowBlockingThresholds, &ComponentMeasures::pFailedGivenFlowAbove, [](double threshold) {
        return Column{"p_failed",
                      msg("Failed when a flow > %1", percent(threshold)),
                      {},
                      msg("The chance that it is failed, given that some flow's blocking is above the threshold."),
                      NumberFormat::Percent};
    });
}

Chart impactBars(std::string key, Message title, Message category, std::vector<ChartPoint> bars) {
    const Column measure = extraLostColumn();
    Chart chart{std::move(key),
                std::move(title),
                {std::move(category)},
                {heading(measure)},
                {{measure.title, SeriesStyle::Bars, std::move(bars)}}};
    chart.caption = longestBar(chart);
    return chart;
}

} // namespace

std::vector<int> rankedComponents(const BlockingResult& result) {
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(result.components); ++row)
        if (result.components[row].unavailability > 0)
            rows.push_back(row);
    // A component that cuts nothing comes last: it has only the losses that happen to coincide with its failure.
    std::ranges::stable_sort(rows, std::greater<>(), [&](int row) {
        const ComponentMeasures& measures = result.components[row];
        return std::tuple(measures.failureClass >= 0, measures.bestLostErlangs.value, measures.bestRevenueLoss.value);
    });
    return rows;
}

std::vector<std::pair<ComponentKind, double>> impactByKind(const BlockingResult& result) {
    std::map<ComponentKind, double> sums;
    for (std::size_t row = 0; row < result.components.size(); ++row)
        if (result.components[row].unavailability > 0)
            sums[result.project().components[row].kind] += result.components[row].bestLostErlangs.value;
    std::vector<std::pair<ComponentKind, double>> kinds(sums.begin(), sums.end());
    std::ranges::stable_sort(kinds, std::greater<>(), &std::pair<ComponentKind, double>::second);
    return kinds;
}

Table componentImpactTable(const BlockingResult& result) {
    const Project& project = result.project();
    const std::vector<int> rows = rankedComponents(result);
    const auto at = [&](std::size_t row) -> const ComponentMeasures& { return result.components[rows[row]]; };
    Table table = elementTable("components", msg("Component impact"), project, ListKind::Components, rows);
    table.whenEmpty = msg("No component has failure data, so none can fail.");
    for (Row& row : table.rows)
        row.isState = true;
    addColumn(table, {"kind", msg("Kind"), {}, msg("The kind of component.")},
              [&](std::size_t row) { return kindChoice(project.components[rows[row]].kind).title; });
    addColumn(table, {"unavailability", msg("Unavailability"), {}, msg("The share of the time that it is failed.")},
              [&](std::size_t row) { return at(row).unavailability; });
    const auto ranged = [](const Estimate& estimate) { return rangedBy(estimate.value, {estimate.halfWidth}); };
    const auto lost = [&](std::size_t row) { return ranged(at(row).bestLostErlangs); };
    addRanged(table,
              {"extra_lost_erlangs", msg("Traffic lost"), erlangUnit(),
               msg("The mean extra lost traffic in the states with it failed, internal traffic included.")},
              lost);
    const double total = lostToFailures(result).value;
    addRanged(table,
              {"share",
               msg("Share"),
               {},
               msg("Its part of all the traffic lost to failures. Components that are down together are each charged "
                   "the whole loss."),
               NumberFormat::Percent},
              [&](std::size_t row) { return rescaled(lost(row), total > 0 ? 1 / total : 0); });
    addRanged(table,
              {"extra_revenue_loss", msg("Revenue lost"), revenueUnit(project),
               msg("The mean extra lost revenue in the states with it failed, internal traffic included.")},
              [&](std::size_t row) { return ranged(at(row).bestRevenueLoss); });
    addRanged(table,
              {"lost_while_failed", msg("Lost while failed"), erlangUnit(),
               msg("The extra lost traffic during its failure, however rare that is.")},
              [&](std::size_t row) { return rescaled(lost(row), 1 / at(row).unavailability); });
    addRangeEnds(table, NumberFormat::Significant, true, lost, msg("Traffic lost"));
    addSameEffectColumn(table, result, rows);
    addSeverityColumns(table, result, rows);
    table.caption = msg("Components that are down together are each charged the whole loss, so the shares may add up "
                        "to more than 100%.");
    if (std::ranges::any_of(rows, [&](int row) { return result.components[row].bestLostErlangs.value < 0; }))
        table.caption = msg("%1 %2", table.caption, negativeLossNote());
    return table;
}

Table exchangeLossTable(const BlockingResult& result) {
    const Project& project = result.project();
    std::vector<int> rows;
    rows.reserve(result.exchanges.size());
    for (const ExchangeMeasures& exchange : result.exchanges)
        rows.push_back(exchange.component);
    Table table = elementTable("exchanges", msg("Exchanges"), project, ListKind::Components, rows);
    table.columns.front().title = kindChoice(ComponentKind::Exchange).title;
    addColumn(table,
              {"p_down",
               msg("Time down"),
               {},
               msg("The chance that it is failed, or that something it needs is down."),
               NumberFormat::Percent},
              [&](std::size_t row) { return result.exchanges[row].pDown; });
    addColumn(table, {"internal", msg("Internal traffic"), erlangUnit(), msg("Traffic that never leaves it.")},
              [&](std::size_t row) { return project.components[rows[row]].internalErlangs; });
    addColumn(
        table,
        {"lost_erlangs", msg("Traffic lost"), erlangUnit(), msg("The mean internal traffic lost while it is down.")},
        [&](std::size_t row) { return result.exchanges[row].lostErlangs; });
    addColumn(table,
              {"revenue_loss", msg("Revenue lost"), revenueUnit(project), msg("The revenue of the lost traffic.")},
              [&](std::size_t row) { return result.exchanges[row].revenueLoss; });
    rankBy(table, "p_down");
    rankBy(table, "lost_erlangs");
    return table;
}

Chart componentImpactChart(const BlockingResult& result) {
    constexpr std::size_t mostBars = 12;
    constexpr double shortestBar = 1e-3; // Of the longest.
    const ElementNamer namer(result.project());
    std::vector<ChartPoint> bars;
    for (const int row : rankedComponents(result)) {
        const Component& component = result.project().components[row];
        const auto [lost, halfWidth] = result.components[row].bestLostErlangs;
        if (bars.size() < mostBars && lost > (bars.empty() ? 0 : shortestBar * bars.front().y))
            bars.push_back({.y = lost,
                            .low = std::max(0.0, lost - halfWidth),
                            .high = lost + halfWidth,
                            .label = namer.name({ListKind::Components, component.id}, NameForm::Heading),
                            .elements = {{ListKind::Components, component.id}}});
    }
    return impactBars("component_impact", msg("Costliest components"), schemaOf(ListKind::Components).noun,
                      std::move(bars));
}

Chart impactByKindChart(const BlockingResult& result) {
    std::vector<ChartPoint> bars;
    for (const auto& [kind, impact] : impactByKind(result)) {
        ChartPoint& bar = bars.emplace_back(ChartPoint{.y = impact, .label = kindChoice(kind).title});
        for (const Component& component : result.project().components)
            if (component.kind == kind)
                bar.elements.push_back({ListKind::Components, component.id});
    }
    return impactBars("impact_by_kind", msg("Impact by kind of component"), msg("Kind"), std::move(bars));
}

} // namespace trunkline::blocking
