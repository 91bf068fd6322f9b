#include "core/availability/availability_findings.h"
#include "core/availability/availability_topic.h"
#include "ui/language/language.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"
#include "ui/views/topic_page.h"

#include <QAction>
#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

struct AvailabilityRun {
    Snapshot project;
    std::shared_ptr<const availability::Availability> result;
};

void assessSlaRisk(Workspace& workspace, const std::string& connection) {
    const auto choose = [&](Project& project) { project.study.sla.connection = connection; };
    if (!hasErrors(workspace.document().edit(text(msg("Choose the connection")), choose)))
        workspace.window()->findChild<QAction*>("sla")->trigger();
}

/// Every connection, above the failures that take the picked one out of service.
class ConnectionCausesView : public QSplitter {
public:
    ConnectionCausesView(Workspace& workspace, const Table& connections, AvailabilityRun run)
        : QSplitter(Qt::Vertical), workspace_(workspace), run_(std::move(run)), causes_(new TableView(workspace)),
          assess_(new QPushButton(text(msg("SLA risk of this connection")))) {
        auto* list = new TableView(workspace);
        list->setObjectName("connectionAvailability");
        list->setTable(connections);
        causes_->setObjectName("downtimeCauses");
        auto* detail = new QWidget;
        auto* layout = new QVBoxLayout(detail);
        layout->setContentsMargins({});
        layout->addWidget(causes_, 1);
        layout->addWidget(assess_, 0, Qt::AlignRight);
        addWidget(list);
        addWidget(detail);
        setContentsMargins(6, 6, 6, 4);
        setChildrenCollapsible(false);
        setSizes({300, 230});

        showConnection(static_cast<std::size_t>(leastAvailable(*run_.result)));
        followSelection();
        connect(&workspace.selection(), &Selection::changed, this, [this] { followSelection(); });
        connect(assess_, &QPushButton::clicked, this, [this] { assessSlaRisk(workspace_, shown_); });
    }

private:
    void showConnection(std::size_t row) {
        shown_ = run_.project->connections[row].id;
        causes_->setTable(availability::downtimeCausesTable(*run_.project, *run_.result, row));
    }

    void followSelection() {
        const Ids picked = workspace_.selection().ids(ListKind::Connections);
        const Connection* connection = picked.empty() ? nullptr : findById(run_.project->connections, picked.back());
        if (connection != nullptr && connection->id != shown_)
            showConnection(static_cast<std::size_t>(connection - run_.project->connections.data()));
    }

    Workspace& workspace_;
    AvailabilityRun run_;
    TableView* causes_;
    QPushButton* assess_;
    std::string shown_;
};

} // namespace

void addAvailabilityQuestion(Workspace& workspace) {
    const Topic topic = availability::availabilityTopic();
    TopicPage* page = addQuestion(workspace, topic, msg("How long is each connection down?"),
                                  msg("Run to see each connection's downtime, and the failures that cause it."));
    workspace.results().setAnalyser(topic.key, [](const Snapshot& project, const RunControl& control) {
        const AvailabilityRun run{
            project, std::make_shared<const availability::Availability>(availability::analyse(*project, control))};
        return Published{
            .findings = std::make_shared<const Findings>(availability::availabilityFindings(*project, *run.result)),
            .detail = run};
    });
    page->findingsView()->setSectionMaker([&workspace, page](const Section& section) -> QWidget* {
        const auto run = std::any_cast<AvailabilityRun>(page->shown().detail);
        if (section.key != "connections" || run.result->connections.empty())
            return nullptr;
        return new ConnectionCausesView(workspace, std::get<Table>(section.blocks.front()), run);
    });
}

} // namespace trunkline::ui
