#include "core/economics/weighed_states.h"

#include "core/failure/tail_sampler.h"

#include <algorithm>

namespace trunkline::economics {

std::vector<double> WeighedStates::weightsWith(std::span<const double> others) const {
    assert(others.size() == unavailabilities.size());
    double nothingFailed = 1;
    std::vector<double> oddsRatios(others.size(), 1);
    for (std::size_t row = 0; row < others.size(); ++row) {
        const double down = unavailabilities[row];
        if (down <= 0 || down >= 1 || others[row] == down)
            continue;
        const double up = (1 - others[row]) / (1 - down);
        nothingFailed *= up;
        oddsRatios[row] = up > 0 ? others[row] / down / up : 0;
    }
    std::vector<double> result;
    result.reserve(states.size());
    for (const failure::FailureState& state : states) {
        double weight = state.probability * nothingFailed;
        for (const int row : state.failed)
            weight *= oddsRatios[row];
        result.push_back(weight);
    }
    return result;
}

double WeighedStates::drawHalfWidth(std::span<const double> terms) const {
    SampleMoments draws;
    for (const double term : terms.subspan(firstDraw))
        draws.add(term);
    return draws.count() * draws.estimate().halfWidth;
}

WeighedStates weighStates(std::vector<double> unavailabilities, std::size_t count, std::uint64_t seed) {
    WeighedStates set{std::move(unavailabilities)};
    failure::StateEnumerator enumerator(set.unavailabilities);
    const auto fallible = std::ranges::count_if(set.unavailabilities, [](double down) { return down > 0; });
    const bool takesAll = std::exp2(static_cast<double>(fallible)) <= static_cast<double>(count);
    while (!enumerator.exhausted() && (takesAll || set.states.size() < count / 2))
        set.states.push_back(enumerator.next());
    std::ranges::move(enumerator.takeSingleFailures(std::max<std::size_t>(4 * count, 1000)),
                      std::back_inserter(set.states));
    std::erase_if(set.states, [](const failure::FailureState& state) { return state.failed.empty(); });
    set.firstDraw = set.states.size();
    if (enumerator.exhausted())
        return set;
    const failure::TailSampler sampler(enumerator);
    RandomStream random(seed, UINT64_MAX / 2);
    const std::size_t draws = sampler.probability() > 0 ? count / 2 : 0;
    for (std::size_t draw = 0; draw < draws; ++draw)
        set.states.push_back({sampler.draw(random), sampler.probability() / static_cast<double>(draws)});
    return set;
}

double withOddsTimes(double unavailability, double factor) {
    return factor * unavailability / (1 + (factor - 1) * unavailability);
}

} // namespace trunkline::economics
