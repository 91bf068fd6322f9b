#include "core/io/text/value_text.h"
#include "core/model/references.h"
#include "core/network/lengths.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/fields/field_editor.h"
#include "ui/editors/new_elements.h"
#include "ui/language/language.h"

#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

void appendNew(Ids& ids, const Ids& more) {
    for (const std::string& id : more)
        if (std::ranges::count(ids, id) == 0)
            ids.push_back(id);
}

CommitLine* lineForNames(CommitLine::Commit commit, std::function<Ids()> names) {
    auto* line = new CommitLine(msg("Add by name"), std::move(commit));
    line->setPlaceholderText(line->accessibleName());
    line->offer(std::move(names));
    return line;
}

/// A list of elements, such as what a component rests on or a connection's path. Of many rows it shows the names that
/// all have, and adds to or removes from each.
class NamesEditor : public FieldEditor {
public:
    NamesEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), links_(new LinkLabel(target.workspace, [this](const std::string& id) {
              modify<Ids>([&](Ids& ids) { std::erase(ids, id); });
          })) {
        CommitLine* line = lineForNames([this](const std::string& typed) { return add(typed); },
                                        [this] { return candidatesFor(project(), field_); });
        links_->setObjectName(qs(field.key) + "Links");
        body_->addWidget(links_);
        body_->addWidget(line);
        setMainControl(line);
        if (field.key == "working")
            addActionButtons({"layWorking", "layShortest"});
        else if (field.key == "backup")
            addActionButtons({"layBackup", "layDiverse"});
        else if (field.key == "depends_on")
            addActionButtons({"layUnder"});
    }

    bool isWide() const override { return true; }

private:
    bool add(const std::string& typed) {
        const bool oneName = target_.document.ids().find(*field_.refersTo, typed) >= 0;
        const std::optional<Value> names = oneName ? Value(Ids{typed}) : read(typed);
        return names && (names->index() == 0 || modify<Ids>([&](Ids& ids) { appendNew(ids, std::get<Ids>(*names)); }));
    }

    /// "412 km:", or nothing if the path has no length.
    QString lengthText(const Ids& path) const {
        const IdIndex& ids = target_.document.ids();
        double km = 0;
        for (const std::string& id : path)
            if (const int row = ids.component(id); row >= 0)
                km += linkLengthKm(project(), ids, row).value_or(0);
        return km > 0 ? text(msg("%1:", msg("%1 km", km))) : QString();
    }

    void display() override {
        Ids common = std::get<Ids>(valueAt(target_.rows.front()));
        for (std::size_t at = 1; at < target_.rows.size() && !common.empty(); ++at) {
            const Ids ids = std::get<Ids>(valueAt(target_.rows[at]));
            std::erase_if(common, [&](const std::string& id) { return std::ranges::count(ids, id) == 0; });
        }
        const QString length =
            target_.list == ListKind::Connections && target_.rows.size() == 1 ? lengthText(common) : QString();
        std::vector<ElementRef> elements;
        for (std::string& id : common)
            elements.push_back({*field_.refersTo, std::move(id)});
        links_->setElements(std::move(elements), length);
        if (auto* under = findChild<QToolButton*>("layUnderButton")) {
            const ComponentKind kind = project().components[target_.rows.front()].kind;
            under->setVisible(kind == ComponentKind::Carrier || kind == ComponentKind::Cable);
        }
    }

    LinkLabel* links_;
};

/// The bundles of one trunk group, each with its circuits and its path. Many groups get only the map's buttons.
class BundlesEditor : public FieldEditor {
public:
    BundlesEditor(EditTarget& target, const Field& field)
        : FieldEditor(target, field), list_(new QVBoxLayout), total_(plainLabel()),
          add_(smallButton("addBundle", msg("Add a bundle"), "add",
                           [this] { modify<Bundles>([](Bundles& bundles) { bundles.push_back({usualCircuits}); }); })) {
        body_->addLayout(list_);
        body_->addLayout(rowOf({total_, add_}));
        addActionButtons({"layBundle", "layShortest", "layDiverse"});
        setFocusProxy(add_);
    }

    bool isWide() const override { return true; }

private:
    static constexpr std::size_t mostShown = 40;

    struct Card {
        QWidget* frame;
        CommitLine* circuits;
        LinkLabel* path;
    };

    bool modifyBundle(std::size_t index, const std::function<void(Bundle&)>& change) {
        return modify<Bundles>([&](Bundles& bundles) {
            if (index < bundles.size())
                change(bundles[index]);
        });
    }

