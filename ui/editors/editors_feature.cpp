#include "ui/editors/editors_feature.h"

namespace trunkline::ui {

void installEditors(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
