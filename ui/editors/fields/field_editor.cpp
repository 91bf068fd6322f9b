#include "ui/editors/fields/field_editor.h"

#include "core/io/text/value_text.h"
#include "core/model/field_edits.h"
#include "core/model/references.h"
#include "core/model/validation.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {

void EditTarget::locate() {
    rows.clear();
    if (list == ListKind::Study || list == ListKind::Project) {
        rows.push_back(0);
    } else if (list == ListKind::Scenarios) {
        for (std::size_t row = 0; row < document.project().scenarios.size(); ++row)
            if (std::ranges::count(ids, document.project().scenarios[row].name) > 0)
                rows.push_back(row);
    } else {
        for (const std::string& id : ids)
            if (const int row = document.ids().find(list, id); row >= 0)
                rows.push_back(row);
    }
}

FieldEditor::FieldEditor(EditTarget& target, const Field& field)
    : target_(target), field_(field), body_(new QVBoxLayout(this)) {
    body_->setContentsMargins({});
    body_->setSpacing(3);
    setToolTip(plainTip(text(field.help)));
}

void FieldEditor::refresh() {
    if (remarkIsFor_ != std::pair(target_.document.revision(), target_.ids))
        showUnder(remark_, "refusal", std::nullopt);
    display();
}

void FieldEditor::mark(const std::optional<ProblemMark>& problems) {
    showUnder(problems_, "fieldProblems", problems);
}

void FieldEditor::showUnder(QLabel*& label, const char* name, const std::optional<ProblemMark>& shown) {
    if (label == nullptr && shown) {
        label = plainLabel();
        label->setObjectName(name);
        body_->addWidget(label);
    }
    if (label != nullptr)
        showMark(*label, shown);
}

std::optional<Value> FieldEditor::commonValue() const {
    Value first = valueAt(target_.rows.front());
    for (std::size_t at = 1; at < target_.rows.size(); ++at)
        if (valueAt(target_.rows[at]) != first)
            return std::nullopt;
    return first;
}

bool FieldEditor::apply(const std::function<Value(std::size_t)>& valueFor, const QString& mergeKey) {
    return applyTo(field_, valueFor, mergeKey);
}

bool FieldEditor::applyTo(const Field& field, const std::function<Value(std::size_t)>& valueFor,
                          const QString& mergeKey) {
    target_.locate();
    std::vector<std::pair<std::size_t, Value>> changes;
    for (const std::size_t row : target_.rows) {
        Value value = valueFor(row);
        if (const std::optional<Message> why = whyInvalid(field, value))
            return refuse(*why);
        if ((value.index() == 0 ? field.fallback : value) != field.get(project(), row))
            changes.emplace_back(row, std::move(value));
    }
    const auto change = [&](Project& edited) {
        for (const auto& [row, value] : changes)
            editField(field, edited, row, value);
    };
    const QString name = changeName(field, target_.ids);
    Problems outcome;
    if (!changes.empty() && target_.list == ListKind::Scenarios)
        target_.document.editBase(name, change, mergeKey);
    else if (!changes.empty())
        outcome = target_.document.edit(name, change, mergeKey);
    target_.locate();
    remarkIsFor_ = {target_.document.revision(), target_.ids};
    // The field and a lone element are in plain sight, and need no naming.
    for (Problem& problem : outcome)
        if (target_.ids == Ids{problem.element.id} && problem.element.list == target_.list)
            problem = {problem.severity, problem.code, problem.message, {}, {}, {}, problem.scenario};
    showUnder(remark_, "refusal", markOf(outcome));
    if (!target_.rows.empty() && (!hasErrors(outcome) || findChild<QComboBox*>() != nullptr))
        display(); // A refused text stays to be corrected, but a refused choice must not seem to hold.
    return !hasErrors(outcome);
}

bool FieldEditor::applyToAll(const Value& value) {
    return apply([&](std::size_t) { return value; });
}

std::optional<Value> FieldEditor::read(const std::string& typed) {
    target_.locate();
    if (target_.rows.empty())
        return std::nullopt;
    io::ParsedValue parsed = io::parseValue(field_, typed, project(), target_.list, target_.rows.front(), language());
    if (!parsed.error)
        parsed.error = whyDangling(project(), target_.document.ids(), field_, parsed.value);
    if (!parsed.error)
        return std::move(parsed.value);
    refuse(*parsed.error);
    return std::nullopt;
}

bool FieldEditor::refuse(const Message& why) {
    remarkIsFor_ = {};
    showUnder(remark_, "refusal", ProblemMark{Severity::Error, text(why)});
    return false;
}

void FieldEditor::setMainControl(QWidget* control) {
    control->setObjectName(qs(field_.key));
    control->setAccessibleName(text(field_.title));
    control->setAccessibleDescription(text(field_.help));
    setFocusProxy(control);
}

void FieldEditor::addActionButtons(std::initializer_list<const char*> names) {
    for (const char* name : names) {
        auto* action = target_.workspace == nullptr ? nullptr : target_.workspace->window()->findChild<QAction*>(name);
        if (action == nullptr)
            continue;
        auto* button = new QToolButton;
        button->setObjectName(QString(name) + "Button");
        button->setDefaultAction(action);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        body_->addWidget(button);
    }
}

QString changeName(const Field& field, const Ids& ids) {
    const Message change = msg("Change “%1”", field.title);
    return text(ids.empty() || ids.front().empty() ? change : msg("%1: %2", change, listOf(ids, 2)));
}

QString severalValuesText() {
    return text(msg("Several values"));
}

} // namespace trunkline::ui
