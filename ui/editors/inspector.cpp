#include "ui/editors/inspector.h"

#include "core/model/fields.h"
#include "core/model/kind_names.h"
#include "core/model/relations.h"
#include "core/planning/repair/homing.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/editors/inherited_prices.h"
#include "ui/editors/problem_marks.h"
#include "ui/editors/renaming.h"
#include "ui/language/language.h"

#include <QAction>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

/// The field that names an element, and has a line of its own. Null for the project.
const Field* idFieldOf(ListKind list) {
    return list == ListKind::Project ? nullptr : &schemaOf(list).fields.front();
}

bool namesElement(ListKind list, const std::string& key) {
    return key == "id" || (idFieldOf(list) != nullptr && key == idFieldOf(list)->key);
}

/// Plain fields come before the wide editors, and advanced ones last. Many elements cannot share a place or a route.
Ids inspectedKeys(ListKind list, bool many) {
    std::vector<const Field*> fields;
    for (const Field& field : schemaOf(list).fields) {
        const bool own = field.type == FieldType::Position || field.type == FieldType::IdLists || field.key == "ends" ||
                         field.key == "needs";
        if (&field != idFieldOf(list) && !(many && own))
            fields.push_back(&field);
    }
    std::ranges::stable_sort(fields, {}, [](const Field* field) {
        const bool wide = field->type == FieldType::IdLists || field->type == FieldType::Bundles ||
                          (field->type == FieldType::Ids && field->key != "ends");
        // Each of these stands under the list that it is about: the supports, or the routes.
        if (field->key == "needs" || field->key == "shares" || field->key == "also_to")
            return 3;
        if (field->key == "max_calls") // Above the prices of its sessions.
            return 0;
        return isPrice(*field) ? 1 : field->advanced ? 4 : wide ? 2 : int{field->type == FieldType::Failure};
    });
    Ids keys;
    for (const Field* field : fields)
        keys.push_back(field->key);
    return keys;
}

QWidget* makeHomingOffer(Workspace& workspace) {
    auto* offer = new QWidget;
    offer->setObjectName("homingOffer");
    QLabel* words = plainLabel();
    QToolButton* button = smallButton("homeButton", msg("Home on tandems…"), {}, [&workspace] {
        workspace.window()->findChild<QAction*>("homeExchanges")->trigger();
    });
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* layout = new QVBoxLayout(offer);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addWidget(words);
    layout->addWidget(button);
    showMark(*words, ProblemMark{Severity::Note, text(msg("No trunk group reaches it yet. One step can give it groups "
                                                          "over diverse paths, traffic and routes."))});
    return offer;
}

QToolButton* makeProtectButton() {
    auto* button = new QToolButton;
    button->setObjectName("protectButton");
    button->setText(text(msg("Protect")));
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

/// Hides the fields that mean nothing until another is set.
void hideIdleFields(FieldForm& form, const Document& document, ListKind list, const Ids& ids) {
    const auto showIfAny = [&](const char* key, const auto& elements, const auto& test) {
        form.setFieldVisible(key, std::ranges::any_of(ids, [&](const std::string& id) {
                                 const int row = document.ids().find(list, id);
                                 return row >= 0 && test(elements[row]);
                             }));
    };
    const Project& project = document.project();
    if (list == ListKind::Components)
        showIfAny("needs", project.components,
                  [](const Component& each) { return each.needs || each.dependsOn.size() > 1; });
    if (list == ListKind::Flows)
        showIfAny("shares", project.flows,
                  [](const Flow& each) { return each.routes.size() > 1 || !each.shares.empty(); });
    if (list != ListKind::Connections)
        return;
    showIfAny("priority", project.connections,
              [](const Connection& each) { return each.restoration != Restoration::None || each.priority != 0; });
    showIfAny("sla.fee", project.connections, [](const Connection& each) { return each.sla != Contract(); });
}

} // namespace

Inspector::Inspector(Workspace& workspace)
    : workspace_(workspace), layout_(new QVBoxLayout(this)), formsLayout_(new QVBoxLayout),
      title_(headingLabel(QString(), 1.1)), lists_(new Chooser(msg("Kind of element to edit"))),
      name_(new CommitLine(msg("Name"),
                           [this](const std::string& typed) {
                               const auto why = renameAndFollow(workspace_, ElementRef(named_), typed);
                               refusal_->setText(text(why.value_or(Message())));
                               refusal_->setVisible(why.has_value());
                               refresh_->flush();
                               return !why;
                           })),
      refusal_(warningLabel()), problems_(plainLabel()), homing_(makeHomingOffer(workspace)),
      protect_(makeProtectButton()),
      hint_(mutedLabel(text(msg("Select elements on the map, in the tree or in a table to "
                                "edit them here.")))),
      refresh_(new LazyRefresh(this, [this] { refresh(); })) {
    setObjectName("inspectorPanel");
    name_->setObjectName("elementName");
    lists_->setObjectName("inspectedList");
    layout_->setContentsMargins(8, 6, 8, 6);
    layout_->setSpacing(4);
    layout_->addLayout(rowOf({title_, protect_}));
    for (QWidget* widget : std::initializer_list<QWidget*>{lists_, name_, refusal_, problems_, homing_})
        layout_->addWidget(widget);
    layout_->addLayout(formsLayout_);
    layout_->addWidget(hint_);
    hint_->setContentsMargins(0, 8, 0, 0);
    supports_ = addRelations("restsOn", msg("All that it rests on"));
    riders_ = addRelations("ridesOn", msg("All that rides on it"));
    layout_->addStretch(1);
    connect(&workspace.document(), &Document::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.selection(), &Selection::changed, refresh_, &LazyRefresh::request);
    connect(&workspace.check(), &ProjectCheck::problemsChanged, this, &Inspector::markProblems);
    connect(lists_, &QComboBox::activated, this, [this](int index) {
        list_ = selectedLists_[index];
        refresh();
    });
}

