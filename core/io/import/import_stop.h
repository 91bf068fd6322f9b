#pragma once

#include "core/model/problem.h"

#include <stop_token>

namespace trunkline::io {

/// Half a file is of no use, so a reader that is asked to stop throws. It is cheap enough to call for every row.
inline void heedStop(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw InputError("stopped", msg("It was stopped, and nothing was changed."));
}

} // namespace trunkline::io
