#include "ui/results/results_feature.h"

namespace trunkline::ui {

void installResults(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
