#include "ui/compare/change_explorer.h"

#include "core/compare/change_figures.h"
#include "core/compare/comparison_findings.h"
#include "ui/compare/compared_maps.h"
#include "ui/compare/focus_map.h"
#include "ui/compare/why_pane.h"
#include "ui/document/lazy_refresh.h"
#include "ui/document/theme.h"
#include "ui/document/workspace.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"
#include "ui/views/chart_view.h"
#include "ui/views/heat_map_view.h"
#include "ui/views/table_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QTimer>
#include <QToolButton>

#include <algorithm>

namespace trunkline::ui {
namespace {

QVBoxLayout* columnIn(QWidget* widget) {
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(3);
    return column;
}

} // namespace

ChangeExplorer::ChangeExplorer(Workspace& workspace, SharedComparison comparison, ExplorerChoices& choices)
    : workspace_(workspace), whole_(std::move(comparison)), choices_(choices),
      alternative_(new Chooser(msg("Alternative"))), measure_(new Chooser(msg("Measure"))),
      losersOnly_(new QCheckBox(text(msg("Losers only")))),
      whatIfButton_(smallButton("pairedWhatIfButton", msg("What If"), {}, {})),
      whatIf_(new PairedWhatIf(workspace, whole_)), sentence_(plainLabel()), table_(new TableView(workspace)),
      figureTabs_(new QTabBar), figures_(new QStackedWidget), difference_(new FocusMap(workspace.selection())),
      maps_(new ComparedMaps(workspace.selection())), caption_(mutedLabel()), why_(new WhyPane(workspace.selection())) {
    setObjectName("changeExplorer");
    auto* split = new QSplitter;
    split->setChildrenCollapsible(false);
    split->addWidget(makeTableSide());
    split->addWidget(makeFigureSide());
    split->setSizes({3300, 6700});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 2);
    layout->addWidget(split);
    workspace.replaceMap(this);

    connect(alternative_, &QComboBox::currentIndexChanged, this, [this](int row) {
        choices_.scenario = whole_->alternatives[row + 1].scenario;
        played_.reset();
        listScores();
        if (whatIfButton_->isChecked())
            whatIf_->start(row + 1);
    });
    connect(measure_, &QComboBox::currentIndexChanged, this, [this] {
        if (!played_)
            choices_.score = chosenScore().key;
        showChanges();
    });
    connect(losersOnly_, &QCheckBox::toggled, this, [this](bool on) {
        choices_.losersOnly = on;
        showChanges();
    });
    connect(whatIfButton_, &QToolButton::toggled, this,
            [this](bool on) { on ? whatIf_->start(alternative_->currentIndex() + 1) : whatIf_->stop(); });
    connect(whatIf_, &PairedWhatIf::played, this, [this](const SharedComparison& pair) {
        const bool scored = pair && !compare::comparableScores(pair->alternatives).empty();
        if (std::exchange(played_, scored ? pair : nullptr) != played_)
            listScores();
    });
    connect(figureTabs_, &QTabBar::currentChanged, this, [this] {
        turnedToRoutes_ = false;
        showFigure();
    });
    auto* following = new LazyRefresh(this, [this] { followSelection(); });
    connect(&workspace.selection(), &Selection::changed, following, &LazyRefresh::request);
    listScores();
}

QWidget* ChangeExplorer::makeTableSide() {
    alternative_->setObjectName("exploredAlternative");
    for (std::size_t index = 1; index < whole_->alternatives.size(); ++index) {
        const std::string& scenario = whole_->alternatives[index].scenario;
        alternative_->addItem(text(compare::alternativeTitle(scenario)));
        if (scenario == choices_.scenario)
            alternative_->setCurrentIndex(alternative_->count() - 1);
    }
    measure_->setObjectName("comparedMeasure");
    sentence_->setObjectName("winnersSentence");
    losersOnly_->setObjectName("losersOnly");
    losersOnly_->setChecked(choices_.losersOnly);
    whatIfButton_->setCheckable(true);
    whatIfButton_->setAutoRaise(false);
    whatIfButton_->setToolTip(text(msg("Play the same failures on both alternatives")));
    table_->hideTitle();

    auto* side = new QWidget;
    QVBoxLayout* column = columnIn(side);
    column->addWidget(alternative_);
    column->addLayout(rowOf({measure_, whatIfButton_}));
    column->addWidget(whatIf_);
    column->addWidget(sentence_);
    column->addLayout(rowOf({losersOnly_, table_->controls()}));
    column->addWidget(table_, 1);
    alternative_->setVisible(alternative_->count() > 1);
    whatIfButton_->setVisible(std::ranges::all_of(
        whole_->alternatives, [](const compare::Alternative& each) { return suitsWhatIf(*each.project); }));
    return side;
}

QWidget* ChangeExplorer::makeFigureSide() {
    figureTabs_->setObjectName("comparedFigure");
    figureTabs_->setAccessibleName(text(msg("Table or figure")));
    for (const Message& title : {msg("Difference"), msg("Side by side"), msg("Scatter"), msg("Matrix")})
        figureTabs_->addTab(text(title));
    styleAsPills(*figureTabs_);
    difference_->setObjectName("differenceMap");
    figures_->addWidget(difference_);
    figures_->addWidget(maps_);

    auto* top = new QWidget;
    QVBoxLayout* column = columnIn(top);
    column->addWidget(figureTabs_, 0, Qt::AlignLeft);
    column->addWidget(figures_, 1);
    column->addWidget(caption_);
    auto* side = new QSplitter(Qt::Vertical);
    side->setChildrenCollapsible(false);
    side->addWidget(top);
    side->addWidget(why_);
    side->setSizes({5300, 4700});
    return side;
}

