#include "ui/results/failure_picker.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QComboBox>
#include <QCompleter>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

#include <algorithm>

namespace trunkline::ui {

FailurePicker::FailurePicker(Document& document)
    : document_(document), adder_(new QComboBox), list_(new QListWidget),
      repair_(new QPushButton(text(msg("Repair all")))), keep_(new QPushButton(text(msg("Keep")))) {
    adder_->setObjectName("failByName");
    adder_->setAccessibleName(text(msg("Fail a component…")));
    adder_->setEditable(true);
    adder_->setInsertPolicy(QComboBox::NoInsert);
    adder_->setFixedWidth(180);
    adder_->lineEdit()->setPlaceholderText(adder_->accessibleName());
    adder_->completer()->setCompletionMode(QCompleter::PopupCompletion);
    adder_->completer()->setFilterMode(Qt::MatchContains);
    list_->setObjectName("failedComponents");
    list_->setAccessibleName(text(msg("Failed components")));
    list_->setToolTip(text(msg("Untick a component to repair it")));
    list_->setFlow(QListView::LeftToRight);
    list_->setWrapping(true);
    list_->setResizeMode(QListView::Adjust);
    list_->setSpacing(2);
    list_->setFixedHeight(repair_->sizeHint().height() + 2);
    repair_->setObjectName("repairAll");
    keep_->setObjectName("keepState");
    keep_->setToolTip(text(msg("Keep this state among the study's extra states, which every run reports on")));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(adder_);
    layout->addWidget(list_, 1);
    layout->addWidget(repair_);
    layout->addWidget(keep_);

    // Queued, as each answer changes the widget that is still handling the user's input.
    connect(
        adder_, &QComboBox::textActivated, this,
        [this](const QString& id) {
            Ids more = failed_;
            more.push_back(id.toStdString());
            setFailed(more);
        },
        Qt::QueuedConnection);
    connect(list_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        QTimer::singleShot(0, this, [this, id = item->text().toStdString()] { toggle(id); });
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

void FailurePicker::listComponents() {
    QStringList names;
    for (const Component& component : document_.project().components)
        names << qs(component.id);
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
    for (const std::string& id : failed_) {
        auto* item = new QListWidgetItem(qs(id));
        item->setCheckState(Qt::Checked);
        list_->addItem(item);
    }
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
