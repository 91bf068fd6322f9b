#include "ui/shell/centre_tabs.h"

#include "ui/document/theme.h"
#include "ui/language/language.h"
#include "ui/shell/menus.h"

#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>
#include <QTabBar>
#include <QTabWidget>
#include <QVBoxLayout>

namespace trunkline::ui {

CentreTabs::CentreTabs() : tabs_(new QTabWidget), resultsBar_(new QTabBar), resultsPages_(new QStackedWidget) {
    setChildrenCollapsible(false);
    tabs_->setObjectName("centreTabs");
    tabs_->setDocumentMode(true);
    addWidget(tabs_);
    for (const Tab tab : {Tab::Map, Tab::Tables, Tab::Results, Tab::Compare}) {
        auto* holder = holders_[tab] = new QWidget;
        auto* layout = new QVBoxLayout(holder);
        layout->setContentsMargins({});
        layout->setSpacing(0);
        tabs_->addTab(holder, titleOf(tab));
    }
    resultsBar_->setObjectName("resultsBar");
    resultsBar_->setAccessibleName(text(msg("Kind of analysis")));
    styleAsPills(*resultsBar_);
    connect(resultsBar_, &QTabBar::currentChanged, resultsPages_, &QStackedWidget::setCurrentIndex);
    setTab(Tab::Results, resultsBar_);
    setTab(Tab::Results, resultsPages_);
}

QString CentreTabs::titleOf(Tab tab) const {
    return QStringList{text(msg("Map")), text(msg("Tables")), text(msg("Results")),
                       text(msg("Compare"))}[static_cast<int>(tab)];
}

void CentreTabs::setTab(Tab tab, QWidget* content) {
    holders_.at(tab)->layout()->addWidget(content);
}

void CentreTabs::showTab(Tab tab) {
    if (const int index = tabs_->indexOf(holders_.at(tab)); index >= 0)
        tabs_->setCurrentIndex(index);
}

void CentreTabs::enterTab(Tab tab) {
    showTab(tab);
    if (const QLayoutItem* content = holders_.at(tab)->layout()->itemAt(0))
        content->widget()->setFocus();
}

void CentreTabs::addResultsPage(const QString& key, const QString& title, QWidget* page) {
    resultsPages_->addWidget(page);
    resultsBar_->setTabData(resultsBar_->addTab(title), key);
}

void CentreTabs::showResultsPage(const QString& key) {
    for (int index = 0; index < resultsBar_->count(); ++index)
        if (resultsBar_->tabData(index) == key)
            resultsBar_->setCurrentIndex(index);
    showTab(Tab::Results);
}

void CentreTabs::addActionsTo(QMenu& menu) {
    for (const auto& entry : holders_) {
        const Tab tab = entry.first;
        const QString number = QString::number(static_cast<int>(tab) + 1);
        connect(addNamedAction(menu, "tab" + number, titleOf(tab), QKeySequence("Alt+" + number)), &QAction::triggered,
                this, [this, tab] { enterTab(tab); });
    }
    QAction* beside = addNamedAction(menu, "mapBeside", text(msg("Map &beside the tabs")), Qt::Key_F9);
    beside->setCheckable(true);
    connect(beside, &QAction::toggled, this, &CentreTabs::setMapBeside);
    connect(beside, &QAction::triggered, this, [](bool on) { QSettings().setValue("window/mapBeside", on); });
    beside->setChecked(QSettings().value("window/mapBeside", screen()->availableSize().width() >= 2200).toBool());
}

void CentreTabs::setMapBeside(bool beside) {
    QWidget* map = holders_.at(Tab::Map);
    if (beside) {
        tabs_->removeTab(tabs_->indexOf(map));
        insertWidget(0, map);
        map->show();
        setSizes({10'000, 10'000});
    } else {
        tabs_->insertTab(0, map, titleOf(Tab::Map));
    }
}

} // namespace trunkline::ui
