#include "ui/results/failure_picker.h"

#include "core/model/element_names.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/tick_list.h"

#include <QComboBox>
#include <QCompleter>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QToolTip>

#include <algorithm>

namespace trunkline::ui {

FailurePicker::FailurePicker(Document& document)
    : document_(document), adder_(new QComboBox), list_(new TickList),
      repair_(new QPushButton(text(msg("Repair all")))), keep_(new QPushButton(text(msg("Keep")))) {
    adder_->setObjectName("failByName");
    adder_->setAccessibleName(text(msg("Fail a component…")));
    adder_->setEditable(true);
    adder_->setInsertPolicy(QComboBox::NoInsert);
    adder_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    adder_->lineEdit()->setPlaceholderText(adder_->accessibleName());
    adder_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    adder_->completer()->setFilterMode(Qt::MatchContains);
    list_->setObjectName("failedComponents");
    list_->setAccessibleName(text(msg("Failed components")));
    list_->setToolTip(text(msg("Untick a component to repair it")));
    repair_->setObjectName("repairAll");
    keep_->setObjectName("keepState");
    keep_->setToolTip(text(msg("Keep this state among the study's extra states, which every run reports on")));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(adder_, 0, 0);
    layout->addWidget(repair_, 0, 1);
    layout->addWidget(keep_, 0, 2);
    layout->addWidget(list_, 1, 0, 1, 3);
    layout->setColumnStretch(0, 1);

    // Queued, as each answer changes the widget that is still handling the user's input.
    const auto failLater = [this] {
        QTimer::singleShot(0, this, [this, typed = adder_->currentText()] { failTyped(typed); });
    };
    connect(adder_, &QComboBox::activated, this, failLater);
    connect(adder_->lineEdit(), &QLineEdit::returnPressed, this, failLater);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QTimer::singleShot(0, this, [this, id = item->data(Qt::UserRole).toString().toStdString()] { toggle(id); });
    });
    connect(repair_, &QPushButton::clicked, this, [this] { setFailed({}); });
    connect(keep_, &QPushButton::clicked, this, &FailurePicker::keepState);
    auto* listing = new LazyRefresh(this, [this] { listComponents(); });
    connect(&document, &Document::replaced, this, [this] { setFailed({}); });
    connect(&document, &Document::changed, this, [this, listing] {
        listing->request();
        setFailed(failed_);
    });
    refresh();
}

void FailurePicker::setFailed(const Ids& failed) {
    Ids known;
    for (const std::string& id : failed)
        if (document_.ids().component(id) >= 0 && std::ranges::count(known, id) == 0)
            known.push_back(id);
    const bool different = std::exchange(failed_, known) != known;
    refresh();
    if (different)
        Q_EMIT changed();
}

void FailurePicker::toggle(const std::string& component) {
    Ids next = failed_;
    if (std::erase(next, component) == 0)
        next.push_back(component);
    setFailed(next);
}

QString FailurePicker::nameOf(const std::string& component) const {
    return qs(shortNameOf(document_.project(), document_.ids(), {ListKind::Components, component}));
}

/// Takes a component's name as it is listed, or its id alone.
void FailurePicker::failTyped(const QString& typed) {
    const std::vector<Component>& components = document_.project().components;
    const int listed = adder_->findText(typed);
    const std::string id =
        listed >= 0 && listed < std::ssize(components) ? components[listed].id : typed.trimmed().toStdString();
    if (document_.ids().component(id) < 0) {
        if (!id.empty())
            QToolTip::showText(adder_->mapToGlobal(adder_->rect().bottomLeft()),
                               plainTip(text(msg("There is no component “%1”.", id))), adder_);
        return;
    }
    Ids more = failed_;
    more.push_back(id);
    setFailed(more);
}

void FailurePicker::listComponents() {
    QStringList names;
    for (const Component& component : document_.project().components)
        names << nameOf(component.id);
    adder_->clear();
    adder_->addItems(names);
    adder_->setCurrentIndex(-1);
}

void FailurePicker::keepState() {
    document_.edit(text(msg("Keep the state")),
                   [state = failed_](Project& project) { project.study.extraStates.push_back(state); });
}

void FailurePicker::refresh() {
    adder_->setCurrentIndex(-1);
    adder_->clearEditText();
    list_->clear();
    for (const std::string& id : failed_)
        list_->addTickable(nameOf(id), qs(id), true);
    const bool kept = std::ranges::any_of(document_.project().study.extraStates, [this](const Ids& state) {
        return std::ranges::is_permutation(state, failed_);
    });
    // The study belongs to the base, so it cannot name a component that only a scenario has.
    const bool inBase = std::ranges::all_of(
        failed_, [this](const std::string& id) { return findById(document_.base().components, id) != nullptr; });
    repair_->setEnabled(!failed_.empty());
    keep_->setEnabled(!failed_.empty() && !kept && inBase);
    keep_->setText(kept && !failed_.empty() ? text(msg("Kept")) : text(msg("Keep")));
}

} // namespace trunkline::ui
