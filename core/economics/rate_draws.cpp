#include "core/economics/rate_draws.h"

#include "core/base/random.h"
#include "core/model/fields.h"

#include <algorithm>
#include <boost/math/distributions/normal.hpp>

namespace trunkline::economics {
namespace {

/// By kind, then by draw: the powers to which the error factors are raised. They form a Latin hypercube, so that each
/// kind's own law is met almost exactly.
const std::vector<std::vector<double>>& errorPowers() {
    static const std::vector<std::vector<double>> powers = [] {
        const boost::math::normal normal;
        std::vector<double> ladder;
        ladder.reserve(rateDrawCount);
        for (std::size_t draw = 0; draw < rateDrawCount; ++draw)
            ladder.push_back(quantile(normal, (static_cast<double>(draw) + 0.5) / rateDrawCount) /
                             quantile(normal, 0.95));
        RandomStream random(1);
        std::vector<std::vector<double>> shuffled(componentKinds().size(), ladder);
        for (std::vector<double>& ofKind : shuffled)
            for (std::size_t last = ofKind.size() - 1; last > 0; --last)
                std::swap(ofKind[last], ofKind[random.below(last + 1)]);
        return shuffled;
    }();
    return powers;
}

} // namespace

double errorFactor(const Study& study, ComponentKind kind) {
    const auto given = std::ranges::find(study.errorFactors, kindChoice(kind).key, &Shares::value_type::first);
    return given == study.errorFactors.end() ? defaultErrorFactor : given->second;
}

std::vector<double> withKindTimes(const Project& project, std::vector<double> unavailabilities, ComponentKind kind,
                                  double factor) {
    for (std::size_t row = 0; row < unavailabilities.size(); ++row)
        if (project.components[row].kind == kind)
            unavailabilities[row] = withOddsTimes(unavailabilities[row], factor);
    return unavailabilities;
}

void forEachRateDraw(const Project& project, const std::vector<double>& unavailabilities,
                     const std::function<void(const std::vector<double>&)>& visit) {
    std::vector<double> factors(componentKinds().size());
    std::vector<double> drawn(unavailabilities.size());
    for (std::size_t draw = 0; draw < rateDrawCount; ++draw) {
        for (std::size_t kind = 0; kind < factors.size(); ++kind)
            factors[kind] = std::pow(errorFactor(project.study, componentKinds()[kind]), errorPowers()[kind][draw]);
        for (std::size_t row = 0; row < drawn.size(); ++row)
            drawn[row] =
                withOddsTimes(unavailabilities[row], factors[static_cast<std::size_t>(project.components[row].kind)]);
        visit(drawn);
    }
}

double quantileOf(std::vector<double> numbers, double share) {
    assert(!numbers.empty());
    std::ranges::sort(numbers);
    const auto last = static_cast<double>(numbers.size() - 1);
    const double place = std::clamp(share * (last + 1) - 0.5, 0.0, last);
    return std::lerp(numbers[static_cast<std::size_t>(place)], numbers[static_cast<std::size_t>(std::ceil(place))],
                     place - std::floor(place));
}

} // namespace trunkline::economics
