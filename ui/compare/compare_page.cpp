#include "ui/compare/compare_page.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "ui/compare/compared_maps.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace trunkline::ui {
namespace {

constexpr const char* chosenTopicProperty = "chosen";

constexpr const char* comparisonKey = "comparison";

} // namespace

ComparePage::ComparePage(Workspace& workspace)
    : workspace_(workspace), runButton_(new QPushButton(icon("compare"), text(msg("Compare")))), topic_(new QComboBox),
      reference_(new QComboBox), alternatives_(new QListWidget),
      stale_(warningLabel(text(msg("The project has changed since this comparison.")))), empty_(emptyStateLabel()),
      view_(new FindingsView(workspace)) {
    setObjectName("comparePage");
    layOut();
    view_->setSectionMaker([this](const Section& section) -> QWidget* {
        return section.key == compare::comparisonMapsKey ? new ComparedMaps(workspace_, comparison_) : nullptr;
    });
    connect(runButton_, &QPushButton::clicked, this, &ComparePage::run);
    connect(topic_, &QComboBox::activated, this,
            [this] { topic_->setProperty(chosenTopicProperty, topic_->currentData()); });
    connect(alternatives_, &QListWidget::itemChanged, this, &ComparePage::listReferences);
    connect(&workspace.runner(), &Runner::activityChanged, this, &ComparePage::refresh);
    connect(&workspace.document(), &Document::changed, this, &ComparePage::followDocument);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        workspace_.runner().abandon(comparisonKey);
        alternatives_->clear();
        reference_->clear();
        topic_->clear();
        topic_->setProperty(chosenTopicProperty, {});
        comparison_.reset();
        published_ = {};
        view_->setFindings(nullptr, nullptr);
    });
    followDocument();
}

void ComparePage::layOut() {
    runButton_->setObjectName("runComparison");
    topic_->setObjectName("comparedTopic");
    reference_->setObjectName("comparisonReference");
    reference_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    topic_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    alternatives_->setObjectName("comparedAlternatives");
    alternatives_->setAccessibleName(text(msg("Alternatives to compare")));
    alternatives_->setFlow(QListView::LeftToRight);
    alternatives_->setWrapping(true);
    alternatives_->setResizeMode(QListView::Adjust);
    alternatives_->setSpacing(2);
    alternatives_->setFixedHeight(2 * fontMetrics().height() + 18);
    stale_->setObjectName("comparisonStale");

    auto* controls = new QHBoxLayout;
    controls->addWidget(runButton_);
    for (const auto& [title, box] : {std::pair{text(msg("Analysis")), topic_}, {text(msg("Reference")), reference_}}) {
        auto* label = new QLabel(title);
        label->setBuddy(box);
        box->setAccessibleName(title);
        controls->addSpacing(8);
        controls->addWidget(label);
        controls->addWidget(box, box == reference_ ? 1 : 0);
    }
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(controls);
    layout->addWidget(alternatives_);
    layout->addWidget(stale_);
    layout->addWidget(empty_, 1);
    layout->addWidget(view_, 1);
}

void ComparePage::listAlternatives() {
    QStringList unticked;
    for (int row = 0; row < alternatives_->count(); ++row)
        if (alternatives_->item(row)->checkState() == Qt::Unchecked)
            unticked << alternatives_->item(row)->data(Qt::UserRole).toString();
    alternatives_->clear();
    for (const std::string& name : compare::everyAlternative(workspace_.document().base())) {
        auto* item = new QListWidgetItem(text(compare::alternativeTitle(name)));
        item->setData(Qt::UserRole, qs(name));
        item->setCheckState(unticked.contains(qs(name)) ? Qt::Unchecked : Qt::Checked);
        alternatives_->addItem(item);
    }
    listReferences();
}

void ComparePage::listReferences() {
    const QVariant before = reference_->currentData();
    reference_->clear();
    for (int row = 0; row < alternatives_->count(); ++row)
        if (const QListWidgetItem* item = alternatives_->item(row); item->checkState() == Qt::Checked)
            reference_->addItem(item->text(), item->data(Qt::UserRole));
    reference_->setCurrentIndex(std::max(0, reference_->findData(before)));
    refresh();
}

void ComparePage::listTopics() {
    // Remember the analysis only if the user chose it: the default follows the network as it is drawn.
    const QVariant before = topic_->property(chosenTopicProperty);
    const Document& document = workspace_.document();
    topic_->clear();
    for (int index = 0; const Topic& topic : compare::topics()) {
        if (topic.applies(document.base()) || topic.applies(document.project()))
            topic_->addItem(text(topic.title), index);
        ++index;
    }
    topic_->setCurrentIndex(std::max(0, topic_->findData(before)));
}

Ids ComparePage::chosen() const {
    Ids names;
    for (int row = 0; row < reference_->count(); ++row)
        names.insert(row == reference_->currentIndex() ? names.begin() : names.end(),
                     reference_->itemData(row).toString().toStdString());
    return names;
}

void ComparePage::run() {
    if (reference_->count() < 2 || topic_->count() == 0)
        return;
    const Snapshot base = workspace_.document().baseSnapshot();
    const Topic& topic = compare::topics().at(topic_->currentData().toUInt());
    workspace_.runner().start(
        {comparisonKey, text(msg("Comparing")), this},
        [base, names = chosen(), topic](const RunControl& control) {
            auto comparison =
                std::make_shared<const compare::Comparison>(compare::compareAlternatives(*base, names, topic, control));
            return std::pair(comparison, std::make_shared<const Findings>(compare::comparisonFindings(*comparison)));
        },
        [this, base, revision = workspace_.document().revision()](auto outcome) {
            present(std::move(outcome.first), {std::move(outcome.second), base, revision});
        });
}

void ComparePage::present(std::shared_ptr<const compare::Comparison> comparison, Published published) {
    comparison_ = std::move(comparison);
    published_ = std::move(published);
    view_->setFindings(published_.findings, published_.project);
    workspace_.publish(comparisonKey, published_);
    followDocument();
}

void ComparePage::followDocument() {
    // Turning to another scenario raises the revision, but leaves a comparison as true as it was.
    const Document& document = workspace_.document();
    if (published_.project == document.baseSnapshot() && published_.revision != document.revision()) {
        published_.revision = document.revision();
        workspace_.publish(comparisonKey, published_);
    }
    listTopics();
    listAlternatives();
}

void ComparePage::refresh() {
    const bool running = workspace_.runner().isRunning(comparisonKey);
    const bool shown = published_.findings != nullptr;
    runButton_->setEnabled(!running && reference_->count() > 1 && topic_->count() > 0);
    stale_->setVisible(shown && published_.project != workspace_.document().baseSnapshot());
    view_->setVisible(shown);
    empty_->setVisible(!shown);
    if (running)
        empty_->setText(text(msg("Comparing")));
    else if (alternatives_->count() < 2)
        empty_->setText(
            text(msg("There is nothing to compare yet. Add a scenario under Scenarios, or make an alternative "
                     "from the Plan menu.")));
    else if (topic_->count() == 0)
        empty_->setText(text(compare::topics().front().needs));
    else
        empty_->setText(text(msg("Tick two alternatives or more and press Compare to see which is better.")));
}

} // namespace trunkline::ui