    bool setCircuits(std::size_t index, const std::string& typed) {
        const Field count{.required = true, .maximum = field_.maximum, .type = FieldType::Integer};
        const io::ParsedValue parsed = io::parseValue(count, typed, language());
        if (parsed.error)
            return refuse(*parsed.error);
        return modifyBundle(
            index, [&](Bundle& bundle) { bundle.circuits = static_cast<int>(std::get<double>(parsed.value)); });
    }

    bool extendPath(std::size_t index, const std::string& typed) {
        const IdIndex& ids = target_.document.ids();
        Ids names{typed};
        if (ids.component(typed) < 0 && ids.connection(typed) < 0) {
            const io::ParsedValue parsed = io::parseValue({.type = FieldType::Ids}, typed, language());
            if (parsed.error)
                return refuse(*parsed.error);
            names = parsed.value.index() == 0 ? Ids() : std::get<Ids>(parsed.value);
        }
        if (const std::optional<Message> why = whyDangling(project(), ids, field_, Bundles{{0, names}}))
            return refuse(*why);
        return modifyBundle(index, [&](Bundle& bundle) { appendNew(bundle.via, names); });
    }

    void addCard() {
        const std::size_t index = cards_.size();
        const QString number = QString::number(index + 1);
        auto* frame = new QFrame;
        frame->setFrameShape(QFrame::StyledPanel);
        auto* circuits =
            new CommitLine(msg("Circuits"), [=, this](const auto& typed) { return setCircuits(index, typed); });
        circuits->setObjectName("circuits" + number);
        circuits->setMaximumWidth(64);
        auto* path = new LinkLabel(target_.workspace, [=, this](const std::string& id) {
            modifyBundle(index, [&](Bundle& bundle) { std::erase(bundle.via, id); });
        });
        CommitLine* more = lineForNames([=, this](const std::string& typed) { return extendPath(index, typed); },
                                        [this] { return candidatesFor(project(), field_); });
        more->setObjectName("via" + number);
        QToolButton* remove = smallButton("removeBundle" + number, msg("Remove"), "remove", [=, this] {
            modify<Bundles>([&](Bundles& bundles) {
                if (index < bundles.size())
                    bundles.erase(bundles.begin() + static_cast<std::ptrdiff_t>(index));
            });
        });
        auto* layout = new QVBoxLayout(frame);
        layout->setContentsMargins(5, 3, 3, 4);
        layout->setSpacing(3);
        layout->addLayout(rowOf(
            {plainLabel(text(msg("Bundle %1", index + 1))), circuits, plainLabel(text(msg("circuits"))), remove}));
        layout->addWidget(path);
        layout->addWidget(more);
        list_->addWidget(frame);
        cards_.push_back({frame, circuits, path});
    }

    void display() override {
        const bool one = target_.rows.size() == 1;
        const Bundles bundles = one ? std::get<Bundles>(valueAt(target_.rows.front())) : Bundles();
        while (cards_.size() < std::min(bundles.size(), mostShown))
            addCard();
        for (std::size_t index = 0; index < cards_.size(); ++index) {
            cards_[index].frame->setVisible(index < bundles.size());
            if (index >= bundles.size())
                continue;
            cards_[index].circuits->display(QString::number(bundles[index].circuits));
            std::vector<ElementRef> path;
            for (const std::string& id : bundles[index].via)
                path.push_back(
                    {target_.document.ids().component(id) < 0 ? ListKind::Connections : ListKind::Components, id});
            cards_[index].path->setElements(std::move(path));
        }
        long long circuits = 0;
        for (const std::size_t row : target_.rows)
            circuits += totalCircuits(project().trunks[row]);
        total_->setText(text(bundles.size() > mostShown ? msg("The Tables tab shows all %1 bundles.", bundles.size())
                                                        : msg("Circuits in all: %1", circuits)));
        add_->setVisible(one);
    }

    QVBoxLayout* list_;
    QLabel* total_;
    QToolButton* add_;
    std::vector<Card> cards_;
};

} // namespace

std::unique_ptr<FieldEditor> makeNamesEditor(EditTarget& target, const Field& field) {
    return std::make_unique<NamesEditor>(target, field);
}

std::unique_ptr<FieldEditor> makeBundlesEditor(EditTarget& target, const Field& field) {
    return std::make_unique<BundlesEditor>(target, field);
}

} // namespace trunkline::ui
