#include "ui/shell/problem_actions.h"

#include "core/model/accepted_warnings.h"
#include "core/model/element_names.h"
#include "core/model/problem_groups.h"
#include "core/planning/fixes/quick_fixes.h"
#include "ui/document/background_edit.h"
#include "ui/language/language.h"

#include <algorithm>
#include <set>

namespace trunkline::ui {
namespace {

Message uncuredText(const Project& project, const Problems& left) {
    std::set<ElementRef> elements;
    for (const Problem& problem : left)
        elements.insert(problem.element);
    return msg("No path or route was found that would mend %1.",
               namesOf(project, IdIndex(project), {elements.begin(), elements.end()}, 3));
}

} // namespace

void goToProblems(Workspace& workspace, const Problems& problems) {
    const Problem& first = problems.front();
    Document& document = workspace.document();
    if (first.element.list == ListKind::Scenarios)
        return document.setScenario(first.element.id);
    if (!first.scenario.empty())
        document.setScenario(first.scenario);
    const auto isGone = [&](const ElementRef& element) { return document.ids().find(element) < 0; };
    std::vector<ElementRef> elements =
        refsTo(ListKind::Components, problems.size() > 1 ? commonCauses(problems) : Ids());
    std::erase_if(elements, isGone);
    const bool atCause = !elements.empty();
    std::set<ElementRef> seen;
    for (const Problem& problem : problems)
        if (!atCause && !isGone(problem.element) && seen.insert(problem.element).second)
            elements.push_back(problem.element);
    if (!elements.empty())
        workspace.selection().set(elements);
    Q_EMIT workspace.revealRequested(atCause ? elements.front() : first.element, atCause ? std::string() : first.field);
}

Message fixTitleOf(const Problems& problems) {
    Message title;
    for (const Problem& problem : problems) {
        const Message own = planning::quickFixTitle(problem);
        if (title.empty())
            title = own;
        else if (!own.empty() && problem.code != problems.front().code && own.render() != title.render())
            return msg("Find diverse paths"); // Only a shared cause groups problems of several codes.
    }
    return title;
}

void fixProblems(Workspace& workspace, const Problems& problems) {
    const auto step = [problems](const planning::PlanBasis& basis, const RunControl& control) {
        planning::Fixed fixed = planning::applyQuickFixes(basis.network(), problems, control);
        if (fixed.mended == 0 && !fixed.left.empty() && !control.stopped())
            throw InputError("not-mended", uncuredText(basis.network(), fixed.left));
        Message outcome = msg("Problems mended: %1.", fixed.mended);
        if (std::ranges::count(problems, "routes-not-diverse", &Problem::code) > 0)
            outcome = msg("%1 %2", outcome, msg("The new routes may need more circuits."));
        if (!fixed.left.empty())
            outcome = msg("%1 %2", outcome, uncuredText(basis.network(), fixed.left));
        PlanResult result{std::move(fixed.project)};
        result.notes = {{Severity::Note, "mended", outcome}};
        result.stopped = control.stopped();
        return result;
    };
    const std::string& own = problems.front().scenario;
    editInBackground(workspace,
                     {text(fixTitleOf(problems)),
                      {own.empty() ? workspace.document().scenario() : own, true},
                      {.geography = StepInputs::Geography::LinkLengths},
                      step,
                      [&workspace](const PlanResult& result) { workspace.say(text(result.notes.front().message)); }});
}

void setAccepted(Workspace& workspace, const Problems& warnings, bool accepted) {
    workspace.document().editBase(text(accepted ? msg("Accept warnings") : msg("Warn again")), [&](Project& project) {
        (accepted ? acceptWarnings : takeBackAcceptance)(project, warnings);
    });
}

} // namespace trunkline::ui
