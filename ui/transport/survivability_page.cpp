#include "core/survivability/region.h"
#include "core/survivability/survivability_topic.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/editors/field_form.h"
#include "ui/language/language.h"
#include "ui/transport/region_dialog.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"
#include "ui/views/topic_page.h"

#include <QPushButton>
#include <QVBoxLayout>

namespace trunkline::ui {
namespace {

QList<QWidget*> makeDisasterSettings(Workspace& workspace) {
    Document& document = workspace.document();
    auto* panel = new QWidget;
    auto* disaster =
        new FieldForm(document, {"disaster.law", "disaster.rho", "disaster.kinds", "disaster.measure", "disaster.hub"});
    QLabel* region = mutedLabel();
    auto* draw = new QPushButton(text(msg("Disaster region…")));
    auto* layout = new QVBoxLayout(panel);
    layout->addWidget(sectionLabel(msg("Disaster")));
    layout->addWidget(disaster);
    layout->addWidget(draw);
    layout->addWidget(region);
    layout->addStretch();
    auto* sizes = new QWidget;
    layout = new QVBoxLayout(sizes);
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
    return {panel, sizes};
}

/// The worst failures, beside a map that lights the picked one.
QWidget* makeWorstFailuresView(Workspace& workspace, const Section& section, const Snapshot& project) {
    auto* view = new QWidget;
    auto* layout = new QVBoxLayout(view);
    layout->setContentsMargins(6, 6, 6, 4);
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
    map->setRegion(survivability::regionOf(project->study.disaster.region, project->coordinates));
    QObject::connect(table, &TableView::rowPicked, map, [map, layers](int row) { map->setLayer(layers[row]); });
    workspace.replaceMap(view, map);
    return view;
}

} // namespace

void addSurvivabilityQuestion(Workspace& workspace) {
    TopicPage* page =
        addQuestion(workspace, survivability::survivabilityTopic(), msg("What is left after a disaster?"),
                    msg("Run to see what is left after a disaster, and which failures do the most harm."));
    page->setSettings(makeDisasterSettings(workspace));
    page->findingsView()->setSectionMaker([&workspace, page](const Section& section) -> QWidget* {
        return section.key == "worst" ? makeWorstFailuresView(workspace, section, page->shown().project) : nullptr;
    });
}

} // namespace trunkline::ui
