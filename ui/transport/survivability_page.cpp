#include "core/base/geometry.h"
#include "core/survivability/survivability_findings.h"
#include "core/survivability/survivability_topic.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/transport/kept_run.h"
#include "ui/transport/region_dialog.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"

#include <QPushButton>
#include <QSplitter>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

QWidget* makeDisasterSettings(Workspace& workspace) {
    Document& document = workspace.document();
    auto* panel = new QWidget;
    auto* disaster =
        new FieldForm(document, {"disaster.law", "disaster.rho", "disaster.kinds", "disaster.measure", "disaster.hub"});
    QLabel* region = mutedLabel();
    auto* draw = new QPushButton(text(msg("Disaster region…")));
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(disaster);
    layout->addWidget(draw);
    layout->addWidget(region);
    layout->addWidget(sectionLabel(msg("Size of an outage")));
    layout->addWidget(
        new FieldForm(document, {"disaster.duration_h", "disaster.erlangs_per_channel", "disaster.share_limits",
                                 "disaster.duration_limits_h", "disaster.weight_limits"}));
    layout->addStretch();
    const auto follow = [&document, disaster, region] {
        const DisasterSettings& settings = document.base().study.disaster;
        disaster->setFieldVisible("disaster.rho", settings.law != DisasterLaw::Everyday);
        disaster->setFieldVisible("disaster.hub", settings.measure == SurvivalMeasure::Sites);
        region->setText(
            text(settings.region.empty() ? msg("It strikes everywhere.") : msg("It strikes only the region drawn.")));
    };
    follow();
    QObject::connect(&document, &Document::changed, panel, follow);
    QObject::connect(draw, &QPushButton::clicked, panel, [&workspace] { askForRegion(workspace); });
    return panel;
}

/// The worst failures, above a map that lights the picked one.
QWidget* makeWorstFailuresView(Workspace& workspace, const Section& section, const Snapshot& project) {
    auto* upper = new QWidget;
    auto* layout = new QVBoxLayout(upper);
    layout->setContentsMargins({});
    auto* table = new TableView(workspace);
    table->setObjectName("worstFailures");
    std::vector<MapLayer> layers;
    for (const Block& block : section.blocks) {
        if (const auto* layer = std::get_if<MapLayer>(&block))
            layers.push_back(*layer);
        else if (const auto* worst = std::get_if<Table>(&block))
            table->setTable(*worst);
        else
            layout->addWidget(makeBlockView(workspace, block, project));
    }
    layout->addWidget(table, 1);
    auto* map = new LayerMap(project, layers.empty() ? MapLayer() : layers.front());
    map->setObjectName("worstFailuresMap");
    map->setRegion(polygonOf(project->study.disaster.region));
    QObject::connect(table, &TableView::rowPicked, map, [map, layers](int row) { map->setLayer(layers[row]); });
    auto* view = new QSplitter(Qt::Vertical);
    view->addWidget(upper);
    view->addWidget(map);
    view->setChildrenCollapsible(false);
    view->setSizes({170, 360});
    return view;
}

} // namespace

TopicPage* makeSurvivabilityPage(Workspace& workspace) {
    const Topic topic = survivability::survivabilityTopic();
    auto* page = new TopicPage(
        workspace, topic, text(msg("Run to see what is left after a disaster, and which failures do the most harm.")));
    page->setSettings(makeDisasterSettings(workspace));
    const auto latest = keepRuns(workspace, page, topic, survivability::analyse, survivability::survivabilityFindings);
    page->findingsView()->setSectionMaker([&workspace, latest](const Section& section) -> QWidget* {
        return section.key == "worst" ? makeWorstFailuresView(workspace, section, latest->project) : nullptr;
    });
    return page;
}

} // namespace trunkline::ui
