#include "core/compare/score_changes.h"

#include "core/findings/element_namer.h"
#include "core/model/fields.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::compare {
namespace {

/// One alternative's score for each element.
class ElementScores {
public:
    ElementScores(const Alternative& alternative, const MapLayer& score) {
        const auto layer = std::ranges::find(alternative.findings.scores, score.key, &MapLayer::key);
        if (layer != alternative.findings.scores.end()) {
            values_.insert(layer->values.begin(), layer->values.end());
            errors_ = &layer->errors;
        }
        for (const auto& [element, value] : values_)
            average_ += std::isfinite(value) ? std::abs(value) / static_cast<double>(values_.size()) : 0;
    }

    const std::map<ElementRef, double>& values() const { return values_; }

    std::optional<double> of(const ElementRef& element) const {
        const auto found = values_.find(element);
        return found == values_.end() ? std::nullopt : std::optional(found->second);
    }

    /// The change to `other` of an element that both have. It counts as 0 if its range includes that, or if it is
    /// slight beside the element's value or beside the average.
    Estimate change(const ElementScores& other, const ElementRef& element) const {
        constexpr double slight = 1e-3;
        const double before = values_.at(element);
        const double after = other.values_.at(element);
        const double scale = std::max(std::min(std::abs(before), std::abs(after)), average_);
        const double halfWidth = halfWidthOfDifference(errorOf(element), other.errorOf(element));
        const bool sure = after != before && std::abs(after - before) > std::max(slight * scale, halfWidth);
        return {sure ? after - before : 0, halfWidth};
    }

