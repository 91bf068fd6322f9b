#include "core/blocking/findings/flow_results.h"

#include "core/blocking/findings/measure_tables.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace trunkline::blocking {
namespace {

/// Services may have thresholds of their own, so there is a column for each that any flow has.
void addFlowThresholdColumns(Table& table, const BlockingResult& result, const std::vector<int>& rows) {
    const std::vector<traffic::CompiledFlow>& flows = result.compiled->traffic.flows;
    std::set<double> thresholds;
    for (const traffic::CompiledFlow& flow : flows)
        thresholds.insert(flow.thresholds.begin(), flow.thresholds.end());
    for (int number = 1; const double threshold : thresholds)
        addDetail(table,
                  {"p_blocking_above_" + std::to_string(number++),
                   msg("Time above %1", percent(threshold)),
                   {},
                   msg("The chance that its blocking is above the threshold."),
                   NumberFormat::Percent},
                  [&](std::size_t row) {
                      const std::vector<double>& own = flows[rows[row]].thresholds;
                      const auto found = std::ranges::find(own, threshold);
                      return found == own.end() ? Cell()
                                                : Cell(result.flows[rows[row]].pBlockingAbove.at(found - own.begin()));
                  });
}

/// The exchanges at one end of the flows, in file order, and the position of each.
std::map<std::string, std::size_t> flowEnds(const Project& project, std::string Flow::*end, Ids& names) {
    std::map<std::string, std::size_t> positions;
    for (const Flow& flow : project.flows)
        positions[flow.*end];
    for (const Component& component : project.components) {
        if (const auto found = positions.find(component.id); found != positions.end()) {
            found->second = names.size();
            names.push_back(component.id);
        }
    }
    return positions;
}

} // namespace

Ranged lostToFailures(const BlockingResult& result, std::size_t flow) {
    return rescaled(result.flows[flow].lost().best.added, result.compiled->traffic.flows[flow].erlangs);
}

std::vector<int> rankedFlows(const BlockingResult& result) {
    std::vector<int> rows(result.flows.size());
    std::iota(rows.begin(), rows.end(), 0);
    std::ranges::stable_sort(rows, std::greater<>(), [&](int row) { return lostToFailures(result, row).value; });
    return rows;
}

Table flowResultTable(const BlockingResult& result) {
    const Project& project = result.project();
    const std::vector<int> rows = rankedFlows(result);
    const auto at = [&](std::size_t row) -> const FlowMeasures& { return result.flows[rows[row]]; };
    Table table = elementTable("flows", msg("Flows"), project, ListKind::Flows, rows);
    addServiceColumn(table, project, [&](std::size_t row) { return rows[row]; });
    addColumn(table, offeredColumn(),
              [&](std::size_t row) { return result.compiled->traffic.flows[rows[row]].erlangs; });
    addBlockingColumns(table, [&](std::size_t row) -> const Best& { return at(row).blocking.best; });
    if (result.network.abandoned)
        addRanged(table, abandonedColumn(), [&](std::size_t row) { return at(row).lost().best.mean; });
    Column extra = extraLostColumn();
    extra.title = msg("Lost to failures");
    addRanged(table, extra, [&](std::size_t row) { return lostToFailures(result, rows[row]); });
    addRanged(table,
              {"p_disconnected",
               msg("Time cut off"),
               {},
               msg("The chance that none of its routes has circuits."),
               NumberFormat::Percent},
              [&](std::size_t row) { return rangedBy(at(row).pDisconnected, {at(row).disconnectedHalfWidth}, 0, 1); });
    addDetail(
        table,
        {"lost_erlangs", msg("Traffic lost"), erlangUnit(), msg("Its mean lost traffic, with or without failures.")},
        [&](std::size_t row) { return at(row).lostErlangs; });
    addDetail(table,
              {"revenue_loss", msg("Revenue lost"), revenueUnit(project), msg("The revenue of the lost traffic.")},
              [&](std::size_t row) { return at(row).revenueLoss; });
    addRangeEnds(
        table, NumberFormat::Percent, true, [&](std::size_t row) { return at(row).blocking.best.mean; },
        meanBlockingColumn().title);
    addFlowThresholdColumns(table, result, rows);
    addDetail(table,
              {"disconnected_states",
               msg("States cut off"),
               {},
               msg("The number of states taken that cut it off."),
               NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(at(row).disconnectedStates); });
    addDetail(table, {"from", msg("From"), {}, msg("The exchange where its calls start.")},
              [&](std::size_t row) { return project.flows[rows[row]].from; });
    addDetail(table, {"to", msg("To"), {}, msg("The exchange where its calls end.")},
              [&](std::size_t row) { return project.flows[rows[row]].to; });
    if (!rows.empty() && lostToFailures(result, rows.back()).value < 0)
        table.caption = negativeLossNote();
    return table;
}