std::size_t ChangeExplorer::otherIndex() const {
    return played_ ? 1 : alternative_->currentIndex() + 1;
}

compare::ScoreChanges ChangeExplorer::changesIn(const MapLayer& score) const {
    return {alternatives().front(), alternatives()[otherIndex()], score};
}

const MapLayer& ChangeExplorer::chosenScore() const {
    return *compare::comparableScores(alternatives()).at(measure_->currentIndex());
}

const MapLayer* ChangeExplorer::scoreOnMaps(const std::vector<compare::Alternative>& alternatives,
                                            const std::string& score) {
    for (const MapLayer* each : compare::comparableScores(alternatives))
        if (each->key == score && compare::scoredList(*each) != ListKind::Flows)
            return each;
    return compare::mappedScore(alternatives);
}

void ChangeExplorer::explain(std::size_t index, const ElementRef& element) {
    whatIfButton_->setChecked(false);
    alternative_->setCurrentIndex(static_cast<int>(index) - 1);
    measure_->setCurrentIndex(0);
    losersOnly_->setChecked(true);
    figureTabs_->setCurrentIndex(Difference);
    workspace_.selection().set({element});
    followSelection();
}

void ChangeExplorer::listScores() {
    {
        const QSignalBlocker quiet(measure_);
        const QString wanted = played_ ? measure_->currentData().toString() : qs(choices_.score);
        measure_->clear();
        for (const MapLayer* score : compare::comparableScores(alternatives()))
            measure_->addItem(text(compare::scoreTitle(*score)), qs(score->key));
        measure_->setCurrentIndex(std::max(0, measure_->findData(wanted)));
    }
    showChanges();
}

void ChangeExplorer::showChanges() {
    const compare::ScoreChanges changes = changesIn(chosenScore());
    sentence_->setText(text(compare::winnersAndLosersSentence(changes).text));
    table_->setTable(compare::winnersAndLosersTable(changes, losersOnly_->isChecked()));
    figureTabs_->setTabVisible(Matrix, compare::scoredList(changes.score) != ListKind::Components);
    followSelection();
    if (figureTabs_->currentIndex() > SideBySide)
        showFigure();
}

void ChangeExplorer::followSelection() {
    const std::vector<ElementRef>& picked = workspace_.selection().elements();
    std::optional<compare::Why> why;
    if (picked.size() == 1)
        why = compare::explain(alternatives().front(), alternatives()[otherIndex()], picked.front());
    why_->setVisible(why.has_value());
    if (why)
        why_->display(*why);
    traced_ = why && picked.front().list != ListKind::Trunks ? std::optional(picked.front()) : std::nullopt;
    blamed_ = why ? why->blamed : std::nullopt;
    caption_->setVisible(!why);

    const int figure = figureTabs_->currentIndex();
    if (traced_ && figure == Difference) {
        figureTabs_->setCurrentIndex(SideBySide);
        turnedToRoutes_ = true;
    } else if (!traced_ && turnedToRoutes_) {
        figureTabs_->setCurrentIndex(Difference);
    } else if (figure <= SideBySide) {
        showFigure();
    }
}

void ChangeExplorer::showFigure() {
    delete std::exchange(chart_, nullptr);
    const int figure = figureTabs_->currentIndex();
    const MapLayer& mapped = *scoreOnMaps(alternatives(), chosenScore().key);
    const std::vector<ElementRef>& picked = workspace_.selection().elements();
    Message caption;
    if (figure == Difference) {
        const MapLayer layer = compare::differenceMap(changesIn(mapped));
        difference_->display(layer, picked);
        caption = layer.caption;
        // The pane of why leaves too little room for the whole network.
        if (const bool zoom = !why_->isHidden() && difference_->showsSelection(); std::exchange(zoomed_, zoom) || zoom)
            QTimer::singleShot(0, this, [this] { zoomed_ ? difference_->zoomToSelection() : difference_->fit(); });
    } else if (figure == SideBySide && traced_) {
        maps_->showRoutes(alternatives().front(), alternatives()[otherIndex()], *traced_, blamed_);
    } else if (figure == SideBySide) {
        maps_->showScore(alternatives(), otherIndex(), mapped, picked);
    } else if (figure == Scatter) {
        const Chart chart = compare::beforeAgainstAfterChart(changesIn(chosenScore()));
        chart_ = makeChartView(chart, workspace_.selection());
        caption = chart.caption;
    } else {
        const HeatMap matrix = compare::changeMatrix(changesIn(chosenScore()));
        chart_ = makeHeatMapView(matrix, workspace_.selection());
        caption = matrix.caption;
    }
    figures_->setCurrentIndex(chart_ != nullptr ? figures_->addWidget(chart_) : figure);
    if (compare::scoredList(chosenScore()) != ListKind::Components)
        caption = sentencesTogether({caption, msg("Pick a row to see why it changes.")}).text;
    caption_->setText(text(caption));
}

} // namespace trunkline::ui
