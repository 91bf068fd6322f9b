#include "ui/results/blocking_page.h"

#include "core/blocking/blocking_analysis.h"
#include "core/blocking/blocking_topic.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/measure_tables.h"
#include "core/compare/alternatives.h"
#include "core/compare/topics.h"
#include "core/model/validation.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/results/detail_split.h"
#include "ui/results/further_goals.h"
#include "ui/results/map_colour_menu.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolBar>

#include <algorithm>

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

TopicPage* pageToRun(Workspace& workspace, TopicPage* fallback) {
    const auto pages = workspace.window()->findChildren<TopicPage*>();
    if (const auto shown = std::ranges::find_if(pages, &QWidget::isVisible); shown != pages.end() && *shown != fallback)
        return *shown;
    for (const Topic& topic : compare::topics())
        if (topic.applies(workspace.document().project()))
            return workspace.window()->findChild<TopicPage*>(qs(topic.key) + "Page");
    return fallback;
}

} // namespace

struct BlockingPage::Outcome {
    std::shared_ptr<blocking::BlockingAnalysis> analysis;
    std::shared_ptr<const blocking::BlockingResult> result;
    Published published;
    std::string scenario;
};

BlockingPage::BlockingPage(Workspace& workspace)
    : TopicPage(
          workspace, blocking::blockingTopic(),
          text(msg("Press Run (F5) to see what failures cost, which components are to blame and which flows suffer."))),
      workspace_(workspace), status_(mutedLabel()) {
    setStarter([this] { launch(Launch::Fresh); });
    findingsView()->setSectionMaker([this](const Section& section) {
        return makeDetailSplit(workspace_, section, {result_, result_ ? &result_->shown() : nullptr});
    });
    addActions();
    status_->setObjectName("blockingStatus");
    status_->setWordWrap(false);
    status_->setMaximumWidth(420);
    controls()->addWidget(status_);

    // Long enough for a burst of edits, such as a drag, to start one run only.
    liveDelay_.setInterval(200);
    liveDelay_.setSingleShot(true);
    connect(&liveDelay_, &QTimer::timeout, this, [this] { launch(Launch::Live); });
    connect(&workspace.document(), &Document::replaced, this, [this] {
        workspace_.runner().abandon(blockingKey);
        analysis_.reset();
        result_.reset();
        lastMean_.reset();
    });
    connect(&workspace.document(), &Document::changed, this, &BlockingPage::followDocument);
    connect(&workspace.runner(), &Runner::activityChanged, this, &BlockingPage::refreshControls);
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
    QAction* start = add("run", text(msg("&Run")), Qt::Key_F5, "play",
                         text(msg("Run the analysis in view, or else the first that suits the project (F5)")));
    goOn_ = add("goOn", text(msg("&Go on")), Qt::CTRL | Qt::Key_F5, "go-on",
                text(msg("Narrow the ranges, which takes longer")));
    live_ = add("live", text(msg("&Live")), {}, "live", text(msg("Run again in the background after each edit")));
    live_->setCheckable(true);
    workspace_.toolBar()->addActions({start, live_});
    connect(start, &QAction::triggered, this, [this] { pageToRun(workspace_, this)->run(); });
    connect(goOn_, &QAction::triggered, this, [this] {
        workspace_.showResultsPage(blockingKey);
        workspace_.whenValid(goOn_, [this] {
            // An edit made while the project was being checked may have ruled out going on.
            launch(goOn_->isEnabled() ? Launch::GoOn : Launch::Fresh);
        });
    });
    connect(live_, &QAction::toggled, this, &BlockingPage::followDocument);
    controls()->addWidget(buttonForAction(goOn_));
    controls()->addWidget(makeMapColourButton(workspace_, blockingKey));
}

void BlockingPage::launch(Launch how) {
    liveDelay_.stop();
    const Document& document = workspace_.document();
    Outcome start{std::move(analysis_), {}, {nullptr, document.snapshot(), document.revision()}, document.scenario()};
    std::optional<Study> goals;
    if (how == Launch::GoOn && start.analysis)
        goals = furtherGoals(start.published.project->study, *result_);
    Runner::Job job{blockingKey, text(blocking::blockingTopic().title), this};
    if (how == Launch::Live) // An edit in progress often leaves errors, which must not bring up a dialog.
        job.onError = [this](const Problems& problems) {
            workspace_.say(text(msg("Live is waiting: %1", describe(problems.front()))));
        };
    workspace_.runner().startInStages<Outcome>(
        std::move(job),
        [start = std::move(start), goals](const RunControl& control, const auto& offer) {
            requireValid(*start.published.project);
            const auto analysis =
                goals ? start.analysis : std::make_shared<blocking::BlockingAnalysis>(*start.published.project);
            const auto outcomeOf = [&](blocking::BlockingResult result, bool last) {
                Outcome outcome = start;
                outcome.analysis = last ? analysis : nullptr;
                outcome.published.findings = std::make_shared<const Findings>(blocking::blockingFindings(result));
                outcome.result = std::make_shared<const blocking::BlockingResult>(std::move(result));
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
        [this, how](Outcome outcome) { deliver(std::move(outcome), how); });
}

void BlockingPage::deliver(Outcome outcome, Launch how) {
    const blocking::BlockingResult& shown = outcome.result->shown();
    if (how == Launch::GoOn && !shown.correction && result_->corrected) { // It was stopped before it did better.
        analysis_ = std::move(outcome.analysis);
        return;
    }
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
    analysis_ = std::move(outcome.analysis);
    result_ = std::move(outcome.result);
    scenario_ = std::move(outcome.scenario);
    present(std::move(outcome.published));
    refreshControls();
}

void BlockingPage::followDocument() {
    const Document& document = workspace_.document();
    const auto shown = workspace_.published().find(blockingKey);
    const bool current = shown != workspace_.published().end() && shown->second.revision == document.revision();
    if (live_->isChecked() && !current && blocking::blockingTopic().applies(document.project()))
        liveDelay_.start();
    else
        liveDelay_.stop();
    refreshControls();
}

void BlockingPage::refreshControls() {
    const Document& document = workspace_.document();
    const bool running = workspace_.runner().isRunning(blockingKey);
    goOn_->setEnabled(!running && analysis_ && canBeNarrowed(*result_) && analysis_->canGoOnWith(*document.snapshot()));
    QStringList status;
    if (result_ && !document.base().scenarios.empty())
        status << fontMetrics().elidedText(text(compare::alternativeTitle(scenario_)), Qt::ElideRight, 220);
    if (result_ && areFirstFigures(result_->shown()))
        status << text(running ? msg("First figures") : msg("Stopped at first figures"));
    status_->setText(status.join(" · "));
}

} // namespace trunkline::ui
