#include "ui/document/runner.h"

#include "core/base/progress.h"

#include <QTimer>
#include <spdlog/spdlog.h>

#include <algorithm>
#include <mutex>
#include <thread>
#include <utility>

namespace trunkline::ui {

/// A worker hands over progress under a mutex, and its result by being joined; Qt carries only the task's number.
/// ThreadSanitizer cannot see Qt's own locks, so this is what lets it check the hand-over.
struct Runner::Task {
    // For the runner's thread only.
    Job job;
    std::function<void()> deliver;
    QMetaObject::Connection ownerWatch;
    bool abandoned = false;
    Stopwatch clock;

    // For the worker, until it is joined.
    std::function<void(const RunControl&, const Post&)> work;
    std::optional<Problems> failure;

    // For both, under the mutex.
    std::mutex mutex;
    std::optional<Progress> progress;
    std::function<void()> deliverEarly;
    bool ended = false;

    std::stop_source stop;
    std::thread thread;

    bool matches(const QString& key) const { return !abandoned && (key.isEmpty() || job.key == key); }

    void abandon() {
        abandoned = true;
        stop.request_stop();
    }

    /// Waits for the worker, and logs how it ended. A second call does nothing.
    void join() {
        if (!thread.joinable())
            return;
        thread.join();
        const std::string name = job.key.toStdString() + (abandoned ? " (abandoned)" : "");
        spdlog::log(job.title.isEmpty() ? spdlog::level::debug : spdlog::level::info, "Job {} took {:.0f} ms", name,
                    1000 * clock.seconds());
        for (const Problem& problem : failure.value_or(Problems()))
            spdlog::error("Job {}: {}", name, describe(problem).render());
    }
};

Runner::Runner(QObject* parent) : QObject(parent) {
    connect(this, &Runner::taskHasNews, this, &Runner::takeNews, Qt::QueuedConnection);
}

Runner::~Runner() {
    for (const auto& [number, task] : tasks_) {
        disconnect(task->ownerWatch);
        task->abandon();
    }
    for (const auto& [number, task] : tasks_)
        task->join();
}

void Runner::launch(Job job, std::function<void(const RunControl&, const Post&)> work, std::function<void()> deliver) {
    const quint64 number = ++lastNumber_;
    if (job.key.isEmpty())
        job.key = job.title + " #" + QString::number(number);
    for (const auto& [other, task] : tasks_)
        if (task->matches(job.key))
            task->abandon();
    Task& task = *(tasks_[number] = std::make_unique<Task>());
    task.job = std::move(job);
    task.work = std::move(work);
    task.deliver = std::move(deliver);
    if (task.job.owner != nullptr)
        task.ownerWatch = connect(task.job.owner, &QObject::destroyed, this, [this, &task] {
            task.abandon();
            // Queued, since the half-destroyed owner may itself be listening.
            QMetaObject::invokeMethod(this, &Runner::activityChanged, Qt::QueuedConnection);
        });
    task.thread = std::thread([this, number, &task] { runOnWorker(number, task); });
    Q_EMIT activityChanged();
}

void Runner::runOnWorker(quint64 number, Task& task) {
    ProgressThrottle throttle;
    const auto onProgress = [&](const Progress& progress) {
        const std::scoped_lock lock(task.mutex);
        if (!throttle.isDue())
            return;
        task.progress = progress;
        Q_EMIT taskHasNews(number, QPrivateSignal());
    };
    const auto post = [&](std::function<void()> deliver) {
        const std::scoped_lock lock(task.mutex);
        task.deliverEarly = std::move(deliver);
        Q_EMIT taskHasNews(number, QPrivateSignal());
    };
    try {
        task.work(RunControl{task.stop.get_token(), onProgress}, post);
    } catch (const std::exception& error) {
        task.failure = problemsOf(error);
    }
    const std::scoped_lock lock(task.mutex);
    task.ended = true;
    Q_EMIT taskHasNews(number, QPrivateSignal());
}

void Runner::takeNews(quint64 number) {
    const auto found = tasks_.find(number);
    if (found == tasks_.end())
        return;
    Task& task = *found->second;
    std::unique_lock lock(task.mutex);
    const std::optional<Progress> progress = std::exchange(task.progress, std::nullopt);
    const std::function<void()> deliverEarly = std::exchange(task.deliverEarly, nullptr);
    const bool ended = task.ended;
    lock.unlock();
    if (ended)
        return finish(number);
    if (task.abandoned)
        return;
    const QString key = task.job.key; // A callback may end the task.
    if (deliverEarly)
        deliverEarly();
    if (progress)
        Q_EMIT progressed(key, *progress);
}

void Runner::finish(quint64 number) {
    Task& task = *tasks_.at(number);
    task.join();
    if (!task.abandoned && task.job.mayDeliver && !task.job.mayDeliver()) {
        QTimer::singleShot(50, this, [this, number] { takeNews(number); });
        return;
    }
    // Taken off the list first: a callback may start other jobs, or wait in a dialog.
    const auto keptAlive = tasks_.extract(number);
    disconnect(task.ownerWatch);
    if (task.abandoned)
        return;
    Q_EMIT activityChanged();
    if (!task.failure)
        task.deliver();
    else if (task.job.onError)
        task.job.onError(*task.failure);
    else
        Q_EMIT failed(task.job.title, *task.failure);
    // Once more, for the views that show both the activity and what was just delivered.
    Q_EMIT activityChanged();
}

void Runner::stop(const QString& key) {
    for (const auto& [number, task] : tasks_)
        if (task->matches(key) && !(key.isEmpty() && task->job.title.isEmpty()))
            task->stop.request_stop();
}

void Runner::abandon(const QString& key) {
    abandonIf([&key](const Job& job) { return key.isEmpty() || job.key == key; });
}

void Runner::abandonIf(const std::function<bool(const Job&)>& test) {
    for (const auto& [number, task] : tasks_)
        if (test(task->job))
            task->abandon();
    Q_EMIT activityChanged();
}

void Runner::setTitle(const QString& key, const QString& title) {
    for (const auto& [number, task] : tasks_)
        if (task->matches(key))
            task->job.title = title;
    Q_EMIT activityChanged();
}

bool Runner::isRunning(const QString& key) const {
    return std::ranges::any_of(tasks_, [&](const auto& entry) { return entry.second->matches(key); });
}

std::vector<Runner::Job> Runner::jobs() const {
    std::vector<Job> running;
    for (const auto& [number, task] : tasks_)
        if (!task->abandoned)
            running.push_back(task->job);
    return running;
}

Runner::Job Runner::jobOnShow() const {
    Job newest;
    for (const auto& [number, task] : tasks_)
        if (!task->abandoned && !task->job.title.isEmpty())
            newest = task->job;
    return newest;
}

} // namespace trunkline::ui
