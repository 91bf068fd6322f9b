#include "core/compare/comparison_findings.h"

#include "core/compare/change_figures.h"
#include "core/compare/costs.h"
#include "core/compare/score_changes.h"
#include "core/compare/verdict.h"
#include "core/compare/why/why.h"

#include <algorithm>
#include <set>

namespace trunkline::compare {
namespace {

using Alternatives = std::vector<Alternative>;

/// Those of the analysis and of its money, each once.
std::vector<const Paragraph*> summaryWarnings(const Alternative& alternative) {
    std::vector<const Paragraph*> warnings;
    std::set<std::string> said;
    for (const Findings* findings : {&alternative.findings, alternative.money.get()})
        if (findings != nullptr && !findings->sections.empty())
            for (const Block& block : findings->sections.front().blocks)
                if (const auto* paragraph = std::get_if<Paragraph>(&block);
                    paragraph != nullptr && paragraph->warning && said.insert(paragraph->text.render()).second)
                    warnings.push_back(paragraph);
    return warnings;
}

/// The warnings of the alternatives' summaries, each said once, with the names of those that give it unless all do.
void addAlternativeWarnings(Section& section, const Alternatives& alternatives) {
    struct Warning {
        Message text;
        Message givers;
        std::size_t count = 0;
    };
    std::vector<Warning> warnings;
    for (const Alternative& alternative : alternatives) {
        const Message name = msg("“%1”", alternativeTitle(alternative.scenario));
        for (const Paragraph* paragraph : summaryWarnings(alternative)) {
            auto same = std::ranges::find(warnings, paragraph->text.render(),
                                          [](const Warning& warning) { return warning.text.render(); });
            if (same == warnings.end())
                same = warnings.insert(same, {paragraph->text});
            same->givers = same->count++ == 0 ? name : msg("%1, %2", same->givers, name);
        }
    }
    for (const auto& [text, givers, count] : warnings)
        section.blocks.emplace_back(Paragraph{count < alternatives.size() ? msg("%1: %2", givers, text) : text, true});
}

Section comparisonSummary(const Comparison& comparison, const std::vector<Ranking>& rankings) {
    const Alternatives& alternatives = comparison.alternatives;
    Section section{comparisonSummaryKey, msg("Summary")};
    if (alternatives.size() < 2)
        section.blocks.emplace_back(Paragraph{msg("A comparison needs two alternatives or more. Add a scenario.")});
    std::ranges::move(verdictParagraphs(alternatives), std::back_inserter(section.blocks));
    section.blocks.insert(section.blocks.end(), comparison.omissions.begin(), comparison.omissions.end());
    addAlternativeWarnings(section, alternatives);
    if (!rankings.empty())
        section.blocks.emplace_back(sideBySideTable(alternatives, rankings));
    if (!rankings.empty() && alternatives.size() > 2)
        section.blocks.emplace_back(againstReferenceTable(alternatives, rankings));
    return section;
}

Chart rankingChart(const Alternatives& alternatives, const Ranking& ranking) {
    Series bars{ranking.measure.title, SeriesStyle::Bars};
    for (std::size_t index = 0; index < alternatives.size(); ++index)
        if (const std::optional<Headline>& entry = ranking.entries[index])
            bars.points.push_back({0, entry->value, entry->lower.value_or(entry->value),
                                   entry->upper.value_or(entry->value),
                                   alternativeTitle(alternatives[index].scenario)});
    return {"comparison_" + ranking.measure.key,
            ranking.measure.title,
            {msg("Alternative")},
            {heading(ranking.measure), ranking.measure.format},
            {std::move(bars)},
            msg("Each bar is an alternative, and its thin line is its range.")};
}

Section comparisonCharts(const Alternatives& alternatives, const std::vector<Ranking>& rankings) {
    std::vector<Chart> charts;
    if (std::optional<Chart> efficiency = costAgainstLossChart(alternatives, leadingMeasure(alternatives, rankings)))
        charts.push_back(std::move(*efficiency));
    for (const Alternative& alternative : alternatives) {
        for (const Chart& curve : alternative.findings.curves) {
            if (curve.series.empty() || curve.key == lossDrawsKey)
                continue;
            const std::string key = "comparison_" + curve.key;
            auto overlay = std::ranges::find(charts, key, &Chart::key);
            if (overlay == charts.end())
                overlay = charts.insert(overlay, {key,
                                                  curve.title,
                                                  curve.x,
                                                  curve.y,
                                                  {},
                                                  msg("Each line is an alternative. Where lines cross, which is better "
                                                      "depends on the value that matters to you.")});
            overlay->series.push_back(curve.series.front());
            overlay->series.back().name = alternativeTitle(alternative.scenario);
        }
    }
    // Bars start at zero, so those of availabilities would all look alike.
    const auto charted = std::ranges::find_if(rankings, [](const Ranking& ranking) {
        return !ranking.leaders.empty() && ranking.measure.format != NumberFormat::NearOne;
    });
    if (charted != rankings.end())
        charts.push_back(rankingChart(alternatives, *charted));
    return {comparisonChartsKey, msg("Charts"), {charts.begin(), charts.end()}};
}

Section comparisonWinners(const Alternatives& alternatives) {
    Section section{comparisonWinnersKey, msg("Winners and losers")};
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    for (std::size_t index = 1; index < alternatives.size(); ++index) {
        for (const MapLayer* score : scores) {
            const ScoreChanges changes(alternatives.front(), alternatives[index], *score);
            Table table = winnersAndLosersTable(changes);
            const bool leading = score == scores.front();
            if (table.rows.empty() && !leading)
                continue;
            if (index > 1)
                table.key += "_" + std::to_string(index + 1);
            section.blocks.emplace_back(winnersAndLosersSentence(changes));
            section.blocks.emplace_back(std::move(table));
            if (leading && changes.to.project && !(changes.losers().empty() && changes.winners().empty()))
                section.blocks.emplace_back(beforeAgainstAfterChart(changes));
        }
    }
    return section;
}

Section comparisonWhy(const Alternatives& alternatives) {
    const std::size_t most = alternatives.size() > 2 ? 1 : 3;
    Section section{comparisonWhyKey, msg("Why the worst losers lose")};
    for (std::size_t index = 1; index < alternatives.size(); ++index) {
        for (Why& why : explainWorstLosers(alternatives.front(), alternatives[index], most)) {
            why.table.key += "_" + std::to_string(section.blocks.size() / 2 + 1);
            section.blocks.emplace_back(Paragraph{
                msg("%1: %2", msg("“%1”", alternativeTitle(alternatives[index].scenario)), why.sentences.text)});
            section.blocks.emplace_back(std::move(why.table));
        }
    }
    return section;
}

Section comparisonMaps(const Alternatives& alternatives, const std::string& mappedKey) {
    Section section{comparisonMapsKey, msg("Maps")};
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    const auto chosen = std::ranges::find(scores, mappedKey, &MapLayer::key);
    if (const MapLayer* score = chosen != scores.end() ? *chosen : mappedScore(alternatives)) {
        for (std::size_t index = 1; index < alternatives.size(); ++index)
            section.blocks.emplace_back(differenceMap({alternatives.front(), alternatives[index], *score}));
        for (std::size_t index = 0; index < alternatives.size(); ++index)
            section.blocks.emplace_back(scoreMap(alternatives, *score, index));
    }
    return section;
}

} // namespace

const MapLayer* mappedScore(const std::vector<Alternative>& alternatives) {
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    const auto staysTheSame = [&](const MapLayer& score) {
        return std::ranges::all_of(alternatives, [&](const Alternative& each) {
            if (&each == &alternatives.front())
                return true;
            const ScoreChanges changes(alternatives.front(), each, score);
            return changes.elements.empty() || changes.elements.front().change.value == 0;
        });
    };
    const auto best = std::ranges::min_element(scores, {}, [&](const MapLayer* score) {
        const bool ofFlows = scoredList(*score) == ListKind::Flows;
        return std::tuple(ofFlows, ofFlows || staysTheSame(*score), scoredList(*score) != ListKind::Trunks);
    });
    return best == scores.end() ? nullptr : *best;
}

Findings comparisonFindings(const Comparison& comparison, const std::string& mappedKey) {
    const Alternatives& alternatives = comparison.alternatives;
    const std::vector<Ranking> rankings = rankHeadlines(alternatives);
    Findings findings;
    findings.sections.push_back(comparisonSummary(comparison, rankings));
    if (alternatives.size() < 2)
        return findings;
    findings.sections.push_back(comparisonWinners(alternatives));
    findings.sections.push_back(comparisonWhy(alternatives));
    findings.sections.push_back(comparisonCharts(alternatives, rankings));
    findings.sections.push_back(comparisonMaps(alternatives, mappedKey));
    std::erase_if(findings.sections, [](const Section& section) { return section.blocks.empty(); });
    findings.method.push_back(
        {msg("Every alternative is analysed with the same study settings and the same random numbers. One is called "
             "best only if the range of its difference from each other excludes zero. The same holds for an element "
             "that wins or loses against “%1”, which must also change by more than a thousandth of its own value and "
             "of the average value.",
             alternativeTitle(alternatives.front().scenario))});
    return findings;
}

} // namespace trunkline::compare
