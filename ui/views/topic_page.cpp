#include "ui/views/topic_page.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>

namespace trunkline::ui {
namespace {

/// The summary with every other section's tables and figures, so that it needs no tabs.
std::shared_ptr<const Findings> asOneSection(const Findings& findings) {
    Section all;
    for (const Section& section : findings.sections)
        all.blocks.insert(all.blocks.end(), section.blocks.begin(), section.blocks.end());
    all.key = findings.sections.front().key;
    return std::make_shared<const Findings>(Findings{{std::move(all)}});
}

} // namespace

TopicPage::TopicPage(Workspace& workspace, Topic topic, const Message& question, const Message& invitation)
    : workspace_(workspace), topic_(std::move(topic)), question_(text(question)), invitation_(text(invitation)),
      starter_([this] { startWith(topic_); }), header_(new QWidget), controls_(new QHBoxLayout),
      runButton_(new QPushButton), stale_(warningLabel(text(msg("These results are older than the last change.")))),
      empty_(emptyStateLabel()), view_(new FindingsView(workspace)),
      showing_(new LazyRefresh(this, [this] { showResult(); })) {
    setObjectName(qs(topic_.key) + "Page");
    layOut();
    connect(runButton_, &QPushButton::clicked, this, [this] {
        if (workspace_.runner().isRunning(qs(topic_.key)))
            workspace_.runner().stop(qs(topic_.key));
        else
            run();
    });
    connect(&workspace, &Workspace::publishedChanged, this, [this](const std::string& key) {
        if (key != topic_.key)
            return;
        showing_->request();
        if (isVisible() || workspace_.results().find(key) == nullptr)
            showing_->flush();
    });
    connect(view_, &FindingsView::viewChanged, this, [this] { header_->setVisible(innerPageInView() == nullptr); });
    connect(&workspace.document(), &Document::changed, this, &TopicPage::refresh);
    connect(&workspace.runner(), &Runner::activityChanged, this, &TopicPage::refresh);
    refresh();
}

void TopicPage::layOut() {
    runButton_->setObjectName(qs(topic_.key) + "Run");
    stale_->setObjectName("stale");
    controls_->addWidget(runButton_);
    auto* row = new QHBoxLayout;
    row->addLayout(controls_, 100);
    row->addStretch(1);
    runButton_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    controls_->setAlignment(Qt::AlignLeft);
    auto* header = new QVBoxLayout(header_);
    header->setContentsMargins(6, 6, 6, 0);
    header->addLayout(row);
    header->addWidget(stale_);
    view_->setHeader(header_);
    view_->setPlaceholder(makeInvitation(question_, empty_));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(view_);
}

void TopicPage::addToWindow(std::function<bool(const Project&)> isAsked) {
    const QString key = qs(topic_.key);
    workspace_.addResultsPage(
        {key, text(topic_.title), question_, this, isAsked ? std::move(isAsked) : topic_.applies, [this] { run(); }});
    QAction* entry = workspace_.addAction(Menu::Analyse, key, text(topic_.title));
    entry->setToolTip(question_);
    connect(entry, &QAction::triggered, this, [this, key] {
        workspace_.showResultsPage(key);
        view_->showFindings();
        run();
    });
}

void TopicPage::setSettings(const QList<QWidget*>& columns) {
    auto* content = new QWidget;
    auto* row = new QHBoxLayout(content);
    row->setContentsMargins({});
    for (QWidget* column : columns)
        row->addWidget(column, column == columns.front() ? 5 : 4);
    auto* panel = new QScrollArea;
    panel->setFrameShape(QFrame::NoFrame);
    panel->setWidgetResizable(true);
    panel->setWidget(content);
    view_->addView("settings", text(msg("Settings")), panel);
}

void TopicPage::addInnerPage(const QString& title, TopicPage* page) {
    page->inner_ = true;
    view_->addView(page->topic_.key, title, page);
}

TopicPage* TopicPage::innerPageInView() const {
    return qobject_cast<TopicPage*>(view_->currentView());
}

void TopicPage::run() {
    if (TopicPage* inner = innerPageInView())
        return inner->run();
    if (!topic_.applies(workspace_.document().project()))
        return workspace_.say(text(topic_.needs));
    workspace_.whenValid(this, [this] {
        if (innerPageInView() == nullptr)
            view_->showFindings();
        starter_();
    });
}

Published TopicPage::beginRun() {
    const Document& document = workspace_.document();
    runningScenario_ = document.scenario();
    return {nullptr, document.snapshot(), document.revision(), document.scenario()};
}

void TopicPage::startWith(const Topic& topic) {
    workspace_.runner().start(
        {qs(topic_.key), text(topic_.title), this},
        [topic, analyst = workspace_.results().analyst(), start = beginRun()](const RunControl& control) {
            Published result = analyst.run(topic, start.project, control);
            result.revision = start.revision;
            result.scenario = start.scenario;
            return result;
        },
        [this](Published result) { workspace_.publish(topic_.key, std::move(result)); });
}

void TopicPage::showResult() {
    const Published* kept = workspace_.results().find(topic_.key);
    const Published before = std::exchange(shown_, kept != nullptr ? *kept : Published());
    if (shown_.findings != before.findings)
        view_->setFindings(inner_ && shown_.findings ? asOneSection(*shown_.findings) : shown_.findings,
                           shown_.project);
    refresh();
}

void TopicPage::refresh() {
    const Document& document = workspace_.document();
    const bool running = workspace_.runner().isRunning(qs(topic_.key));
    const bool runningHere = running && runningScenario_ == document.scenario();
    const bool applies = topic_.applies(document.project());
    runButton_->setText(running ? text(msg("Stop")) : text(msg("Run")));
    runButton_->setToolTip(running ? "Shift+F5" : "F5");
    runButton_->setIcon(icon(running ? "stop" : "play"));
    runButton_->setEnabled(applies || running);
    stale_->setVisible(shown_.stale && !runningHere);
    empty_->setText(runningHere ? text(msg("Working…"))
                    : running   ? text(msg("“%1” is being analysed.", compare::alternativeTitle(runningScenario_)))
                    : applies   ? invitation_
                                : text(topic_.needs));
}

TopicPage* addQuestion(Workspace& workspace, Topic topic, const Message& question, const Message& invitation) {
    auto* page = new TopicPage(workspace, std::move(topic), question, invitation);
    page->addToWindow();
    return page;
}

} // namespace trunkline::ui
