#include "ui/document/background_edit.h"

#include "core/model/scenario.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/project_merge.h"
#include "ui/language/language.h"

#include <QWidget>
#include <algorithm>

namespace trunkline::ui {
namespace {

void runStepOn(Workspace& workspace, const BackgroundEdit& edit, const Snapshot& base);

/// The document's base, with `target` brought up to date for it. If the scenario that the step started from has been
/// removed, it is put back in a copy of the base, and the result becomes a new scenario.
Snapshot presentBase(const Document& document, const Project& startBase, PlanTarget& target) {
    if (const Scenario* scenario = followScenario(startBase, target.from, document.base())) {
        target.from = scenario->name;
    } else if (const Scenario* removed = findScenario(startBase, target.from)) {
        const auto base = std::make_shared<Project>(document.base());
        base->scenarios.push_back(*removed);
        target.inPlace = false;
        return base;
    }
    return document.baseSnapshot();
}

enum class StaleChoice { RunAgain, Apply, Discard };

StaleChoice askAboutStaleResult(Workspace& workspace, const QString& title, const Ids& conflicts) {
    const Message detail =
        conflicts.empty()
            ? msg("The result was worked out without those edits. Applying it keeps them, and can be undone.")
            : msg("The result and your edits both change %1. Applying the result overrides those edits, keeps the "
                  "others, and can be undone.",
                  listOf(conflicts, 3));
    return static_cast<StaleChoice>(askChoice(
        workspace.window(), text(msg("The network was edited while “%1” was running.", title.toStdString())),
        text(detail), {text(msg("&Run again")), text(msg("&Apply anyway")), text(msg("&Discard the result"))}));
}

void storeResult(Workspace& workspace, const BackgroundEdit& edit, const planning::PlanBasis& basis,
                 const PlanResult& result) {
    Document& document = workspace.document();
    if (result.growth == 1 && result.network == basis.network()) {
        const bool failed = std::ranges::count(result.notes, Severity::Warning, &Problem::severity) > 0;
        workspace.say(text(failed ? msg("Nothing was changed.")
                                  : msg("The network is like that already, so nothing was changed.")));
    } else if (edit.target.inPlace) {
        document.setScenario(edit.target.from);
        const auto replace = [&](Project& project) {
            std::vector<Scenario> scenarios = std::move(project.scenarios);
            project = result.network;
            project.scenarios = std::move(scenarios);
        };
        if (hasErrors(document.edit(edit.title, replace)))
            return;
    } else {
        const QString name = result.name.empty() ? edit.title : text(result.name);
        document.addScenario(basis.scenarioFor(result.network, name.toStdString(), result.growth));
        workspace.say(
            text(msg("Made the scenario “%1”. The Compare tab sets it against the others.", document.scenario())));
    }
    if (edit.afterwards)
        edit.afterwards(result);
}

/// Mends what a result and the edits made meanwhile break between them. False, after saying why, if it cannot.
bool finishMerge(Workspace& workspace, const Project& edited, PlanResult& result) {
    try {
        const planning::Repairs repairs = planning::finishEdit(edited, result.network, planning::BrokenRoutes::Replace);
        std::ranges::move(repairs.notes(), std::back_inserter(result.notes));
        return true;
    } catch (const InputError& refusal) {
        workspace.showProblems(text(msg("The result no longer fits the network, so nothing was changed.")),
                               refusal.problems());
        return false;
    }
}

void deliverStep(Workspace& workspace, BackgroundEdit edit, const Snapshot& startBase, PlanResult result) {
    if (result.stopped)
        return workspace.say(text(msg("It was stopped, and nothing was changed.")));
    commitTyping();
    const planning::PlanBasis then(*startBase, edit.target.from);
    const Snapshot base = presentBase(workspace.document(), *startBase, edit.target);
    const planning::PlanBasis now(*base, edit.target.from);
    if (base != startBase) {
        MergedProject merged = mergeProjects(then.network(), result.network, now.network());
        const bool applies = merged.conflicts.empty() &&
                             (edit.inputs.traffic ? sameInputs(then.scaledNetwork(), now.scaledNetwork(), edit.inputs)
                                                  : sameInputs(then.network(), now.network(), edit.inputs));
        const StaleChoice choice =
            applies ? StaleChoice::Apply : askAboutStaleResult(workspace, edit.title, merged.conflicts);
        if (choice == StaleChoice::RunAgain)
            return runStepOn(workspace, edit, base);
        if (choice == StaleChoice::Discard)
            return;
        result.network = std::move(merged.project);
        if (!finishMerge(workspace, now.network(), result))
            return;
        if (!applies && result.summary)
            result.summary->blocks.insert(
                result.summary->blocks.begin(),
                Paragraph{msg("These figures are for the network before your edits, and may no longer hold."), true});
    }
    if (edit.confirm) {
        const bool scenarioGone = base != workspace.document().baseSnapshot();
        const ResultUse use = edit.confirm(now.network(), result, result.growth == 1 && !scenarioGone);
        if (use == ResultUse::Discard)
            return;
        edit.target.inPlace = use == ResultUse::InPlace;
    }
    storeResult(workspace, edit, now, result);
}

void runStepOn(Workspace& workspace, const BackgroundEdit& edit, const Snapshot& base) {
    workspace.runner().start(
        {.title = edit.title, .owner = workspace.window(), .mayDeliver = noDialogIsOpen, .askBeforeAbandoning = true},
        [base, from = edit.target.from, step = edit.step](const RunControl& control) {
            return step(planning::PlanBasis(*base, from), control);
        },
        [&workspace, edit, base](PlanResult result) { deliverStep(workspace, edit, base, std::move(result)); });
}

} // namespace

void editInBackground(Workspace& workspace, const BackgroundEdit& edit) {
    runStepOn(workspace, edit, workspace.document().baseSnapshot());
}

} // namespace trunkline::ui
