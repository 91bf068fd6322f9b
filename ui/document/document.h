#pragma once

#include "core/model/dependencies.h"
#include "core/model/problem.h"
#include "core/planning/repair/finish_edit.h"

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <memory>

namespace trunkline::ui {

using Snapshot = std::shared_ptr<const Project>;

/// The open project, the scenario being edited, and the undo history. Every edit goes through it.
class Document : public QObject {
    Q_OBJECT
public:
    using Change = std::function<void(Project&)>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Starts afresh with another project and an empty history. `path` is empty for one that has no file.
    void reset(Project project, const QString& path = {});

    /// What the file holds: the base network and its scenarios.
    const Project& base() const { return *base_; }
    Snapshot baseSnapshot() const { return base_; }
    /// What editors show: the base, or the current scenario with its traffic not yet scaled.
    /// This reference, ids() and dependencies() last until the next changed(); shown() keeps the project alive.
    const Project& project() const { return *shown_; }
    Snapshot shown() const { return shown_; }
    const IdIndex& ids() const;
    const Dependencies& dependencies() const;
    /// What a run analyses: the current scenario applied in full.
    Snapshot snapshot() const;

    /// Changes project() as one named undo step; inside a scenario, changes to elements go to the scenario.
    /// What the change breaks is mended in the same step, in the scenarios too (planning::finishEdit). A change that
    /// would still add errors is refused. Returns those errors, or else notes on the repairs.
    /// Successive edits with the same non-empty `mergeKey` make one step. A change that throws changes nothing.
    Problems edit(const QString& name, const Change& change, const QString& mergeKey = {},
                  planning::BrokenRoutes broken = planning::BrokenRoutes::Refuse);
    /// Changes base() whatever the current scenario, and neither mends nor refuses: for the scenarios themselves, for
    /// renaming, and for a project that has been checked whole.
    void editBase(const QString& name, const Change& change, const QString& mergeKey = {});
    /// Adds a scenario as one undo step, under a free name, and makes it the current one.
    void addScenario(Scenario scenario);

    /// The current scenario's name; empty for the base.
    const std::string& scenario() const { return scenario_; }
    void setScenario(const std::string& name);

    /// Rises whenever project() changes. A result of an earlier revision is out of date.
    quint64 revision() const { return revision_; }

    QUndoStack& undoStack() { return undoStack_; }
    const QString& path() const { return path_; }
    bool isModified() const { return !undoStack_.isClean(); }
    void markSaved(const QString& path);

Q_SIGNALS:
    /// After any edit, undo, redo, change of scenario or reset.
    void changed();
    /// After reset(), before changed(): drop all that belongs to the previous project.
    void replaced();
    void pathChanged();
    /// edit() refused a change, or mended something. It passes what edit() returns.
    void remarked(const trunkline::Problems& outcome);

private:
    class Step;
    struct Derived;
    /// The base in which the current scenario describes `network`.
    Project baseWith(Project network) const;
    void show(Snapshot base, const std::string& scenario);
    void push(const QString& name, Project next, const QString& mergeKey, const std::string& scenario);

    Snapshot base_;
    Snapshot shown_;
    std::string scenario_;
    std::unique_ptr<Derived> derived_;
    quint64 revision_ = 0;
    QString path_;
    QUndoStack undoStack_;
};

} // namespace trunkline::ui
