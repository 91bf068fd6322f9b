#include "ui/report/report_feature.h"

namespace trunkline::ui {

void installReport(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
