#include "core/io/text/value_text.h"
#include "core/model/failure_forms.h"
#include "core/model/year.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QToolButton>

namespace trunkline::ui {
namespace {

/// A component's failure data in any of its forms, with what it amounts to.
class FailureEditor : public FieldEditor {
public:
    FailureEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), form_(new Chooser(field.title)), outcome_(plainLabel()) {
        form_->setPlaceholderText(severalValuesText());
        form_->setItems({text(msg("Never fails")), text(msg("Unavailability")), text(msg("Time to failure")),
                         text(msg("Failure rate"))});
        connect(form_, &QComboBox::activated, this, [this](int index) {
            apply([&](std::size_t row) {
                return failureValue(inForm(project(), project().components[row], static_cast<FailureForm>(index)));
            });
        });
        QToolButton* catalogue = smallButton("fromCatalogue", msg("Take from the catalogue"), "catalogue", [this] {
            apply([this](std::size_t row) {
                return failureValue(catalogueFailure(project(), project().components[row].kind));
            });
        });
        body_->addLayout(rowOf({form_, catalogue}));
        auto* grid = new QGridLayout;
        grid->setColumnStretch(1, 1);
        body_->addLayout(grid);
        for (const FailurePart& part : failureParts())
            addLine(*grid, part);
        outcome_->setObjectName("downtime");
        body_->addWidget(outcome_);
        setMainControl(form_);
    }

    bool isWide() const override { return true; }

private:
    struct PartLine {
        const FailurePart* part;
        QLabel* title;
        CommitLine* line;
        QLabel* unit;
    };

    void addLine(QGridLayout& grid, const FailurePart& part) {
        auto* line = new CommitLine(part.field.title, [this, &part](const std::string& typed) {
            const io::ParsedValue parsed = io::parseValue(part.field, typed, language());
            if (parsed.error)
                return refuse(*parsed.error);
            return apply([&](std::size_t row) { return failureValue(changed(row, part, parsed.value).failure); });
        });
        line->setObjectName(qs(part.field.key));
        line->setToolTip(plainTip(text(part.field.help)));
        connect(line, &QLineEdit::textChanged, this, [this, line, &part](const QString& typed) {
            if (line->hasFocus())
                preview(part, typed.toStdString());
        });
        const PartLine added{&part, plainLabel(text(part.field.title)), line, plainLabel(text(part.field.unit))};
        const int row = static_cast<int>(lines_.size());
        added.title->setWordWrap(false);
        added.unit->setWordWrap(false);
        grid.addWidget(added.title, row, 0);
        grid.addWidget(added.line, row, 1);
        grid.addWidget(added.unit, row, 2);
        lines_.push_back(added);
    }

    Component changed(std::size_t row, const FailurePart& part, const Value& value) const {
        Component component = project().components[row];
        const auto* number = std::get_if<double>(&value);
        component.failure = withPart(component.failure, part, number ? std::optional(*number) : std::nullopt);
        return component;
    }

    void preview(const FailurePart& part, const std::string& typed) {
        target_.locate();
        const io::ParsedValue parsed = io::parseValue(part.field, typed, language());
        if (parsed.error)
            outcome_->setText(text(*parsed.error));
        else if (!target_.rows.empty())
            showOutcome([&](std::size_t row) {
                const bool untouched = typed.empty() && target_.rows.size() > 1;
                return unavailability(untouched ? project().components[row] : changed(row, part, parsed.value));
            });
    }

    void showOutcome(const std::function<double(std::size_t row)>& unavailabilityOf) {
        Numbers values;
        std::ranges::transform(target_.rows, std::back_inserter(values), unavailabilityOf);
        const auto [least, most] = std::ranges::minmax(values);
        outcome_->setText(text(
            least == most ? msg("Unavailability %1: down %2 minutes a year.", most, most * minutesInYear)
                          : msg("Down from %1 to %2 minutes a year.", least * minutesInYear, most * minutesInYear)));
    }

    /// What `read` gives for every row, if they agree.
    template <typename Read>
    auto agreed(const Read& read) const {
        auto first = std::make_optional(read(project().components[target_.rows.front()]));
        for (const std::size_t row : target_.rows)
            if (read(project().components[row]) != *first)
                return decltype(first)();
        return first;
    }

    void display() override {
        const auto form = agreed([](const Component& each) { return formOf(each.failure); });
        form_->setCurrentIndex(form ? static_cast<int>(*form) : -1);
        const bool byLength = std::ranges::any_of(target_.rows, [this](std::size_t row) {
            const Component& each = project().components[row];
            return each.lengthKm || !each.ends.empty() || (each.failure && each.failure->fitPerKm);
        });
        for (const PartLine& each : lines_) {
            const FailurePart& part = *each.part;
            const bool wanted = (part.form ? part.form == form : form != FailureForm::Never) &&
                                (byLength || part.member != &Failure::fitPerKm);
            const auto shown = agreed([&](const Component& component) {
                const std::optional<double> number = component.failure ? *component.failure.*part.member : std::nullopt;
                return number ? Value(*number) : Value();
            });
            each.line->setPlaceholderText(shown ? QString() : severalValuesText());
            each.line->display(qs(io::valueText(part.field, shown.value_or(Value()), language())));
            for (QWidget* widget : std::initializer_list<QWidget*>{each.title, each.line, each.unit})
                widget->setVisible(wanted);
        }
        showOutcome([this](std::size_t row) { return unavailability(project().components[row]); });
        outcome_->setVisible(form != FailureForm::Never);
    }

    Chooser* form_;
    QLabel* outcome_;
    std::vector<PartLine> lines_;
};

} // namespace

std::unique_ptr<FieldEditor> makeFailureEditor(EditTarget& target, const Field& field) {
    return std::make_unique<FailureEditor>(target, field);
}

} // namespace trunkline::ui
