#include "core/model/checks.h"

namespace trunkline::checks {

void services(const Context& /*context*/) {}

} // namespace trunkline::checks
