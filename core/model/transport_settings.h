#pragma once

#include "core/model/value.h"

namespace trunkline {

struct SlaSettings {
    bool operator==(const SlaSettings&) const = default;
};

struct DisasterSettings {
    bool operator==(const DisasterSettings&) const = default;
};

} // namespace trunkline
