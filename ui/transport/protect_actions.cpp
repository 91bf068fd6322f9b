#include "ui/transport/protect_actions.h"

#include "core/network/physical_graph.h"
#include "core/planning/protection/detours.h"
#include "core/planning/protection/standby.h"
#include "ui/document/background_edit.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/editors/controls.h"
#include "ui/language/language.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMenu>

#include <algorithm>

namespace trunkline::ui {
namespace {

using ProtectStep = std::function<planning::Protected(const Project&, const std::string& id)>;

/// Takes the step for each element in turn. Where it is refused for all, that is an error; otherwise a warning.
PlanResult protectEach(const Project& network, const Ids& ids, const ProtectStep& step, const RunControl& control,
                       std::vector<ElementRef>& done) {
    PlanResult result{network};
    Problems refusals;
    done.clear();
    for (std::size_t next = 0; next < ids.size() && !control.stopped(); ++next) {
        try {
            planning::Protected after = step(result.network, ids[next]);
            result.network = std::move(after.project);
            done.push_back(after.element);
            for (Problem& note : after.notes)
                if (note.severity != Severity::Note || ids.size() == 1) {
                    note.element = ids.size() == 1 ? ElementRef() : after.element;
                    result.notes.push_back(std::move(note));
                }
        } catch (const InputError& refusal) {
            refusals.insert(refusals.end(), refusal.problems().begin(), refusal.problems().end());
        }
    }
    result.stopped = control.stopped();
    if (done.empty() && !result.stopped)
        throw InputError(std::move(refusals));
    for (Problem& refusal : refusals) {
        refusal.severity = Severity::Warning;
        result.notes.push_back(std::move(refusal));
    }
    return result;
}

void protect(Workspace& workspace, const QString& title, const Ids& ids, const ProtectStep& step) {
    const auto done = std::make_shared<std::vector<ElementRef>>();
    const auto onWorker = [ids, step, done](const planning::PlanBasis& basis, const RunControl& control) {
        return protectEach(basis.network(), ids, step, control, *done);
    };
    const auto tell = [&workspace, done, asked = ids.size()](const PlanResult& result) {
        workspace.selection().set(*done);
        Message words = asked > 1 ? msg("Protected: %1 of %2.", done->size(), asked) : Message();
        Problems warnings;
        for (const Problem& note : result.notes) {
            if (note.severity == Severity::Note)
                words = words.empty() ? note.message : msg("%1 %2", words, note.message);
            else
                warnings.push_back(note);
        }
        workspace.say(text(words));
        if (!warnings.empty())
            workspace.showProblems(text(words), warnings);
    };
    const StepInputs inputs{.geography = StepInputs::Geography::LinkLengths, .catalogue = true};
    editInBackground(workspace, {title, {workspace.document().scenario(), true}, inputs, onWorker, tell});
}

/// The selected elements of one list that pass the test.
template <typename Element>
std::function<Ids()> selectedWhere(Workspace& workspace, ListKind list, std::vector<Element> Project::*member,
                                   std::function<bool(const Element&)> suits) {
    return [&workspace, list, member, suits = std::move(suits)] {
        const Document& document = workspace.document();
        Ids ids = workspace.selection().ids(list);
        std::erase_if(ids, [&](const std::string& id) {
            const int row = document.ids().find(list, id);
            return row < 0 || !suits((document.project().*member)[row]);
        });
        return ids;
    };
}

/// A shared risk that is selected along with a site is its power feed.
ProtectStep generatorStep(const Ids& selected) {
    return [selected](const Project& project, const std::string& site) {
        const Component* building = findById(project.components, site);
        const auto feed = std::ranges::find_if(selected, [&](const std::string& id) {
            return building != nullptr && std::ranges::count(building->dependsOn, id) > 0;
        });
        return planning::addGenerator(project, site, feed == selected.end() ? std::string() : *feed);
    };
}

/// Empty if the planner gives up.
ProtectStep askForSegment(Workspace& workspace, const std::string& connection) {
    const Project& project = workspace.document().project();
    const Ids sites = planning::sitesAlongWorking(project, *findById(project.connections, connection));
    QDialog dialog(workspace.window());
    dialog.setWindowTitle(text(msg("Protect a segment")));
    auto* form = new QFormLayout(&dialog);
    QLabel* explanation =
        plainLabel(text(msg("%1 gets a detour of its own between two sites of its working path.", connection)));
    explanation->setMinimumWidth(380);
    form->addRow(explanation);
    const auto addEnd = [&](const char* name, const Message& title, int index) {
        auto* end = new Chooser(title);
        end->setObjectName(name);
        end->setItems(toStringList(sites));
        end->setCurrentIndex(index);
        end->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        form->addRow(text(title), end);
        return end;
    };
    const Chooser* from = addEnd("segmentFrom", msg("From"), 0);
    const Chooser* to = addEnd("segmentTo", msg("To"), 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    form->addRow(buttons);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    return [first = sites.at(from->currentIndex()), last = sites.at(to->currentIndex())](const Project& network,
                                                                                         const std::string& id) {
        return planning::protectSegment(network, id, first, last);
    };
}

struct ProtectEntry {
    const char* name;
    Message title;
    Message help;
    std::function<Ids()> targets;
    std::function<ProtectStep(const Ids& targets)> makeStep;
};

std::vector<ProtectEntry> protectEntries(Workspace& workspace) {
    const auto components = [&](std::function<bool(const Component&)> suits) {
        return selectedWhere(workspace, ListKind::Components, &Project::components, std::move(suits));
    };
    const auto connections = [&](std::function<bool(const Connection&)> suits) {
        return selectedWhere(workspace, ListKind::Connections, &Project::connections, std::move(suits));
    };
    const auto always = [](ProtectStep step) { return [step = std::move(step)](const Ids&) { return step; }; };
    const auto isSite = [](const Component& each) { return each.kind == ComponentKind::Site; };
    const auto isOneWithPath = [&workspace](const Connection& each) {
        return workspace.selection().elements().size() == 1 &&
               !planning::sitesAlongWorking(workspace.document().project(), each).empty();
    };
    return {
        {"addStandby", msg("Add a standby"),
         msg("Adds a twin. All that rests on the component or runs over it then needs one of the two."),
         components(std::not_fn(isSite)), always(planning::addStandby)},
        {"addGenerator", msg("Add a generator"), msg("The site then needs its power feed or its generator."),
         components(isSite),
         [&workspace](const Ids&) { return generatorStep(workspace.selection().ids(ListKind::Components)); }},
        {"protectSpan", msg("Protect the span"),
         msg("All that runs over the link switches to a detour when it is cut."),
         components([](const Component& each) { return trunkline::isLink(each); }), always(planning::protectSpan)},
        {"addBackup", msg("Add a backup path"), msg("Gives the connection one more dedicated path."),
         connections([](const Connection&) { return true; }), always(planning::giveBackup)},
        {"protectSegment", msg("Protect a segment…"), msg("Gives a part of the working path a detour."),
         connections(isOneWithPath), [&workspace](const Ids& ids) { return askForSegment(workspace, ids.front()); }},
        {"addRestoration", msg("Restore when cut"), msg("The connection seeks a new path over free capacity."),
         connections([](const Connection& each) { return each.restoration == Restoration::None; }),
         always([](const Project& project, const std::string& id) { return planning::giveRestoration(project, id); })}};
}

} // namespace

void addProtectActions(Workspace& workspace) {
    QAction* opener = workspace.addAction(Menu::Network, "protect", text(msg("Protect")));
    auto* menu = new QMenu(workspace.window());
    menu->setToolTipsVisible(true);
    opener->setMenu(menu);
    for (const ProtectEntry& entry : protectEntries(workspace)) {
        QAction* action = menu->addAction(text(entry.title));
        action->setObjectName(entry.name);
        action->setToolTip(plainTip(text(entry.help)));
        QObject::connect(action, &QAction::triggered, action, [&workspace, entry] {
            commitTyping();
            const Ids ids = entry.targets();
            if (const ProtectStep step = ids.empty() ? ProtectStep() : entry.makeStep(ids))
                protect(workspace, text(entry.title).remove(u'…'), ids, step);
        });
        const auto enable = [action, targets = entry.targets] { action->setEnabled(!targets().empty()); };
        QObject::connect(&workspace.selection(), &Selection::changed, action, enable);
        QObject::connect(&workspace.document(), &Document::changed, action, enable);
        enable();
    }
}

} // namespace trunkline::ui
