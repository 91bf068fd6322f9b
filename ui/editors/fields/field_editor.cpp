#include "ui/editors/fields/field_editor.h"

#include "core/io/text/value_text.h"
#include "core/model/references.h"
#include "core/model/validation.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"

#include <QAction>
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
    if (refusal_ != nullptr)
        refusal_->hide();
    display();
}

std::optional<Value> FieldEditor::commonValue() const {
    Value first = valueAt(target_.rows.front());
    for (std::size_t at = 1; at < target_.rows.size(); ++at)
        if (valueAt(target_.rows[at]) != first)
            return std::nullopt;
    return first;
}

bool FieldEditor::apply(const std::function<Value(std::size_t)>& valueFor, const QString& mergeKey) {
    target_.locate();
    std::vector<std::pair<std::size_t, Value>> changes;
    for (const std::size_t row : target_.rows) {
        Value value = valueFor(row);
        if (const std::optional<Message> why = whyInvalid(field_, value))
            return refuse(*why);
        if ((value.index() == 0 ? field_.fallback : value) != valueAt(row))
            changes.emplace_back(row, std::move(value));
    }
    const auto change = [&](Project& edited) {
        for (const auto& [row, value] : changes)
            field_.set(edited, row, value);
    };
    const QString name = text(msg("Change “%1”", field_.title));
    if (!changes.empty() && target_.list == ListKind::Scenarios)
        target_.document.editBase(name, change, mergeKey);
    else if (!changes.empty())
        target_.document.edit(name, change, mergeKey);
    target_.locate();
    if (!target_.rows.empty())
        refresh();
    return true;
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
    if (refusal_ == nullptr) {
        refusal_ = warningLabel();
        refusal_->setObjectName("refusal");
        body_->addWidget(refusal_);
    }
    refusal_->setText(text(why));
    refusal_->show();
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

QString severalValuesText() {
    return text(msg("Several values"));
}

} // namespace trunkline::ui
