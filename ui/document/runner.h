#pragma once

#include "core/model/problem.h"
#include "core/model/run_control.h"

#include <QObject>

#include <list>
#include <memory>

namespace trunkline::ui {

/// Runs computations on worker threads, so that the window never computes and never waits.
class Runner : public QObject {
    Q_OBJECT
public:
    struct Job {
        QString key;   ///< Starting a job abandons the running one with the same key.
        QString title; ///< For the status bar. A job without one runs unseen, and Stop leaves it alone.
        /// Its callbacks are dropped once this object is gone.
        QObject* owner = nullptr;
        /// Takes the problems if the work throws. Without it they go to failed().
        std::function<void(const Problems&)> onError;
    };

    explicit Runner(QObject* parent = nullptr);
    /// Stops every job and waits for it.
    ~Runner() override;

    /// Calls `work(control)` on a worker, then `done(result)` on this thread. `work` may hold only snapshots and
    /// values.
    template <typename Work, typename Done>
    void start(Job job, Work work, Done done) {
        launch(std::move(job), [work = std::move(work), done = std::move(done)](const RunControl& control) {
            auto result = std::make_shared<decltype(work(control))>(work(control));
            return std::function<void()>([done, result] { done(std::move(*result)); });
        });
    }

    /// Asks the job, or every job with a title, to finish early. It still delivers what it has.
    void stop(const QString& key = {});
    /// Stops the job, or every job, and drops its result.
    void abandon(const QString& key = {});
    /// Whether that job, or any job, is under way.
    bool isRunning(const QString& key = {}) const;
    /// The title of the newest job that has one, or nothing.
    QString currentTitle() const;

Q_SIGNALS:
    /// A job started or ended.
    void activityChanged();
    void progressed(const QString& key, const trunkline::Progress& progress);
    void failed(const QString& title, const trunkline::Problems& problems);

private:
    struct Task;
    using Body = std::function<std::function<void()>(const RunControl&)>;
    void launch(Job job, Body body);
    void finish(Task* task, const std::function<void()>& deliver, const Problems& problems);

    std::list<std::unique_ptr<Task>> tasks_;
};

} // namespace trunkline::ui
