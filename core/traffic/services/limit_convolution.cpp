#include "core/traffic/services/shared_group.h"

#include <algorithm>
#include <cmath>

namespace trunkline::traffic {
namespace {

/// Weights of consecutive occupancies, the largest being 1, without the negligible ones at either end.
struct Occupancies {
    int first = 0;
    std::vector<double> weights{1};

    int last() const { return first + static_cast<int>(weights.size()) - 1; }
    double at(int busy) const { return busy < first || busy > last() ? 0 : weights[busy - first]; }
};

void normaliseOccupancies(Occupancies& law) {
    std::vector<double>& weights = law.weights;
    const double peak = *std::ranges::max_element(weights);
    for (double& weight : weights)
        weight = weight > 1e-140 * peak ? weight / peak : 0; // So that no product of two underflows.
    while (weights.size() > 1 && weights.back() == 0)
        weights.pop_back();
    const auto start = std::find_if(weights.begin(), weights.end() - 1, [](double weight) { return weight > 0; });
    law.first += static_cast<int>(start - weights.begin());
    weights.erase(weights.begin(), start);
}

/// The streams of one limit, or of none, alone on `circuits`, with each circuit held weighted by `tilt`.
Occupancies occupanciesAlone(int circuits, std::span<const CallStream> streams, int limit, double tilt) {
    std::vector<std::pair<int, double>> loads;
    for (const CallStream& stream : streams)
        if (stream.limit == limit)
            loads.emplace_back(stream.channels, stream.erlangs * stream.channels * std::pow(tilt, stream.channels));
    Occupancies law;
    law.weights.resize(circuits + 1);
    int first = 0;
    for (int busy = 1; busy <= circuits; ++busy) {
        double& weight = law.weights[busy];
        for (const auto& [channels, load] : loads)
            weight += channels <= busy ? load * law.weights[busy - channels] / busy : 0;
        if (weight > 1e100) {
            const double scale = 1 / weight;
            for (int i = first; i <= busy; ++i)
                law.weights[i] *= scale;
            while (law.weights[first] == 0)
                ++first;
        }
    }
    normaliseOccupancies(law);
    return law;
}

/// Not normalised.
Occupancies convolveOccupancies(const Occupancies& a, const Occupancies& b, int circuits) {
    Occupancies sum{a.first + b.first, {}};
    const int size = std::max(1, std::min(circuits, a.last() + b.last()) - sum.first + 1);
    sum.weights.resize(size);
    for (int i = 0; i < std::min(size, static_cast<int>(a.weights.size())); ++i) {
        const int count = std::min(size - i, static_cast<int>(b.weights.size()));
        for (int j = 0; j < count; ++j)
            sum.weights[i + j] += a.weights[i] * b.weights[j];
    }
    return sum;
}

/// Under overload each service alone would sit far above its share, where the states that matter would underflow.
/// A factor per circuit held moves the peaks to add up to the group, and cancels at any given total.
double overloadTilt(int circuits, std::span<const CallStream> streams, std::span<const int> limits) {
    const auto fits = [&](double tilt) {
        double total = 0;
        for (int limit = -1; limit < static_cast<int>(limits.size()); ++limit) {
            double load = 0;
            for (const CallStream& stream : streams)
                if (stream.limit == limit && stream.channels <= circuits)
                    load += stream.erlangs * stream.channels * std::pow(tilt, stream.channels);
            total += limit < 0 ? load : std::min<double>(load, limits[limit]);
        }
        return total <= circuits;
    };
    if (fits(1))
        return 1;
    double low = -60;
    double high = 0;
    for (int step = 0; step < 24; ++step) {
        const double middle = (low + high) / 2;
        (fits(std::exp(middle)) ? low : high) = middle;
    }
    return std::exp(low);
}

std::vector<double> refusalsOfStream(int circuits, int firstRefused, const Occupancies& own, const Occupancies& others,
                                     const Occupancies& total) {
    std::vector<double> refusals(circuits + 1, firstRefused <= 0 ? 1 : 0);
    for (int busy = std::max(firstRefused, 1); busy <= circuits; ++busy) {
        double refused = 0;
        const int most = std::min(busy - others.first, own.last());
        for (int held = std::max({firstRefused, own.first, busy - others.last()}); held <= most; ++held)
            refused += own.at(held) * others.at(busy - held);
        const double all = total.at(busy);
        refusals[busy] = all > 0 ? std::min(1.0, refused / all) : refusals[busy - 1];
    }
    return refusals;
}

} // namespace

std::vector<std::vector<double>> limitRefusals(int circuits, std::span<const CallStream> streams,
                                               std::span<const int> limits) {
    const double tilt = overloadTilt(circuits, streams, limits);
    const int count = static_cast<int>(limits.size());
    std::vector<Occupancies> alone;
    alone.reserve(count);
    for (int limit = 0; limit < count; ++limit)
        alone.push_back(occupanciesAlone(std::min(circuits, limits[limit]), streams, limit, tilt));
    const Occupancies unlimited = occupanciesAlone(circuits, streams, -1, tilt);
    std::vector<std::vector<double>> refusals(streams.size());
    for (int limit = 0; limit < count; ++limit) {
        Occupancies others = unlimited;
        for (int other = 0; other < count; ++other) {
            if (other != limit) {
                others = convolveOccupancies(others, alone[other], circuits);
                normaliseOccupancies(others);
            }
        }
        const Occupancies total = convolveOccupancies(alone[limit], others, circuits);
        for (std::size_t k = 0; k < streams.size(); ++k)
            if (streams[k].limit == limit)
                refusals[k] =
                    refusalsOfStream(circuits, limits[limit] - streams[k].channels + 1, alone[limit], others, total);
    }
    return refusals;
}

} // namespace trunkline::traffic
