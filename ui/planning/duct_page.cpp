#include "ui/planning/duct_page.h"

#include "core/planning/ducts/design_findings.h"
#include "core/planning/ducts/design_topic.h"
#include "ui/canvas/layer_map.h"
#include "ui/document/file_dialogs.h"
#include "ui/language/language.h"
#include "ui/planning/design_pane.h"
#include "ui/planning/plan_dialog.h"
#include "ui/views/findings_view.h"
#include "ui/views/topic_page.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace trunkline::ui {
namespace {

bool hasDucts(const Project& project) {
    return std::ranges::any_of(project.components, [](const Component& each) {
        return each.kind == ComponentKind::Duct && !each.ends.empty();
    });
}

/// Something that the planner can say of a site or a duct.
struct DuctMark {
    const char* name;
    Message title;
    ComponentKind kind;
    int connectivity = 1;
    DuctSelection selection = DuctSelection::Free;

    bool isOn(const Component& component) const {
        return component.kind == kind && (kind == ComponentKind::Site ? component.connectivity == connectivity
                                                                      : component.selection == selection);
    }
    void putOn(Component& component) const {
        if (component.kind == kind && kind == ComponentKind::Site)
            component.connectivity = connectivity;
        else if (component.kind == kind)
            component.selection = selection;
    }
};

std::vector<DuctMark> ductMarks() {
    return {{"markSpecial", msg("Special sites"), ComponentKind::Site, 2},
            {"markOrdinary", msg("Ordinary sites"), ComponentKind::Site, 1},
            {"markPassage", msg("Passage points"), ComponentKind::Site, 0},
            {"markRequired", msg("Required ducts"), ComponentKind::Duct, 1, DuctSelection::Required},
            {"markForbidden", msg("Forbidden ducts"), ComponentKind::Duct, 1, DuctSelection::Forbidden},
            {"markFree", msg("Optional ducts"), ComponentKind::Duct}};
}

/// Passage points and optional ducts are left plain.
MapLayer ductMarksLayer(const Project& project) {
    MapLayer layer{"duct_marks", msg("Duct selection")};
    const std::vector<DuctMark> marks = ductMarks();
    for (const DuctMark* mark : {&marks[4], &marks[0], &marks[3],
                                 &marks[1]}) { // In the order that gives them the colours they have in a design.
        layer.marks.push_back({mark->title});
        for (const Component& component : project.components)
            if (mark->isOn(component))
                layer.marks.back().elements.push_back({ListKind::Components, component.id});
    }
    return layer;
}

void markSelection(Workspace& workspace, const DuctMark& mark) {
    workspace.document().edit(text(msg("Mark as “%1”", mark.title)), [&](Project& project) {
        for (Component& component : project.components)
            if (workspace.selection().contains({ListKind::Components, component.id}))
                mark.putOn(component);
    });
    Q_EMIT workspace.layerRequested(ductMarksLayer(workspace.document().project()));
}

QMenu* makeMarkMenu(Workspace& workspace) {
    auto* menu = new QMenu(workspace.window());
    for (const DuctMark& mark : ductMarks()) {
        if (mark.selection == DuctSelection::Required)
            menu->addSeparator();
        QAction* action =
            menu->addAction(text(mark.title), menu, [&workspace, mark] { markSelection(workspace, mark); });
        action->setObjectName(mark.name);
        QObject::connect(menu, &QMenu::aboutToShow, action, [&workspace, action, kind = mark.kind] {
            const Document& document = workspace.document();
            action->setEnabled(
                std::ranges::any_of(workspace.selection().ids(ListKind::Components), [&](const std::string& id) {
                    const int row = document.ids().component(id);
                    return row >= 0 && document.project().components[row].kind == kind;
                }));
        });
    }
    menu->addSeparator();
    menu->addAction(text(msg("Show the marks on the map")), menu,
                    [&workspace] {
                        Q_EMIT workspace.layerRequested(ductMarksLayer(workspace.document().project()));
                        workspace.showTab(Tab::Map);
                    })
        ->setObjectName("showDuctMarks");
    return menu;
}

QWidget* designsSideBySide(Workspace& workspace, const std::shared_ptr<const DesignRun>& run) {
    auto* left = new DesignPane(workspace, run, planning::DuctMethod::Best);
    auto* right = new DesignPane(workspace, run, planning::DuctMethod::Loading);
    left->setObjectName("leftDesign");
    right->setObjectName("rightDesign");
    left->map()->linkView(right->map());
    auto* both = new QWidget;
    auto* layout = new QHBoxLayout(both);
    layout->addWidget(left, 1);
    layout->addWidget(right, 1);
    workspace.replaceMap(both);
    return both;
}

void startDuctSelection(Workspace& workspace, TopicPage* page, double maxSeconds) {
    const Document& document = workspace.document();
    if (workspace.runner().isRunning("design") &&
        askChoice(page, text(msg("Duct selection is still running. Start it afresh, and lose what it has found?")), {},
                  {text(msg("&Run again")), text(msg("Cancel"))}) != 0)
        return;
    workspace.runner().start(
        {.key = "design",
         .title = text(msg("Duct selection")),
         .owner = page,
         .mayDeliver = noDialogIsOpen,
         .askBeforeAbandoning = true},
        [start = page->beginRun(), base = document.baseSnapshot(), maxSeconds](const RunControl& control) {
            const auto run = std::make_shared<const DesignRun>(
                DesignRun{planning::selectDucts(*start.project, {.maxSeconds = maxSeconds}, control), start.project,
                          base, start.scenario});
            Published result = start;
            result.findings = std::make_shared<const Findings>(planning::designFindings(*start.project, run->study));
            result.detail = run;
            result.complete = !control.stopped();
            return result;
        },
        [&workspace](Published result) { workspace.publish("design", std::move(result)); });
}

} // namespace

void addDuctSelection(Workspace& workspace) {
    Topic topic = planning::designTopic();
    topic.applies = hasDucts; // Asked for by name, it also serves a project without marks.
    topic.needs = msg("Duct selection needs ducts that join sites.");
    auto* page =
        new TopicPage(workspace, topic, msg("Which ducts should carry fibre?"),
                      msg("Select sites and ducts on the map and mark them. Then run to find the least length of "
                          "duct that joins all ordinary sites, and special sites twice over."));
    page->findingsView()->setSectionMaker([&workspace, page](const Section& section) {
        // A result that Compare or the report worked out has only its findings.
        const auto* run = std::any_cast<std::shared_ptr<const DesignRun>>(&page->shown().detail);
        return section.key == "maps" && run != nullptr ? designsSideBySide(workspace, *run) : nullptr;
    });
    auto* seconds = new DecimalBox(1, 86400, planning::DuctRequest{}.maxSeconds, 0, text(msg("s")));
    seconds->setAccessibleName(text(msg("Time limit")));
    auto* mark = new QPushButton(text(msg("Mark selection as")));
    QMenu* markMenu = makeMarkMenu(workspace);
    mark->setMenu(markMenu);
    page->controls()->addWidget(mark);
    page->controls()->addWidget(new QLabel(seconds->accessibleName()));
    page->controls()->addWidget(seconds);
    page->setStarter([&workspace, page, seconds] { startDuctSelection(workspace, page, seconds->value()); });
    page->addToWindow(planning::designTopic().applies);

    workspace.addAction(Menu::Plan, "markForDucts", mark->text())->setMenu(markMenu);
    addPlanAction(workspace, "selectDucts", {}, hasDucts, [&workspace, page] {
        workspace.showResultsPage("design");
        page->run();
    })->setText(text(msg("Select ducts")));
}

} // namespace trunkline::ui
