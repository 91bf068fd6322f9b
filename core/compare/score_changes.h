#pragma once

#include "core/compare/alternatives.h"

/// Winners and losers: how each element's score changes from one alternative to another.
namespace trunkline::compare {

/// The first layer of each key among the alternatives' scores that has values. They point into `alternatives`.
std::vector<const MapLayer*> comparableScores(const std::vector<Alternative>& alternatives);

/// What kind of element the score is of. It must have values.
ListKind scoredList(const MapLayer& score);

/// "Components: Traffic lost (E)". It must have values.
Message scoreTitle(const MapLayer& score);

/// The alternative's layer with that key, or null.
const MapLayer* findScore(const Alternative& alternative, std::string_view key);

struct ScoreChange {
    ElementRef element;
    std::optional<Number> before; ///< Empty for an element that is added.
    std::optional<Number> after;  ///< Empty for one that is removed.
    /// Above zero is worse. It counts as 0 if its range includes that, or if it is slight beside the element's value
    /// or beside the average.
    Estimate change;
};

/// One score in two alternatives. It points to all three.
struct ScoreChanges {
    ScoreChanges(const Alternative& reference, const Alternative& other, const MapLayer& measured);

    const Alternative& from;
    const Alternative& to;
    const MapLayer& score;
    std::vector<ScoreChange> elements; ///< Of either alternative, the largest change first.

    /// Those that surely get worse, the worst first.
    std::vector<ScoreChange> losers() const;
    /// Those that surely get better, the best first.
    std::vector<ScoreChange> winners() const;
    /// How many elements both alternatives have.
    std::size_t inBoth() const;
    /// Null if neither alternative scores it.
    const ScoreChange* find(const ElementRef& element) const;
};

/// Before, after and the change, for each element that surely changes, is added or is removed.
Table winnersAndLosersTable(const ScoreChanges& changes, bool losersOnly = false);

/// How many elements win and lose, and which the most.
Paragraph winnersAndLosersSentence(const ScoreChanges& changes);

/// Columns for a measure in the two alternatives, and for its change.
std::vector<Column> beforeAndAfterColumns(const Alternative& from, const Alternative& to, const Axis& measure);

} // namespace trunkline::compare
