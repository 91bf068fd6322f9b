#pragma once

#include "ui/document/workspace.h"

#include <QSplitter>

class QMenu;
class QStackedWidget;
class QTabBar;
class QTabWidget;

namespace trunkline::ui {

/// The map and the Tables, Results and Compare tabs. On a narrow screen the map is a tab; on a wide one it is beside
/// them.
class CentreTabs : public QSplitter {
    Q_OBJECT
public:
    CentreTabs();

    void setTab(Tab tab, QWidget* content);
    void showTab(Tab tab);
    /// Shows the tab and gives it the keyboard.
    void enterTab(Tab tab);
    void addResultsPage(const QString& key, const QString& title, QWidget* page);
    void showResultsPage(const QString& key);
    void addActionsTo(QMenu& menu);

private:
    QString titleOf(Tab tab) const;
    void setMapBeside(bool beside);

    QTabWidget* tabs_;
    std::map<Tab, QWidget*> holders_;
    QTabBar* resultsBar_;
    QStackedWidget* resultsPages_;
};

} // namespace trunkline::ui
