#pragma once

#include "ui/document/workspace.h"

#include <QSet>

class QMainWindow;
class QMenu;
class QStackedWidget;

namespace trunkline::ui {

class CentreArea;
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

    /// A new window in the language of the settings, with this one's project, unsaved changes and results. This one is
    /// then to be destroyed.
    std::unique_ptr<Shell> restarted();

    QWidget* window() override;
    QAction* addAction(Menu menu, const QString& name, const QString& text, const QKeySequence& keys = {}) override;
    QToolBar* toolBar() override { return toolBar_; }
    void setTab(Tab tab, QWidget* content) override;
    void showTab(Tab tab) override;
    void uncoverMap() override;
    void addResultsPage(ResultsPage page) override;
    void showResultsPage(const QString& key) override;
    void replaceMap(QWidget* view, QWidget* standIn = nullptr) override;
    QDockWidget* addDock(const QString& name, const QString& title, Qt::DockWidgetArea area, QWidget* content) override;
    bool adopt(Project project, const QString& path) override;
    void say(const QString& message) override;
    void showProblems(const QString& title, const Problems& problems) override;
    void whenValid(QObject* context, std::function<void()> run) override;

Q_SIGNALS:
    /// The user has agreed to a restart. The owner calls restarted(), but not from within this signal.
    void restartRequested();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildMenus();
    void installFeatures();
    void arrangeDocks();
    void showProjectPages(bool shown);
    void updateTitle();
    void offerRestart();
    void saveLayout();

    std::unique_ptr<QMainWindow> frame_; ///< Dies before the document that its widgets watch.
    QStackedWidget* pages_;
    QMainWindow* docks_;
    CentreArea* centre_;
    QToolBar* toolBar_;
    ProjectFiles* files_;
    QDockWidget* problemsDock_ = nullptr;
    std::map<Menu, QMenu*> menus_;
    QMenu* panelsMenu_ = nullptr;
    QSet<QMenu*> menusOfFeature_;
    QByteArray defaultLayout_;
};

} // namespace trunkline::ui
