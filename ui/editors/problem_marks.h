#pragma once

#include "core/model/problem.h"

#include <QColor>
#include <QIcon>
#include <QString>

#include <functional>
#include <optional>
#include <unordered_map>

class QLabel;

/// How the editors show problems where they are.
namespace trunkline::ui {

/// The problems of one place, as the worst of their severities and their messages, one a line.
struct ProblemMark {
    Severity severity = Severity::Warning;
    QString words;
};

/// The errors and warnings of one list of the network on show, by element.
class ProblemMarks {
public:
    ProblemMarks() = default;
    ProblemMarks(const Problems& problems, ListKind list);
    /// For these elements alone, which saves copying the thousands of warnings that a large network may have.
    ProblemMarks(const Problems& problems, ListKind list, const std::vector<std::string>& ids);

    /// Of these elements, in the fields whose keys pass the test. A problem of no field has the empty key.
    std::optional<ProblemMark> on(const std::vector<std::string>& ids,
                                  const std::function<bool(const std::string& key)>& test = {}) const;

private:
    std::unordered_map<std::string, Problems> byElement_;
};

/// The first few as a paragraph, each with its element, and with its field by title.
QString inWords(const Problems& problems);

QColor markColour(Severity severity);
QIcon markIcon(Severity severity);
/// Shows the mark in a label on a ground of its colour, or hides the label.
void showMark(QLabel& label, const std::optional<ProblemMark>& mark);
/// The mark for the outcome of an edit. Empty if there is nothing to say.
std::optional<ProblemMark> markOf(const Problems& outcome);

} // namespace trunkline::ui
