#include "core/compare/ranking.h"

#include "core/compare/costs.h"

#include <algorithm>
#include <cmath>

namespace trunkline::compare {
namespace {

double leastPossible(const Headline& headline) {
    return std::min(headline.value, headline.lower.value_or(headline.value));
}

double greatestPossible(const Headline& headline) {
    return std::max(headline.value, headline.upper.value_or(headline.value));
}

/// Differences this small come from rounding. What counts in an availability is its distance from 1.
double roundingIn(const Headline& headline) {
    const bool nearOne = headline.measure.format == NumberFormat::NearOne;
    return nearOne ? 1e-9 * std::abs(1 - headline.value) + 1e-15 : 1e-9 * std::abs(headline.value);
}

/// Whether the range of their difference includes zero.
bool mayBeEqual(const Headline& a, const Headline& b) {
    const double slack = roundingIn(a);
    if (a.error && b.error)
        return std::abs(a.value - b.value) <= halfWidthOfDifference(*a.error, *b.error) + slack;
    return leastPossible(a) <= greatestPossible(b) + slack && leastPossible(b) <= greatestPossible(a) + slack;
}

void findLeaders(Ranking& ranking) {
    std::vector<std::size_t> order;
    for (std::size_t index = 0; index < ranking.entries.size(); ++index)
        if (ranking.entries[index] && ranking.entries[index]->lowerIsBetter)
            order.push_back(index);
    if (order.size() < 2)
        return;
    std::ranges::stable_sort(order, {}, [&](std::size_t index) {
        const Headline& entry = *ranking.entries[index];
        return *entry.lowerIsBetter ? entry.value : -entry.value;
    });
    const Headline& best = *ranking.entries[order.front()];
    std::erase_if(order, [&](std::size_t index) { return !mayBeEqual(best, *ranking.entries[index]); });
    ranking.tied =
        order.size() > 1 && std::ranges::all_of(order, [&](std::size_t index) {
            const Headline& entry = *ranking.entries[index];
            const bool exact = greatestPossible(entry) - leastPossible(entry) <= roundingIn(entry);
            // Only equal networks agree to the last bit.
            return exact || (entry.value == best.value && entry.lower == best.lower && entry.upper == best.upper);
        });
    ranking.leaders = std::move(order);
}

Message leaderNames(const std::vector<Alternative>& alternatives, const Ranking& ranking) {
    std::vector<Message> names;
    names.reserve(ranking.leaders.size());
    for (const std::size_t index : ranking.leaders)
        names.push_back(msg("“%1”", alternativeTitle(alternatives[index].scenario)));
    return inTurn(names);
}

Cell verdictCell(const std::vector<Alternative>& alternatives, const Ranking& ranking) {
    if (ranking.leaders.empty())
        return {};
    if (ranking.leaders.size() == 1)
        return alternativeTitle(alternatives[ranking.leaders.front()].scenario);
    if (ranking.leaders.size() < ranking.entries.size())
        return leaderNames(alternatives, ranking);
    return ranking.tied ? msg("Tied") : msg("Too close to call");
}

/// A column has one number format and a measure has its own, so percentages are scaled and their unit goes in the
/// label.
Cell figureCell(std::optional<double> value, NumberFormat format) {
    if (!value)
        return {};
    if (format == NumberFormat::NearOne)
        return verbatim(Number{*value, format});
    // A plain number this small would be written with an exponent.
    if (format == NumberFormat::Percent && *value != 0 && std::abs(*value) < 1e-6)
        return verbatim(percent(*value));
    return format == NumberFormat::Percent ? 100 * *value : *value;
}

Row figureRow(const Ranking& ranking, Message label, Cell verdict,
              const std::function<std::optional<double>(const Headline&)>& figure) {
    Row row{{std::move(label), std::move(verdict)}};
    row.errors.resize(row.cells.size());
    const double scale = ranking.measure.format == NumberFormat::Percent ? 100 : 1;
    for (const std::optional<Headline>& entry : ranking.entries) {
        row.cells.push_back(figureCell(entry ? figure(*entry) : std::nullopt, ranking.measure.format));
        row.errors.push_back({entry ? scale * shownValue(*entry).margin : 0});
    }
    return row;
}

/// A row beneath the measure's, unless it would only repeat that one.
void addBoundRow(Table& table, const Ranking& ranking, const Message& label, std::optional<double> Headline::*bound) {
    const auto differs = [&](const std::optional<Headline>& entry) {
        const NumberFormat format = ranking.measure.format;
        return entry && (*entry).*bound &&
               formatNumber({*((*entry).*bound), format}) != formatNumber({entry->value, format});
    };
    if (std::ranges::any_of(ranking.entries, differs))
        table.rows.push_back(figureRow(ranking, msg("%1 %2", "   ", label), {}, bound));
}

/// The difference with its range, where that is known and wide enough to bear on a decision.
Message differenceSentence(const Headline& from, const Headline& to) {
    if (!from.error || !to.error)
        return {};
    const bool percentages = from.measure.format == NumberFormat::Percent;
    const Ranged difference =
        rangedBy(std::abs(to.value - from.value), {halfWidthOfDifference(*from.error, *to.error)});
    const Headline gap = percentages ? rangedHeadline({.unit = msg("percentage points")}, rescaled(difference, 100))
                                     : rangedHeadline(from.measure, difference);
    const bool narrow = difference.upper - difference.value < 0.1 * difference.value;
    return narrow || interval(gap).empty() ? Message()
                                           : msg("The difference is %1 (%2).", valueWithUnit(gap), interval(gap));
}

Column comparedMeasureColumn() {
    return {"measure", msg("Measure"), {}, msg("What is compared.")};
}

Column alternativeColumn(const std::vector<Alternative>& alternatives, std::size_t index, Message help) {
    return {"alternative_" + std::to_string(index + 1),
            alternativeTitle(alternatives[index].scenario),
            {},
            std::move(help)};
}

} // namespace

Standing standingOf(const Headline& figure, const Headline& other) {
    Ranking pair{{}, {figure, other}};
    for (std::optional<Headline>& entry : pair.entries)
        if (entry && !entry->lowerIsBetter)
            entry->lowerIsBetter = true;
    findLeaders(pair);
    if (pair.leaders.size() == 1)
        return pair.leaders.front() == 0 ? Standing::Better : Standing::Worse;
    return pair.tied ? Standing::Tied : Standing::TooClose;
}

std::size_t rivalOf(const Ranking& ranking) {
    const std::size_t leader = ranking.leaders.front();
    const auto gap = [&](std::size_t index) {
        return std::abs(ranking.entries[index]->value - ranking.entries[leader]->value);
    };
    std::optional<std::size_t> rival;
    for (std::size_t index = 0; index < ranking.entries.size() && rival != 0; ++index)
        if (ranking.entries[index] && index != leader && (!rival || gap(index) < gap(*rival)))
            rival = index;
    return rival.value();
}

Message inTurn(const std::vector<Message>& parts) {
    Message all;
    for (const Message& part : parts)
        all = all.empty() ? part : &part == &parts.back() ? msg("%1 and %2", all, part) : msg("%1, %2", all, part);
    return all;
}

std::vector<Ranking> rankHeadlines(const std::vector<Alternative>& alternatives) {
    std::vector<Ranking> rankings;
    const auto enter = [&](const Headline& headline, std::size_t index) {
        auto same = std::ranges::find(rankings, headline.measure.key,
                                      [](const Ranking& ranking) { return ranking.measure.key; });
        if (same == rankings.end())
            same = rankings.insert(same, {headline.measure, decltype(Ranking::entries)(alternatives.size())});
        same->entries[index] = headline;
    };
    for (const char* key : {yearlyTotalKey, yearlyCostKey, yearlyLossKey})
        for (std::size_t index = 0; index < alternatives.size(); ++index)
            if (const Headline* headline = moneyHeadline(alternatives[index], key))
                enter(*headline, index);
    for (std::size_t index = 0; index < alternatives.size(); ++index)
        for (const Headline& headline : alternatives[index].findings.headlines)
            enter(headline, index);
    std::ranges::for_each(rankings, findLeaders);
    return rankings;
}

Table sideBySideTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings) {
    Table table{"comparison",
                msg("Side by side"),
                {comparedMeasureColumn(),
                 {"best",
                  msg("Best"),
                  {},
                  msg("The alternative with the best value, unless its difference from another may be zero.")}}};
    for (std::size_t index = 0; index < alternatives.size(); ++index)
        table.columns.push_back(alternativeColumn(alternatives, index, msg("The value in this alternative.")));
    for (const Ranking& ranking : rankings) {
        Column measure = ranking.measure;
        if (measure.format == NumberFormat::Percent)
            measure.unit = verbatim("%");
        table.rows.push_back(
            figureRow(ranking, heading(measure), verdictCell(alternatives, ranking), &Headline::value));
        if (ranking.leaders.size() < 2 || ranking.tied)
            continue;
        addBoundRow(table, ranking, msg("at least"), &Headline::lower);
        addBoundRow(table, ranking, msg("at most"), &Headline::upper);
    }
    table.caption = msg("“Best” is by that measure alone, whatever it costs.");
    return table;
}

