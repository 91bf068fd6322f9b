#pragma once

class QLineEdit;
class QWidget;

namespace trunkline::ui {

class MapEditor;
struct MapActions;

/// The planes, the tools and the search box.
QWidget* makeMapToolStrip(MapEditor& editor, const MapActions& actions);
/// The tool's hint, and the controls that apply to the selection. Its height never changes, so the map stays still.
QWidget* makeMapHintStrip(MapEditor& editor, const MapActions& actions);
/// Finds an element by all or part of its name. Enter again goes on to the next match.
QLineEdit* makeMapSearchBox(MapEditor& editor);

} // namespace trunkline::ui
