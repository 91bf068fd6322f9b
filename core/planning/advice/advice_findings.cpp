#include "core/planning/advice/advice_findings.h"

#include "core/economics/economics_findings.h"
#include "core/economics/money_text.h"
#include "core/findings/table_building.h"
#include "core/planning/advice/move_text.h"

#include <algorithm>

namespace trunkline::planning {
namespace {

using economics::moneyColumn;
using economics::wholePercent;
using economics::yearlyColumn;

Table adviceTable(std::string key, Message title, const Project& project, const std::vector<AdvisedMove>& moves) {
    const IdIndex ids(project);
    Table table{std::move(key), std::move(title), {{"move", msg("What to do"), {}, msg("One change to the network.")}}};
    for (const AdvisedMove& advised : moves)
        table.rows.push_back({{actionOf(project, ids, advised.move)}, elementsOf(project, ids, advised.move)});
    addRanged(table,
              yearlyColumn(project, "gain", msg("Loss saved"),
                           msg("How much less the network would lose. It is negative for circuits that are given up.")),
              [&](std::size_t row) {
                  return rangedBy(moves[row].gain, {std::max(moves[row].gainHalfWidth,
                                                             economics::withDigits(moves[row].gain, 3).margin)});
              });
    const auto ifPriced = [&](const std::function<Cell(const AdvisedMove&)>& cellOf) {
        return [&moves, cellOf](std::size_t row) { return moves[row].price ? cellOf(moves[row]) : Cell(); };
    };
    const bool priced = economics::hasPrices(project);
    if (priced) {
        addColumn(table,
                  yearlyColumn(project, "yearly_cost", msg("Cost"),
                               msg("What it adds to the running cost and to the capital spread over its life. Blank "
                                   "where it has no price.")),
                  ifPriced([](const AdvisedMove& advised) { return advised.yearlyCost; }));
        addColumn(table, moneyColumn(project, "capital", msg("Capital"), msg("What must be spent on it.")),
                  ifPriced([](const AdvisedMove& advised) { return advised.capital(); }));
        addColumn(
            table,
            {"payback_years", msg("Pays back in"), msg("years"), msg("Until its savings have repaid its capital.")},
            [&](std::size_t row) { return numberOrBlank(moves[row].paybackYears()); });
        addColumn(table,
                  {"holds",
                   msg("Holds"),
                   {},
                   msg("The share of the draws of the uncertain failure rates in which it still pays."),
                   NumberFormat::Percent},
                  ifPriced([](const AdvisedMove& advised) { return wholePercent(advised.holds).value; }));
    }
    addColumn(table, {.key = "means", .title = msg("Takes"), .help = msg("The length that it adds."), .detail = priced},
              [&](std::size_t row) { return meansOf(moves[row]).empty() ? Cell() : Cell(meansOf(moves[row])); });
    addDetail(table, {"why", msg("Why"), {}, msg("Where its gain comes from.")},
              [&](std::size_t row) { return moves[row].why; });
    table.rough = true;
    return table;
}

Paragraph planSentences(const Advice& advice, const AdvicePlan& plan) {
    const Project& project = *advice.project;
    if (plan.moves.empty() && !economics::hasPrices(project))
        return {};
    if (plan.moves.empty())
        return {plan.beyondBudget.empty() ? msg("No move with a price pays, so there is no plan.")
                                          : msg("No move that pays is within the budget.")};
    const Message saving = economics::fullMoney(project, plan.saving.value, plan.saving.halfWidth);
    const Message count = plan.moves.size() == 1 ? msg("one move") : msg("%1 moves", plan.moves.size());
    std::vector<Message> sentences{
        plan.capital > 0 ? msg("The plan, of %1, takes %2 of capital and saves %3 a year after its costs.", count,
                               economics::fullMoney(project, plan.capital), saving)
                         : msg("The plan, of %1, takes no capital and saves %2 a year.", count, saving)};
    const auto countOf = [&](Change change, bool sessions) {
        std::int64_t circuits = 0;
        for (const AdvisedMove& advised : plan.moves)
            if (advised.move.change == change && advised.move.changesSessions() == sessions)
                circuits += advised.move.circuits;
        return circuits;
    };
    if (const std::int64_t fewer = countOf(Change::RemoveCircuits, false); fewer > 0)
        sentences.push_back(msg("Circuits added: %1. Given up: %2, which count as saving their whole yearly cost.",
                                countOf(Change::AddCircuits, false), fewer));
    if (const std::int64_t fewer = countOf(Change::RemoveCircuits, true); fewer > 0)
        sentences.push_back(msg("Sessions bought: %1. Given up: %2, which count as saving their whole yearly cost.",
                                countOf(Change::AddCircuits, true), fewer));
    else if (const std::int64_t more = countOf(Change::AddCircuits, true); more > 0)
        sentences.push_back(msg("Sessions bought: %1.", more));
    sentences.push_back(
        plan.holds < 1 ? msg("It pays in %1 of the draws of the uncertain failure rates.", wholePercent(plan.holds))
                       : msg("It pays in every draw of the uncertain failure rates."));
    if (plan.worstBlockingAfter > 1.1 * plan.worstBlockingBefore + 1e-3)
        sentences.push_back(
            msg("It raises the worst flow's blocking from %1 to %2; a higher loss factor would keep more circuits.",
                economics::withDigits(plan.worstBlockingBefore, 2, NumberFormat::Percent),
                economics::withDigits(plan.worstBlockingAfter, 2, NumberFormat::Percent)));
    return sentencesTogether(sentences);
}

Headlines planHeadlines(const Project& project, const AdvicePlan& plan) {
    const Column saving = yearlyColumn(project, "saving", msg("The plan saves"),
                                       msg("The loss that it saves, less what it adds to the cost."));
    return {plan.saving.halfWidth > 0 ? rangedHeadline(saving, rangedBy(plan.saving.value, {plan.saving.halfWidth}))
                                      : Headline{saving, plan.saving.value},
            {moneyColumn(project, "capital", msg("Capital"), msg("What must be spent on it.")), plan.capital},
            rangedHeadline(yearlyColumn(project, "yearly_loss_before", msg("Loss today"), msg("Without the plan.")),
                           plan.lossBefore)};
}

std::vector<Paragraph> adviceWarnings(const Advice& advice) {
    std::vector<Paragraph> warnings;
    if (advice.stopped)
        warnings.push_back({msg("The search was stopped: this is the best that it had found."), true});
    if (!advice.converged)
        warnings.push_back({msg("Some states did not converge, so these gains may be wrong."), true});
    if (advice.plan && !advice.plan->moves.empty() && advice.plan->saving.value <= advice.plan->saving.halfWidth)
        warnings.push_back({msg("Analysed whole, the plan's saving is within its own noise: do not act on it."), true});
    return warnings;
}

Section adviceSummary(const Advice& advice) {
    const Project& project = *advice.project;
    Section section{"summary", msg("Summary")};
    if (!advice.moves.empty()) {
        const AdvisedMove& first = advice.moves.front();
        section.blocks.emplace_back(
            sentencesTogether({adviceSentence(project, IdIndex(project), first), first.why,
                               advice.moves.size() > 1 && advice.firstStaysFirst < 1
                                   ? msg("It stays the best move in %1 of the draws of the uncertain failure rates.",
                                         wholePercent(advice.firstStaysFirst))
                                   : Message()}));
    }
    if (Paragraph plan = advice.plan ? planSentences(advice, *advice.plan) : Paragraph(); !plan.text.empty())
        section.blocks.emplace_back(std::move(plan));
    if (!economics::hasPrices(project))
        section.blocks.emplace_back(
            Paragraph{msg("No element has a price, so each move shows only what it is worth. A price for each kind, in "
                          "the catalogue, is enough to tell which moves pay.")});
    std::ranges::move(adviceWarnings(advice), std::back_inserter(section.blocks));
    Table moves = adviceTable("moves", msg("Single moves, best first"), project, advice.moves);
    moves.whenEmpty = msg("No move gains more than it costs, beyond the noise of its gain.");
    moves.caption = msg("Each is evaluated alone. Their gains do not add up, as several may save the same loss.");
    section.blocks.emplace_back(std::move(moves));
    return section;
}

/// The plan's moves in turn. Their sum is scaled to the saving of the plan evaluated whole.
Chart savingCurve(const Project& project, const AdvicePlan& plan) {
    const std::vector<AdvisedMove>& moves = plan.moves;
    double sum = 0;
    for (const AdvisedMove& move : moves)
        sum += move.net();
    const IdIndex ids(project);
    const auto extend = [&](Series& series, const std::vector<AdvisedMove>& steps, double scale) {
        for (const AdvisedMove& step : steps)
            series.points.push_back({.x = series.points.back().x + step.capital(),
                                     .y = series.points.back().y + scale * step.net(),
                                     .label = actionOf(project, ids, step.move),
                                     .elements = elementsOf(project, ids, step.move)});
    };
    Chart chart{"saving_curve",
                msg("Saving against spending"),
                {heading(moneyColumn(project, {}, msg("Capital"), {}))},
                {heading(yearlyColumn(project, {}, msg("Saving"), {}))},
                {{msg("The plan"), SeriesStyle::Line, {{0, 0}}}},
                msg("The plan's moves in turn. Where the line flattens, more money buys little.")};
    extend(chart.series.front(), moves, sum > 0 ? plan.saving.value / sum : 1);
    if (!plan.beyondBudget.empty()) {
        Series beyond{msg("Beyond the budget, at best"), SeriesStyle::Guide, {chart.series.front().points.back()}};
        extend(beyond, plan.beyondBudget, 1);
        chart.series.push_back(std::move(beyond));
    }
    return chart;
}

Section planSection(const Advice& advice, const AdvicePlan& plan) {
    const Project& project = *advice.project;
    Section section{"plan", msg("Plan"), {planHeadlines(project, plan), planSentences(advice, plan)}};
    if (!plan.complete)
        section.blocks.emplace_back(Paragraph{msg(
            "Smaller moves still paid when the search ended. Advice on the network with this plan would find them.")});
    if (plan.capital > 0 || !plan.beyondBudget.empty())
        section.blocks.emplace_back(savingCurve(project, plan));
    Table moves = adviceTable("plan", msg("The plan's moves"), project, plan.moves);
    moves.caption = msg("Each gain is as it stood when the move was chosen. The plan's saving is evaluated whole.");
    section.blocks.emplace_back(std::move(moves));
    return section;
}

} // namespace

Findings adviceFindings(const Advice& advice) {
    Findings findings{{adviceSummary(advice)}};
    if (advice.plan && !advice.plan->moves.empty()) {
        findings.sections.push_back(planSection(advice, *advice.plan));
        findings.headlines = planHeadlines(*advice.project, *advice.plan);
    }
    findings.method.push_back(sentencesTogether(
        {msg("%1 moves were screened, and %2 moves and plans were evaluated over the same failure states. A gain "
             "within its own noise is left out. Changes of route or path count as free, and moves without a price "
             "stay out of the plan.",
             advice.screened, advice.evaluated),
         economics::assumedPeriods(*advice.project)}));
    return findings;
}

Topic adviceTopic() {
    return {
        "advice", msg("What to do"), msg("For advice, add flows of traffic or connections."), economics::earnsRevenue,
        [](const Project& project, const RunControl& control) { return adviceFindings(advise(project, {}, control)); }};
}

Message nameOf(const AdviceRequest& request) {
    return request.budget ? msg("Advised plan within %1", Number{*request.budget, NumberFormat::Integer})
                          : msg("Advised plan");
}

} // namespace trunkline::planning
