#include "ui/results/results_feature.h"

#include "core/blocking/simulation/simulation_findings.h"
#include "core/traffic/services/demand.h"
#include "ui/language/language.h"
#include "ui/results/blocking_page.h"
#include "ui/results/simulation_page.h"
#include "ui/results/what_if_page.h"
#include "ui/views/findings_view.h"

#include <QAction>

namespace trunkline::ui {
namespace {

void installSimulation(Workspace& workspace, TopicPage* blockingPage) {
    const Topic topic = blocking::simulationTopic();
    blockingPage->addInnerPage(text(msg("Simulation")), new SimulationPage(workspace));
    QObject::connect(workspace.addAction(Menu::Analyse, "simulate", text(topic.title)), &QAction::triggered,
                     blockingPage, [&workspace, blockingPage, key = topic.key] {
                         workspace.showResultsPage("blocking");
                         blockingPage->findingsView()->showSection(key);
                         blockingPage->run();
                     });
}

void installSubscriberConversion(Workspace& workspace) {
    const QString title = text(msg("Turn subscribers into flows"));
    QAction* action = workspace.addAction(Menu::Plan, "subscribersToFlows", title);
    Document& document = workspace.document();
    const auto refresh = [action, &document] { action->setVisible(!document.project().subscribers.empty()); };
    refresh();
    QObject::connect(&document, &Document::changed, action, refresh);
    QObject::connect(action, &QAction::triggered, action, [&workspace, action, title] {
        workspace.whenValid(action, [&workspace, title] {
            workspace.document().edit(title,
                                      [](Project& project) { project = traffic::withSubscribersAsFlows(project); });
        });
    });
}

} // namespace

void installResults(Workspace& workspace) {
    auto* blockingPage = new BlockingPage(workspace);
    blockingPage->addToWindow();
    installSimulation(workspace, blockingPage);
    workspace.addResultsPage((new WhatIfPage(workspace))->description());
    installSubscriberConversion(workspace);
}

} // namespace trunkline::ui
