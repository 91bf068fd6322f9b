#include "ui/editors/deleting.h"

#include "core/model/element_names.h"
#include "core/model/kind_names.h"
#include "core/planning/repair/removal.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/workspace.h"
#include "ui/editors/problem_marks.h"
#include "ui/language/language.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace trunkline::ui {
namespace {

using FieldsOfElements = std::vector<std::pair<ElementRef, const Field*>>;

/// A line for each kind of element and field: "Flows (Routes): a, b and 3 more".
QString linesOf(const Document& document, const FieldsOfElements& entries) {
    std::map<std::tuple<ListKind, ComponentKind, const Field*>, Ids> groups;
    for (const auto& [element, field] : entries) {
        const int row = element.list == ListKind::Components ? document.ids().find(element) : -1;
        groups[{element.list, row < 0 ? ComponentKind::Site : document.project().components[row].kind, field}]
            .push_back(element.id);
    }
    QString lines;
    for (const auto& [group, ids] : groups) {
        const auto [list, kind, field] = group;
        const Message title = list == ListKind::Components ? pluralOf(kind) : schemaOf(list).title;
        const Message subject = field == nullptr ? title : msg("%1 (%2)", title, field->title);
        lines += "\n• " + text(list == ListKind::Study ? subject : msg("%1: %2", subject, listOf(ids, 4)));
    }
    return lines;
}

/// What a deletion would do beyond the selection, a paragraph for each kind of effect.
QStringList effectsOf(Workspace& workspace, const Deletion& deletion) {
    const Document& document = workspace.document();
    FieldsOfElements others;
    bool removesCause = false;
    for (const ElementRef& element : deletion.removed) {
        if (!workspace.selection().contains(element))
            others.emplace_back(element, nullptr);
        else if (element.list == ListKind::Components)
            removesCause = removesCause || !carriesPaths(document.project().components[document.ids().find(element)]);
    }
    const auto losesSupport = [](const auto& entry) { return entry.first.list == ListKind::Components; };
    const auto losesPath = [](const auto& entry) {
        return entry.first.list == ListKind::Connections || entry.second->type == FieldType::Bundles;
    };
    QStringList effects;
    if (!others.empty())
        effects << text(msg("These would be deleted too:")) + linesOf(document, others);
    if (!deletion.changed.empty())
        effects << text(msg("These would lose a support, bundle, route or path:")) +
                       linesOf(document, deletion.changed);
    if (std::ranges::any_of(deletion.changed, losesSupport) ||
        (removesCause && std::ranges::any_of(deletion.changed, losesPath)))
        effects << text(msg("What only loses a support can no longer fail with it, so the network will seem safer."));
    return effects;
}

Ids scenariosThatLoseChanges(const Document& document, const Deletion& deletion) {
    const std::set<ElementRef> removed(deletion.removed.begin(), deletion.removed.end());
    Ids names;
    for (const Scenario& scenario : document.base().scenarios)
        if (document.scenario().empty() &&
            std::ranges::any_of(scenario.set, [&](const Patch& patch) { return removed.contains(patch.element); }))
            names.push_back(scenario.name);
    return names;
}

QString offerOf(const planning::Repairs& repairs) {
    QString lines = text(msg("Re-laying would give:"));
    if (!repairs.relaid.empty())
        lines += "\n• " + text(msg("New paths for %1", listOf(repairs.relaid, 4)));
    if (!repairs.rerouted.empty())
        lines += "\n• " + text(msg("New routes for %1", listOf(repairs.rerouted, 4)));
    if (!repairs.sharing.empty())
        lines += "\n• " + text(msg("But the paths of %1 will no longer be diverse", listOf(repairs.sharing, 4)));
    if (!repairs.stranded.empty())
        lines += "\n• " + text(msg("But no other path for %1", listOf(repairs.stranded, 4)));
    if (!repairs.unrouted.empty())
        lines += "\n• " + text(msg("But no other route for %1", listOf(repairs.unrouted, 4)));
    return lines;
}

struct Agreement {
    bool relay = false;
    std::vector<ElementRef> removed;
};

std::optional<Agreement> askToDelete(Workspace& workspace, const std::vector<ElementRef>& elements) {
    const Document& document = workspace.document();
    Project trial = document.project();
    const Deletion plain = deleteElements(trial, elements);
    QStringList details = effectsOf(workspace, plain);
    if (const Ids scenarios = scenariosThatLoseChanges(document, plain); !scenarios.empty())
        details << text(msg("These scenarios would lose changes: %1.", listOf(scenarios)));
    if (details.empty())
        return Agreement{false, plain.removed};

    const planning::RidingLoad load = planning::loadOn(document.project(), elements);
    if (load.circuits > 0 || load.connections > 0)
        details.prepend(text(msg("Riding on this:")) + "\n• " + text(msg("%1: %2", msg("Circuits"), load.circuits)) +
                        "\n• " + text(msg("%1: %2", msg("Connections"), load.connections)));
    trial = document.project();
    const planning::Removal saving = planning::deleteAndRelay(trial, elements);
    const bool offer = !saving.repairs.relaid.empty() || !saving.repairs.rerouted.empty();
    QStringList answers{text(offer ? msg("Delete &only") : msg("Delete")), text(msg("Cancel"))};
    if (offer) {
        details << offerOf(saving.repairs);
        answers.prepend(text(msg("Delete and &re-lay")));
    } else if (!saving.repairs.stranded.empty() || !saving.repairs.unrouted.empty()) {
        details << text(msg("There is no other way to lay or route them."));
    }
    const Message question = elements.size() == 1
                                 ? msg("Delete %1?", nameOf(document.project(), document.ids(), elements.front()))
                                 : msg("Delete %1 elements?", elements.size());
    const int answer = askChoice(workspace.window(), text(question), details.join("\n\n"), answers);
    if (answer + 1 == answers.size())
        return std::nullopt;
    const bool relay = offer && answer == 0;
    return Agreement{relay, relay ? saving.deletion.removed : plain.removed};
}

} // namespace

void deleteSelected(Workspace& workspace, const Message& stepName,
                    const std::function<void(const std::vector<ElementRef>&)>& beforehand) {
    const std::vector<ElementRef> elements = workspace.selection().elements();
    const std::optional<Agreement> agreed = elements.empty() ? std::nullopt : askToDelete(workspace, elements);
    if (!agreed)
        return;
    if (beforehand)
        beforehand(agreed->removed);
    std::optional<planning::Repairs> repairs; // Of the network on show, which comes first.
    const auto remove = [&](Project& network, const std::vector<ElementRef>& doomed) {
        if (!agreed->relay)
            return deleteElements(network, doomed);
        planning::Removal removal = planning::deleteAndRelay(network, doomed);
        if (!repairs)
            repairs = std::move(removal.repairs);
        return removal.deletion;
    };
    Document& document = workspace.document();
    const Message name =
        elements.size() == 1 ? msg("%1: %2", stepName, elements.front().id) : msg("%1 (%2)", stepName, elements.size());
    const Problems outcome = document.edit(text(name), [&](Project& project) {
        document.scenario().empty() ? deleteFromBase(project, elements, remove) : remove(project, elements);
    });
    if (repairs && !hasErrors(outcome)) {
        repairs->stranded.clear(); // They were not left as they were, but lost, as the question said.
        workspace.say(inWords(repairs->notes()));
    }
}

} // namespace trunkline::ui
