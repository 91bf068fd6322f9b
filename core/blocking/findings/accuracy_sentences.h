#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

/// What is known of how right the figures are, for this network.
namespace trunkline::blocking {

/// What an analysis's ranges mean, and what they rest on.
Paragraph accuracyParagraph(const BlockingResult& result);

std::vector<Paragraph> accuracyWarnings(const BlockingResult& result);

/// What the model and the simulation each gave for one state, whose blocking is called `measure`.
Message evidenceSentence(const Evidence& evidence, const Message& measure);

/// For one state: the model and the simulation disagree, or there are two regimes, or nothing checked the model.
std::vector<Paragraph> evidenceWarnings(const Project& project, const Evidence& evidence);

} // namespace trunkline::blocking
