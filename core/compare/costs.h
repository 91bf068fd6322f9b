#pragma once

#include "core/compare/ranking.h"
#include "core/economics/economics_topic.h"

#include <span>

/// What an alternative costs: in money a year where the project has prices, and else in what it is built of.
namespace trunkline::compare {

using economics::lossDrawsKey;
using economics::moneyTopicKey;
using economics::yearlyCostKey;
using economics::yearlyLossKey;
using economics::yearlyTotalKey;

/// Null if the findings are, or lack it.
const Headline* findHeadline(const Findings* findings, std::string_view key);

/// The economics topic if an alternative needs its findings as `money`, and else null.
const Topic* moneyTopicFor(const Project& project);

/// Null without prices.
const Headline* moneyHeadline(const Alternative& alternative, std::string_view key);

/// Whether every alternative has its cost, loss and total.
bool arePriced(std::span<const Alternative> alternatives);

/// "It has 70% more circuits (85 against 50)." Empty if both are built of the same.
Message resourcesSentence(const Alternative& subject, const Alternative& other);

// For these, both alternatives must be priced.
/// What `subject` costs and loses a year beside `other`.
Message moneySentence(const Alternative& subject, const Alternative& other);
/// The capital that it takes, and when that pays back. Empty if it takes none.
Message capitalSentence(const Alternative& subject, const Alternative& other);
/// That the winner does best, and by how much a year.
Message savingSentence(const Alternative& winner, const Alternative& other);

/// The share of the draws of uncertain failure rates in which `subject` has a lower yearly total than all its `rivals`.
/// Empty if they do not all have the same draws.
std::optional<double> shareOfDrawsWon(const Alternative& subject, const std::vector<const Alternative*>& rivals);

/// Cost against loss, with the efficient alternatives marked. Without prices, circuits or else kilometres stand for
/// the cost and `measure` for the loss; then it is empty if the alternatives hold the same, or `measure` is null.
std::optional<Chart> costAgainstLossChart(const std::vector<Alternative>& alternatives, const Ranking* measure);

} // namespace trunkline::compare
