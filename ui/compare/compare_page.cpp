#include "ui/compare/compare_page.h"

#include "core/compare/comparison_findings.h"
#include "core/compare/topics.h"
#include "ui/compare/verdict_view.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"
#include "ui/views/tick_list.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QPushButton>

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr const char* chosenTopicProperty = "chosen";

constexpr const char* comparisonKey = "comparison";

/// The explorer stands for the winners and losers, why they lose, and the maps.
std::shared_ptr<const Findings> sectionsForWindow(const Findings& findings) {
    auto shown = std::make_shared<Findings>();
    for (const Section& section : findings.sections) {
        if (section.key == compare::comparisonWinnersKey)
            shown->sections.push_back({section.key, section.title});
        else if (section.key != compare::comparisonWhyKey && section.key != compare::comparisonMapsKey)
            shown->sections.push_back(section);
    }
    return shown;
}

} // namespace

ComparePage::ComparePage(Workspace& workspace)
    : workspace_(workspace), runButton_(new QPushButton(icon("compare"), text(msg("Compare")))), topic_(new QComboBox),
      reference_(new QComboBox), alternatives_(new TickList), stale_(warningLabel()), empty_(emptyStateLabel()),
      view_(new FindingsView(workspace)), showing_(new LazyRefresh(this, [this] { showComparison(); })) {
    setObjectName("comparePage");
    layOut();
    view_->setSectionMaker([this](const Section& section) { return makeSection(section); });
    connect(runButton_, &QPushButton::clicked, this, &ComparePage::run);
    connect(topic_, &QComboBox::activated, this, [this] {
        topic_->setProperty(chosenTopicProperty, topic_->currentData());
        showComparison();
    });
    connect(reference_, &QComboBox::activated, this, &ComparePage::refresh);
    connect(alternatives_, &QListWidget::itemChanged, this, &ComparePage::listReferences);
    connect(&workspace.runner(), &Runner::activityChanged, this, &ComparePage::refresh);
    // Queued, as a job ends just before its result is kept.
    connect(
        &workspace.runner(), &Runner::activityChanged, this,
        [this] {
            if (waiting_)
                run();
        },
        Qt::QueuedConnection);
    connect(&workspace, &Workspace::publishedChanged, this, [this] {
        showing_->request();
        if (isVisible())
            showing_->flush();
    });
    connect(&workspace.document(), &Document::changed, this, &ComparePage::followDocument);
    connect(&workspace.document(), &Document::replaced, this, [this] {
        workspace_.runner().abandon(comparisonKey);
        alternatives_->clear();
        reference_->clear();
        topic_->clear();
        topic_->setProperty(chosenTopicProperty, {});
        waiting_ = false;
        choices_ = {};
        showComparison();
    });
    followDocument();
}

QString ComparePage::question() {
    return text(msg("Which alternative is better?"));
}

void ComparePage::layOut() {
    runButton_->setObjectName("runComparison");
    topic_->setObjectName("comparedTopic");
    reference_->setObjectName("comparisonReference");
    reference_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    topic_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    alternatives_->setObjectName("comparedAlternatives");
    alternatives_->setAccessibleName(text(msg("Alternatives to compare")));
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
    auto* choices = new QVBoxLayout;
    choices->setContentsMargins(6, 4, 6, 0);
    choices->addLayout(controls);
    choices->addWidget(alternatives_);
    choices->addWidget(stale_);
    view_->setPlaceholder(makeInvitation(question(), empty_));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(choices);
    layout->addWidget(view_, 1);
}

