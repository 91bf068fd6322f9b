#include "core/compare/comparison_findings.h"

#include "core/compare/ranking.h"
#include "core/compare/score_changes.h"

#include <algorithm>

namespace trunkline::compare {
namespace {

using Alternatives = std::vector<Alternative>;

/// The warnings of the alternatives' summaries, each said once, with the names of those that give it unless all do.
void addAlternativeWarnings(Section& section, const Alternatives& alternatives) {
    struct Warning {
        Message text;
        Message givers;
        std::size_t count = 0;
    };
    std::vector<Warning> warnings;
    for (const Alternative& alternative : alternatives) {
        if (alternative.findings.sections.empty())
            continue;
        const Message name = msg("“%1”", alternativeTitle(alternative.scenario));
        for (const Block& block : alternative.findings.sections.front().blocks) {
            const auto* paragraph = std::get_if<Paragraph>(&block);
            if (paragraph == nullptr || !paragraph->warning)
                continue;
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
    Section section{"comparison_summary", msg("Summary")};
    if (alternatives.size() < 2)
        section.blocks.emplace_back(Paragraph{msg("A comparison needs two alternatives or more. Add a scenario.")});
    constexpr std::size_t mostVerdicts = 2;
    for (const Ranking& ranking : rankings)
        if (!ranking.leaders.empty() && section.blocks.size() < mostVerdicts)
            section.blocks.emplace_back(verdictSentence(alternatives, ranking));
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
            {std::move(bars)}};
}

Section comparisonCharts(const Alternatives& alternatives, const std::vector<Ranking>& rankings) {
    std::vector<Chart> charts;
    for (const Alternative& alternative : alternatives) {
        for (const Chart& curve : alternative.findings.curves) {
            if (curve.series.empty())
                continue;
            const std::string key = "comparison_" + curve.key;
            auto overlay = std::ranges::find(charts, key, &Chart::key);
            if (overlay == charts.end())
                overlay = charts.insert(overlay, {key, curve.title, curve.x, curve.y});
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
    return {"comparison_charts", msg("Charts"), {charts.begin(), charts.end()}};
}

Section comparisonWinners(const Alternatives& alternatives) {
    Section section{"comparison_winners", msg("Winners and losers")};
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    for (std::size_t index = 1; index < alternatives.size() && !scores.empty(); ++index)
        section.blocks.emplace_back(winnersAndLosersSentence(alternatives, *scores.front(), index));
    for (const MapLayer* score : scores)
        section.blocks.emplace_back(winnersAndLosersTable(alternatives, *score));
    return section;
}

Section comparisonMaps(const Alternatives& alternatives) {
    Section section{comparisonMapsKey, msg("Maps")};
    if (const MapLayer* score = mappedScore(alternatives)) {
        for (std::size_t index = 0; index < alternatives.size(); ++index)
            section.blocks.emplace_back(scoreMap(alternatives, *score, index));
        for (std::size_t index = 1; index < alternatives.size(); ++index)
            section.blocks.emplace_back(differenceMap(alternatives.front(), alternatives[index], *score));
    }
    return section;
}

} // namespace

const MapLayer* mappedScore(const std::vector<Alternative>& alternatives) {
    const std::vector<const MapLayer*> scores = comparableScores(alternatives);
    for (const MapLayer* score : scores)
        if (score->values.front().first.list != ListKind::Flows)
            return score;
    return scores.empty() ? nullptr : scores.front();
}

Findings comparisonFindings(const Comparison& comparison) {
    const Alternatives& alternatives = comparison.alternatives;
    const std::vector<Ranking> rankings = rankHeadlines(alternatives);
    Findings findings;
    findings.sections.push_back(comparisonSummary(comparison, rankings));
    if (alternatives.size() < 2)
        return findings;
    findings.sections.push_back(comparisonCharts(alternatives, rankings));
    findings.sections.push_back(comparisonWinners(alternatives));
    findings.sections.push_back(comparisonMaps(alternatives));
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
