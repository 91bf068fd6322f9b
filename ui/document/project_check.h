#pragma once

#include "ui/document/document.h"
#include "ui/document/runner.h"

#include <QPointer>

namespace trunkline::ui {

/// Validates the document on a worker after each change. It is the window's one source of the project's problems.
class ProjectCheck : public QObject {
    Q_OBJECT
public:
    ProjectCheck(Document& document, Runner& runner);

    /// What the last finished check found, errors first, but for accepted warnings. In the base it includes what each
    /// scenario adds.
    const Problems& problems() const { return found_.problems; }
    /// The warnings that the project accepts, those that do not occur at present included.
    const Problems& accepted() const { return found_.accepted; }
    /// Whether problems() are those of the document as it is now.
    bool isCurrent() const { return found_.revision == document_.revision(); }

    /// Calls `then` as soon as the document as it then is has been checked, which may be at once. `valid` says whether
    /// the network on show is free of errors. A later call for the same `context` takes the place of a waiting one.
    /// The call is dropped if the user stops the check, the project is replaced or `context` is destroyed.
    void whenChecked(QObject* context, std::function<void(bool valid)> then);

Q_SIGNALS:
    void problemsChanged();

private:
    struct Found {
        Problems problems;
        bool valid = true;
        quint64 revision = 0;
        Problems accepted;
    };
    struct Waiter {
        QPointer<QObject> context;
        std::function<void(bool)> then;
    };
    static std::optional<Found> check(const Project& project, bool withScenarios, const RunControl& control);
    void start();
    void take(std::optional<Found> found, quint64 revision);

    Document& document_;
    Runner& runner_;
    Found found_;
    std::vector<Waiter> waiters_;
};

} // namespace trunkline::ui