Inspector::~Inspector() {
    discardTypingIn(*this);
}

QWidget* Inspector::reveal(ListKind list, const std::string& key) {
    list_ = list;
    refresh();
    if (!namesElement(list, key))
        return form_->reveal(key);
    name_->setFocus(Qt::ShortcutFocusReason);
    return name_;
}

Inspector::Relations Inspector::addRelations(const QString& name, const Message& title) {
    Relations relations{sectionLabel(title), new QVBoxLayout};
    relations.layout->setObjectName(name);
    layout_->addWidget(relations.heading);
    layout_->addLayout(relations.layout);
    return relations;
}

void Inspector::showRelations(Relations& relations, const std::vector<ElementRef>& elements) {
    const Document& document = workspace_.document();
    std::map<std::pair<ListKind, ComponentKind>, std::vector<ElementRef>> groups;
    for (const ElementRef& element : elements) {
        const bool component = element.list == ListKind::Components;
        groups[{element.list,
                component ? document.project().components[document.ids().find(element)].kind : ComponentKind::Site}]
            .push_back(element);
    }
    while (relations.lines.size() < groups.size()) {
        relations.lines.push_back(new LinkLabel(&workspace_));
        relations.lines.back()->setObjectName(relations.layout->objectName());
        relations.layout->addWidget(relations.lines.back());
    }
    auto line = relations.lines.begin();
    for (auto& [group, members] : groups) {
        const Message title =
            group.first == ListKind::Components ? pluralOf(group.second) : schemaOf(group.first).title;
        (*line++)->setElements(std::move(members), text(msg("%1:", title)));
    }
    std::for_each(line, relations.lines.end(), [](LinkLabel* spare) { spare->setElements({}); });
    relations.heading->setVisible(!groups.empty());
}

void Inspector::chooseList() {
    std::map<ListKind, std::size_t> counts;
    for (const ElementRef& element : workspace_.selection().elements())
        ++counts[element.list];
    if (!counts.contains(list_))
        list_ = counts.empty() ? ListKind::Project : counts.begin()->first;
    selectedLists_.clear();
    QStringList titles;
    for (const auto& [list, count] : counts) {
        selectedLists_.push_back(list);
        titles << text(msg("%1 (%2)", schemaOf(list).title, count));
    }
    lists_->setItems(titles);
    lists_->setCurrentIndex(static_cast<int>(std::ranges::find(selectedLists_, list_) - selectedLists_.begin()));
    lists_->setVisible(counts.size() > 1);
}

void Inspector::showForm(const Ids& ids) {
    FieldForm*& form = forms_[{list_, ids.size() > 1}];
    if (form == nullptr) {
        form = new FieldForm(workspace_, list_, inspectedKeys(list_, ids.size() > 1), this);
        formsLayout_->addWidget(form);
    }
    if (form_ != nullptr && form_ != form)
        form_->hide();
    form_ = form;
    hideIdleFields(*form_, workspace_.document(), list_, ids);
    form_->setElements(ids);
    form_->show();
}

void Inspector::markProblems() {
    const ListSchema& schema = schemaOf(list_);
    const auto hasNoEditor = [&](const std::string& key) {
        return namesElement(list_, key) || schema.field(key) == nullptr;
    };
    const Ids ids = workspace_.selection().ids(list_);
    showMark(*problems_, ProblemMarks(workspace_.check().problems(), list_, ids).on(ids, hasNoEditor));
}

void Inspector::offerHoming(int row) {
    const Project& project = workspace_.document().project();
    const Component* exchange = list_ == ListKind::Components && row >= 0 ? &project.components[row] : nullptr;
    homing_->setVisible(exchange != nullptr && exchange->kind == ComponentKind::Exchange &&
                        std::ranges::none_of(project.trunks,
                                             [&](const TrunkGroup& trunk) {
                                                 return trunk.from == exchange->id || trunk.to == exchange->id;
                                             }) &&
                        !planning::tandemsOf(project).empty());
}

void Inspector::refresh() {
    const Document& document = workspace_.document();
    chooseList();
    const Ids ids = workspace_.selection().ids(list_);
    const int row = ids.size() == 1 ? document.ids().find(list_, ids.front()) : -1;
    const ListSchema& schema = schemaOf(list_);
    if (list_ == ListKind::Components && row >= 0)
        title_->setText(text(kindChoice(document.project().components[row].kind).title));
    else
        title_->setText(text(ids.size() > 1 ? msg("%1 (%2)", schema.title, ids.size()) : schema.noun));

    const ElementRef named = row >= 0 ? ElementRef{list_, ids.front()} : ElementRef();
    name_->display(qs(named.id));
    if (std::exchange(named_, named) != named)
        name_->discardTyping();
    name_->setVisible(row >= 0);
    refusal_->hide();
    hint_->setVisible(ids.empty());
    showForm(ids);
    markProblems();
    offerHoming(row);
    if (const auto* protect =
            protect_->menu() == nullptr ? workspace_.window()->findChild<QAction*>("protect") : nullptr)
        protect_->setMenu(protect->menu());
    protect_->setVisible(list_ == ListKind::Components || list_ == ListKind::Connections);

    const std::vector<ElementRef> one(row >= 0 ? 1 : 0, named);
    showRelations(supports_, row < 0 ? one : restsOn(document.project(), document.ids(), one));
    showRelations(riders_, row < 0 ? one : ridesOn(document.project(), document.ids(), document.dependencies(), one));
}

} // namespace trunkline::ui
