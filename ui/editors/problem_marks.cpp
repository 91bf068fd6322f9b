#include "ui/editors/problem_marks.h"

#include "core/model/fields.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QLabel>
#include <QStringList>

#include <algorithm>
#include <unordered_set>

namespace trunkline::ui {
namespace {

constexpr qsizetype mostMessages = 3;

QString firstFew(QStringList messages, const QString& separator) {
    if (const qsizetype more = messages.size() - mostMessages; more > 0) {
        messages.resize(mostMessages);
        messages << text(msg("And %1 more.", more));
    }
    return messages.join(separator);
}

bool isMarked(const Problem& problem, ListKind list) {
    return problem.element.list == list && problem.scenario.empty() && problem.severity != Severity::Note;
}

} // namespace

ProblemMarks::ProblemMarks(const Problems& problems, ListKind list) {
    for (const Problem& problem : problems)
        if (isMarked(problem, list))
            byElement_[problem.element.id].push_back(problem);
}

ProblemMarks::ProblemMarks(const Problems& problems, ListKind list, const std::vector<std::string>& ids) {
    const std::unordered_set<std::string_view> wanted(ids.begin(), ids.end());
    for (const Problem& problem : problems)
        if (isMarked(problem, list) && wanted.contains(problem.element.id))
            byElement_[problem.element.id].push_back(problem);
}

std::optional<ProblemMark> ProblemMarks::on(const std::vector<std::string>& ids,
                                            const std::function<bool(const std::string&)>& test) const {
    Severity worst = Severity::Note;
    QStringList messages;
    for (const std::string& id : ids) {
        const auto found = byElement_.find(id);
        if (found == byElement_.end())
            continue;
        for (const Problem& problem : found->second) {
            if (test && !test(problem.field))
                continue;
            worst = std::min(worst, problem.severity);
            messages << (messages.size() >= mostMessages ? QString()
                         : ids.size() > 1                ? text(msg("%1: %2", id, problem.message))
                                                         : text(problem.message));
        }
    }
    return messages.empty() ? std::nullopt : std::optional(ProblemMark{worst, firstFew(messages, "\n")});
}

QString inWords(const Problems& problems) {
    QStringList messages;
    for (Problem problem : problems) {
        if (const Field* field = schemaOf(problem.element.list).field(problem.field))
            problem.field = field->title.render(language());
        messages << text(describe(problem));
    }
    return firstFew(messages, " ");
}

QColor markColour(Severity severity) {
    return severity == Severity::Error     ? QColor(213, 50, 30)
           : severity == Severity::Warning ? QColor(230, 159, 0)
                                           : QColor(0, 114, 178);
}

QIcon markIcon(Severity severity) {
    return icon(severity == Severity::Error ? "error" : "warning");
}

void showMark(QLabel& label, const std::optional<ProblemMark>& mark) {
    label.setVisible(mark.has_value());
    if (!mark)
        return;
    const QColor colour = markColour(mark->severity);
    const QString style =
        QString("QLabel { background: rgba(%1, %2, %3, 45); border-left: 3px solid %4; padding: 4px; }")
            .arg(colour.red())
            .arg(colour.green())
            .arg(colour.blue())
            .arg(colour.name());
    if (label.styleSheet() != style)
        label.setStyleSheet(style);
    label.setText(mark->words);
}

std::optional<ProblemMark> markOf(const Problems& outcome) {
    if (outcome.empty())
        return std::nullopt;
    const Severity worst = std::ranges::min(outcome, {}, &Problem::severity).severity;
    return ProblemMark{worst, worst == Severity::Error
                                  ? text(msg("Nothing was changed. %1", inWords({outcome.front()}).toStdString()))
                                  : inWords(outcome)};
}

} // namespace trunkline::ui
