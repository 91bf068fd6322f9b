#include "ui/canvas/ground/ground_data.h"
#include "ui/canvas/ground/ground_loader.h"
#include "ui/canvas/ground/ground_painter.h"
#include "ui/canvas/map_actions.h"
#include "ui/canvas/map_editor.h"
#include "ui/canvas/map_painter.h"
#include "ui/document/file_dialogs.h"
#include "ui/document/theme.h"
#include "ui/language/language.h"

#include <QApplication>
#include <QFileInfo>
#include <QMenu>

#include <array>

namespace trunkline::ui {
namespace {

void addBaseMapAction(MapEditor& editor, QMenu& menu) {
    QAction* action = menu.addAction(text(msg("Land, borders and towns")));
    action->setObjectName("showBaseMap");
    action->setCheckable(true);
    action->setChecked(isBaseMapShown());
    const auto told = std::make_shared<bool>(false);
    QObject::connect(action, &QAction::toggled, &editor, [told](bool shown) {
        setBaseMapShown(shown);
        *told = false;
        for (QWidget* widget : QApplication::allWidgets())
            if (auto* map = qobject_cast<MapView*>(widget))
                map->update();
    });
    QObject::connect(&editor, &MapEditor::stateChanged, action,
                     [&editor, action] { action->setEnabled(editor.picture().scene.inDegrees()); });
    QObject::connect(
        &editor, &MapView::groundChanged, action,
        [&editor, told] {
            if (const auto& map = editor.picture().baseMap; map && !map->fault.empty() && !std::exchange(*told, true))
                editor.workspace().say(text(map->fault));
        },
        Qt::QueuedConnection);
}

/// The corners at which a picture fills most of the view, in its own proportions.
Numbers cornersInView(const MapEditor& editor, const UnderlayFile& file) {
    const QRectF frame = editor.picture().frame();
    QRectF box({}, QSizeF(file.pictures.front().size()).scaled(frame.size() * 0.8, Qt::KeepAspectRatio));
    box.moveCenter(frame.center());
    return underlayCorners(editor.viewport(), box);
}

void startPlacing(MapEditor& editor) {
    editor.workspace().showTab(Tab::Map);
    editor.setTool(makeUnderlayTool(editor));
    editor.setFocus();
}

/// If none of the underlay is in sight, zooms out to it and the network.
void revealUnderlay(MapEditor& editor) {
    const MapPicture& picture = editor.picture();
    Extent extent = underlayExtent(picture);
    const Extent seen = extentOf(std::array{editor.pointAt({0, 0}), editor.pointAt(picture.frame().bottomRight())});
    if (extent.empty() || (extent.overlaps(seen) && !picture.scene.places.empty()))
        return;
    extent.add(extentOf(picture.scene.places));
    editor.setViewport(fittedViewport(picture, std::array{extent.low, extent.high}));
}

void layUnderlay(MapEditor& editor, const std::shared_ptr<const UnderlayFile>& file) {
    Project trial;
    trial.coordinates = editor.workspace().document().base().coordinates;
    const Message why = whyNoUnderlay(trial, *file);
    if (!why.empty() && file->pictures.empty())
        return editor.workspace().showProblems(text(msg("“%1” cannot lie under the map.", file->path)),
                                               {{Severity::Error, "bad-underlay", why}});
    editor.workspace().showTab(Tab::Map);
    const Numbers corners = why.empty() ? Numbers() : cornersInView(editor, *file);
    editor.editUnderlay(text(msg("Choose an underlay")), [&](Underlay& underlay) {
        // A file that has been moved, and is found again, lies where it lay.
        const bool found = !QFileInfo::exists(qs(underlay.file)) && !underlay.corners.empty() &&
                           QFileInfo(qs(underlay.file)).fileName() == QFileInfo(qs(file->path)).fileName();
        if (!found && (underlay.file != file->path || underlay.corners.empty() || why.empty()))
            underlay.corners = corners;
        underlay.file = file->path;
    });
    editor.changePicture([&](MapPicture& picture) { picture.underlay = file; });
    revealUnderlay(editor);
    if (why.empty())
        return;
    startPlacing(editor);
    if (file->placed)
        editor.tell(text(msg("Its world file is not in longitude and latitude.")) + ' ' + editor.tool().hint());
}

void chooseUnderlay(MapEditor& editor) {
    Workspace& workspace = editor.workspace();
    const QString path = askOpenPath(
        workspace.window(), text(msg("Choose an underlay")),
        {text(msg("Pictures and GIS files (*.png *.jpg *.jpeg *.gif *.bmp *.kml *.kmz *.geojson *.json *.shp *.gpkg)")),
         text(msg("All files (*)"))});
    if (path.isEmpty())
        return;
    forgetUnderlays();
    workspace.runner().start(
        {.key = "underlay",
         .title = text(msg("Reading “%1”", QFileInfo(path).fileName().toStdString())),
         .owner = &editor,
         .mayDeliver = noDialogIsOpen},
        [file = QFileInfo(path).absoluteFilePath().toStdString()](const RunControl& control) {
            const std::shared_ptr<const UnderlayFile> read = loadUnderlay(file, control.stop);
            return control.stopped() ? nullptr : read;
        },
        [&editor](const std::shared_ptr<const UnderlayFile>& file) {
            if (file)
                layUnderlay(editor, file);
        });
}

void placeUnderlay(MapEditor& editor) {
    const std::shared_ptr<const UnderlayFile> file = editor.picture().underlay;
    if (!underlayPlacement(editor.picture().scene.project(), *file))
        editor.editUnderlay(text(msg("Place the underlay")),
                            [&](Underlay& underlay) { underlay.corners = cornersInView(editor, *file); });
    revealUnderlay(editor);
    startPlacing(editor);
}

void addUnderlayActions(MapEditor& editor) {
    auto* menu = new QMenu(&editor);
    editor.workspace().addAction(Menu::View, "underlay", text(msg("Underlay")))->setMenu(menu);
    const auto add = [&](const char* name, const Message& title, const auto& act) {
        QAction* action = menu->addAction(text(title), &editor, act);
        action->setObjectName(name);
        return action;
    };
    add("chooseUnderlay", msg("Choose a picture or GIS file…"), [&editor] { chooseUnderlay(editor); });
    const auto isPicture = [&editor] {
        const auto& file = editor.picture().underlay;
        return file && !file->pictures.empty() && file->path == editor.picture().scene.project().underlay.file;
    };
    QAction* place = add("placeUnderlay", msg("Move and scale"), [&editor, isPicture] {
        if (isPicture())
            placeUnderlay(editor);
    });
    QAction* remove = add("removeUnderlay", msg("Remove"), [&editor] {
        editor.editUnderlay(text(msg("Remove the underlay")), [](Underlay& underlay) { underlay = {}; });
        Q_EMIT editor.toolDropped();
    });
    const auto refresh = [&editor, place, remove, isPicture] {
        place->setEnabled(isPicture());
        remove->setEnabled(!editor.picture().scene.project().underlay.file.empty());
    };
    QObject::connect(&editor, &MapEditor::stateChanged, menu, refresh);
    QObject::connect(&editor, &MapView::groundChanged, menu, refresh);
    QObject::connect(&editor.workspace().document(), &Document::replaced, menu, forgetUnderlays);
}

} // namespace

void addMapGroundActions(MapEditor& editor, const MapActions& actions) {
    addBaseMapAction(editor, *actions.show->menu());
    addUnderlayActions(editor);
}

} // namespace trunkline::ui
