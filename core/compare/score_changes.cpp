#include "core/compare/score_changes.h"

#include "core/findings/element_namer.h"
#include "core/model/fields.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::compare {
namespace {

Uncertainty errorIn(const MapLayer* layer, const ElementRef& element) {
    const auto found = layer->errors.find(element);
    return found == layer->errors.end() ? Uncertainty() : found->second;
}

double averageIn(const MapLayer& layer) {
    double sum = 0;
    for (const auto& [element, value] : layer.values)
        sum += std::isfinite(value) ? std::abs(value) : 0;
    return layer.values.empty() ? 0 : sum / static_cast<double>(layer.values.size());
}

Estimate sureChange(double before, double after, double halfWidth, double average) {
    constexpr double slight = 1e-3;
    const double scale = std::max(std::min(std::abs(before), std::abs(after)), average);
    const bool sure = after != before && std::abs(after - before) > std::max(slight * scale, halfWidth);
    return {sure ? after - before : 0, halfWidth};
}

bool isInBoth(const ScoreChange& each) {
    return each.before && each.after;
}

std::vector<ScoreChange> withSign(const std::vector<ScoreChange>& all, double sign) {
    std::vector<ScoreChange> some;
    std::ranges::copy_if(all, std::back_inserter(some),
                         [sign](const ScoreChange& each) { return sign * each.change.value > 0; });
    return some;
}

Row scoreChangeRow(const ScoreChange& each) {
    Row row{{each.element.id}, {each.element}, false, {{}}};
    for (const std::optional<Number>& figure : {each.before, each.after}) {
        row.cells.push_back(figure ? Cell(figure->value) : Cell());
        row.errors.push_back({figure ? figure->margin : 0});
    }
    row.cells.push_back(isInBoth(each) ? Cell(each.change.value) : Cell(each.after ? msg("Added") : msg("Removed")));
    row.errors.push_back({each.change.halfWidth});
    return row;
}

} // namespace

std::vector<const MapLayer*> comparableScores(const std::vector<Alternative>& alternatives) {
    std::vector<const MapLayer*> scores;
    for (const Alternative& alternative : alternatives)
        for (const MapLayer& score : alternative.findings.scores)
            if (!score.values.empty() && std::ranges::count(scores, score.key, &MapLayer::key) == 0)
                scores.push_back(&score);
    return scores;
}

ListKind scoredList(const MapLayer& score) {
    return score.values.front().first.list;
}

Message scoreTitle(const MapLayer& score) {
    return score.measure.title.empty() ? score.title
                                       : msg("%1: %2", schemaOf(scoredList(score)).title, score.measure.title);
}

const MapLayer* findScore(const Alternative& alternative, std::string_view key) {
    const auto found = std::ranges::find(alternative.findings.scores, key, &MapLayer::key);
    return found == alternative.findings.scores.end() ? nullptr : &*found;
}

ScoreChanges::ScoreChanges(const Alternative& reference, const Alternative& other, const MapLayer& measured)
    : from(reference), to(other), score(measured) {
    const MapLayer* before = findScore(from, score.key);
    const MapLayer* after = findScore(to, score.key);
    std::map<ElementRef, ScoreChange> byElement;
    for (const auto& [layer, side] : {std::pair{before, &ScoreChange::before}, {after, &ScoreChange::after}})
        if (layer != nullptr)
            for (const auto& [element, value] : layer->values)
                byElement[element].*side = Number{value, score.measure.format, errorIn(layer, element).halfWidth()};
    const double average = before != nullptr ? averageIn(*before) : 0;
    for (auto& [element, each] : byElement) {
        each.element = element;
        if (each.before && each.after)
            each.change = sureChange(each.before->value, each.after->value,
                                     halfWidthOfDifference(errorIn(before, element), errorIn(after, element)), average);
        elements.push_back(std::move(each));
    }
    std::ranges::stable_sort(elements, std::greater<>(),
                             [](const ScoreChange& each) { return std::abs(each.change.value); });
}

std::vector<ScoreChange> ScoreChanges::losers() const {
    return withSign(elements, 1);
}

std::vector<ScoreChange> ScoreChanges::winners() const {
    return withSign(elements, -1);
}

std::size_t ScoreChanges::inBoth() const {
    return std::ranges::count_if(elements, isInBoth);
}

const ScoreChange* ScoreChanges::find(const ElementRef& element) const {
    const auto found = std::ranges::find(elements, element, &ScoreChange::element);
    return found == elements.end() ? nullptr : &*found;
}

std::vector<Column> beforeAndAfterColumns(const Alternative& from, const Alternative& to, const Axis& measure) {
    const auto helpIn = [&](const Alternative& each) {
        return msg("%1 in “%2”.", measure.title, alternativeTitle(each.scenario));
    };
    return {{"before", msg("Before"), {}, helpIn(from), measure.format},
            {"after", msg("After"), {}, helpIn(to), measure.format},
            {.key = "change",
             .title = msg("Change"),
             .help = msg("After less before. The change in a percentage is in percentage points."),
             .format = measure.format,
             .change = true}};
}

Table winnersAndLosersTable(const ScoreChanges& changes, bool losersOnly) {
    const MapLayer& score = changes.score;
    Table table{"comparison_" + score.key, msg("%1 in “%2”", scoreTitle(score), alternativeTitle(changes.to.scenario)),
                beforeAndAfterColumns(changes.from, changes.to, score.measure)};
    table.columns.insert(table.columns.begin(),
                         {"id", schemaOf(scoredList(score)).noun, {}, msg("Its name in the project.")});
    table.whenEmpty =
        losersOnly ? msg("Nothing surely gets worse in this measure.") : msg("Nothing surely changes in this measure.");
    table.caption = msg("The largest changes come first. A change above zero is for the worse.");
    for (const ScoreChange& each : changes.elements)
        if (losersOnly ? each.change.value > 0 : each.change.value != 0 || !isInBoth(each))
            table.rows.push_back(scoreChangeRow(each));
    for (const Alternative* alternative : {&changes.to, &changes.from}) {
        if (!alternative->project)
            continue;
        const ElementNamer namer(*alternative->project);
        for (Row& row : table.rows)
            if (!std::holds_alternative<NamedElements>(row.cells.front()))
                row.cells.front() = namer.cell(row.elements.front());
    }
    return table;
}

Paragraph winnersAndLosersSentence(const ScoreChanges& changes) {
    const std::vector<ScoreChange> winners = changes.winners();
    const std::vector<ScoreChange> losers = changes.losers();
    const auto first = [&](const std::vector<ScoreChange>& some) {
        const ElementRef& element = some.front().element;
        return changes.to.project ? ElementNamer(*changes.to.project).name(element, NameForm::Short)
                                  : verbatim(element.id);
    };
    return sentencesTogether({msg("%2 in “%1”. Better: %3. Worse: %4. Not surely different: %5.",
                                  alternativeTitle(changes.to.scenario), scoreTitle(changes.score), winners.size(),
                                  losers.size(), changes.inBoth() - winners.size() - losers.size()),
                              winners.empty() ? Message() : msg("%1 gains most.", first(winners)),
                              losers.empty() ? Message() : msg("%1 loses most.", first(losers))});
}

} // namespace trunkline::compare
