#include "core/model/references.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/inherited_prices.h"
#include "ui/editors/percentages.h"
#include "ui/editors/tables/element_columns.h"
#include "ui/language/language.h"

#include <QCheckBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include <array>

namespace trunkline::ui {
namespace {

/// Any value, as one line of text with its unit.
class LineEditor : public FieldEditor {
public:
    LineEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), line_(new CommitLine(field.title, [this](const std::string& typed) {
              const std::optional<Value> value = read(withImpliedPercent(field_, typed));
              return value && applyToAll(*value);
          })) {
        QBoxLayout* row = rowOf({line_});
        if (!field.unit.empty() || isPrice(field)) {
            unit_ = plainLabel(text(field.unit));
            unit_->setWordWrap(false);
            row->addWidget(unit_);
        }
        body_->addLayout(row);
        setMainControl(line_);
    }

private:
    void display() override {
        const std::optional<Value> value = commonValue();
        line_->setPlaceholderText(value ? inheritedText() : severalValuesText());
        if (isPrice(field_))
            unit_->setText(qs(project().currency).left(4));
        line_->display(value ? editorText(field_, *value) : QString());
    }

    QString inheritedText() const {
        const Value price = inheritedPrice(field_, project(), target_.list, target_.rows.front());
        for (const std::size_t row : target_.rows)
            if (inheritedPrice(field_, project(), target_.list, row) != price)
                return severalValuesText();
        return editorText(field_, price);
    }

    CommitLine* line_;
    QLabel* unit_ = nullptr;
};

class ParagraphEditor : public FieldEditor {
public:
    ParagraphEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), box_(new QPlainTextEdit) {
        box_->setTabChangesFocus(true);
        box_->setFixedHeight((target.list == ListKind::Scenarios ? 3 : 7) * fontMetrics().lineSpacing());
        body_->addWidget(box_);
        setMainControl(box_);
        connect(box_, &QPlainTextEdit::textChanged, this,
                [this] { apply([this](std::size_t) { return box_->toPlainText().toStdString(); }, qs(field_.key)); });
    }

    bool isWide() const override { return true; }

private:
    void display() override {
        const QString words = qs(std::get<std::string>(valueAt(target_.rows.front())));
        const QSignalBlocker quiet(box_);
        if (words != box_->toPlainText())
            box_->setPlainText(words);
    }

    QPlainTextEdit* box_;
};

class FlagEditor : public FieldEditor {
public:
    FlagEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), box_(new QCheckBox) {
        body_->addWidget(box_);
        setMainControl(box_);
        connect(box_, &QCheckBox::clicked, this, [this] { applyToAll(box_->checkState() != Qt::Unchecked); });
    }

private:
    void display() override {
        const std::optional<Value> value = commonValue();
        box_->setTristate(!value);
        box_->setCheckState(!value ? Qt::PartiallyChecked : *value == Value(true) ? Qt::Checked : Qt::Unchecked);
    }

    QCheckBox* box_;
};

/// One of the field's choices, or of the elements that it may name.
class ChoiceEditor : public FieldEditor {
public:
    ChoiceEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), box_(new Chooser(field.title)) {
        body_->addWidget(box_);
        setMainControl(box_);
        connect(box_, &QComboBox::activated, this,
                [this](int index) { applyToAll(keys_[index].empty() ? Value() : Value(keys_[index])); });
    }

private:
    void display() override {
        keys_ = field_.refersTo ? candidatesFor(project(), field_) : Ids();
        QStringList titles = toStringList(keys_);
        for (const Choice& choice : field_.choices) {
            keys_.push_back(choice.key);
            titles << text(choice.title);
        }
        if (field_.refersTo && !field_.required) {
            keys_.insert(keys_.begin(), std::string());
            titles.prepend(QString());
        }
        std::optional<Value> value = valueInForce(field_, project(), target_.rows.front());
        for (const std::size_t row : target_.rows)
            if (value && valueInForce(field_, project(), row) != *value)
                value.reset();
        const std::string key = value && value->index() != 0 ? std::get<std::string>(*value) : std::string();
        const auto found = value ? std::ranges::find(keys_, key) : keys_.end();
        box_->setPlaceholderText(value ? qs(key) : severalValuesText());
        box_->setItems(titles);
        box_->setCurrentIndex(found == keys_.end() ? -1 : static_cast<int>(found - keys_.begin()));
    }

    Chooser* box_;
    Ids keys_;
};

