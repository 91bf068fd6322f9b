#pragma once

#include "core/findings/findings.h"
#include "ui/document/document.h"
#include "ui/document/project_check.h"
#include "ui/document/result_store.h"
#include "ui/document/selection.h"

#include <QKeySequence>

#include <functional>

class QAction;
class QDockWidget;
class QToolBar;
class QWidget;

namespace trunkline::ui {

/// Import and Export are in the File menu, Draw and Paths in Network, and Scenario in Plan.
enum class Menu { Import, Export, Edit, View, Network, Draw, Paths, Plan, Scenario, Analyse };
enum class Tab { Map, Tables, Results };

/// The page that answers one of the planner's questions. addQuestion() makes one for any Topic.
struct ResultsPage {
    QString key;
    QString title;    ///< A word or two, for its tab.
    QString question; ///< In the planner's words.
    QWidget* widget = nullptr;
    std::function<bool(const Project&)> applies; ///< Its tab is out of the way while this is false.
    std::function<void()> run;                   ///< What F5 does on it.
};

/// What a feature sees of the main window: the shared state, and places to put its actions and widgets.
class Workspace : public QObject {
    Q_OBJECT
public:
    explicit Workspace(QObject* parent = nullptr);

    Document& document() { return document_; }
    Selection& selection() { return selection_; }
    Runner& runner() { return runner_; }
    ProjectCheck& check() { return check_; }
    ResultStore& results() { return results_; }

    /// The parent for dialogs and for a feature's own objects.
    virtual QWidget* window() = 0;
    /// Adds a menu entry, which tests find by its object `name`. Each feature's entries stand together.
    virtual QAction* addAction(Menu menu, const QString& name, const QString& text, const QKeySequence& keys = {}) = 0;
    virtual QToolBar* toolBar() = 0;
    /// Fills the Map or Tables tab.
    virtual void setTab(Tab tab, QWidget* content) = 0;
    /// The map comes into sight beside the open page, which closes only if it shows a map of its own.
    virtual void showTab(Tab tab) = 0;
    /// Takes back the room that the user gave to the page, for whichever map goes with it.
    virtual void uncoverMap() = 0;
    virtual void addResultsPage(ResultsPage page) = 0;
    virtual void showResultsPage(const QString& key) = 0;
    /// While `view` is on show, `standIn` takes the main map's place; it lives as long as `view`. A view that holds its
    /// own maps gives none, and gets the main map's room.
    virtual void replaceMap(QWidget* view, QWidget* standIn = nullptr) = 0;
    /// Docks on the right share their place as tabs; those on the left are stacked. On a small screen all are in one
    /// column.
    virtual QDockWidget* addDock(const QString& name, const QString& title, Qt::DockWidgetArea area,
                                 QWidget* content) = 0;
    /// Opens a project as unsaved work, after asking about the work that it replaces. `path` is where it belongs, and
    /// may be empty. False if the user declines.
    virtual bool adopt(Project project, const QString& path) = 0;
    /// A line in the status bar.
    virtual void say(const QString& message) = 0;
    /// A dialog that lists problems.
    virtual void showProblems(const QString& title, const Problems& problems) = 0;
    /// Calls `run` once the project as it stands is known to have no errors, unless `context` is gone by then.
    /// If it has errors, this brings the Problems dock forward and says why.
    virtual void whenValid(QObject* context, std::function<void()> run) = 0;

    /// Keeps the result of a topic (or of "simulation" or "what-if") for its scenario.
    void publish(const std::string& topic, Published published) { results_.keep(topic, std::move(published)); }
    /// The current scenario's results.
    const ResultStore::ByTopic& published() const { return results_.onShow(); }

Q_SIGNALS:
    void publishedChanged(const std::string& topic);
    // Any feature may emit these; the one that owns the view answers.
    /// Bring this element into view on the map, and its field into view in the inspector.
    void revealRequested(const trunkline::ElementRef& element, const std::string& field);
    /// Colour the main map with this layer.
    void layerRequested(const trunkline::MapLayer& layer);
    /// Show the network with these components failed.
    void whatIfRequested(const trunkline::Ids& failed);
    /// Import this file, which is not a project. An empty path asks for one.
    void importRequested(const QString& path);

private:
    Document document_;
    Selection selection_;
    Runner runner_;
    ProjectCheck check_{document_, runner_};
    ResultStore results_{document_, runner_};
};

} // namespace trunkline::ui
