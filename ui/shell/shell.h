#pragma once

#include "ui/document/workspace.h"

#include <QSet>

class QMainWindow;
class QMenu;
class QStackedWidget;

namespace trunkline::ui {

class CentreTabs;
class ProjectFiles;

/// The main window: menus, docks and tabs, filled by the features.
class Shell : public Workspace {
    Q_OBJECT
public:
    Shell();
    ~Shell() override;

    ProjectFiles& files() { return *files_; }
    /// The menu entry with that object name, or null.
    QAction* action(const QString& name) const;

    QWidget* window() override;
    QAction* addAction(Menu menu, const QString& name, const QString& text, const QKeySequence& keys = {}) override;
    QToolBar* toolBar() override { return toolBar_; }
    void setTab(Tab tab, QWidget* content) override;
    void showTab(Tab tab) override;
    void addResultsPage(const QString& key, const QString& title, QWidget* page) override;
    void showResultsPage(const QString& key) override;
    QDockWidget* addDock(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) override;
    bool adopt(Project project, const QString& path) override;
    void say(const QString& message) override;
    void showProblems(const QString& title, const Problems& problems) override;
    void whenValid(QObject* context, std::function<void()> run) override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildMenus();
    void installFeatures();
    void arrangeDocks();
    void showProjectPages(bool shown);
    void updateTitle();

    std::unique_ptr<QMainWindow> frame_; ///< Dies before the document that its widgets watch.
    QStackedWidget* pages_;
    QMainWindow* docks_;
    CentreTabs* tabs_;
    QToolBar* toolBar_;
    ProjectFiles* files_;
    QDockWidget* problemsDock_ = nullptr;
    std::map<Menu, QMenu*> menus_;
    QMenu* panelsMenu_ = nullptr;
    QSet<QMenu*> menusOfFeature_;
    QByteArray defaultLayout_;
};

} // namespace trunkline::ui
