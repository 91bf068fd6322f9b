#pragma once

#include "core/findings/topic.h"
#include "ui/document/workspace.h"

#include <QWidget>

class QHBoxLayout;
class QLabel;
class QPushButton;
class QStackedWidget;

namespace trunkline::ui {

class FindingsView;

/// A page of results: a Run button, the topic's settings, and its findings, marked when older than the last edit.
class TopicPage : public QWidget {
    Q_OBJECT
public:
    /// `invitation` tells an empty page's reader what running it will show.
    TopicPage(Workspace& workspace, Topic topic, QString invitation);

    /// The row that holds the Run button, for a few more controls.
    QHBoxLayout* controls() const { return controls_; }
    /// Puts settings in a panel beside the findings, which a button folds away.
    void setSettings(QWidget* settings);
    FindingsView* findingsView() const { return view_; }

    /// Replaces what Run does, for a page that keeps more than the findings. Start a job with the topic's key,
    /// and pass its findings to present().
    void setStarter(std::function<void()> starter) { starter_ = std::move(starter); }
    /// Runs the topic, if it applies and the project has no errors.
    void run();
    /// Shows and publishes findings.
    void present(Published published);

private:
    void startTopic();
    void refresh();

    Workspace& workspace_;
    Topic topic_;
    QString invitation_;
    std::function<void()> starter_;
    QHBoxLayout* controls_;
    QHBoxLayout* body_;
    QPushButton* runButton_;
    QLabel* stale_;
    QLabel* empty_;
    QStackedWidget* stack_;
    FindingsView* view_;
};

} // namespace trunkline::ui
