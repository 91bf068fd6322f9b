#include "ui/canvas/map_feature.h"

namespace trunkline::ui {

void installMap(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
