#pragma once

#include "core/economics/weighed_states.h"

/// Failure rates are guesses. Each kind's are taken as lognormal, all together, with the stated rates as the median
/// and the study's error factor times them as the 95th percentile. A state's traffic does not depend on its
/// probability, so other rates only reweigh states that are solved already.
namespace trunkline::economics {

double errorFactor(const Study& study, ComponentKind kind);

/// The components' unavailabilities, with the rates of one kind multiplied.
std::vector<double> withKindTimes(const Project& project, std::vector<double> unavailabilities, ComponentKind kind,
                                  double factor);

/// The same draws are made for every project and seed, so that alternatives can be compared draw by draw.
inline constexpr std::size_t rateDrawCount = 1000;

/// Calls `visit` for each draw in turn, with the unavailabilities under it.
void forEachRateDraw(const Project& project, const std::vector<double>& unavailabilities,
                     const std::function<void(const std::vector<double>& drawn)>& visit);

/// The value below which this share of the numbers lies. There must be some.
double quantileOf(std::vector<double> numbers, double share);

} // namespace trunkline::economics
