#include "core/io/text/value_text.h"
#include "core/model/references.h"
#include "core/model/repeats.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/language/language.h"

#include <QGridLayout>
#include <QLabel>

#include <algorithm>

namespace trunkline::ui {
namespace {

/// A number for each of some services, exchanges, load periods or kinds, as a small table. A blank number takes its row
/// out. A few candidates all get a row; of many, only those that have a number do, and more are added by name.
class SharesEditor : public FieldEditor {
public:
    SharesEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), grid_(new QGridLayout), note_(mutedLabel()),
          add_(new CommitLine(msg("Add by name"), [this](const std::string& typed) { return add(typed); })) {
        grid_->setColumnStretch(0, 1);
        grid_->setVerticalSpacing(2);
        add_->setObjectName(qs(field.key) + "Line");
        add_->setPlaceholderText(add_->accessibleName());
        add_->offer([this] { return offered(); });
        body_->addLayout(grid_);
        body_->addWidget(add_);
        body_->addWidget(note_);
    }

    bool isWide() const override { return true; }

private:
    static constexpr std::size_t mostOffered = 8;
    static constexpr std::size_t mostShown = 60;

    struct Row {
        QLabel* name;
        CommitLine* number;
        QLabel* unit;
    };

    static Value shareOf(const Shares& shares, const std::string& name) {
        const auto found = std::ranges::find(shares, name, &Shares::value_type::first);
        return found == shares.end() ? Value() : Value(found->second);
    }

    Ids offered() const {
        Ids names = field_.refersTo ? candidatesFor(project(), field_) : Ids();
        for (const Choice& choice : field_.choices)
            names.push_back(choice.key);
        return names;
    }

    /// What holds while the row is blank, where that is a number.
    QString defaultText(const std::string& name) const {
        if (field_.key == "error_factors")
            return text(Number{defaultErrorFactor});
        const LoadPeriod* period = findById(project().loadPeriods, name);
        if (field_.refersTo != ListKind::LoadPeriods || period == nullptr || target_.rows.size() != 1)
            return {};
        return text(Number{project().flows[target_.rows.front()].erlangs * period->trafficScale});
    }

    Field numberField() const { return {.unit = field_.unit, .maximum = field_.maximum, .type = FieldType::Number}; }

    bool set(const std::string& name, const std::string& typed) {
        const io::ParsedValue parsed = io::parseValue(numberField(), typed, language());
        if (parsed.error)
            return refuse(*parsed.error);
        return modify<Shares>([&](Shares& shares) {
            const auto found = std::ranges::find(shares, name, &Shares::value_type::first);
            if (parsed.value.index() == 0)
                std::erase_if(shares, [&](const auto& share) { return share.first == name; });
            else
                (found == shares.end() ? shares.emplace_back(name, 0) : *found).second = std::get<double>(parsed.value);
        });
    }

    /// Gives the name a blank row, and the row the focus.
    bool add(const std::string& name) {
        if (const std::optional<Message> why =
                whyDangling(project(), target_.document.ids(), field_, Shares{{name, 0}}))
            return refuse(*why);
        awaited_ = name;
        target_.locate();
        refresh();
        const auto row = static_cast<std::size_t>(std::ranges::find(names_, name) - names_.begin());
        if (row < names_.size())
            rows_[row].number->setFocus();
        return true;
    }

    void addRow() {
        const std::size_t index = rows_.size();
        const Row row{plainLabel(),
                      new CommitLine(field_.title,
                                     [this, index](const std::string& typed) {
                                         return index >= names_.size() || set(std::string(names_[index]), typed);
                                     }),
                      mutedLabel()};
        row.name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        row.name->setWordWrap(false);
        row.unit->setWordWrap(false);
        row.number->setAlignment(Qt::AlignRight);
        row.number->setFixedWidth(11 * fontMetrics().averageCharWidth());
        grid_->addWidget(row.name, static_cast<int>(index), 0);
        grid_->addWidget(row.number, static_cast<int>(index), 1);
        grid_->addWidget(row.unit, static_cast<int>(index), 2);
        setTabOrder(rows_.empty() ? static_cast<QWidget*>(this) : rows_.back().number, row.number);
        rows_.push_back(row);
    }

    void showRow(const Row& row, const std::string& name, const std::vector<Shares>& all) const {
        const Value first = shareOf(all.front(), name);
        const bool agreed = std::ranges::all_of(all, [&](const Shares& each) { return shareOf(each, name) == first; });
        const auto choice = std::ranges::find(field_.choices, name, &Choice::key);
        row.name->setText(choice == field_.choices.end() ? qs(name) : text(choice->title));
        row.name->setToolTip(plainTip(row.name->text()));
        row.number->setObjectName(qs(field_.key + ":" + name));
        row.number->setAccessibleName(text(msg("%1: %2", field_.title, row.name->text().toStdString())));
        row.number->setPlaceholderText(agreed ? defaultText(name) : "…");
        row.number->display(agreed ? qs(io::valueText(numberField(), first, language())) : QString());
        double total = 0;
        for (const auto& share : all.front())
            total += share.second;
        const bool isWeight = repeatsAddUp(field_) && all.size() == 1 && first.index() != 0 && total > 0;
        row.unit->setText(isWeight ? text(percent(std::get<double>(first) / total)) : text(field_.unit));
    }

    void display() override {
        const Ids candidates = offered();
        names_ = candidates.size() <= mostOffered ? candidates : Ids();
        const auto list = [this](const std::string& name) {
            if (names_.size() <= mostShown && std::ranges::count(names_, name) == 0)
                names_.push_back(name);
        };
        std::vector<Shares> all;
        for (const std::size_t row : target_.rows)
            for (const auto& share : all.emplace_back(std::get<Shares>(valueAt(row))))
                list(share.first);
        if (std::exchange(shownIds_, target_.ids) == target_.ids && std::ranges::count(candidates, awaited_) > 0)
            list(awaited_);
        else
            awaited_.clear();
        note_->setText(text(candidates.empty() ? msg("The list “%1” is empty.", schemaOf(*field_.refersTo).title)
                                               : msg("The table of this list shows the rest.")));
        note_->setVisible(candidates.empty() || names_.size() > mostShown);
        names_.resize(std::min(names_.size(), mostShown));

        while (rows_.size() < names_.size())
            addRow();
        for (std::size_t index = 0; index < rows_.size(); ++index) {
            const Row& row = rows_[index];
            if (index < names_.size())
                showRow(row, names_[index], all);
            for (QWidget* widget : std::initializer_list<QWidget*>{row.name, row.number, row.unit})
                widget->setVisible(index < names_.size());
        }
        add_->setVisible(candidates.size() > mostOffered);
        setFocusProxy(names_.empty() ? add_ : rows_.front().number);
    }

    QGridLayout* grid_;
    QLabel* note_;
    CommitLine* add_;
    std::vector<Row> rows_;
    Ids names_;           ///< Of the rows on show.
    Ids shownIds_;        ///< The elements that they were for.
    std::string awaited_; ///< Added by name, and waiting for its number.
};

} // namespace

std::unique_ptr<FieldEditor> makeSharesEditor(EditTarget& target, const Field& field) {
    return std::make_unique<SharesEditor>(target, field);
}

} // namespace trunkline::ui