    Uncertainty errorOf(const ElementRef& element) const {
        return errors_ != nullptr && errors_->contains(element) ? errors_->at(element) : Uncertainty();
    }

private:
    std::map<ElementRef, double> values_;
    const std::map<ElementRef, Uncertainty>* errors_ = nullptr;
    double average_ = 0;
};

const ListSchema& scoredList(const MapLayer& score) {
    return schemaOf(score.values.front().first.list);
}

std::vector<Column> scoreChangeColumns(const std::vector<Alternative>& alternatives, const MapLayer& score) {
    const Message reference = alternativeTitle(alternatives.front().scenario);
    std::vector<Column> columns{{"id", scoredList(score).noun, {}, msg("Its name in the project.")},
                                {"reference", reference, {}, score.measure.title, score.measure.format}};
    for (std::size_t index = 1; index < alternatives.size(); ++index)
        columns.push_back({"change_" + std::to_string(index + 1), alternativeTitle(alternatives[index].scenario),
                           msg("change"),
                           msg("The value in this alternative less that in “%1”. Below zero is better, and zero means "
                               "that no change is sure.",
                               reference),
                           score.measure.format});
    return columns;
}

/// The element's row, and the largest change in it: 0 if there is none, and just above 0 if the element is only added
/// or removed.
std::pair<double, Row> scoreChangeRow(const std::vector<ElementScores>& scores, const ElementRef& element) {
    const std::optional<double> before = scores.front().of(element);
    Row row{{element.id, before ? Cell(*before) : Cell()}, {element}};
    row.errors.resize(scores.size() + 1);
    row.errors[1] = scores.front().errorOf(element);
    double largest = 0;
    for (std::size_t index = 1; index < scores.size(); ++index) {
        const std::optional<double> after = scores[index].of(element);
        if (before && after) {
            const auto [change, halfWidth] = scores.front().change(scores[index], element);
            row.errors[index + 1] = {halfWidth};
            largest = std::max(largest, std::abs(change));
            row.cells.emplace_back(change);
        } else if (before || after) {
            largest = std::max(largest, std::numeric_limits<double>::min());
            row.cells.emplace_back(std::in_place_type<Message>, after ? msg("Added") : msg("Removed"));
        } else {
            row.cells.emplace_back();
        }
    }
    return {largest, std::move(row)};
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

Table winnersAndLosersTable(const std::vector<Alternative>& alternatives, const MapLayer& score) {
    std::vector<ElementScores> scores;
    std::map<ElementRef, double> elements;
    for (const Alternative& alternative : alternatives) {
        const ElementScores& added = scores.emplace_back(alternative, score);
        elements.insert(added.values().begin(), added.values().end());
    }
    std::vector<std::pair<double, Row>> rows;
    for (const auto& entry : elements)
        if (auto row = scoreChangeRow(scores, entry.first); row.first > 0)
            rows.push_back(std::move(row));
    std::ranges::stable_sort(rows, std::greater<>(), &std::pair<double, Row>::first);

    Table table{"comparison_" + score.key, score.title, scoreChangeColumns(alternatives, score)};
    table.whenEmpty = msg("Nothing surely changes in this measure.");
    for (auto& row : rows)
        table.rows.push_back(std::move(row.second));
    // An element that only some alternatives have is named from the first of them.
    for (const Alternative& alternative : alternatives) {
        if (!alternative.project)
            continue;
        const ElementNamer namer(*alternative.project);
        for (Row& row : table.rows)
            if (!std::holds_alternative<NamedElements>(row.cells.front()))
                row.cells.front() = namer.cell(row.elements.front());
    }
    return table;
}

Paragraph winnersAndLosersSentence(const std::vector<Alternative>& alternatives, const MapLayer& score,
                                   std::size_t index) {
    std::size_t winners = 0;
    std::size_t losers = 0;
    const MapLayer changes = differenceMap(alternatives.front(), alternatives[index], score);
    for (const auto& [element, change] : changes.values) {
        winners += change < 0 ? 1 : 0;
        losers += change > 0 ? 1 : 0;
    }
    Message text = msg("%2 in “%1”. Better: %3. Worse: %4. Not surely different: %5.",
                       alternativeTitle(alternatives[index].scenario), score.title, winners, losers,
                       changes.values.size() - winners - losers);
    const auto extremes = std::ranges::minmax_element(changes.values, {}, &std::pair<ElementRef, double>::second);
    const auto named = [&](const ElementRef& element) {
        return changes.project ? ElementNamer(*changes.project).name(element, NameForm::Short) : verbatim(element.id);
    };
    if (winners > 0)
        text = msg("%1 %2", text, msg("%1 gains most.", named(extremes.min->first)));
    if (losers > 0)
        text = msg("%1 %2", text, msg("%1 loses most.", named(extremes.max->first)));
    return {text};
}

MapLayer scoreMap(const std::vector<Alternative>& alternatives, const MapLayer& score, std::size_t index) {
    MapLayer layer{"comparison_" + score.key + "_" + std::to_string(index + 1),
                   msg("%1: %2", alternativeTitle(alternatives[index].scenario), score.title), score.plane,
                   score.measure, score.diverging};
    layer.project = alternatives[index].project;
    const ElementScores own(alternatives[index], score);
    layer.values.assign(own.values().begin(), own.values().end());
    for (const Alternative& alternative : alternatives) {
        const ElementScores other(alternative, score);
        for (const auto& entry : other.values())
            layer.sharedScale.push_back(entry.second);
    }
    return layer;
}

MapLayer differenceMap(const Alternative& from, const Alternative& to, const MapLayer& score) {
    MapLayer layer{"difference_" + score.key + "_" + to.scenario,
                   msg("“%1” less “%2”", alternativeTitle(to.scenario), alternativeTitle(from.scenario)),
                   score.plane,
                   {msg("Change: %1", score.measure.title), score.measure.format},
                   true};
    layer.project = to.project;
    const ElementScores before(from, score);
    const ElementScores after(to, score);
    MapLayer::Mark added{msg("Added")};
    for (const auto& [element, value] : after.values()) {
        if (before.of(element))
            layer.values.emplace_back(element, before.change(after, element).value);
        else
            added.elements.push_back(element);
    }
    if (!added.elements.empty())
        layer.marks.push_back(std::move(added));
    return layer;
}

} // namespace trunkline::compare
