#pragma once

#include "core/model/elements.h"
#include "core/model/message.h"

#include <array>

namespace trunkline {

/// "Sites", "Exchanges" and so on.
inline Message pluralOf(ComponentKind kind) {
    return std::array{msg("Sites"),  msg("Exchanges"), msg("Interfaces"),  msg("Carriers"),
                      msg("Cables"), msg("Ducts"),     msg("Shared risks")}[static_cast<std::size_t>(kind)];
}

} // namespace trunkline
