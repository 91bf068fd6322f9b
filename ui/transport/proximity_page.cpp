#include "core/model/element_names.h"
#include "core/network/link_lines.h"
#include "core/proximity/proximity_findings.h"
#include "core/proximity/stretch_risks.h"
#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_stretches.h"
#include "ui/document/lazy_refresh.h"
#include "ui/editors/field_form.h"
#include "ui/language/language.h"
#include "ui/transport/transport_pages.h"
#include "ui/views/findings_view.h"
#include "ui/views/table_view.h"
#include "ui/views/topic_page.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

#include <algorithm>

namespace trunkline::ui {
namespace {

using ProximityResult = std::shared_ptr<const proximity::Proximity>;

/// The pairs and what they do to availability, beside a map of the shared stretches.
class SharedRoutesView : public QWidget {
public:
    SharedRoutesView(Workspace& workspace, const Section& section, const Published& shown)
        : workspace_(workspace), project_(shown.project), result_(std::any_cast<ProximityResult>(shown.detail)),
          tables_(new QSplitter(Qt::Vertical)), shareOne_(new QPushButton(text(msg("Make this pair a shared risk")))),
          shareAll_(new QPushButton(
              text(msg("Do so for all pairs on diverse paths (%1)", proximity::hiddenPairs(*result_).size())))) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins(6, 6, 6, 4);
        for (const Block& block : section.blocks) {
            if (const auto* table = std::get_if<Table>(&block))
                addTable(*table);
            else if (const auto* layer = std::get_if<MapLayer>(&block))
                map_ = new LayerMap(project_, *layer, lit_);
            else
                layout->addWidget(makeBlockView(workspace, block, project_));
        }
        tables_->setChildrenCollapsible(false);
        tables_->setSizes({result_->effects.size() > 3 ? 260 : 160, 330});
        layout->addWidget(tables_, 1);
        auto* buttons = new QHBoxLayout;
        buttons->addStretch();
        buttons->addWidget(shareOne_);
        buttons->addWidget(shareAll_);
        layout->addLayout(buttons);
        shareOne_->setObjectName("shareRisk");
        shareAll_->setObjectName("shareAllRisks");
        shareAll_->setVisible(std::ranges::any_of(result_->pairs, &proximity::DuctPair::isHidden));
        if (map_ != nullptr) {
            map_->setObjectName("sharedStretchesMap");
            lit_->setParent(map_);
            connect(map_, &LayerMap::elementClicked, this,
                    [this] { workspace_.selection().set(std::vector(lit_->elements())); });
            workspace.replaceMap(this, map_);
        }
        connect(shareOne_, &QPushButton::clicked, this, [this] { share({*picked_}); });
        connect(shareAll_, &QPushButton::clicked, this, [this] { share(proximity::hiddenPairs(*result_)); });
        connect(&workspace.document(), &Document::changed, this, [this] { offer(); });
        connect(&workspace.selection(), &Selection::changed, this, [this] { offer(); });
        offer();
    }

private:
    void addTable(const Table& table) {
        auto* view = new TableView(workspace_);
        view->setObjectName(qs(table.key));
        view->setTable(table);
        tables_->addWidget(view);
        if (table.key == "near_ducts")
            connect(view, &TableView::rowPicked, this,
                    [this, rows = table.rows](int row) { zoomTo(*pairOf(rows[row].elements)); });
    }

    const proximity::DuctPair* pairOf(const std::vector<ElementRef>& ducts) const {
        const auto isAmong = [&](int row) {
            return std::ranges::count(ducts, project_->components[row].id, &ElementRef::id) > 0;
        };
        const auto pair = std::ranges::find_if(result_->pairs, [&](const NearDucts& each) {
            return ducts.size() == 2 && isAmong(each.first) && isAmong(each.second);
        });
        return pair == result_->pairs.end() ? nullptr : &*pair;
    }

