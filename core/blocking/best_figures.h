#pragma once

#include "core/blocking/blocking_result.h"

namespace trunkline::blocking {

class TailSums;

/// A range this narrow lies within the last digit shown.
inline constexpr double negligibleAccuracy = 1e-4;

/// The half-width of mean blocking's range, as a share of the mean.
double reachedAccuracy(const BlockingResult& result);

/// Sets the best figures of a result to those of its model: the estimates where the tail was sampled, and otherwise
/// the bounds.
void repeatModel(BlockingResult& result, const TailSums& tail);

/// Makes `corrected` what the result shows, and copies its best figures into the result's bounded values.
void adoptCorrected(BlockingResult& result, BlockingResult corrected);

} // namespace trunkline::blocking
