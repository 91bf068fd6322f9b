#include "core/network/layout.h"
#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_legend.h"
#include "ui/document/background_edit.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QActionGroup>

#include <algorithm>

namespace trunkline::ui {
namespace {

void addToolActions(MapEditor& editor, MapActions& actions) {
    auto* group = new QActionGroup(&editor);
    const auto add = [&](const QString& name, const Message& title, Qt::Key key, const auto& make) {
        QAction* action = editor.workspace().addAction(Menu::Draw, "tool" + name, text(title), key);
        // A bare letter must stay free for typing in tables.
        action->setShortcutContext(Qt::WidgetShortcut);
        editor.addAction(action);
        action->setIcon(icon(name.toLower()));
        action->setToolTip(text(title) + " (" + action->shortcut().toString(QKeySequence::NativeText) + ")");
        action->setCheckable(true);
        actions.tools.append(group->addAction(action));
        QObject::connect(action, &QAction::triggered, &editor, [&editor, make] {
            editor.workspace().showTab(Tab::Map);
            editor.setTool(make(editor));
            editor.setFocus();
        });
    };
    const auto drawing = [](MapShape shape) { return [shape](MapEditor& map) { return makeDrawingTool(map, shape); }; };
    add("Select", msg("Select and move"), Qt::Key_V, makeSelectTool);
    add("Pan", msg("Pan"), Qt::Key_H, makePanTool);
    add("Site", msg("Place sites"), Qt::Key_S, drawing(MapShape::Site));
    add("Exchange", msg("Place exchanges"), Qt::Key_E, drawing(MapShape::Exchange));
    add("Duct", msg("Draw ducts"), Qt::Key_D, drawing(MapShape::Duct));
    add("Cable", msg("Draw cables"), Qt::Key_C, drawing(MapShape::Cable));
    add("Carrier", msg("Draw carriers"), Qt::Key_K, drawing(MapShape::Carrier));
    add("Interface", msg("Place interfaces"), Qt::Key_I, makeInterfaceTool);
    add("Risk", msg("Place shared risks"), Qt::Key_R, makeRiskTool);
    add("Trunk", msg("Draw trunk groups"), Qt::Key_T, drawing(MapShape::Trunk));
    add("Flow", msg("Draw flows"), Qt::Key_F, drawing(MapShape::Flow));
    add("Connection", msg("Draw connections"), Qt::Key_N, drawing(MapShape::Connection));
    QAction* select = actions.tools.front();
    select->setChecked(true);
    QObject::connect(&editor, &MapEditor::toolDropped, select, [&editor, select] {
        select->setChecked(true);
        editor.setTool(makeSelectTool(editor));
    });
}

/// The shape of the one picked element, or Nothing.
MapShape pickedShape(const MapEditor& editor) {
    const int item = editor.soleSelectedItem();
    return item < 0 ? MapShape::Nothing : editor.picture().scene.items[item].shape;
}

void startLaying(MapEditor& editor, PathPurpose purpose) {
    PathTarget target{editor.workspace().selection().elements().front(), purpose, -1, editor.circuits()};
    if (purpose == PathPurpose::Bundle) {
        // A bundle that has no path yet is laid before another is added.
        const Bundles& bundles = findById(editor.picture().scene.project().trunks, target.element.id)->bundles;
        if (const auto bare = std::ranges::find(bundles, Ids(), &Bundle::via); bare != bundles.end()) {
            target.bundle = static_cast<int>(bare - bundles.begin());
            target.circuits = bare->circuits;
        }
    }
    editor.startPath(target);
}

/// Changes the network on show by a step that works on its scene.
void editSceneInBackground(MapEditor& editor, const QString& name, const StepInputs& inputs,
                           std::function<PlanResult(const MapScene&, const RunControl&)> step,
                           std::function<void(const PlanResult&)> afterwards) {
    const auto onScene = [step = std::move(step)](const planning::PlanBasis& basis, const RunControl& control) {
        PlanResult result = step(MapScene(std::make_shared<const Project>(basis.network()), control), control);
        result.stopped = control.stopped();
        return result;
    };
    Workspace& workspace = editor.workspace();
    editInBackground(workspace,
                     {name, {workspace.document().scenario(), true}, inputs, onScene, std::move(afterwards)});
}

void layPicked(MapEditor& editor, const QString& name, bool diverse) {
    const auto step = [picked = editor.workspace().selection().elements(), diverse](const MapScene& scene,
                                                                                    const RunControl& control) {
        LaidPaths laid = layAutomatically(scene, picked, diverse, control);
        PlanResult result{std::move(laid.project)};
        if (!laid.unlaid.empty())
            result.notes.push_back(
                {Severity::Warning, "no-path",
                 diverse ? msg("There are no two paths that share no duct for %1.", listOf(laid.unlaid))
                         : msg("No carriers, cables or ducts join the ends of %1.", listOf(laid.unlaid))});
        return result;
    };
    const StepInputs inputs{
        .geography = StepInputs::Geography::LinkLengths, .switchedNetwork = false, .failureData = false};
    editSceneInBackground(editor, name, inputs, step, [&editor](const PlanResult& result) {
        if (!result.notes.empty())
            editor.tell(text(result.notes.front().message));
    });
}

/// Takes the ends of shaped links out of `nodes`, in which none means all. False if that leaves none.
bool keepSurveyedSites(const MapScene& scene, Ids& nodes) {
    if (nodes.empty())
        for (const int owner : scene.owners)
            if (owner >= 0)
                nodes.push_back(scene.idOf(owner));
    std::vector<bool> surveyed(scene.items.size());
    for (const MapItem& link : scene.items)
        if (link.line)
            surveyed[link.from] = surveyed[link.to] = true;
    std::erase_if(nodes, [&](const std::string& id) { return surveyed[scene.ids().component(id)]; });
    return !nodes.empty();
}

void layOutPicked(MapEditor& editor) {
    const MapScene& scene = editor.picture().scene;
    Ids nodes;
    for (const std::string& id : editor.workspace().selection().ids(ListKind::Components))
        if (const int item = scene.ids().component(id); item >= 0 && scene.items[item].place >= 0)
            for (const int node : {item, scene.owners[scene.items[item].place]})
                if (node >= 0)
                    nodes.push_back(scene.idOf(node));
    if (editor.workspace().selection().elements().size() < 2)
        nodes.clear();
    if (scene.shapePoints > 0 && !keepSurveyedSites(scene, nodes))
        return editor.tell(text(
            msg("The ends of ducts that have a shape stay where they are, and there is nothing else to lay out.")));
    const auto step = [nodes](const MapScene& current, const RunControl& control) {
        PlanResult result{current.project()};
        pinPlaces(result.network, current);
        layOutAfresh(result.network, nodes, control);
        return result;
    };
    // A layout stays a fair one through any edit but a change of coordinates, or a move of what it has placed.
    const StepInputs inputs{
        .geography = StepInputs::Geography::Positions, .physicalNetwork = false, .switchedNetwork = false};
    editSceneInBackground(editor, text(msg("Automatic layout")), inputs, step,
                          [&editor](const PlanResult&) { editor.fit(); });
}

void addPathActions(MapEditor& editor, MapActions& actions) {
    const auto add = [&](const char* name, const Message& title, const Message& brief, const auto& applies,
                         const auto& act) { addSelectionAction(editor, actions, name, title, brief, applies, act); };
    const auto picks = [&editor](MapShape shape) { return [&editor, shape] { return pickedShape(editor) == shape; }; };
    const auto laying = [&editor](PathPurpose purpose) {
        return [&editor, purpose](const QString&) { startLaying(editor, purpose); };
    };
    const auto picksCable = [&editor] {
        return pickedShape(editor) == MapShape::Cable || pickedShape(editor) == MapShape::Carrier;
    };
    const auto picksCircuits = [&editor] {
        return std::ranges::any_of(editor.workspace().selection().elements(), [](const ElementRef& element) {
            return element.list == ListKind::Trunks || element.list == ListKind::Connections;
        });
    };
    add("layBundle", msg("Lay a bundle by clicking"), msg("Lay bundle"), picks(MapShape::Trunk),
        laying(PathPurpose::Bundle));
    add("layWorking", msg("Lay the working path by clicking"), msg("Lay working"), picks(MapShape::Connection),
        laying(PathPurpose::Working));
    add("layBackup", msg("Lay the backup path by clicking"), msg("Lay backup"), picks(MapShape::Connection),
        laying(PathPurpose::Backup));
    add("layShortest", msg("Lay on the shortest path"), msg("Shortest path"), picksCircuits,
        [&editor](const QString& name) { layPicked(editor, name, false); });
    add("layDiverse", msg("Lay on two paths that share no duct"), msg("Two diverse paths"), picksCircuits,
        [&editor](const QString& name) { layPicked(editor, name, true); });
    add("addRoute", msg("Add a route by clicking"), msg("Add route"), picks(MapShape::Flow),
        laying(PathPurpose::Route));
    add("layUnder", msg("Choose the cables or ducts under it"), msg("Choose path"), picksCable,
        laying(PathPurpose::Under));
    add("layOnNothing", msg("Take it off its cables or ducts"), msg("No path"), picksCable,
        [&editor](const QString& name) {
            const PathTarget target{editor.workspace().selection().elements().front(), PathPurpose::Under};
            editor.edit(name, [&](Project& project) { setPath(project, editor.picture().scene, target, {}); });
        });
}

} // namespace

void addSelectionAction(MapEditor& editor, MapActions& actions, const char* name, const Message& title,
                        const Message& brief, const std::function<bool()>& applies,
                        const std::function<void(const QString&)>& act) {
    QAction* action = editor.workspace().addAction(Menu::Paths, name, text(title));
    action->setIconText(text(brief));
    action->setToolTip(text(title));
    actions.paths.append(action);
    QObject::connect(action, &QAction::triggered, &editor, [&editor, applies, act, action] {
        editor.workspace().showTab(Tab::Map);
        if (applies())
            act(action->text());
    });
    QObject::connect(&editor, &MapEditor::stateChanged, action, [action, applies] { action->setEnabled(applies()); });
}

void addMapNetworkActions(MapEditor& editor, MapActions& actions) {
    Workspace& workspace = editor.workspace();
    addToolActions(editor, actions);
    addPathActions(editor, actions);
    addMapShapeActions(editor, actions);
    QObject::connect(workspace.addAction(Menu::Network, "autoLayout", text(msg("Automatic layout"))),
                     &QAction::triggered, &editor, [&editor] {
                         editor.workspace().showTab(Tab::Map);
                         layOutPicked(editor);
                     });
}

} // namespace trunkline::ui
