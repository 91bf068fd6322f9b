#include "ui/transport/transport_feature.h"

namespace trunkline::ui {

void installTransport(Workspace& /*workspace*/) {}

} // namespace trunkline::ui
