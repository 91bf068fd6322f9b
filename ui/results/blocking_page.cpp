#include "ui/results/blocking_page.h"

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/blocking_topic.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/model/validation.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/results/detail_split.h"
#include "ui/results/further_goals.h"
#include "ui/results/map_colour_menu.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QCheckBox>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace trunkline::ui {
namespace {

constexpr const char* blockingKey = "blocking";

/// A push button that follows an action, to match the page's Run button.
QPushButton* buttonForAction(QAction* action) {
    auto* button = new QPushButton(action->icon(), action->iconText());
    button->setObjectName(action->objectName() + "Button");
    button->setToolTip(action->toolTip());
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

bool areFirstFigures(const blocking::BlockingResult& shown) {
    return shown.correction && !shown.correction->finished;
}

std::shared_ptr<const blocking::BlockingResult> blockingResultIn(const Published& published) {
    return published.findings ? std::any_cast<std::shared_ptr<const blocking::BlockingResult>>(published.detail)
                              : nullptr;
}

Published withBlockingResult(Published published, blocking::BlockingResult result) {
    published.findings = std::make_shared<const Findings>(blocking::blockingFindings(result));
    published.detail = std::make_shared<const blocking::BlockingResult>(std::move(result));
    return published;
}

} // namespace

struct BlockingPage::Outcome {
    std::shared_ptr<blocking::BlockingAnalysis> analysis;
    Published published;
};

BlockingPage::BlockingPage(Workspace& workspace)
    : TopicPage(workspace, blocking::blockingTopic(), msg("What do failures cost?"),
                msg("Press Run (F5) to see what failures cost, which components are to blame and which flows suffer.")),
      workspace_(workspace), status_(mutedLabel()) {
    setStarter([this] { launch(Launch::Fresh); });
    workspace.results().setAnalyser(blockingKey, [](const Snapshot& project, const RunControl& control) {
        return withBlockingResult({}, blocking::analyse(*project, control));
    });
    findingsView()->setSectionMaker([this](const Section& section) {
        const SharedResult inView = blockingResultIn(shown());
        return makeDetailSplit(workspace_, section, {inView, &inView->shown()});
    });
    addActions();
    status_->setObjectName("blockingStatus");
    controls()->addWidget(status_);

    // Long enough for a burst of edits, such as a drag, to start one run only.
    liveDelay_.setInterval(200);
    liveDelay_.setSingleShot(true);
    connect(&liveDelay_, &QTimer::timeout, this,
            [this] { workspace_.results().whenChecked(this, [this] { runIfOutOfDate(); }); });
    connect(&workspace.document(), &Document::replaced, this, [this] {
        workspace_.runner().abandon(blockingKey);
        analysis_.reset();
        resultOfAnalysis_.reset();
        lastMean_.reset();
    });
    connect(&workspace.document(), &Document::changed, this, &BlockingPage::followDocument);
    connect(&workspace.runner(), &Runner::activityChanged, this, &BlockingPage::refreshControls);
    connect(&workspace, &Workspace::publishedChanged, this, &BlockingPage::refreshControls);
    refreshControls();
}

void BlockingPage::addActions() {
    const auto add = [this](const QString& name, const QString& title, const QKeySequence& keys, const QString& picture,
                            const QString& tip) {
        QAction* action = workspace_.addAction(Menu::Analyse, name, title, keys);
        action->setIcon(icon(picture));
        action->setToolTip(tip);
        return action;
    };
    goOn_ = add("goOn", text(msg("&Go on, to narrow the ranges")), Qt::CTRL | Qt::Key_F5, "go-on",
                text(msg("Narrow the ranges, which takes longer")));
    live_ = add("live", text(msg("&Live: run after each edit")), {}, "live",
                text(msg("Run again in the background after each edit")));
    goOn_->setIconText(text(msg("Go on")));
    live_->setIconText(text(msg("Live")));
    live_->setCheckable(true);
    connect(goOn_, &QAction::triggered, this, [this] {
        workspace_.whenValid(goOn_, [this] {
            // An edit made while the project was being checked may have ruled out going on.
            launch(goOn_->isEnabled() ? Launch::GoOn : Launch::Fresh);
        });
    });
    connect(live_, &QAction::toggled, this, &BlockingPage::followDocument);
    controls()->addWidget(buttonForAction(goOn_));
    controls()->addWidget(makeMapColourButton(workspace_, blockingKey));
    auto* live = new QCheckBox(live_->iconText());
    live->setToolTip(live_->toolTip());
    connect(live, &QCheckBox::toggled, live_, &QAction::setChecked);
    connect(live_, &QAction::toggled, live, &QCheckBox::setChecked);
    controls()->addWidget(live);
}

void BlockingPage::launch(Launch how) {
    liveDelay_.stop();
    Outcome start{std::exchange(analysis_, {}), beginRun()};
    std::optional<Study> goals;
    if (how == Launch::GoOn)
        goals = furtherGoals(start.published.project->study, *result());
    // Only the last run is kept in a state to go on, as that takes much memory. Another starts anew, with further
    // goals.
    if (!goals || result() != resultOfAnalysis_)
        start.analysis.reset();
    Runner::Job job{blockingKey, text(blocking::blockingTopic().title), this};
    if (how == Launch::Live) // An edit in progress often leaves errors, which must not bring up a dialog.
        job.onError = [this](const Problems& problems) {
            workspace_.say(text(msg("Live is waiting: %1", describe(problems.front()))));
        };
    workspace_.runner().startInStages<Outcome>(
        std::move(job),
        [start = std::move(start), goals](const RunControl& control, const auto& offer) {
            requireValid(*start.published.project);
            const Project& project = *start.published.project;
            const auto analysis = start.analysis && start.analysis->canGoOnWith(project)
                                      ? start.analysis
                                      : std::make_shared<blocking::BlockingAnalysis>(project);
            const auto outcomeOf = [&](blocking::BlockingResult result, bool last) {
                Outcome outcome{last ? analysis : nullptr, withBlockingResult(start.published, std::move(result))};
                outcome.published.complete = last && !control.stopped();
                return outcome;
            };
            if (!goals)
                return outcomeOf(
                    analysis->run(control,
                                  [&](blocking::BlockingResult first) { offer(outcomeOf(std::move(first), false)); }),
                    true);
            // Going on, the figures on show are better than any first ones.
            analysis->setGoals(*goals);
            return outcomeOf(analysis->run(control), true);
        },
        [this, how, before = result()](Outcome outcome) {
            const SharedResult found = blockingResultIn(outcome.published);
            // Going on may be stopped before it does better.
            const bool worse = how == Launch::GoOn && !found->shown().correction && before->corrected;
            analysis_ = std::move(outcome.analysis);
            comparedRevision_ = 0;
            resultOfAnalysis_ = worse ? before : found;
            if (!worse)
                deliver(std::move(outcome.published), how);
        });
}

void BlockingPage::deliver(Published published, Launch how) {
    const blocking::BlockingResult& shown = blockingResultIn(published)->shown();
    if (shown.states.enumerated > 0) {
        const Number mean = blocking::rangedPercent(shown.network.blocking.best.mean);
        const bool first = areFirstFigures(shown);
        if (how == Launch::Live)
            workspace_.say(text(first       ? msg("Mean blocking is %1, before simulation.", mean)
                                : lastMean_ ? msg("Mean blocking is %1; it was %2.", mean, *lastMean_)
                                            : msg("Mean blocking is %1.", mean)));
        if (!first)
            lastMean_ = mean;
    }
    workspace_.publish(blockingKey, std::move(published));
}

BlockingPage::SharedResult BlockingPage::result() const {
    const Published* kept = workspace_.results().find(blockingKey);
    return kept != nullptr ? blockingResultIn(*kept) : nullptr;
}

void BlockingPage::followDocument() {
    if (live_->isChecked())
        liveDelay_.start();
    refreshControls();
}

void BlockingPage::runIfOutOfDate() {
    const Published* kept = workspace_.results().find(blockingKey);
    // A run that is under way is of the project before the edit.
    if (live_->isChecked() && blocking::blockingTopic().applies(workspace_.document().project()) &&
        (kept == nullptr || kept->stale || workspace_.runner().isRunning(blockingKey)))
        launch(Launch::Live);
}

bool BlockingPage::canGoOn() {
    const Published* kept = workspace_.results().find(blockingKey);
    if (kept == nullptr || workspace_.runner().isRunning(blockingKey) || !canBeNarrowed(*result()))
        return false;
    // A change of goals alone, such as a finer accuracy, makes the figures stale but leaves the run good.
    const Document& document = workspace_.document();
    if (!kept->stale || !analysis_ || result() != resultOfAnalysis_)
        return !kept->stale;
    if (std::exchange(comparedRevision_, document.revision()) != document.revision())
        onlyGoalsDiffer_ = analysis_->canGoOnWith(*document.snapshot());
    return onlyGoalsDiffer_;
}

void BlockingPage::refreshControls() {
    goOn_->setEnabled(canGoOn());
    const bool running = workspace_.runner().isRunning(blockingKey);
    status_->setText(result() && areFirstFigures(result()->shown())
                         ? text(running ? msg("First figures") : msg("Stopped at first figures"))
                         : QString());
}

} // namespace trunkline::ui
