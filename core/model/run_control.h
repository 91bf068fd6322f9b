#pragma once

#include "core/model/message.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>

namespace trunkline {

struct Progress {
    Message text;
    std::optional<double> fraction; ///< Of the whole run, where that can be told.
    std::optional<double> secondsLeft;
};

/// The progress text, with the time left where that is known.
inline Message describe(const Progress& progress) {
    if (!progress.secondsLeft)
        return progress.text;
    const double seconds = *progress.secondsLeft;
    if (seconds >= 120)
        return msg("%1, about %2 min left", progress.text, Number{seconds / 60, NumberFormat::Integer});
    return msg("%1, about %2 s left", progress.text, Number{seconds < 1 ? 1 : seconds, NumberFormat::Integer});
}

/// What every long computation takes. Asked to stop, it returns what it has within about 100 ms.
struct RunControl {
    std::stop_token stop;
    std::function<void(const Progress&)> onProgress; ///< Called from one thread at a time.
    unsigned threads = 0;                            ///< 0 is every core. Results never depend on it.
    std::uint64_t seed = 1;

    bool stopped() const { return stop.stop_requested(); }
    void report(const Progress& progress) const {
        if (onProgress)
            onProgress(progress);
    }
};

} // namespace trunkline
