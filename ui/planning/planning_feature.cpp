#include "ui/planning/planning_feature.h"

namespace trunkline::ui {

void installPlanning(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