/// Any number of the field's choices, ticked in a menu.
class TicksEditor : public FieldEditor {
public:
    TicksEditor(EditTarget& target, const Field& field) : FieldEditor(target, field), button_(new QPushButton) {
        button_->setMenu(new QMenu(button_));
        button_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        for (const Choice& choice : field.choices) {
            QAction* tick = button_->menu()->addAction(text(choice.title));
            tick->setCheckable(true);
            connect(tick, &QAction::triggered, this, [this, &choice](bool on) {
                modify<Ids>([&](Ids& keys) {
                    std::erase(keys, choice.key);
                    if (on)
                        keys.push_back(choice.key);
                });
            });
        }
        body_->addWidget(button_);
        setMainControl(button_);
    }

private:
    void display() override {
        const Ids keys = std::get<Ids>(valueAt(target_.rows.front()));
        QStringList titles;
        for (std::size_t at = 0; at < field_.choices.size(); ++at) {
            QAction* tick = button_->menu()->actions().at(static_cast<int>(at));
            tick->setChecked(std::ranges::count(keys, field_.choices[at].key) > 0);
            if (tick->isChecked())
                titles << tick->text();
        }
        const Message summary = titles.empty() ? msg("Choose") : msg("%1 chosen", titles.size());
        button_->setText(titles.size() == 1 ? titles.front() : text(summary));
        button_->setToolTip(titles.empty() ? toolTip() : plainTip(titles.join(", ")));
    }

    QPushButton* button_;
};

/// The two sites that a link joins.
class EndsEditor : public FieldEditor {
public:
    EndsEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), boxes_{new Chooser(msg("From")), new Chooser(msg("To"))} {
        for (Chooser* box : boxes_) {
            body_->addWidget(box);
            connect(box, &QComboBox::activated, this, [this] {
                Ids ends;
                for (const Chooser* each : boxes_)
                    if (each->currentIndex() > 0)
                        ends.push_back(each->currentText().toStdString());
                if (ends.size() == 1)
                    refuse(msg("Choose both ends, or neither."));
                else
                    applyToAll(ends);
            });
        }
        setMainControl(boxes_[0]);
    }

private:
    void display() override {
        const QStringList sites = QStringList{QString()} + toStringList(candidatesFor(project(), field_));
        const QStringList ends = toStringList(std::get<Ids>(valueAt(target_.rows.front())));
        for (int end = 0; end < 2; ++end) {
            boxes_[end]->setItems(sites);
            boxes_[end]->setCurrentIndex(static_cast<int>(sites.indexOf(ends.value(end))));
        }
    }

    std::array<Chooser*, 2> boxes_;
};

} // namespace

std::unique_ptr<FieldEditor> makeFieldEditor(EditTarget& target, const Field& field) {
    if (field.key == "description" || field.key == "recommendation")
        return std::make_unique<ParagraphEditor>(target, field);
    if (field.key == "ends")
        return std::make_unique<EndsEditor>(target, field);
    if (field.key == "needs")
        return makeNeedsEditor(target, field);
    if (field.key == "shares")
        return makeLoadSharingEditor(target, field);
    if (field.type == FieldType::Flag)
        return std::make_unique<FlagEditor>(target, field);
    if (field.type == FieldType::Choice || field.type == FieldType::Id)
        return std::make_unique<ChoiceEditor>(target, field);
    if (field.type == FieldType::Ids && !field.choices.empty())
        return std::make_unique<TicksEditor>(target, field);
    if (field.type == FieldType::Ids && field.refersTo)
        return makeNamesEditor(target, field);
    if (field.type == FieldType::IdLists)
        return makeListsEditor(target, field);
    if (field.type == FieldType::Shape)
        return makeShapeEditor(target, field);
    if (field.type == FieldType::Shares)
        return makeSharesEditor(target, field);
    if (field.type == FieldType::Bundles)
        return makeBundlesEditor(target, field);
    if (field.type == FieldType::Failure && target.list == ListKind::Components)
        return makeFailureEditor(target, field);
    return std::make_unique<LineEditor>(target, field);
}

} // namespace trunkline::ui