Table againstReferenceTable(const std::vector<Alternative>& alternatives, const std::vector<Ranking>& rankings) {
    Table table{"comparison_verdicts",
                msg("Against “%1”", alternativeTitle(alternatives.front().scenario)),
                {comparedMeasureColumn()}};
    table.caption = msg("“Too close to call” means that the range of the difference includes zero.");
    for (std::size_t index = 1; index < alternatives.size(); ++index)
        table.columns.push_back(
            alternativeColumn(alternatives, index,
                              msg("How it does against the reference, allowing for the range of their difference.")));
    for (const Ranking& ranking : rankings) {
        if (ranking.leaders.empty())
            continue;
        Row& row = table.rows.emplace_back(Row{{ranking.measure.title}});
        for (std::size_t index = 1; index < alternatives.size(); ++index) {
            Ranking pair{{}, {ranking.entries.front(), ranking.entries[index]}};
            findLeaders(pair);
            if (pair.leaders.size() == 1)
                row.cells.emplace_back(pair.leaders.front() == 0 ? msg("Worse") : msg("Better"));
            else
                row.cells.push_back(verdictCell(alternatives, pair));
        }
    }
    return table;
}

Paragraph verdictSentence(const std::vector<Alternative>& alternatives, const Ranking& ranking) {
    const Message& measure = ranking.measure.title;
    const Message names = leaderNames(alternatives, ranking);
    const Message best = valueWithUnit(*ranking.entries[ranking.leaders.front()]);
    if (ranking.tied)
        return {msg("%1: %2 are tied, at %3.", measure, names, best)};
    const Headline& leader = *ranking.entries[ranking.leaders.front()];
    if (ranking.leaders.size() > 1)
        return sentencesTogether({msg("%1: too close to call between %2.", measure, names),
                                  ranking.leaders.size() == 2
                                      ? differenceSentence(leader, *ranking.entries[ranking.leaders.back()])
                                      : Message()});
    const std::size_t rival = rivalOf(ranking);
    const Headline& other = *ranking.entries[rival];
    return sentencesTogether({msg("%1: %2 does best, at %3 against %4 for “%5”.", measure, names, best,
                                  valueWithUnit(other), alternativeTitle(alternatives[rival].scenario)),
                              differenceSentence(leader, other)});
}

} // namespace trunkline::compare