Chart nominalAgainstMeanChart(const BlockingResult& result) {
    const ElementNamer namer(result.project());
    Series flows{msg("Flows"), SeriesStyle::Points};
    double least = 1;
    double most = 0;
    std::size_t doubled = 0;
    for (std::size_t row = 0; row < result.flows.size(); ++row) {
        const Bounded& blocking = result.flows[row].blocking;
        const std::string& id = result.project().flows[row].id;
        const double mean = blocking.best.mean.value;
        flows.points.push_back({blocking.nominal,
                                mean,
                                0,
                                0,
                                namer.name({ListKind::Flows, id}, NameForm::Short),
                                {{ListKind::Flows, id}}});
        doubled += mean > 2 * blocking.nominal ? 1 : 0;
        if (blocking.nominal > 0 && mean > 0) {
            least = std::min(least, mean);
            most = std::max(most, mean);
        }
    }
    Chart chart{"nominal_against_mean",
                msg("Each flow's nominal and mean blocking"),
                {nominalBlockingColumn().title, NumberFormat::Percent, most > 0},
                {meanBlockingColumn().title, NumberFormat::Percent, most > 0},
                {std::move(flows)}};
    if (least < most)
        chart.series.push_back({msg("Unharmed by failures"), SeriesStyle::Guide, {{least, least}, {most, most}}});
    chart.caption = msg("The further a flow's mean lies above its nominal blocking, the more failures harm it. They "
                        "more than double it for %1 of %2 flows.",
                        doubled, result.flows.size());
    return chart;
}

HeatMap originDestinationMap(const BlockingResult& result) {
    const Project& project = result.project();
    HeatMap map{"origin_destination",
                msg("Mean blocking by origin and destination"),
                msg("Origin"),
                msg("Destination"),
                {meanBlockingColumn().title, NumberFormat::Percent, true}};
    const auto origins = flowEnds(project, &Flow::from, map.rows);
    const auto destinations = flowEnds(project, &Flow::to, map.columns);
    std::map<std::pair<std::size_t, std::size_t>, std::vector<std::size_t>> pairs;
    for (std::size_t row = 0; row < project.flows.size(); ++row)
        pairs[{origins.at(project.flows[row].from), destinations.at(project.flows[row].to)}].push_back(row);
    for (const auto& [place, flows] : pairs) {
        HeatMap::Entry& entry = map.entries.emplace_back(HeatMap::Entry{place.first, place.second});
        double offered = 0;
        for (const std::size_t row : flows)
            offered += result.compiled->traffic.flows[row].erlangs;
        for (const std::size_t row : flows) {
            const double weight = offered > 0 ? result.compiled->traffic.flows[row].erlangs / offered
                                              : 1 / static_cast<double>(flows.size());
            entry.value += weight * result.flows[row].blocking.best.mean.value;
            entry.elements.push_back({ListKind::Flows, project.flows[row].id});
        }
    }
    if (const auto worst = std::ranges::max_element(map.entries, {}, &HeatMap::Entry::value);
        worst != map.entries.end())
        map.caption =
            msg("Blocking is highest from %1 to %2. A whole row or column that stands out points to its exchange.",
                map.rows[worst->row], map.columns[worst->column]);
    return map;
}

} // namespace trunkline::blocking
