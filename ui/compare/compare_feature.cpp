#include "ui/compare/compare_feature.h"

namespace trunkline::ui {

void installCompare(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
