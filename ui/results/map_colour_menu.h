#pragma once

#include <string>

class QWidget;

namespace trunkline::ui {

class Workspace;

/// A button, and an entry in the View menu, that colour the main map by any measure of a topic's published results,
/// or by the links' fill.
/// While the map shows such a measure, it follows new results.
QWidget* makeMapColourButton(Workspace& workspace, const std::string& topic);

} // namespace trunkline::ui
