#include "core/blocking/findings/state_results.h"

#include <algorithm>

namespace trunkline::blocking {
namespace {

/// A vertical mark, for an estimate and its interval at the end of the run.
Series estimateMark(Message name, double states, const Estimate& estimate) {
    return {std::move(name),
            SeriesStyle::Points,
            {{states, estimate.value, estimate.value - estimate.halfWidth, estimate.value + estimate.halfWidth}}};
}

} // namespace

Table stateListTable(std::string key, Message title, const Project& project, const std::vector<StateSummary>& states,
                     const StateNamer& namer) {
    Table table{std::move(key), std::move(title)};
    for (const StateSummary& state : states)
        table.rows.push_back({{}, componentRefs(project, state.failed), true});
    addColumn(table, failedComponentsColumn(), [&](std::size_t row) { return namer.cell(states[row].failed); });
    addColumn(table,
              {"probability",
               msg("Probability"),
               {},
               msg("The chance of the state. Among the states of a run, it includes the others with the same effect.")},
              [&](std::size_t row) { return states[row].probability; });
    addColumn(table,
              {"blocking",
               msg("Network blocking"),
               {},
               msg("The share of all the flows' traffic that is lost."),
               NumberFormat::Percent},
              [&](std::size_t row) { return states[row].totals.blocking; });
    const Message beyond = msg("What is lost beyond the nominal state, internal traffic included.");
    addColumn(table, {"extra_lost_erlangs", msg("Extra traffic lost"), erlangUnit(), beyond},
              [&](std::size_t row) { return states[row].extraLostErlangs; });
    addColumn(table,
              {"mean_loss", msg("Mean loss"), erlangUnit(), msg("Its probability times its extra lost traffic.")},
              [&](std::size_t row) { return states[row].probability * states[row].extraLostErlangs; });
    addColumn(table,
              {"disconnected",
               msg("Flows cut off"),
               {},
               msg("Flows none of whose routes has circuits."),
               NumberFormat::Integer},
              [&](std::size_t row) { return static_cast<double>(states[row].totals.disconnectedFlows); });
    addDetail(table, {"extra_revenue_loss", msg("Extra revenue lost"), revenueUnit(project), beyond},
              [&](std::size_t row) { return states[row].extraRevenueLoss; });
    table.caption = msg(
        "Network blocking counts the flows only; the traffic lost also counts calls within an exchange that is down.");
    if (std::ranges::any_of(states, [](const StateSummary& state) { return state.extraLostErlangs < 0; }))
        table.caption = msg("%1 %2", table.caption, negativeLossNote());
    return table;
}

Chart blockingExceedanceChart(const BlockingResult& result) {
    Series taken{result.correction ? msg("All states") : msg("States taken"), SeriesStyle::Steps};
    Series bound{msg("Upper bound"), SeriesStyle::Steps};
    const double uncovered = result.states.uncounted;
    for (const BlockingLevel& level : result.distribution) {
        if (level.blocking <= 0)
            continue;
        taken.points.push_back({level.blocking, level.pAbove});
        bound.points.push_back({level.blocking, level.pAbove + uncovered});
    }
    if (!taken.points.empty()) {
        // The curve starts a little left of the first step, so that the step shows.
        const auto first = std::ranges::find_if(result.distribution, [](const auto& at) { return at.blocking > 0; });
        for (Series* series : {&taken, &bound})
            series->points.insert(series->points.begin(),
                                  {first->blocking / 2, series->points.front().y + first->probability});
    }
    Chart chart{"exceedance",
                msg("Chance that network blocking exceeds a value"),
                {msg("Network blocking"), NumberFormat::Percent, true},
                {msg("Chance of more"), NumberFormat::Percent, true},
                {std::move(taken)}};
    if (uncovered > 0)
        chart.series.push_back(std::move(bound));
    constexpr double rare = 0.001;
    const auto level = std::ranges::find_if(result.distribution, [](const auto& at) { return at.pAbove <= rare; });
    if (level != result.distribution.end())
        chart.caption = msg("Network blocking stays at or below %1 in 999 busy hours out of 1,000. The tail to the "
                            "right is the work of rarer failures.",
                            Number{level->blocking, NumberFormat::Percent, 0.1 * level->blocking});
    return chart;
}

Chart closingBoundsChart(const BlockingResult& result) {
    Series lower{msg("Lower bound")};
    Series upper{msg("Upper bound")};
    for (const BoundsPoint& point : result.history) {
        const auto states = static_cast<double>(point.states);
        const Message coverage = msg("%1: %2", msg("Coverage"), Number{point.coverage, NumberFormat::NearOne});
        lower.points.push_back({states, point.lower, 0, 0, coverage});
        upper.points.push_back({states, point.upper, 0, 0, coverage});
    }
    const Bounded& blocking = result.network.blocking;
    Chart chart{"bounds",
                msg("Bounds on mean blocking as states are taken"),
                {msg("States taken"), NumberFormat::Integer, true},
                {meanBlockingColumn().title, NumberFormat::Percent, blocking.upper > 0},
                {std::move(lower), std::move(upper)}};
    const auto states = static_cast<double>(result.states.enumerated);
    if (blocking.estimate)
        chart.series.push_back(estimateMark(msg("Estimate"), states, *blocking.estimate));
    chart.caption = msg("The bounds close in as more failure states are solved. Those taken cover %1 of the time.",
                        Number{result.states.coverage, NumberFormat::NearOne});
    return chart;
}

Chart stateLossChart(const BlockingResult& result) {
    const StateNamer namer(result);
    Series single{msg("One failure"), SeriesStyle::Points};
    Series several{msg("Several failures"), SeriesStyle::Points};
    for (const StateSummary& state : result.worstStates)
        if (state.extraLostErlangs > 0)
            (state.failed.size() > 1 ? several : single)
                .points.push_back({state.probability, state.extraLostErlangs, 0, 0, namer.name(state.failed),
                                   componentRefs(result.project(), state.failed)});
    Chart chart{"state_losses",
                msg("Costliest states by probability and loss"),
                {msg("Probability"), NumberFormat::Significant, true},
                {msg("%1 (%2)", msg("Extra traffic lost"), erlangUnit()), NumberFormat::Significant, true},
                {std::move(single), std::move(several)}};
    std::erase_if(chart.series, [](const Series& series) { return series.points.empty(); });
    if (!result.worstStates.empty())
        chart.caption = msg("States towards the top right are both likely and harmful. The costliest on average: %1.",
                            namer.name(result.worstStates.front().failed));
    return chart;
}

} // namespace trunkline::blocking
