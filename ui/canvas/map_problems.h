#pragma once

#include "core/model/problem.h"
#include "ui/canvas/map_picture.h"

#include <QStringList>

namespace trunkline::ui {

/// What to mark for the problems of the network on show: the causes of each, or else its element.
std::vector<MapProblem> mapProblems(const Problems& problems, const MapScene& scene);

/// The first few problems that an item has or causes, for its tooltip.
QStringList problemLines(const Problems& problems, const MapScene& scene, int item);

} // namespace trunkline::ui