void ComparePage::listAlternatives() {
    QStringList unticked;
    for (int row = 0; row < alternatives_->count(); ++row)
        if (alternatives_->item(row)->checkState() == Qt::Unchecked)
            unticked << alternatives_->item(row)->data(Qt::UserRole).toString();
    alternatives_->clear();
    for (const std::string& name : compare::everyAlternative(workspace_.document().base()))
        alternatives_->addTickable(text(compare::alternativeTitle(name)), qs(name), !unticked.contains(qs(name)));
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

std::string ComparePage::chosenMeasure() const {
    const MapLayer* score =
        shown_.comparison ? ChangeExplorer::scoreOnMaps(shown_.comparison->alternatives, choices_.score) : nullptr;
    return score != nullptr ? score->key : std::string();
}

const Topic* ComparePage::chosenTopic() const {
    return topic_->count() > 0 ? &compare::topics().at(topic_->currentData().toUInt()) : nullptr;
}

void ComparePage::run() {
    const Topic* topic = reference_->count() > 1 ? chosenTopic() : nullptr;
    waiting_ = topic != nullptr && workspace_.runner().isRunning(qs(topic->key));
    refresh();
    if (topic == nullptr || waiting_)
        return;
    workspace_.runner().start(
        {comparisonKey, text(msg("Comparing")), this},
        [base = workspace_.document().baseSnapshot(), names = chosen(), topic,
         known = workspace_.results().analyst()](const RunControl& control) {
            Analyst analyst = known;
            const auto comparison =
                std::make_shared<const compare::Comparison>(analyst.compareScenarios(*topic, *base, names, control));
            return std::pair(analyst, KeptComparison{comparison, std::make_shared<const Findings>(
                                                                     compare::comparisonFindings(*comparison))});
        },
        [this, topic](const std::pair<Analyst, KeptComparison>& outcome) {
            workspace_.results().keep(outcome.first);
            workspace_.results().keep(topic->key, outcome.second);
        });
}

void ComparePage::showComparison() {
    const auto& kept = workspace_.results().comparisons();
    const auto found = chosenTopic() != nullptr ? kept.find(chosenTopic()->key) : kept.end();
    const KeptComparison before = std::exchange(shown_, found != kept.end() ? found->second : KeptComparison());
    if (shown_.findings != before.findings)
        view_->setFindings(shown_.findings ? sectionsForWindow(*shown_.findings) : nullptr,
                           workspace_.document().baseSnapshot());
    refresh();
}

QWidget* ComparePage::makeSection(const Section& section) {
    if (section.key == compare::comparisonWinnersKey)
        return explorer_ = new ChangeExplorer(workspace_, shown_.comparison, choices_);
    const bool judged = section.key == compare::comparisonSummaryKey && shown_.comparison->alternatives.size() > 1;
    return judged ? makeSummary(section) : nullptr;
}

QWidget* ComparePage::makeSummary(const Section& section) {
    const auto explain = [this](std::size_t alternative, const ElementRef& loser) {
        view_->showSection(compare::comparisonWinnersKey);
        explorer_->explain(alternative, loser);
    };
    // The verdict's view stands for the paragraphs that are not warnings.
    Section rest = section;
    std::erase_if(rest.blocks, [](const Block& block) {
        const auto* paragraph = std::get_if<Paragraph>(&block);
        return paragraph != nullptr && !paragraph->warning;
    });
    return makeSectionView(
        workspace_, rest, workspace_.document().baseSnapshot(),
        makeVerdictView(shown_.comparison, {explain, [this](const auto& each) { askForDescription(each); }}));
}

void ComparePage::askForDescription(const compare::Alternative& alternative) {
    const std::string name = alternative.scenario;
    const QString before = text(alternative.description);
    const bool wasStale = shown_.stale;
    QInputDialog dialog(this);
    dialog.setWindowTitle(text(msg("Describe “%1”", name)));
    dialog.setLabelText(text(msg("Leave it empty to have one written from the scenario's changes.")));
    dialog.setTextValue(before);
    dialog.resize(640, dialog.sizeHint().height());
    if (dialog.exec() != QDialog::Accepted || dialog.textValue() == before)
        return;
    workspace_.document().editBase(text(msg("Describe the scenario")), [&](Project& base) {
        if (const auto found = std::ranges::find(base.scenarios, name, &Scenario::name); found != base.scenarios.end())
            found->description = dialog.textValue().trimmed().toStdString();
    });
    // Every result is at hand, so this only writes the findings again.
    if (!wasStale)
        run();
}

void ComparePage::followDocument() {
    listTopics();
    listAlternatives();
    showing_->request();
}

void ComparePage::refresh() {
    const bool running = waiting_ || workspace_.runner().isRunning(comparisonKey);
    runButton_->setEnabled(!running && reference_->count() > 1 && topic_->count() > 0);
    const bool othersTicked =
        shown_.comparison && shown_.comparison->omissions.empty() &&
        !std::ranges::equal(shown_.comparison->alternatives, chosen(), {}, &compare::Alternative::scenario);
    stale_->setText(text(shown_.stale
                             ? msg("The project has changed since this comparison.")
                             : msg("This comparison is of other alternatives, or another reference. Press Compare.")));
    stale_->setVisible((shown_.stale || othersTicked) && !running);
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
