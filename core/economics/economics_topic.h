#pragma once

#include "core/findings/topic.h"

namespace trunkline::economics {

inline constexpr const char* moneyTopicKey = "economics";
// The keys of its headlines. Without prices it has only the loss.
inline constexpr const char* yearlyCostKey = "yearly_cost";
inline constexpr const char* yearlyLossKey = "yearly_loss";
inline constexpr const char* yearlyTotalKey = "yearly_total";
/// A curve for Compare, not for drawing: the yearly total under each random draw of the failure rates.
inline constexpr const char* lossDrawsKey = "loss_draws";

Topic economicsTopic();

} // namespace trunkline::economics
