#include "ui/document/project_check.h"

#include "core/model/accepted_warnings.h"
#include "core/model/validation.h"
#include "core/network/diversity_checks.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

constexpr const char* checkJob = "check";

QString checkTitle() {
    return text(msg("Checking the project"));
}

} // namespace

ProjectCheck::ProjectCheck(Document& document, Runner& runner) : document_(document), runner_(runner) {
    connect(&document, &Document::replaced, this, [this] {
        runner_.abandon(checkJob);
        waiters_.clear();
        found_ = {};
        Q_EMIT problemsChanged();
    });
    // One check at a time, so that a burst of edits cannot pile up threads. take() starts the next.
    connect(&document, &Document::changed, this, [this] {
        if (!runner_.isRunning(checkJob))
            start();
    });
}

void ProjectCheck::whenChecked(QObject* context, std::function<void(bool)> then) {
    if (isCurrent())
        return then(found_.valid);
    std::erase_if(waiters_, [context](const Waiter& waiter) { return waiter.context == context; });
    waiters_.push_back({context, std::move(then)});
    if (runner_.isRunning(checkJob))
        runner_.setTitle(checkJob, checkTitle());
    else
        start();
}

std::optional<ProjectCheck::Found> ProjectCheck::check(const Project& project, bool withScenarios,
                                                       const RunControl& control) {
    const auto unlessStopped = [&control](const Project& network) {
        return control.stopped() ? Problems() : validateWithDiversity(network);
    };
    Found found{unlessStopped(project)};
    found.valid = !hasErrors(found.problems);
    if (withScenarios && !control.stopped())
        std::ranges::move(validateScenarios(project, found.problems, unlessStopped),
                          std::back_inserter(found.problems));
    found.accepted = takeAccepted(project, found.problems);
    std::ranges::move(idleAcceptances(project, found.accepted), std::back_inserter(found.accepted));
    std::ranges::stable_sort(found.problems, {}, &Problem::severity);
    return control.stopped() ? std::nullopt : std::optional(std::move(found));
}

void ProjectCheck::start() {
    const quint64 revision = document_.revision();
    runner_.start(
        {checkJob, waiters_.empty() ? QString() : checkTitle(), this,
         [this, revision](const Problems& problems) {
             take(Found{problems, false}, revision);
         }},
        [shown = document_.shown(), inBase = document_.scenario().empty()](const RunControl& control) {
            return check(*shown, inBase, control);
        },
        [this, revision](std::optional<Found> found) { take(std::move(found), revision); });
}

void ProjectCheck::take(std::optional<Found> found, quint64 revision) {
    if (!found)
        waiters_.clear(); // The user pressed Stop, which cancels what was waiting. The Problems panel still needs it.
    if (!found || revision != document_.revision())
        return start();
    found_ = std::move(*found);
    found_.revision = revision;
    Q_EMIT problemsChanged();
    // A waiter may edit the project, and then those after it wait for the next check.
    while (isCurrent() && !waiters_.empty()) {
        const Waiter waiter = std::move(waiters_.front());
        waiters_.erase(waiters_.begin());
        if (waiter.context)
            waiter.then(found_.valid);
    }
}

} // namespace trunkline::ui
