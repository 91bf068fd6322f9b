#pragma once

#include "core/compare/ranking.h"

#include <span>

/// What an alternative costs: in money a year where the project has prices, and else in what it is built of.
namespace trunkline::compare {

/// The keys of the economics topic and of its headlines.
inline constexpr const char* moneyTopicKey = "economics";
inline constexpr const char* yearlyCostKey = "yearly_cost";
inline constexpr const char* yearlyLossKey = "yearly_loss";
inline constexpr const char* yearlyTotalKey = "yearly_total";
/// Its curve of the yearly total under each draw of the failure rates, which are the same in every alternative.
inline constexpr const char* lossDrawsKey = "loss_draws";

/// The economics topic if an alternative needs its findings as `money`, and else null.
const Topic* moneyTopicFor(const Project& project);

/// Null without prices.
const Headline* moneyHeadline(const Alternative& alternative, std::string_view key);

/// Whether every alternative has its cost, loss and total.
bool arePriced(std::span<const Alternative> alternatives);

/// "Against “Base network” it has 70% more circuits (85 against 50)."
Message resourcesSentence(const Alternative& subject, const Alternative& other);

/// What `subject` costs and loses a year beside `other`, and whether that pays. Both must be priced.
Message moneySentence(const Alternative& subject, const Alternative& other);

/// The share of the draws of uncertain failure rates in which `subject` has a lower yearly total than all its `rivals`.
/// Empty if they do not all have the same draws.
std::optional<double> shareOfDrawsWon(const Alternative& subject, const std::vector<const Alternative*>& rivals);

/// Whether each point is efficient: no other is as low in both x and y, and lower in one.
std::vector<bool> efficientPoints(const std::vector<ChartPoint>& points);

/// Cost against loss, with the efficient alternatives marked. Without prices, circuits or else kilometres stand for
/// the cost and `measure` for the loss; then it is empty if the alternatives hold the same, or `measure` is null.
std::optional<Chart> costAgainstLossChart(const std::vector<Alternative>& alternatives, const Ranking* measure);

} // namespace trunkline::compare
