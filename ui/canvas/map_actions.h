#pragma once

#include "core/model/message.h"

#include <QList>
#include <QString>

#include <functional>

class QAction;

namespace trunkline::ui {

class MapEditor;

/// The map's menu entries, grouped as its strips show them.
struct MapActions {
    QList<QAction*> planes;
    QList<QAction*> tools;
    QList<QAction*> paths; ///< Each is enabled while it applies to the selection.
    QAction* fit = nullptr;
    QAction* snap = nullptr;
    QAction* show = nullptr; ///< Holds a menu.
    QAction* find = nullptr;
    QAction* clearLayer = nullptr;
};

/// Adds the planes, zoom, snapping and what to show to the View menu.
void addMapViewActions(MapEditor& editor, MapActions& actions);
/// Adds the tools, the laying of paths and the automatic layout to the Network menu.
void addMapNetworkActions(MapEditor& editor, MapActions& actions);
/// Adds the base map and the underlay to the View menu.
void addMapGroundActions(MapEditor& editor, const MapActions& actions);
/// Adds straightening and measuring to the Paths menu.
void addMapShapeActions(MapEditor& editor, MapActions& actions);

/// Adds an entry to the Paths menu and to `paths`. `brief` is for its button, and `act` takes the title.
void addSelectionAction(MapEditor& editor, MapActions& actions, const char* name, const Message& title,
                        const Message& brief, const std::function<bool()>& applies,
                        const std::function<void(const QString&)>& act);

} // namespace trunkline::ui
