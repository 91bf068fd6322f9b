#include "ui/editors/field_form.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/inherited_prices.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QToolButton>

#include <map>

namespace trunkline::ui {

FieldForm::FieldForm(Document& document, const Ids& keys, QWidget* parent)
    : QWidget(parent), target_(new EditTarget{document}), grid_(new QGridLayout(this)) {
    build(keys);
}

FieldForm::FieldForm(Workspace& workspace, ListKind list, const Ids& keys, QWidget* parent)
    : QWidget(parent), target_(new EditTarget{workspace.document(), &workspace, list}), grid_(new QGridLayout(this)) {
    build(keys);
}

FieldForm::FieldForm(Workspace& workspace, const std::vector<Group>& groups)
    : target_(new EditTarget{workspace.document(), &workspace}), grid_(new QGridLayout(this)) {
    for (const Group& group : groups) {
        QLabel* heading = group.title.empty() ? nullptr : sectionLabel(group.title);
        if (heading != nullptr)
            grid_->addWidget(heading, grid_->rowCount(), 0, 1, 2);
        for (const std::string& key : group.keys)
            addRow(key, heading, group.advanced);
    }
    build({});
}

FieldForm::~FieldForm() {
    discardTypingIn(*this);
}

Ids FieldForm::studyKeys(std::string_view prefix) {
    Ids keys;
    for (const Field& field : schemaOf(ListKind::Study).fields)
        if (field.key.starts_with(prefix))
            keys.push_back(field.key);
    return keys;
}

void FieldForm::addRow(const std::string& key, QWidget* heading, std::optional<bool> advanced) {
    const Field* field = schemaOf(target_->list).field(key);
    if (field == nullptr)
        return;
    FieldEditor* editor = makeFieldEditor(*target_, *field).release();
    QLabel* title = editor->isWide() ? sectionLabel(field->title) : plainLabel(text(field->title));
    title->setToolTip(editor->toolTip());
    const int row = grid_->rowCount();
    if (editor->isWide()) {
        grid_->addWidget(title, row, 0, 1, 2);
        grid_->addWidget(editor, row + 1, 0, 1, 2);
    } else {
        title->setFixedWidth(16 * fontMetrics().averageCharWidth());
        grid_->addWidget(title, row, 0);
        grid_->addWidget(editor, row, 1);
    }
    rows_.push_back({title, editor, heading, advanced.value_or(field->advanced)});
}

void FieldForm::build(const Ids& keys) {
    grid_->setContentsMargins({});
    grid_->setVerticalSpacing(4);
    grid_->setColumnStretch(1, 1);
    for (const std::string& key : keys)
        addRow(key);
    more_ = smallButton("moreFields", msg("Advanced"), {}, [this] { refresh(); });
    more_->setCheckable(true);
    more_->setAutoRaise(true);
    more_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    grid_->addWidget(more_, grid_->rowCount(), 0, 1, 2, Qt::AlignLeft);
    refresh_ = new LazyRefresh(this, [this] { refresh(); });
    connect(&target_->document, &Document::changed, refresh_, &LazyRefresh::request);
    marking_ = new LazyRefresh(this, [this] { markProblems(); });
    if (target_->workspace != nullptr)
        connect(&target_->workspace->check(), &ProjectCheck::problemsChanged, marking_, &LazyRefresh::request);
}

void FieldForm::markProblems() {
    if (target_->workspace == nullptr)
        return;
    const Ids ids = target_->list == ListKind::Study || target_->list == ListKind::Project ? Ids{""} : target_->ids;
    const ProblemMarks marks(target_->workspace->check().problems(), target_->list, ids);
    for (const Row& row : rows_)
        row.editor->mark(marks.on(ids, [&](const std::string& key) { return key == row.editor->field().key; }));
}

void FieldForm::setElements(Ids ids) {
    if (ids != target_->ids) {
        target_->ids = std::move(ids);
        discardTypingIn(*this);
        refresh_->request();
        markProblems();
    }
    refresh_->flush();
}

void FieldForm::setFieldVisible(const std::string& key, bool visible) {
    for (Row& row : rows_)
        if (row.editor->field().key == key && std::exchange(row.wanted, visible) != visible)
            refresh_->request();
}

QWidget* FieldForm::reveal(const std::string& key) {
    for (const Row& row : rows_) {
        if (row.editor->field().key != key)
            continue;
        if (row.advanced)
            more_->setChecked(true);
        refresh();
        row.editor->setFocus(Qt::ShortcutFocusReason);
        return row.editor;
    }
    return nullptr;
}

void FieldForm::refresh() {
    target_->locate();
    const Project& project = target_->document.project();
    const std::vector<std::size_t>& rows = target_->rows;
    bool anyFolded = false;
    std::map<QWidget*, bool> headings;
    for (const Row& row : rows_) {
        const Field& field = row.editor->field();
        const auto isGiven = [&](std::size_t each) { return isInUse(field, project, target_->list, each); };
        // A value that means nothing for its kind is still shown, or it could never be cleared.
        const bool applies = row.wanted && !rows.empty() && std::ranges::all_of(rows, [&](std::size_t each) {
                                 return appliesTo(field, project, target_->list, each) || isGiven(each);
                             });
        const bool folded = applies && row.advanced && std::ranges::none_of(rows, isGiven);
        const bool visible = applies && (!folded || more_->isChecked());
        anyFolded = anyFolded || folded;
        if (visible)
            row.editor->refresh();
        row.title->setVisible(visible);
        row.editor->setVisible(visible);
        if (row.heading != nullptr)
            headings[row.heading] = headings[row.heading] || visible;
    }
    for (const auto& [heading, visible] : headings)
        heading->setVisible(visible);
    more_->setArrowType(more_->isChecked() ? Qt::DownArrow : Qt::RightArrow);
    more_->setVisible(anyFolded);
}

} // namespace trunkline::ui
