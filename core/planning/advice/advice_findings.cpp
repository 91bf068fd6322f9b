#include "core/planning/advice/advice_findings.h"

#include "core/economics/economics_findings.h"
#include "core/economics/money_text.h"
#include "core/findings/table_building.h"
#include "core/planning/advice/move_text.h"

#include <algorithm>
#include <cmath>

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
        Column capital = moneyColumn(project, "capital", msg("Capital"),
                                     msg("What must be spent on it. Blank where it has no price."));
        if (std::ranges::all_of(moves,
                                [](const AdvisedMove& each) { return each.capital() == 0 || each.capital() >= 100; }))
            capital.format = NumberFormat::Integer;
        addColumn(table, capital, ifPriced([](const AdvisedMove& advised) { return advised.capital(); }));
        addColumn(table,
                  yearlyColumn(project, "running", msg("Running cost"),
                               msg("What it adds to the cost of running the network.")),
                  ifPriced([](const AdvisedMove& advised) { return advised.price->yearly; }));
        addDetail(table,
                  yearlyColumn(project, "yearly_cost", msg("Cost"),
                               msg("The running cost, and the capital spread over its life.")),
                  ifPriced([](const AdvisedMove& advised) { return advised.yearlyCost; }));
        addColumn(table,
                  {"payback_months", msg("Pays back in"), msg("months"),
                   msg("Until its savings have repaid its capital."), NumberFormat::Integer},
                  [&](std::size_t row) {
                      const std::optional<double> years = moves[row].paybackYears();
                      return years ? Cell(std::ceil(12 * *years)) : Cell();
                  });
        addColumn(table,
                  {"holds",
                   msg("Chance that it pays"),
                   {},
                   msg("Allowing for the true failure rates being higher or lower than those entered."),
                   NumberFormat::Percent},
                  ifPriced([](const AdvisedMove& advised) { return wholePercent(advised.chanceOfPaying).value; }));
    }
    const bool addsLength = std::ranges::any_of(moves, [](const AdvisedMove& each) { return each.km > 0; });
    addColumn(
        table,
        {.key = "length",
         .title = msg("Length added"),
         .help = msg("The length that it adds."),
         .detail = priced || !addsLength},
        [&](std::size_t row) { return addedLength(moves[row]).empty() ? Cell() : Cell(addedLength(moves[row])); });
    addDetail(table, {"why", msg("Why"), {}, msg("Where its gain comes from.")},
              [&](std::size_t row) { return moves[row].why; });
    table.rough = true;
    return table;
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

/// How safe the best move's lead is. There must be a move.
Message firstPlaceSentence(const Advice& advice) {
    if (advice.moves.size() < 2)
        return {};
    const AdvisedMove& first = advice.moves[0];
    if (std::abs(first.net() - advice.moves[1].net()) <= 0.01 * first.net())
        return msg("The next move does as well.");
    return advice.firstStaysFirst < 1 ? msg("Failure rates are uncertain: the chance that it is the best move is %1.",
                                            wholePercent(advice.firstStaysFirst))
                                      : Message();
}

Section adviceSummary(const Advice& advice) {
    const Project& project = *advice.project;
    Section section{"summary", msg("Summary")};
    if (!advice.moves.empty()) {
        const AdvisedMove& first = advice.moves.front();
        section.blocks.emplace_back(sentencesTogether(
            {adviceSentence(project, IdIndex(project), first), first.why, firstPlaceSentence(advice)}));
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
    moves.caption =
        msg("Each move is evaluated alone. Their savings do not add up, as several may save the same loss.");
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
        section.blocks.emplace_back(Paragraph{msg("Smaller moves still paid when the search ended. To find them, make "
                                                  "the plan a scenario and ask for advice there.")});
    Table moves = adviceTable("plan", msg("The plan's moves"), project, plan.moves);
    moves.caption = msg("Each move's saving is a quick estimate, with the moves above it made. The plan's own saving "
                        "comes from a full analysis, so it differs a little from their sum.");
    section.blocks.emplace_back(std::move(moves));
    if (plan.capital > 0 || !plan.beyondBudget.empty())
        section.blocks.emplace_back(savingCurve(project, plan));
    return section;
}

} // namespace

Paragraph planSentences(const Advice& advice, const AdvicePlan& plan) {
    const Project& project = *advice.project;
    if (plan.moves.empty() && !economics::hasPrices(project))
        return {};
    if (plan.moves.empty())
        return {plan.beyondBudget.empty() ? msg("No move with a price pays, so there is no plan.")
                                          : msg("No move that pays is within the budget.")};
    const Message saving = economics::fullMoney(project, plan.saving.value, plan.saving.halfWidth);
    const Message count = plan.moves.size() == 1 ? msg("one move") : msg("%1 moves", plan.moves.size());
    std::vector<Message> sentences{msg("The plan, of %1, saves %2 a year after all its costs.", count, saving)};
    const double earned = economics::yearlyReturn(project, plan.capital, plan.saving.value);
    const Message capital = economics::fullMoney(project, plan.capital);
    sentences.push_back(plan.capital <= 0 ? msg("It takes no capital.")
                        : earned <= 0     ? msg("It takes %1 of capital.", capital)
                                          : msg("It takes %1 of capital, and earns that back in %2.", capital,
                                                economics::timeSpan(plan.capital / earned)));
    if (advice.request.budget)
        sentences.push_back(msg("Its budget is %1.", economics::fullMoney(project, *advice.request.budget)));
    const auto countOf = [&](Change change, bool sessions) {
        std::int64_t circuits = 0;
        for (const AdvisedMove& advised : plan.moves)
            if (advised.move.change == change && advised.move.changesSessions() == sessions)
                circuits += advised.move.circuits;
        return circuits;
    };
    if (const std::int64_t fewer = countOf(Change::RemoveCircuits, false); fewer > 0)
        sentences.push_back(
            msg("Circuits added: %1. Circuits given up: %2, which are taken to cost nothing from then on.",
                countOf(Change::AddCircuits, false), fewer));
    if (const std::int64_t fewer = countOf(Change::RemoveCircuits, true); fewer > 0)
        sentences.push_back(
            msg("Sessions bought: %1. Sessions given up: %2, which are taken to cost nothing from then on.",
                countOf(Change::AddCircuits, true), fewer));
    else if (const std::int64_t more = countOf(Change::AddCircuits, true); more > 0)
        sentences.push_back(msg("Sessions bought: %1.", more));
    sentences.push_back(chanceOfPayingSentence(plan.chanceOfPaying));
    if (plan.worstBlockingAfter > 1.1 * plan.worstBlockingBefore + 1e-3)
        sentences.push_back(msg("It raises the worst flow's blocking from %1 to %2. To keep more circuits, give lost "
                                "calls more weight with the study's “%3”.",
                                economics::withDigits(plan.worstBlockingBefore, 2, NumberFormat::Percent),
                                economics::withDigits(plan.worstBlockingAfter, 2, NumberFormat::Percent),
                                msg("Loss factor")));
    return sentencesTogether(sentences);
}

Findings adviceFindings(const Advice& advice) {
    Findings findings{{adviceSummary(advice)}};
    findings.source = std::make_shared<const Advice>(advice);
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

std::shared_ptr<const Advice> adviceIn(const Findings& findings) {
    const auto* advice = std::any_cast<std::shared_ptr<const Advice>>(&findings.source);
    return advice != nullptr ? *advice : nullptr;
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
