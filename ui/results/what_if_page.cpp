#include "ui/results/what_if_page.h"

#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/results/failure_map.h"
#include "ui/results/failure_picker.h"
#include "ui/views/findings_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace trunkline::ui {
namespace {

constexpr const char* whatIfKey = "what-if";

} // namespace

WhatIfPage::WhatIfPage(Workspace& workspace)
    : workspace_(workspace), picker_(new FailurePicker(workspace.document())), layers_(new QComboBox),
      map_(new FailureMap), tables_(new FindingsView(workspace)), summary_(new QVBoxLayout), body_(new QWidget),
      mapSide_(new QWidget), empty_(emptyStateLabel()), solving_(new LazyRefresh(this, [this] { solve(); })) {
    setObjectName("whatIfPage");
    layOut();
    addMenuEntry();
    connect(map_, &LayerMap::elementClicked, this, [this](const ElementRef& element) {
        if (element.list == ListKind::Components)
            picker_->toggle(element.id);
        else
            workspace_.selection().set({element});
    });
    connect(picker_, &FailurePicker::changed, this, [this] {
        solving_->request();
        if (isVisible())
            solving_->flush();
    });
    connect(&workspace, &Workspace::revealRequested, map_, [this](const ElementRef& element) {
        if (isVisible())
            map_->reveal(element);
    });
    connect(layers_, &QComboBox::activated, this, &WhatIfPage::showLayer);
    connect(&workspace.selection(), &Selection::changed, this, [this] {
        if (isVisible())
            showLayer();
    });
    connect(&workspace, &Workspace::whatIfRequested, this, [this](const Ids& failed) {
        picker_->setFailed(failed);
        workspace_.showResultsPage(whatIfKey);
    });
    connect(&workspace.document(), &Document::replaced, this, [this] {
        workspace_.runner().abandon(whatIfKey);
        answer_ = {};
        showInstead(text(msg("Working…")));
    });
    connect(&workspace.document(), &Document::changed, this, [this] { solving_->request(); });
}

ResultsPage WhatIfPage::description() {
    return {whatIfKey, text(msg("What If")), text(msg("What happens if this fails?")),
            this,      suitsWhatIf,          [this] { solve(); }};
}

void WhatIfPage::layOut() {
    layers_->setObjectName("whatIfLayer");
    layers_->setAccessibleName(text(msg("Colour the map by")));
    layers_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    map_->setObjectName("whatIfMap");
    map_->setAccessibleName(text(msg("Click to fail or repair; right-click to choose")));
    auto* mapBar = new QHBoxLayout;
    mapBar->setContentsMargins(4, 4, 4, 0);
    mapBar->addWidget(layers_);
    mapBar->addWidget(mutedLabel(map_->accessibleName()), 1);
    auto* mapColumn = new QVBoxLayout(mapSide_);
    mapColumn->setContentsMargins({});
    mapColumn->addLayout(mapBar);
    mapColumn->addWidget(map_, 1);
    workspace_.replaceMap(body_, mapSide_);

    auto* bodyColumn = new QVBoxLayout(body_);
    bodyColumn->setContentsMargins({});
    bodyColumn->addWidget(picker_);
    bodyColumn->addLayout(summary_);
    bodyColumn->addWidget(tables_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->addWidget(body_);
    layout->addWidget(empty_);
    showInstead(text(msg("Working…")));
}

void WhatIfPage::addMenuEntry() {
    QAction* action = workspace_.addAction(Menu::Analyse, "whatIf", text(msg("&What If")), Qt::Key_F6);
    action->setIcon(icon("what-if"));
    action->setToolTip(text(msg("See what happens if the selected components fail (F6)")));
    connect(action, &QAction::triggered, this, [this] {
        const Ids selected = workspace_.selection().ids(ListKind::Components);
        Q_EMIT workspace_.whatIfRequested(selected.empty() ? Ids(picker_->failed()) : selected);
    });
}

void WhatIfPage::solve() {
    const Document& document = workspace_.document();
    if (!suitsWhatIf(document.project())) {
        workspace_.runner().abandon(whatIfKey);
        showInstead(text(msg("Add connections or flows to see what a failure does to them.")));
        return;
    }
    const bool current = answer_.basis && published_.revision == document.revision();
    const Snapshot project = current ? published_.project : document.snapshot();
    workspace_.runner().startInStages<WhatIfAnswer>(
        {whatIfKey,
         {},
         this,
         [this](const Problems& problems) {
             showInstead(text(msg("What If is waiting: %1", describe(problems.front()))));
         }},
        [project, basis = current ? answer_.basis : nullptr, failed = picker_->failed()](const RunControl& control,
                                                                                         const auto& offer) {
            return answerWhatIf(basis ? basis : makeWhatIfBasis(*project, control.stop), failed, control, offer);
        },
        [this, project, revision = document.revision(), scenario = document.scenario(),
         any = !picker_->failed().empty()](WhatIfAnswer answer) {
            if (answer.basis != answer_.basis)
                map_->setProject(Snapshot(answer.basis, &answer.basis->compiled().project));
            published_ = {answer.findings, project, revision, scenario};
            present(std::move(answer));
            // A glance at the page, with nothing failed, should not add a chapter to the report.
            workspace_.publish(whatIfKey, any ? published_ : Published{nullptr, project, revision, scenario});
        });
}

void WhatIfPage::present(WhatIfAnswer answer) {
    answer_ = std::move(answer);
    QStringList titles;
    for (const Block& block : answer_.findings->sections.back().blocks)
        titles << text(std::get<MapLayer>(block).title);
    if (std::exchange(layerTitles_, titles) != titles) {
        const QString chosen = layers_->currentText();
        layers_->clear();
        layers_->addItems(titles);
        layers_->setCurrentIndex(std::max(0, layers_->findText(chosen)));
    }
    showSummary();
    showLayer();
    tables_->setFindings(answer_.tabs, published_.project);
    showInstead({});
}

void WhatIfPage::showSummary() {
    while (const std::unique_ptr<QLayoutItem> item{summary_->takeAt(0)})
        delete item->widget();
    for (const Block& block : answer_.findings->sections.front().blocks)
        summary_->addWidget(makeBlockView(workspace_, block, published_.project));
}

void WhatIfPage::showLayer() {
    if (!answer_.findings)
        return;
    auto layer = std::get<MapLayer>(answer_.findings->sections.back().blocks.at(layers_->currentIndex()));
    std::vector<int> connections;
    if (layer.key == availability::pathChangeKey) {
        const IdIndex ids(answer_.basis->compiled().project);
        for (const std::string& id : workspace_.selection().ids(ListKind::Connections))
            connections.push_back(ids.connection(id));
    }
    if (!connections.empty()) {
        layer = availability::pathChangeLayer(answer_.connections(), connections);
    } else if (!workspace_.selection().elements().empty()) {
        // A click on this map fails a component instead of selecting it, so the selection is drawn as a mark.
        layer.marks.resize(std::max<std::size_t>(layer.marks.size(), 2));
        layer.marks.push_back({msg("Selected"), workspace_.selection().elements()});
    }
    map_->setLayer(layer);
}

void WhatIfPage::showInstead(const QString& words) {
    empty_->setText(words);
    empty_->setVisible(!words.isEmpty());
    body_->setVisible(words.isEmpty());
}

} // namespace trunkline::ui
