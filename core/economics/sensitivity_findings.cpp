#include "core/economics/sensitivity_findings.h"

#include "core/economics/money_text.h"
#include "core/economics/rate_draws.h"
#include "core/findings/element_namer.h"
#include "core/findings/table_building.h"
#include "core/model/fields.h"

namespace trunkline::economics {
namespace {

Chart tornadoChart(const Project& project, const Economics& result) {
    const double stated = result.loss().value;
    const Column change = yearlyColumn(project, {}, msg("Change in the loss"), {});
    Chart chart{"tornado", msg("What each kind's failure rates could change"), {}, {heading(change)}};
    chart.series = {{msg("Rates lower"), SeriesStyle::Bars}, {msg("Rates higher"), SeriesStyle::Bars}};
    for (const Sensitivity::Kind& kind : result.sensitivity.kinds) {
        const Message label = kindChoice(kind.kind).title;
        chart.series[0].points.push_back(
            {.y = result.congestionLoss.value + kind.low.total() - stated, .label = label});
        chart.series[1].points.push_back(
            {.y = result.congestionLoss.value + kind.high.total() - stated, .label = label});
    }
    chart.caption = msg("The longest bars show whose failure records are most worth checking.");
    return chart;
}

Table swingTable(const Project& project, const Economics& result) {
    const auto column = [&](const char* key, Message title, Message help) {
        return yearlyColumn(project, key, std::move(title), std::move(help));
    };
    Table table{
        "sensitivity",
        msg("Loss to failures, with one kind's rates wrong"),
        {{"kind", msg("Kind"), {}, msg("The kind of component whose failure rates are changed.")},
         {"error_factor", msg("Error factor"), {}, msg("By how many times its rates may be wrong, either way.")},
         column("low", msg("Rates lower"), msg("With its rates divided by the error factor.")),
         column("stated", msg("Rates as stated"), msg("With the failure data of the project.")),
         column("high", msg("Rates higher"), msg("With its rates multiplied by the error factor."))}};
    for (const Sensitivity::Kind& kind : result.sensitivity.kinds)
        table.rows.push_back({{kindChoice(kind.kind).title, kind.errorFactor, kind.low.total(),
                               result.failureLoss.value + result.connectionLoss.value, kind.high.total()}});
    table.rough = true;
    return table;
}

Message rankingSentence(const Project& project, const Sensitivity& sensitivity) {
    if (sensitivity.components.empty())
        return {};
    const Sensitivity::CostlyComponent& top = sensitivity.components.front();
    return msg("The chance that %2 is truly the costliest component is %1.", wholePercent(top.first),
               ElementNamer(project).name({ListKind::Components, project.components[top.row].id}));
}

} // namespace

Interval lossUnderUncertainRates(const Economics& result) {
    std::vector<double> losses;
    losses.reserve(result.sensitivity.draws.size());
    for (const FailureLosses& draw : result.sensitivity.draws)
        losses.push_back(result.congestionLoss.value + draw.total());
    return {result.loss().value, quantileOf(losses, 0.05), quantileOf(losses, 0.95)};
}

Message uncertaintySentence(const Project& project, const Economics& result) {
    if (result.sensitivity.kinds.empty())
        return {};
    const Interval range = lossUnderUncertainRates(result);
    return msg("Failure rates are guesses. Allowing for that, the loss is between %1 and %2 a year, nine times in ten. "
               "The rates that matter most are those of the kind “%3”.",
               money(project, range.lower), money(project, range.upper),
               kindChoice(result.sensitivity.kinds.front().kind).title);
}

Table costlyComponentsTable(const Project& project, const Economics& result) {
    const std::vector<Sensitivity::CostlyComponent>& costly = result.sensitivity.components;
    std::vector<int> rows;
    std::ranges::transform(costly, std::back_inserter(rows), &Sensitivity::CostlyComponent::row);
    Table table = elementTable("costly_components", msg("Costliest components"), project, ListKind::Components, rows);
    addColumn(table, {"kind", msg("Kind"), {}, msg("What it is.")},
              [&](std::size_t row) { return kindChoice(project.components[rows[row]].kind).title; });
    addColumn(table,
              yearlyColumn(project, "yearly_loss", msg("Loss"),
                           msg("What its failures lose alone, and an equal share of what they add with others.")),
              [&](std::size_t row) { return costly[row].loss; });
    addColumn(table,
              {"among_leaders",
               msg("Stays in the top five"),
               {},
               msg("The chance that it is among the five costliest, allowing for error in the failure rates."),
               NumberFormat::Percent},
              [&](std::size_t row) { return wholePercent(costly[row].amongLeaders).value; });
    table.whenEmpty = msg("No failure loses anything.");
    table.rough = true;
    return table;
}

Section sensitivitySection(const Project& project, const Economics& result) {
    Section section{"sensitivity", msg("How sure is it")};
    section.blocks.emplace_back(
        sentencesTogether({uncertaintySentence(project, result), rankingSentence(project, result.sensitivity)}));
    if (std::abs(result.sensitivity.coverageAtHighRates - 1) > 0.1)
        section.blocks.emplace_back(
            Paragraph{msg("At high failure rates many components are down at once, and few such states were sampled: "
                          "the high figures are rough."),
                      true});
    section.blocks.emplace_back(tornadoChart(project, result));
    section.blocks.emplace_back(swingTable(project, result));
    return section;
}

} // namespace trunkline::economics
