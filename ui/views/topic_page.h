#pragma once

#include "core/findings/topic.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace trunkline::ui {

class FindingsView;
class LazyRefresh;

/// The page of one question: a Run button, and the views of the current scenario's result, marked if it is stale.
class TopicPage : public QWidget {
    Q_OBJECT
public:
    /// `question` is in the planner's words. `invitation` tells an empty page's reader what running it will show.
    TopicPage(Workspace& workspace, Topic topic, const Message& question, const Message& invitation);

    /// Gives the page a tab and an entry in the Analyse menu. The tab shows while the topic applies to the project, or
    /// if `isAsked` is given, while that holds.
    void addToWindow(std::function<bool(const Project&)> isAsked = {});

    /// The row that holds the Run button, for a few more controls.
    QHBoxLayout* controls() const { return controls_; }
    /// Adds a Settings view, with these widgets side by side.
    void setSettings(const QList<QWidget*>& columns);
    /// Adds another analysis as one view of this page. Run runs that one while it is in view.
    void addInnerPage(const QString& title, TopicPage* page);
    FindingsView* findingsView() const { return view_; }
    /// The result in view, for a section maker.
    const Published& shown() const { return shown_; }

    /// Replaces what Run does. Call beginRun(), start a job with the topic's key, and publish its result.
    void setStarter(std::function<void()> starter) { starter_ = std::move(starter); }
    /// For a starter: runs a variant of the page's topic, such as one with the goal that its controls hold.
    void startWith(const Topic& topic);
    /// The result of a run that starts now, yet without findings.
    Published beginRun();
    /// Runs the analysis in view, if it applies and the project has no errors.
    void run();

private:
    void layOut();
    TopicPage* innerPageInView() const;
    void showResult();
    void refresh();

    Workspace& workspace_;
    Topic topic_;
    QString question_;
    QString invitation_;
    std::function<void()> starter_;
    QWidget* header_;
    QHBoxLayout* controls_;
    QPushButton* runButton_;
    QLabel* stale_;
    QLabel* empty_;
    FindingsView* view_;
    LazyRefresh* showing_;
    Published shown_;
    std::string runningScenario_;
    bool inner_ = false;
};

/// Adds a question to the window: its page, its tab and its menu entry.
TopicPage* addQuestion(Workspace& workspace, Topic topic, const Message& question, const Message& invitation);

} // namespace trunkline::ui
