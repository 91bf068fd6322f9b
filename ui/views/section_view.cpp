#include "ui/canvas/layer_map.h"
#include "ui/canvas/map_file_export.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/language/language.h"
#include "ui/views/block_title.h"
#include "ui/views/chart_view.h"
#include "ui/views/findings_view.h"
#include "ui/views/headline_cards.h"
#include "ui/views/heat_map_view.h"
#include "ui/views/table_view.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>
#include <QVBoxLayout>

#include <algorithm>

namespace trunkline::ui {
namespace {

struct BlockViewMaker {
    Workspace& workspace;
    const Snapshot& project;

    QWidget* operator()(const Paragraph& paragraph) const {
        QLabel* label = paragraph.warning ? warningLabel(text(paragraph.text)) : plainLabel(text(paragraph.text));
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        return label;
    }
    QWidget* operator()(const Headlines& headlines) const { return makeHeadlineCards(headlines); }
    QWidget* operator()(const Table& table) const {
        auto* view = new TableView(workspace);
        view->setTable(table);
        return view;
    }
    QWidget* operator()(const Chart& chart) const { return makeChartView(chart, workspace.selection()); }
    QWidget* operator()(const HeatMap& map) const { return makeHeatMapView(map, workspace.selection()); }
    QWidget* operator()(const MapLayer& layer) const {
        auto* map = new LayerMap(project, layer, &workspace.selection());
        map->setObjectName(qs(layer.key));
        workspace.replaceMap(map);
        map->addAction(text(msg("Show on the main map")), map,
                       [shell = &workspace, layer] { Q_EMIT shell->layerRequested(layer); });
        map->addAction(icon("export"), text(msg("Save as picture…")), map, &MapView::askToSaveImage);
        if (project->coordinates == Coordinates::Degrees)
            map->addAction(icon("block-map"), text(msg("Export as GeoJSON or KML…")), map,
                           [map] { askToExportMap(*map); });
        return map;
    }
};

/// Shows one of a section's tables and figures, with a chooser and the figure's actions above it.
class FigureChooser : public QWidget {
public:
    FigureChooser(Workspace& workspace, const std::string& key, std::vector<Block> blocks, Snapshot project,
                  QLabel* caption)
        : workspace_(workspace), property_("figure/" + QByteArray::fromStdString(key)), blocks_(std::move(blocks)),
          project_(std::move(project)), bar_(new QHBoxLayout), caption_(caption) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(3);
        layout->addLayout(bar_);
        bar_->setSpacing(2);
        int first = 0;
        if (blocks_.size() > 1)
            first = addChooser();
        else if (!std::holds_alternative<Table>(blocks_.front()))
            bar_->addWidget(headingLabel(text(blockTitle(blocks_.front()))), 100);
        bar_->addStretch(1);
        showBlock(first);
    }

private:
    int addChooser() {
        auto* chooser = new QComboBox;
        chooser->setObjectName("figureChooser");
        chooser->setAccessibleName(text(msg("Table or figure")));
        chooser->setMaxVisibleItems(24);
        chooser->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
        chooser->setMinimumWidth(200);
        for (const Block& block : blocks_)
            chooser->addItem(icon(std::holds_alternative<Table>(block)      ? "block-table"
                                  : std::holds_alternative<MapLayer>(block) ? "block-map"
                                                                            : "block-chart"),
                             text(blockTitle(block)));
        chooser->setCurrentIndex(std::max(0, chooser->findText(workspace_.property(property_).toString())));
        bar_->addWidget(chooser);
        auto* place = mutedLabel();
        place->setWordWrap(false);
        for (const int step : {-1, 1}) {
            auto* button = new QToolButton;
            button->setArrowType(step < 0 ? Qt::LeftArrow : Qt::RightArrow);
            button->setAutoRaise(true);
            button->setAccessibleName(text(step < 0 ? msg("Previous") : msg("Next")));
            connect(button, &QToolButton::clicked, chooser, [chooser, step] {
                chooser->setCurrentIndex((chooser->currentIndex() + step + chooser->count()) % chooser->count());
            });
            bar_->addWidget(button);
            if (step < 0)
                bar_->addWidget(place);
        }
        const auto count = [chooser, place] {
            chooser->setToolTip(plainTip(chooser->currentText()));
            place->setText(text(msg("%1 of %2", chooser->currentIndex() + 1, chooser->count())));
        };
        count();
        connect(chooser, &QComboBox::currentIndexChanged, this, [this, chooser, count](int index) {
            workspace_.setProperty(property_, chooser->currentText());
            count();
            showBlock(index);
        });
        return chooser->currentIndex();
    }

    void showBlock(int index) {
        qDeleteAll(std::exchange(shown_, {}));
        QWidget* view = makeBlockView(workspace_, blocks_[static_cast<std::size_t>(index)], project_);
        if (auto* table = qobject_cast<TableView*>(view); table != nullptr && blocks_.size() > 1) {
            table->hideTitle();
            bar_->addWidget(table->controls());
            shown_ << table->controls();
        }
        for (QAction* action : view->actions()) {
            auto* button = new QToolButton;
            button->setDefaultAction(action);
            button->setAutoRaise(true);
            bar_->addWidget(button);
            shown_ << button;
        }
        view->setMinimumHeight(
            std::max(view->minimumHeight(), std::holds_alternative<Table>(blocks_[index]) ? 160 : 240));
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        static_cast<QVBoxLayout*>(layout())->addWidget(view, 1);
        shown_ << view;
        caption_->setText(text(blockCaption(blocks_[index])));
        caption_->setHidden(caption_->text().isEmpty());
    }

    Workspace& workspace_;
    QByteArray property_; ///< Remembers the choice from one run to the next.
    std::vector<Block> blocks_;
    Snapshot project_;
    QHBoxLayout* bar_;
    QLabel* caption_; ///< Outside it: a wrapping label would make the layout forget the figure's least height.
    QList<QWidget*> shown_;
};

} // namespace

QWidget* makeBlockView(Workspace& workspace, const Block& block, const Snapshot& project) {
    return std::visit(BlockViewMaker{workspace, project}, block);
}

QWidget* makeInvitation(const QString& question, QLabel* advice) {
    QLabel* heading = headingLabel(question, 1.25);
    heading->setAlignment(Qt::AlignCenter);
    auto* invitation = new QWidget;
    auto* layout = new QVBoxLayout(invitation);
    layout->addStretch(2);
    layout->addWidget(heading);
    layout->addWidget(advice);
    layout->addStretch(3);
    return invitation;
}

QWidget* makeSectionView(Workspace& workspace, const Section& section, const Snapshot& project, QWidget* opening) {
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(6, 6, 6, 4);
    if (opening != nullptr)
        layout->addWidget(opening);
    std::vector<Block> figures;
    for (const Block& block : section.blocks) {
        if (std::holds_alternative<Paragraph>(block) || std::holds_alternative<Headlines>(block))
            layout->addWidget(makeBlockView(workspace, block, project));
        else
            figures.push_back(block);
    }
    if (figures.empty()) {
        layout->addStretch();
    } else {
        QLabel* caption = mutedLabel({}, content);
        layout->addWidget(new FigureChooser(workspace, section.key, std::move(figures), project, caption), 1);
        layout->addWidget(caption);
    }
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(content);
    return scroll;
}

} // namespace trunkline::ui
