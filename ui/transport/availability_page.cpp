#include "core/availability/availability_findings.h"
#include "core/availability/availability_topic.h"
#include "ui/transport/kept_run.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"

#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

using AvailabilityRun = KeptRun<availability::Availability>;

/// Every connection, above the failures that take the picked one out of service.
class ConnectionCausesView : public QSplitter {
public:
    ConnectionCausesView(Workspace& workspace, const Table& connections, AvailabilityRun run,
                         const std::function<void(const std::string&)>& assessRisk)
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
        setChildrenCollapsible(false);
        setSizes({300, 230});

        showConnection(static_cast<std::size_t>(leastAvailable(*run_.result)));
        followSelection();
        connect(&workspace.selection(), &Selection::changed, this, [this] { followSelection(); });
        connect(assess_, &QPushButton::clicked, this, [this, assessRisk] { assessRisk(shown_); });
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

TopicPage* makeAvailabilityPage(Workspace& workspace, std::function<void(const std::string&)> assessRisk) {
    const Topic topic = availability::availabilityTopic();
    auto* page = new TopicPage(workspace, topic,
                               text(msg("Run to see each connection's downtime, and the failures that cause it.")));
    const auto latest = keepRuns<availability::Availability>(workspace, page, topic, availability::analyse,
                                                             availability::availabilityFindings);
    page->findingsView()->setSectionMaker(
        [&workspace, latest, assessRisk = std::move(assessRisk)](const Section& section) -> QWidget* {
            if (section.key != "connections" || latest->result->connections.empty())
                return nullptr;
            return new ConnectionCausesView(workspace, std::get<Table>(section.blocks.front()), *latest, assessRisk);
        });
    return page;
}

} // namespace trunkline::ui