    void zoomTo(const NearDucts& pair) {
        const Line line = linkLine(*project_, IdIndex(*project_), pair.first);
        Extent extent;
        for (const Stretch stretch : pair.stretches)
            extent.add(extentOf(lineOfStretch(line, stretch)));
        extent = widened(extent, project_->study.proximityMetres / 100, project_->coordinates == Coordinates::Degrees);
        map_->setViewport(viewportAround(map_->picture(), extent));
    }

    /// A result names ducts by their rows, so it serves only while the components are as they were.
    bool isCurrent() const {
        const auto layout = [](const Component& each) {
            return std::tie(each.id, each.ends, each.position, each.shape, each.dependsOn);
        };
        return std::ranges::equal(workspace_.document().project().components, project_->components, {}, layout, layout);
    }

    void offer() {
        picked_ = pairOf(workspace_.selection().elements());
        lit_->set(refsTo(ListKind::Components, workspace_.selection().ids(ListKind::Components)));
        const bool current = isCurrent();
        shareOne_->setEnabled(current && picked_ != nullptr && picked_->risk < 0);
        shareAll_->setEnabled(current);
    }

    void share(const std::vector<NearDucts>& pairs) {
        Workspace& workspace = workspace_; // The edit may bring another view in place of this one.
        Ids made;
        const Problems outcome = workspace.document().edit(text(msg("Make shared risks")), [&](Project& project) {
            made = proximity::addStretchRisks(project, pairs);
        });
        if (!hasErrors(outcome))
            workspace.say(text(msg("Shared risks added: %1.", listOf(made, 2))));
    }

    Workspace& workspace_;
    Snapshot project_;
    ProximityResult result_;
    QSplitter* tables_;
    QPushButton* shareOne_;
    QPushButton* shareAll_;
    /// Only the selected components: a selected connection's paths would be taken for shared stretches.
    Selection* lit_ = new Selection(this);
    LayerMap* map_ = nullptr;                     ///< Null without pairs.
    const proximity::DuctPair* picked_ = nullptr; ///< The pair whose two ducts are selected.
};

} // namespace

void addProximityQuestion(Workspace& workspace) {
    // The tab is offered where ducts have shapes, but the menu also takes the question to straight ones.
    Topic topic = proximity::proximityTopic();
    const auto isAsked = std::exchange(topic.applies, [](const Project& project) {
        return project.coordinates != Coordinates::Pixels &&
               std::ranges::count(project.components, ComponentKind::Duct, &Component::kind) > 1;
    });
    auto* page =
        new TopicPage(workspace, topic, msg("Which ducts share a street?"),
                      msg("Run to see where ducts run together, and what that does to paths that look diverse."));
    page->addToWindow(isAsked);
    auto* distance = new FieldForm(workspace.document(), {"proximity.within_m"});
    distance->setMaximumWidth(240);
    page->controls()->addWidget(distance);
    workspace.results().setAnalyser(topic.key, [](const Snapshot& project, const RunControl& control) {
        const auto result = std::make_shared<const proximity::Proximity>(proximity::analyse(*project, control));
        return Published{.findings = std::make_shared<const Findings>(proximity::proximityFindings(*project, *result)),
                         .detail = ProximityResult(result)};
    });
    page->findingsView()->setSectionMaker(
        [&workspace, page](const Section& section) { return new SharedRoutesView(workspace, section, page->shown()); });
    // It is quick, so a result on show follows a new distance, a new risk and their undoing.
    auto* again = new LazyRefresh(page, [&workspace, page, topic] {
        const Published* kept = workspace.results().find(topic.key);
        if (kept != nullptr && kept->stale && !workspace.runner().isRunning(qs(topic.key)) &&
            topic.applies(workspace.document().project()))
            workspace.check().whenChecked(page, [page, topic](bool valid) {
                if (valid)
                    page->startWith(topic);
            });
    });
    QObject::connect(&workspace, &Workspace::publishedChanged, page, [again] { again->request(); });
}

} // namespace trunkline::ui
