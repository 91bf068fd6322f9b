#pragma once

#include "core/findings/findings.h"
#include "ui/document/document.h"
#include "ui/document/project_check.h"
#include "ui/document/selection.h"

#include <QKeySequence>

#include <map>

class QAction;
class QDockWidget;
class QToolBar;
class QWidget;

namespace trunkline::ui {

enum class Menu { Import, Export, Edit, View, Network, Plan, Analyse };
enum class Tab { Map, Tables, Results, Compare };

/// Findings that a view has on show, for the report and the exports.
struct Published {
    std::shared_ptr<const Findings> findings;
    Snapshot project;
    quint64 revision = 0;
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

    /// The parent for dialogs and for a feature's own objects.
    virtual QWidget* window() = 0;
    /// Adds a menu entry, which tests find by its object `name`. Each feature's entries stand together.
    virtual QAction* addAction(Menu menu, const QString& name, const QString& text, const QKeySequence& keys = {}) = 0;
    virtual QToolBar* toolBar() = 0;
    /// Fills the Map, Tables or Compare tab.
    virtual void setTab(Tab tab, QWidget* content) = 0;
    virtual void showTab(Tab tab) = 0;
    /// Adds a page to the Results tab.
    virtual void addResultsPage(const QString& key, const QString& title, QWidget* page) = 0;
    virtual void showResultsPage(const QString& key) = 0;
    /// Docks on the right share their place as tabs; those on the left are stacked.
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

    /// Records what a topic (or "comparison", "simulation", "what-if") has on show.
    void publish(const std::string& topic, Published published);
    const std::map<std::string, Published>& published() const { return published_; }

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
    std::map<std::string, Published> published_;
};

} // namespace trunkline::ui
