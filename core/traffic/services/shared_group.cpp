#include "core/traffic/services/shared_group.h"

#include <algorithm>

namespace trunkline::traffic {

template <bool Limited>
int SharedGroup::recurse(int circuits, std::span<const CallStream> streams) {
    constexpr double large = 1e100;
    constexpr double negligible = 1e-200;
    int widest = 1;
    for (const CallStream& stream : streams)
        widest = std::max(widest, stream.channels);
    double* const weight = occupancy_.data();
    weight[0] = 1;
    int first = 0; // Rescaling has made all weights below this one zero.
    int last = 0;
    for (int busy = 1; busy <= circuits && busy - last <= widest; ++busy) {
        double sum = 0;
        for (std::size_t k = 0; k < streams.size(); ++k) {
            const CallStream& stream = streams[k];
            const int before = busy - stream.channels;
            if (before < 0 || busy > circuits - stream.reserved)
                continue;
            const double admitted = Limited && stream.limit >= 0 ? 1 - refusals_[k][before] : 1;
            sum += stream.erlangs * stream.channels * admitted * weight[before];
        }
        weight[busy] = sum * (1.0 / busy); // The division then stays out of the chain of dependent operations.
        if (weight[busy] > negligible)
            last = busy;
        if (weight[busy] > large) {
            const double scale = 1 / weight[busy];
            for (int i = first; i <= busy; ++i)
                weight[i] = weight[i] * scale < negligible ? 0 : weight[i] * scale;
            while (weight[first] == 0)
                ++first;
        }
    }
    return last;
}

void SharedGroup::solve(int circuits, std::span<CallStream> streams, std::span<const int> limits) {
    if (occupancy_.size() <= static_cast<std::size_t>(circuits))
        occupancy_.resize(circuits + 1);
    const bool limited = std::ranges::any_of(streams, [](const CallStream& stream) { return stream.limit >= 0; });
    if (limited)
        refusals_ = limitRefusals(circuits, streams, limits);
    const int last = limited ? recurse<true>(circuits, streams) : recurse<false>(circuits, streams);
    double total = 0;
    for (int busy = 0; busy <= last; ++busy)
        total += occupancy_[busy];
    for (std::size_t k = 0; k < streams.size(); ++k) {
        CallStream& stream = streams[k];
        const int firstFull = std::max(0, circuits - stream.reserved - stream.channels + 1);
        double blocked = 0;
        if (stream.limit >= 0)
            for (int busy = 0; busy < firstFull && busy <= last; ++busy)
                blocked += occupancy_[busy] * refusals_[k][busy];
        for (int busy = firstFull; busy <= last; ++busy)
            blocked += occupancy_[busy];
        stream.blocking = std::min(1.0, blocked / total);
    }
}

} // namespace trunkline::traffic
