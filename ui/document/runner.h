#pragma once

#include "core/model/problem.h"
#include "core/model/run_control.h"

#include <QObject>

#include <map>
#include <memory>

namespace trunkline::ui {

/// Runs computations on worker threads, so that the window never computes and never waits.
class Runner : public QObject {
    Q_OBJECT
public:
    struct Job {
        /// Starting a job abandons the running one with the same key. A job without a key abandons none.
        QString key;
        QString title; ///< For the status bar. A job without one runs unseen, and Stop leaves it alone.
        /// The job is abandoned when this object is destroyed.
        QObject* owner = nullptr;
        /// Takes the problems if the work throws. Without it they go to failed().
        std::function<void(const Problems&)> onError;
        /// While this returns false the result or the error is held back, and the job counts as running.
        std::function<bool()> mayDeliver;
        bool outlivesProject = false;     ///< It goes on when another project is opened.
        bool askBeforeAbandoning = false; ///< The user is asked before closing the project or the window ends it.
    };

    explicit Runner(QObject* parent = nullptr);
    /// Stops every job and waits for it.
    ~Runner() override;

    /// Calls `work(control)` on a worker, then `done(result)` on this thread. `work` may use only snapshots and
    /// values. Both are destroyed on this thread.
    template <typename Work, typename Done>
    void start(Job job, Work work, Done done) {
        const auto result = std::make_shared<std::optional<std::invoke_result_t<Work, const RunControl&>>>();
        launch(
            std::move(job),
            [work = std::move(work), result](const RunControl& control, const Post&) { *result = work(control); },
            [done = std::move(done), result] { done(std::move(**result)); });
    }

    /// As start(), for work that has rough results early. It is called as `work(control, offer)`, and `offer(result)`
    /// has `done` called with that too, unless a later result overtakes it. Of a job that was not abandoned, `done`
    /// always gets the last.
    template <typename Result, typename Work, typename Done>
    void startInStages(Job job, Work work, Done done) {
        const auto result = std::make_shared<std::optional<Result>>();
        const auto take = std::make_shared<Done>(std::move(done));
        launch(
            std::move(job),
            [work = std::move(work), result, take](const RunControl& control, const Post& post) {
                const std::function<void(Result)> offer = [&](Result early) {
                    post([take, early = std::move(early)] { (*take)(early); });
                };
                *result = work(control, offer);
            },
            [take, result] { (*take)(std::move(**result)); });
    }

    /// Asks the job, or every job with a title, to finish early. It still delivers what it has.
    void stop(const QString& key = {});
    /// Stops the job, or every job, and drops its result. An error that it ends with is still logged.
    void abandon(const QString& key = {});
    void abandonIf(const std::function<bool(const Job&)>& test);
    /// Shows a job in the status bar that began unseen.
    void setTitle(const QString& key, const QString& title);

    /// Whether that job, or any job, is under way.
    bool isRunning(const QString& key = {}) const;
    /// The jobs under way, oldest first.
    std::vector<Job> jobs() const;
    /// The job that the status bar shows: the newest with a title. Empty if there is none.
    Job jobOnShow() const;

Q_SIGNALS:
    /// A job started or ended.
    void activityChanged();
    void progressed(const QString& key, const trunkline::Progress& progress);
    void failed(const QString& title, const trunkline::Problems& problems);
    /// From a worker to the runner: that task has progress to report, or has ended.
    void taskHasNews(quint64 number, QPrivateSignal);

private:
    struct Task;
    /// From a worker: has a function called on the runner's thread.
    using Post = std::function<void(std::function<void()>)>;
    void launch(Job job, std::function<void(const RunControl&, const Post&)> work, std::function<void()> deliver);
    void runOnWorker(quint64 number, Task& task);
    void takeNews(quint64 number);
    void finish(quint64 number);

    std::map<quint64, std::unique_ptr<Task>> tasks_; ///< Numbered in the order of their start.
    quint64 lastNumber_ = 0;
};

} // namespace trunkline::ui
