#include "ui/shell/centre_area.h"

#include "ui/canvas/map_view.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/shell/menus.h"

#include <QEvent>
#include <QMenu>
#include <QStackedWidget>
#include <QTabBar>

#include <algorithm>
#include <ranges>

namespace trunkline::ui {
namespace {

constexpr int mapTab = 0;
constexpr int tablesTab = 1;
constexpr int firstQuestionTab = 2;

} // namespace

CentreArea::CentreArea(Workspace& workspace)
    : workspace_(workspace), tabs_(new QTabBar), pagePlace_(new QStackedWidget), mapPlace_(new QStackedWidget) {
    setObjectName("centre");
    setChildrenCollapsible(false);
    // The page is on the left, so that its tabs and buttons stay where they are when it takes the map's room.
    addWidget(pagePlace_);
    addWidget(mapPlace_);
    mapPlace_->setMinimumWidth(280);
    pagePlace_->hide();
    tabs_->setObjectName("pages");
    tabs_->setAccessibleName(text(msg("Pages")));
    styleAsPills(*tabs_);
    tabs_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    addPage({"map", text(msg("Map")), text(msg("The map alone, for drawing"))});
    addPage({"tables", text(msg("Tables")), text(msg("The network's data, as in a spreadsheet"))});
    placing_.setSingleShot(true);
    connect(&placing_, &QTimer::timeout, this, &CentreArea::placeMap);
    connect(this, &QSplitter::splitterMoved, this, [this](int position) { pageShare_ = 1.0 * position / width(); });
    // The map's tools answer to their keys only while it has the keyboard.
    connect(tabs_, &QTabBar::tabBarClicked, this, [this](int index) {
        if (index == mapTab)
            enterTab(Tab::Map);
    });
    connect(tabs_, &QTabBar::currentChanged, this, &CentreArea::turnPage);
    connect(&workspace.document(), &Document::changed, this, &CentreArea::listPages);
    connect(&workspace, &Workspace::publishedChanged, this, &CentreArea::listPages);
}

void CentreArea::startAfresh() {
    enterTab(Tab::Map);
    lastQuestion_ = -1;
}

void CentreArea::addActions(QMenu& view, QMenu& analyse) {
    const QStringList titles{text(msg("Map")), text(msg("Tables")), text(msg("Results"))};
    for (const Tab tab : {Tab::Map, Tab::Tables, Tab::Results}) {
        const int index = static_cast<int>(tab);
        const QString number = QString::number(index + 1);
        connect(addNamedAction(view, "tab" + number, titles[index], QKeySequence("Alt+" + number)), &QAction::triggered,
                this, [this, tab] { enterTab(tab); });
    }
    hideMap_ = addNamedAction(view, "hideMap", text(msg("&Hide the map")), Qt::Key_F9);
    hideMap_->setIcon(icon("hide-map"));
    hideMap_->setToolTip(text(msg("Give the map's room to the tables or results (F9)")));
    hideMap_->setCheckable(true);
    hideMap_->setEnabled(false);
    connect(hideMap_, &QAction::toggled, this, &CentreArea::placeMap);
    QAction* start = addNamedAction(analyse, "run", text(msg("&Run")), Qt::Key_F5);
    start->setIcon(icon("play"));
    start->setToolTip(text(msg("Run the analysis in view, or else the one that was last in view")));
    connect(start, &QAction::triggered, this, &CentreArea::run);
}

void CentreArea::setTab(Tab tab, QWidget* content) {
    if (tab == Tab::Map)
        mapPlace_->addWidget(map_ = content);
    else
        pagePlace_->addWidget(pages_[tablesTab].widget = content);
}

void CentreArea::showTab(Tab tab) {
    if (tab != Tab::Map)
        return showPage(pages_[tab == Tab::Tables ? tablesTab : currentQuestion()].key);
    if (replacementOnShow() != nullptr)
        tabs_->setCurrentIndex(mapTab);
    else if (tabs_->currentIndex() != mapTab)
        hideMap_->setChecked(false);
}

void CentreArea::enterTab(Tab tab) {
    if (tab == Tab::Map)
        tabs_->setCurrentIndex(mapTab);
    else
        showTab(tab);
    (tab == Tab::Map ? map_ : pagePlace_->currentWidget())->setFocus();
}

void CentreArea::addPage(ResultsPage page) {
    if (page.widget != nullptr)
        pagePlace_->addWidget(page.widget);
    tabs_->setTabToolTip(tabs_->addTab(page.title), page.question);
    pages_.push_back(std::move(page));
}

void CentreArea::showPage(const QString& key) {
    const auto index = static_cast<int>(std::ranges::find(pages_, key, &ResultsPage::key) - pages_.begin());
    if (!tabs_->isTabVisible(index))
        tabs_->setTabVisible(index, true);
    tabs_->setCurrentIndex(index);
}

QString CentreArea::pageOnShow() const {
    return pages_[tabs_->currentIndex()].key;
}

bool CentreArea::suits(int page) const {
    const ResultsPage& each = pages_[page];
    return !each.applies || each.applies(workspace_.document().project()) ||
           workspace_.published().contains(each.key.toStdString());
}

int CentreArea::currentQuestion() const {
    if (lastQuestion_ >= 0 && (lastQuestion_ == tabs_->currentIndex() || suits(lastQuestion_)))
        return lastQuestion_;
    int lastResort = firstQuestionTab;
    for (int page = firstQuestionTab; page < tabs_->count(); ++page) {
        if (!suits(page))
            continue;
        if (pages_[page].key != "what-if") // It has little to say until something is failed.
            return page;
        lastResort = page;
    }
    return lastResort;
}

void CentreArea::run() {
    const ResultsPage& page = pages_[currentQuestion()];
    // Beside the map alone there is room for the results, but they must not push the tables away.
    if (tabs_->currentIndex() == tablesTab)
        workspace_.say(text(msg("The results will be under “%1”.", page.title.toStdString())));
    else
        showPage(page.key);
    if (page.run)
        page.run();
}

void CentreArea::listPages() {
    for (int page = firstQuestionTab; page < tabs_->count(); ++page)
        if (const bool wanted = page == tabs_->currentIndex() || suits(page); wanted != tabs_->isTabVisible(page))
            tabs_->setTabVisible(page, wanted);
}

void CentreArea::turnPage() {
    const int index = tabs_->currentIndex();
    if (index >= firstQuestionTab)
        lastQuestion_ = index;
    if (index != mapTab) {
        if (pagePlace_->isHidden())
            keepNetworkInView();
        // A stack is as wide as the widest of its pages, unless their wishes are ignored.
        for (const ResultsPage& page : pages_ | std::views::drop(tablesTab))
            page.widget->setSizePolicy(&page == &pages_[index] ? QSizePolicy::Preferred : QSizePolicy::Ignored,
                                       QSizePolicy::Ignored);
        pagePlace_->setCurrentWidget(pages_[index].widget);
    }
    pagePlace_->setVisible(index != mapTab);
    hideMap_->setEnabled(index != mapTab);
    placeMap();
    listPages();
}

/// The map is about to get narrower. A user who has zoomed in on a part keeps that view.
void CentreArea::keepNetworkInView() {
    auto* map = map_->findChild<MapView*>();
    if (std::ranges::all_of(workspace_.document().project().components, [map](const Component& component) {
            const std::optional<QPoint> pixel =
                component.position ? map->pixelOfElement({ListKind::Components, component.id}) : std::nullopt;
            return !pixel || map->rect().contains(*pixel);
        }))
        map->fit();
}

void CentreArea::replaceMap(QWidget* view, QWidget* standIn) {
    std::erase_if(replacements_, [](const Replacement& each) { return each.view.isNull(); });
    replacements_.push_back({view, standIn});
    view->installEventFilter(this);
    connect(view, &QObject::destroyed, &placing_, qOverload<>(&QTimer::start));
    if (standIn != nullptr) {
        mapPlace_->addWidget(standIn);
        connect(view, &QObject::destroyed, standIn, &QObject::deleteLater);
    }
}

bool CentreArea::eventFilter(QObject* watched, QEvent* event) {
    // Not at once: a view that is rebuilt for new results hides, and its successor shows straight after.
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide)
        placing_.start();
    return QSplitter::eventFilter(watched, event);
}

const CentreArea::Replacement* CentreArea::replacementOnShow() const {
    const auto found = std::ranges::find_if(replacements_, [this](const Replacement& each) {
        return each.view && isAncestorOf(each.view) && each.view->isVisibleTo(this);
    });
    return found != replacements_.end() ? &*found : nullptr;
}

void CentreArea::placeMap() {
    const Replacement* replacement = replacementOnShow();
    QWidget* map = replacement != nullptr ? replacement->standIn.data() : map_;
    if (map != nullptr)
        mapPlace_->setCurrentWidget(map);
    mapPlace_->setVisible(tabs_->currentIndex() == mapTab || (map != nullptr && !hideMap_->isChecked()));
    if (!pagePlace_->isHidden() && !mapPlace_->isHidden()) {
        const int page = qRound(pageShare_ * width());
        setSizes({page, width() - handleWidth() - page});
    }
}

} // namespace trunkline::ui
