#include "core/model/field_binding.h"

namespace trunkline::binding {

std::vector<Field> transportFields() {
    return {};
}

} // namespace trunkline::binding
