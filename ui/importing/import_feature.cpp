#include "ui/importing/import_feature.h"

namespace trunkline::ui {

void installImport(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
