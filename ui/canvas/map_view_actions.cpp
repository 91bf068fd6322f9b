#include "core/model/fields.h"
#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_file_export.h"
#include "ui/canvas/map_legend.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QActionGroup>
#include <QMenu>

namespace trunkline::ui {
namespace {

void addPlaneActions(MapEditor& editor, MapActions& actions) {
    struct Entry {
        Plane plane;
        const char* name;
        Message help;
    };
    auto* group = new QActionGroup(&editor);
    for (const Entry& entry : {Entry{Plane::Physical, "planePhysical", msg("Sites, ducts, cables and carriers")},
                               {Plane::Functional, "planeFunctional", msg("Exchanges, trunk groups and connections")},
                               {Plane::Both, "planeBoth", msg("Both planes, one over the other")}}) {
        const Plane plane = entry.plane;
        QAction* action =
            editor.workspace().addAction(Menu::View, entry.name, planeName(plane),
                                         QKeySequence("Ctrl+" + QString::number(static_cast<int>(plane) + 1)));
        action->setToolTip(text(entry.help));
        action->setCheckable(true);
        actions.planes.append(group->addAction(action));
        QObject::connect(action, &QAction::triggered, &editor, [&editor, plane] {
            editor.showPlane(plane);
            editor.workspace().showTab(Tab::Map);
        });
        QObject::connect(&editor, &MapEditor::stateChanged, action,
                         [&editor, action, plane] { action->setChecked(editor.picture().plane == plane); });
    }
}

QMenu* makeShowMenu(MapEditor& editor) {
    auto* menu = new QMenu(&editor);
    const auto add = [&](const char* name, const Message& title, bool on,
                         const std::function<void(MapPicture&, bool)>& set) {
        QAction* action = menu->addAction(text(title));
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(on);
        QObject::connect(action, &QAction::toggled, &editor, [&editor, set](bool shown) {
            editor.changePicture([&](MapPicture& picture) { set(picture, shown); });
        });
        return action;
    };
    const auto addShape = [&](const char* name, const Message& title, MapShape shape) {
        QAction* action =
            add(name, title, true, [shape](MapPicture& picture, bool shown) { picture.hidden[shape] = !shown; });
        QObject::connect(&editor, &MapEditor::stateChanged, action, [&editor, action, shape] {
            if (editor.tool().shape() == shape) // What is being drawn must be seen.
                action->setChecked(true);
        });
    };
    addShape("showDucts", msg("Ducts"), MapShape::Duct);
    addShape("showCables", msg("Cables"), MapShape::Cable);
    addShape("showCarriers", msg("Carriers"), MapShape::Carrier);
    addShape("showTrunks", schemaOf(ListKind::Trunks).title, MapShape::Trunk);
    addShape("showConnections", schemaOf(ListKind::Connections).title, MapShape::Connection);
    QAction* all = add("showAllConnections", msg("Connections, however many"), false,
                       [](MapPicture& picture, bool on) { picture.allConnections = on; });
    QObject::connect(&editor, &MapEditor::stateChanged, all,
                     [&editor, all] { all->setVisible(all->isChecked() || editor.picture().hidesConnections()); });
    add("showFlows", schemaOf(ListKind::Flows).title, false,
        [](MapPicture& picture, bool on) { picture.allFlows = on; });
    menu->addSeparator();
    add("showLabels", msg("Names"), true, [](MapPicture& picture, bool on) { picture.labels = on; });
    add("showProblemSigns", msg("Problems"), true, [](MapPicture& picture, bool on) { picture.problemSigns = on; });
    add("showLegend", msg("Legend"), true, [](MapPicture& picture, bool on) { picture.legend = on; });
    return menu;
}

} // namespace

void addMapViewActions(MapEditor& editor, MapActions& actions) {
    Workspace& workspace = editor.workspace();
    const auto add = [&](Menu menu, const char* name, const Message& title, const QKeySequence& keys, const auto& act) {
        QAction* action = workspace.addAction(menu, name, text(title), keys);
        QObject::connect(action, &QAction::triggered, &editor, [&workspace, act] {
            workspace.showTab(Tab::Map);
            act();
        });
        return action;
    };
    addPlaneActions(editor, actions);
    actions.show = workspace.addAction(Menu::View, "mapShow", text(msg("Show on the map")));
    actions.show->setMenu(makeShowMenu(editor));
    actions.show->setIcon(icon("layers"));
    addMapGroundActions(editor, actions);
    add(Menu::View, "zoomIn", msg("Zoom &in"), QKeySequence::ZoomIn, [&editor] { editor.zoom(1.5); });
    add(Menu::View, "zoomOut", msg("Zoom &out"), QKeySequence::ZoomOut, [&editor] { editor.zoom(1 / 1.5); });
    actions.fit = add(Menu::View, "fit", msg("&Fit the network"), Qt::CTRL | Qt::Key_0, [&editor] { editor.fit(); });
    actions.fit->setIcon(icon("fit"));
    QAction* closeUp = add(Menu::View, "zoomToSelection", msg("&Zoom to selection"), Qt::CTRL | Qt::Key_9,
                           [&editor] { editor.zoomToSelection(); });
    QObject::connect(&editor, &MapEditor::stateChanged, closeUp,
                     [&editor, closeUp] { closeUp->setEnabled(editor.showsSelection()); });
    actions.find = add(Menu::View, "findOnMap", msg("Find on the map"), QKeySequence::Find, [] {});

    actions.snap = workspace.addAction(Menu::View, "snap", text(msg("Snap to the &grid")));
    actions.snap->setIcon(icon("snap"));
    actions.snap->setCheckable(true);
    QObject::connect(actions.snap, &QAction::toggled, &editor,
                     [&editor](bool on) { editor.changePicture([on](MapPicture& picture) { picture.grid = on; }); });

    QAction* clear = add(Menu::View, "clearLayer", msg("Clear the map's colours"), {},
                         [&editor] { editor.showLayer({.plane = editor.picture().plane}); });
    clear->setIconText(text(msg("Clear colours")));
    QObject::connect(&editor, &MapEditor::stateChanged, clear,
                     [&editor, clear] { clear->setEnabled(editor.picture().tint.active()); });
    actions.clearLayer = clear;
    add(Menu::Export, "saveMap", msg("Map as PNG or SVG…"), {}, [&editor] { editor.askToSaveImage(); });
    add(Menu::Export, "exportNetworkMap", msg("Network as GeoJSON or KML…"), {},
        [&editor] { askToExportMap(editor.window(), editor.picture().scene.project(), {}); });
}

} // namespace trunkline::ui
