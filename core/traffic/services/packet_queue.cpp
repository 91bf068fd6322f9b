#include "core/traffic/services/packet_queue.h"

#include <cmath>

namespace trunkline::traffic {

QueueOutcome finiteQueue(double load, int places) {
    if (load <= 0)
        return {};
    // The queue's length has a truncated geometric law. Written with the logarithm of the load and expm1, it keeps all
    // its digits near a load of 1.
    const double decay = -std::log(load);
    const double size = places;
    const double loss = decay == 0 ? 1 / (size + 1) : std::expm1(decay) / std::expm1(decay * (size + 1));
    if (std::abs(decay) * size < 1e-3)
        return {loss, (size - 1) / 2 - decay * (size * size - 1) / 12};
    return {loss, 1 / std::expm1(decay) - size / std::expm1(decay * size)};
}

} // namespace trunkline::traffic
