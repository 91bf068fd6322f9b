#include "ui/services/simulation_feature.h"

namespace trunkline::ui {

void installSimulation(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
