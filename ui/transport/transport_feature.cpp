#include "ui/transport/transport_feature.h"

#include "core/availability/availability_topic.h"
#include "core/sla/sla_topic.h"
#include "core/survivability/survivability_topic.h"
#include "ui/language/language.h"
#include "ui/transport/region_dialog.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/topic_page.h"

#include <QAction>

namespace trunkline::ui {

void installTransport(Workspace& workspace) {
    TopicPage* sla = makeSlaPage(workspace);
    TopicPage* availability = makeAvailabilityPage(workspace, [&workspace, sla](const std::string& id) {
        if (workspace.document().base().study.sla.connection != id)
            workspace.document().editBase(text(msg("Choose the connection")),
                                          [&](Project& project) { project.study.sla.connection = id; });
        sla->run();
    });
    const auto add = [&](const Topic& topic, TopicPage* page) {
        workspace.addResultsPage(qs(topic.key), text(topic.title), page);
        QObject::connect(workspace.addAction(Menu::Analyse, qs(topic.key), text(topic.title)), &QAction::triggered,
                         page, &TopicPage::run);
    };
    add(availability::availabilityTopic(), availability);
    add(sla::slaTopic(), sla);
    add(survivability::survivabilityTopic(), makeSurvivabilityPage(workspace));
    QObject::connect(workspace.addAction(Menu::Analyse, "disasterRegion", text(msg("Disaster region…"))),
                     &QAction::triggered, &workspace, [&workspace] { askForRegion(workspace); });
}

} // namespace trunkline::ui
