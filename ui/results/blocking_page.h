#pragma once

#include "ui/views/topic_page.h"

#include <QTimer>

namespace trunkline::blocking {
class BlockingAnalysis;
struct BlockingResult;
} // namespace trunkline::blocking

namespace trunkline::ui {

/// Runs the blocking analysis, goes on with it, reruns it after each edit while Live is on, and shows its results.
class BlockingPage : public TopicPage {
    Q_OBJECT
public:
    explicit BlockingPage(Workspace& workspace);

private:
    enum class Launch { Fresh, GoOn, Live };
    struct Outcome;
    using SharedResult = std::shared_ptr<const blocking::BlockingResult>;

    void addActions();
    void launch(Launch how);
    void deliver(Published published, Launch how);
    void followDocument();
    void runIfOutOfDate();
    /// The current scenario's result, or null.
    SharedResult result() const;
    bool canGoOn();
    void refreshControls();

    Workspace& workspace_;
    QAction* goOn_ = nullptr;
    QAction* live_ = nullptr;
    QLabel* status_;
    QTimer liveDelay_;
    /// The last run, which can go on from where it ended. Null while a worker has it.
    std::shared_ptr<blocking::BlockingAnalysis> analysis_;
    SharedResult resultOfAnalysis_;
    quint64 comparedRevision_ = 0; ///< The document's revision for which the next is known.
    bool onlyGoalsDiffer_ = false;
    std::optional<Number> lastMean_; ///< For Live to say what an edit changed.
};

} // namespace trunkline::ui
