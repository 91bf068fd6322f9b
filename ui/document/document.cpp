#include "ui/document/document.h"

#include "core/model/scenario.h"
#include "core/model/scenario_edits.h"
#include "core/model/validation.h"
#include "core/planning/repair/edit_check.h"
#include "ui/document/project_delta.h"
#include "ui/language/language.h"

#include <algorithm>
#include <utility>

namespace trunkline::ui {

struct Document::Derived {
    std::optional<IdIndex> ids;
    std::optional<Dependencies> dependencies;
    Snapshot snapshot;
};

/// The one undo command. Undo and redo return to the scenario in which the edit was made, so that it can be seen.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, ProjectDelta delta, Project next, QString mergeKey,
         std::string scenario)
        : QUndoCommand(name), document_(document), delta_(std::move(delta)),
          ready_(std::make_shared<const Project>(std::move(next))), mergeKey_(std::move(mergeKey)),
          scenarioBefore_(document.scenario_), scenarioAfter_(std::move(scenario)) {}

    void redo() override { document_.show(ready_ ? std::exchange(ready_, {}) : moved(true), scenarioAfter_); }
    void undo() override { document_.show(moved(false), scenarioBefore_); }
    int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Step*>(other);
        if (next.mergeKey_ != mergeKey_ || next.scenarioBefore_ != scenarioAfter_)
            return false;
        delta_.append(next.delta_);
        scenarioAfter_ = next.scenarioAfter_;
        return true;
    }

private:
    Snapshot moved(bool forwards) const {
        Project project = document_.base();
        delta_.apply(project, forwards);
        return std::make_shared<const Project>(std::move(project));
    }

    Document& document_;
    ProjectDelta delta_;
    Snapshot ready_; ///< The edit's result, which saves the first redo() a copy.
    QString mergeKey_;
    std::string scenarioBefore_;
    std::string scenarioAfter_;
};

Document::Document(QObject* parent)
    : QObject(parent), base_(std::make_shared<const Project>()), shown_(base_), derived_(std::make_unique<Derived>()) {}

Document::~Document() = default;

void Document::reset(Project project, const QString& path) {
    // Views may still point into the old project while they hear of the new one.
    const Snapshot previous = std::exchange(shown_, std::make_shared<const Project>(std::move(project)));
    const auto previousDerived = std::exchange(derived_, std::make_unique<Derived>());
    base_ = shown_;
    scenario_.clear();
    path_ = path;
    ++revision_;
    undoStack_.clear();
    Q_EMIT replaced();
    Q_EMIT pathChanged();
    Q_EMIT changed();
}

const IdIndex& Document::ids() const {
    if (!derived_->ids)
        derived_->ids.emplace(*shown_);
    return *derived_->ids;
}

const Dependencies& Document::dependencies() const {
    if (!derived_->dependencies)
        derived_->dependencies.emplace(*shown_, ids());
    return *derived_->dependencies;
}

Snapshot Document::snapshot() const {
    const Scenario* scenario = findScenario(*base_, scenario_);
    if (scenario != nullptr && !derived_->snapshot)
        derived_->snapshot = std::make_shared<const Project>(applyScenario(*base_, *scenario));
    return scenario != nullptr ? derived_->snapshot : base_;
}

Problems Document::edit(const QString& name, const Change& change, const QString& mergeKey,
                        planning::BrokenRoutes broken) {
    Project next = *shown_;
    change(next);
    Problems outcome;
    try {
        outcome = planning::finishEdit(*shown_, next, broken).notes();
        if (!scenario_.empty())
            next = baseWith(std::move(next));
        if (scenario_.empty() || next.study != base_->study)
            std::ranges::move(planning::finishInScenarios(*base_, next), std::back_inserter(outcome));
    } catch (const InputError& refusal) {
        Q_EMIT remarked(refusal.problems());
        return refusal.problems();
    }
    push(name, std::move(next), mergeKey, scenario_);
    if (!outcome.empty())
        Q_EMIT remarked(outcome);
    return outcome;
}

Project Document::baseWith(Project network) const {
    network.scenarios = base_->scenarios;
    Scenario& scenario = *std::ranges::find(network.scenarios, scenario_, &Scenario::name);
    std::vector<ElementRef> hidden = scenario.remove;
    if (!changedRows(*shown_, network).empty())
        describeNetwork(scenario, *base_, network);
    hidden.insert(hidden.end(), scenario.remove.begin(), scenario.remove.end());
    network.study = sharedStudy(base_->study, std::move(network.study), hidden);
    forEachList([&](ListKind, auto member) { network.*member = (*base_).*member; });
    if (network.study != base_->study) {
        Problems errors = planning::newErrors({*base_, network}, {});
        for (Problem& error : errors)
            error.message = msg("The base network shares the study. %1", error.message);
        requireNoErrors(errors);
    }
    return network;
}

void Document::editBase(const QString& name, const Change& change, const QString& mergeKey) {
    Project next = *base_;
    change(next);
    // The current scenario stays current when it is renamed.
    std::string scenario = scenario_;
    const Scenario* current = findScenario(*base_, scenario_);
    if (current != nullptr && findScenario(next, scenario_) == nullptr &&
        next.scenarios.size() == base_->scenarios.size())
        scenario = next.scenarios[static_cast<std::size_t>(current - base_->scenarios.data())].name;
    push(name, std::move(next), mergeKey, scenario);
}

void Document::addScenario(Scenario scenario) {
    scenario.name = freeScenarioName(*base_, scenario.name);
    Project next = *base_;
    next.scenarios.push_back(scenario);
    push(text(msg("Add scenario “%1”", scenario.name)), std::move(next), {}, scenario.name);
}

void Document::setScenario(const std::string& name) {
    if (name != scenario_)
        show(base_, name);
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    Q_EMIT pathChanged();
}

void Document::push(const QString& name, Project next, const QString& mergeKey, const std::string& scenario) {
    ProjectDelta delta(*base_, next);
    if (!delta.empty())
        undoStack_.push(
            new Step(*this, QString(name).replace('\n', ' '), std::move(delta), std::move(next), mergeKey, scenario));
}

void Document::show(Snapshot base, const std::string& scenario) {
    const Snapshot previous = shown_;
    const auto previousDerived = std::exchange(derived_, std::make_unique<Derived>());
    const Scenario* found = scenario.empty() ? nullptr : findScenario(*base, scenario);
    scenario_ = found != nullptr ? found->name : std::string();
    shown_ = found != nullptr ? std::make_shared<const Project>(patched(*base, *found)) : base;
    base_ = std::move(base);
    ++revision_;
    Q_EMIT changed();
}

} // namespace trunkline::ui
