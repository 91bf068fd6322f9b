#pragma once

#include "ui/document/workspace.h"

#include <QPointer>
#include <QSplitter>
#include <QTimer>

class QMenu;
class QStackedWidget;
class QTabBar;

namespace trunkline::ui {

/// The map, and beside it one page: the tables, or the answer to a question. A row of tabs chooses the page.
class CentreArea : public QSplitter {
    Q_OBJECT
public:
    explicit CentreArea(Workspace& workspace);

    /// The row of tabs, for the tool bar.
    QTabBar* tabs() const { return tabs_; }
    /// The switch that gives the map's room to the page.
    QAction* hideMapAction() const { return hideMap_; }
    void addActions(QMenu& view, QMenu& analyse);

    /// For a project that has just been opened.
    void startAfresh();

    QString pageOnShow() const;

    // As in Workspace.
    void setTab(Tab tab, QWidget* content);
    void showTab(Tab tab);
    void addPage(ResultsPage page);
    void showPage(const QString& key);
    void replaceMap(QWidget* view, QWidget* standIn);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Replacement {
        QPointer<QWidget> view;
        QPointer<QWidget> standIn;
    };
    /// Shows the tab and gives it the keyboard.
    void enterTab(Tab tab);
    /// The question on show, or else the last one that was, or else the first that suits the project.
    int currentQuestion() const;
    bool suits(int page) const;
    void run();
    void turnPage();
    void listPages();
    const Replacement* replacementOnShow() const;
    void placeMap();
    void keepNetworkInView();

    Workspace& workspace_;
    QTabBar* tabs_;
    QStackedWidget* pagePlace_;
    QStackedWidget* mapPlace_;
    QWidget* map_ = nullptr;
    QAction* hideMap_ = nullptr;
    std::vector<ResultsPage> pages_; ///< One for each tab. The first two are the map's and the tables'.
    std::vector<Replacement> replacements_;
    QTimer placing_;
    int lastQuestion_ = -1;
    double pageShare_ = 0.58; ///< Of the width.
};

} // namespace trunkline::ui
