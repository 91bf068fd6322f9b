#pragma once

#include "core/blocking/blocking_result.h"
#include "core/findings/findings.h"

namespace trunkline::blocking {

/// The plain sentences of the summary: what failures do, what is to blame, who suffers, and how sure that is.
std::vector<Paragraph> blockingSentences(const BlockingResult& result);

/// Reasons to doubt the figures.
std::vector<Paragraph> blockingWarnings(const BlockingResult& result);

} // namespace trunkline::blocking
