#include "core/economics/economics_topic.h"
#include "core/economics/headroom_findings.h"
#include "core/economics/load_periods.h"
#include "ui/advice/advice_pages.h"
#include "ui/language/language.h"
#include "ui/planning/plan_dialog.h"
#include "ui/views/findings_view.h"
#include "ui/views/topic_page.h"

#include <QAction>
#include <QHBoxLayout>
#include <QPushButton>

namespace trunkline::ui {
namespace {

QPushButton* addLeadingButton(TopicPage& page, const char* name, const Message& title,
                              const std::function<void()>& lead) {
    auto* button = new QPushButton(text(title));
    button->setObjectName(name);
    QObject::connect(button, &QPushButton::clicked, &page, lead);
    page.controls()->addWidget(button);
    return button;
}

TopicPage* makeGrowthPage(Workspace& workspace) {
    auto* page = new TopicPage(workspace, economics::headroomTopic(), msg("How far can traffic grow?"),
                               msg("Run to see when each trunk group runs out, and what to order by then."));
    auto* target = new DecimalBox(0.001, 50, 100 * economics::HeadroomGoal().blocking, 3, "%");
    target->setToolTip(text(msg("The most blocking for any flow, with nothing failed, in any load period.")));
    DecimalBox* module = makeModuleBox();
    addTitled(*page->controls(), "growthTarget", msg("Target blocking"), target);
    addTitled(*page->controls(), "growthModule", msg("Circuits per order"), module);
    addLeadingButton(*page, "editGrowth", msg("Growth…"), [&workspace] {
        Q_EMIT workspace.revealRequested({ListKind::Study}, "economics.growth_per_year");
    });
    page->setStarter([&workspace, page, target, module] {
        target->interpretText();
        module->interpretText();
        const Topic topic = economics::headroomTopic({target->value() / 100, static_cast<int>(module->value())});
        // So that a report which must work it out again has the same goal.
        workspace.results().setAnalyser(topic.key, [topic](const Snapshot& project, const RunControl& control) {
            return Published{std::make_shared<const Findings>(topic.run(*project, control))};
        });
        page->startWith(topic);
    });
    return page;
}

} // namespace

void addMoneyQuestion(Workspace& workspace) {
    TopicPage* page =
        addQuestion(workspace, economics::economicsTopic(), msg("What does the network cost and lose in a year?"),
                    msg("Run to put a price on congestion and failures, and to see how sure that figure is."));
    page->controls()->addWidget(makePricesButton(workspace, msg("Prices…")));
    addLeadingButton(*page, "editLoadPeriods", msg("Load periods…"),
                     [&workspace] { workspace.window()->findChild<QAction*>("loadPeriods")->trigger(); });
    addLeadingButton(*page, "editEconomics", msg("Assumptions…"),
                     [&workspace] { Q_EMIT workspace.revealRequested({ListKind::Study}, "economics.discount_rate"); })
        ->setToolTip(text(msg("The discount rate, the life of equipment, the weight of lost revenue, growth, and how "
                              "far failure rates may be off.")));

    const Topic growth = economics::headroomTopic();
    page->addInnerPage(text(growth.title), makeGrowthPage(workspace));
    QObject::connect(workspace.addAction(Menu::Analyse, qs(growth.key), text(growth.title)), &QAction::triggered, page,
                     [&workspace, page, key = growth.key] {
                         workspace.showResultsPage("economics");
                         page->findingsView()->showSection(key);
                         page->run();
                     });
}

} // namespace trunkline::ui
