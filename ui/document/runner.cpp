#include "ui/document/runner.h"

#include "core/base/progress.h"

#include <QElapsedTimer>
#include <QPointer>
#include <spdlog/spdlog.h>

#include <algorithm>
#include <thread>

namespace trunkline::ui {

struct Runner::Task {
    Job job;
    QPointer<QObject> owner;
    bool abandoned = false;
    QElapsedTimer clock;
    std::jthread thread;

    bool matches(const QString& key) const { return !abandoned && (key.isEmpty() || job.key == key); }
};

Runner::Runner(QObject* parent) : QObject(parent) {}

Runner::~Runner() {
    for (const auto& task : tasks_)
        task->thread.request_stop();
}

void Runner::launch(Job job, Body body) {
    for (const auto& task : tasks_) {
        if (!job.key.isEmpty() && task->matches(job.key)) {
            task->abandoned = true;
            task->thread.request_stop();
        }
    }
    Task* task = tasks_.emplace_back(std::make_unique<Task>()).get();
    task->owner = job.owner != nullptr ? job.owner : this;
    task->job = std::move(job);
    task->clock.start();
    // The task outlives all that its thread posts, because the last thing posted is what removes it.
    task->thread = std::jthread([this, task, body = std::move(body)](const std::stop_token& stop) {
        ProgressThrottle throttle;
        const auto onProgress = [&](const Progress& progress) {
            if (!throttle.isDue())
                return;
            QMetaObject::invokeMethod(this, [this, task, progress] {
                if (!task->abandoned)
                    Q_EMIT progressed(task->job.key, progress);
            });
        };
        std::function<void()> deliver;
        Problems problems;
        try {
            deliver = body(RunControl{stop, onProgress});
        } catch (const std::exception& error) {
            problems = problemsOf(error);
        }
        QMetaObject::invokeMethod(this, [this, task, deliver, problems] { finish(task, deliver, problems); });
    });
    Q_EMIT activityChanged();
}

void Runner::finish(Task* task, const std::function<void()>& deliver, const Problems& problems) {
    const auto found = std::ranges::find(tasks_, task, &std::unique_ptr<Task>::get);
    const std::unique_ptr<Task> ended = std::move(*found);
    tasks_.erase(found);
    if (ended->abandoned)
        return;
    const Job& job = ended->job;
    spdlog::log(job.title.isEmpty() ? spdlog::level::debug : spdlog::level::info, "Job {} took {} ms",
                job.key.toStdString(), ended->clock.elapsed());
    for (const Problem& problem : problems)
        spdlog::error("Job {}: {}", job.key.toStdString(), describe(problem).render());
    if (ended->owner && deliver)
        deliver();
    else if (ended->owner && job.onError)
        job.onError(problems);
    Q_EMIT activityChanged();
    if (ended->owner && !deliver && !job.onError)
        Q_EMIT failed(job.title, problems);
}

void Runner::stop(const QString& key) {
    for (const auto& task : tasks_)
        if (task->matches(key) && !(key.isEmpty() && task->job.title.isEmpty()))
            task->thread.request_stop();
}

void Runner::abandon(const QString& key) {
    for (const auto& task : tasks_) {
        if (task->matches(key)) {
            task->abandoned = true;
            task->thread.request_stop();
        }
    }
    Q_EMIT activityChanged();
}

bool Runner::isRunning(const QString& key) const {
    return std::ranges::any_of(tasks_, [&](const auto& task) { return task->matches(key); });
}

QString Runner::currentTitle() const {
    QString title;
    for (const auto& task : tasks_)
        if (!task->abandoned && !task->job.title.isEmpty())
            title = task->job.title;
    return title;
}

} // namespace trunkline::ui
