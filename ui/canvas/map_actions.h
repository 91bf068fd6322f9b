#pragma once

#include <QList>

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

} // namespace trunkline::ui
