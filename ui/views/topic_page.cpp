#include "ui/views/topic_page.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/views/findings_view.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QStackedWidget>

namespace trunkline::ui {

TopicPage::TopicPage(Workspace& workspace, Topic topic, QString invitation)
    : workspace_(workspace), topic_(std::move(topic)), invitation_(std::move(invitation)),
      starter_([this] { startTopic(); }), controls_(new QHBoxLayout), body_(new QHBoxLayout),
      runButton_(new QPushButton), stale_(warningLabel(text(msg("These results are older than the last change.")))),
      empty_(emptyStateLabel()), stack_(new QStackedWidget), view_(new FindingsView(workspace)) {
    setObjectName(qs(topic_.key) + "Page");
    runButton_->setObjectName(qs(topic_.key) + "Run");
    stale_->setObjectName("stale");
    controls_->addWidget(runButton_);
    auto* top = new QHBoxLayout;
    top->setContentsMargins(4, 4, 4, 0);
    top->addLayout(controls_);
    top->addWidget(stale_, 100);
    top->addStretch(1);
    stack_->addWidget(empty_);
    stack_->addWidget(view_);
    body_->addWidget(stack_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addLayout(top);
    layout->addLayout(body_, 1);

    connect(runButton_, &QPushButton::clicked, this, [this] {
        if (workspace_.runner().isRunning(qs(topic_.key)))
            workspace_.runner().stop(qs(topic_.key));
        else
            run();
    });
    connect(&workspace.document(), &Document::replaced, this, [this] { view_->setFindings({}, {}); });
    connect(&workspace.document(), &Document::changed, this, &TopicPage::refresh);
    connect(&workspace.runner(), &Runner::activityChanged, this, &TopicPage::refresh);
    refresh();
}

void TopicPage::setSettings(QWidget* settings) {
    auto* panel = new QScrollArea;
    panel->setFrameShape(QFrame::NoFrame);
    panel->setWidgetResizable(true);
    panel->setWidget(settings);
    panel->setFixedWidth(260);
    body_->insertWidget(0, panel);
    auto* fold = new QPushButton(text(msg("Settings")));
    fold->setObjectName(qs(topic_.key) + "Settings");
    fold->setCheckable(true);
    fold->setChecked(true);
    connect(fold, &QPushButton::toggled, panel, &QWidget::setVisible);
    controls_->insertWidget(1, fold);
}

void TopicPage::run() {
    workspace_.showResultsPage(qs(topic_.key));
    if (!topic_.applies(workspace_.document().project()))
        workspace_.say(text(topic_.needs));
    else
        workspace_.whenValid(this, starter_);
}

void TopicPage::startTopic() {
    const Snapshot project = workspace_.document().snapshot();
    workspace_.runner().start(
        {qs(topic_.key), text(topic_.title), this},
        [run = topic_.run, project](const RunControl& control) {
            return std::make_shared<const Findings>(run(*project, control));
        },
        [this, project, revision = workspace_.document().revision()](std::shared_ptr<const Findings> findings) {
            present({std::move(findings), project, revision});
        });
}

void TopicPage::present(Published published) {
    view_->setFindings(published.findings, published.project);
    workspace_.publish(topic_.key, std::move(published));
    refresh();
}

void TopicPage::refresh() {
    const bool running = workspace_.runner().isRunning(qs(topic_.key));
    const bool applies = topic_.applies(workspace_.document().project());
    const auto shown = workspace_.published().find(topic_.key);
    const bool any = shown != workspace_.published().end();
    runButton_->setText(running ? text(msg("Stop")) : text(msg("Run")));
    runButton_->setIcon(icon(running ? "stop" : "play"));
    runButton_->setEnabled(applies || running);
    stale_->setVisible(any && !running && shown->second.revision != workspace_.document().revision());
    empty_->setText(running ? text(msg("Working…")) : applies ? invitation_ : text(topic_.needs));
    stack_->setCurrentIndex(any ? 1 : 0);
}

} // namespace trunkline::ui
