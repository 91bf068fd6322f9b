#include "core/model/checks.h"

namespace trunkline::checks {

void diversity(const Context& /*context*/) {}

} // namespace trunkline::checks
