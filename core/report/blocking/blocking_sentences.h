#pragma once

#include "core/analysis/blocking_result.h"
#include "core/report/findings.h"

namespace trunkline::report {

/// The plain sentences of the summary: what failures do, what is to blame, who suffers, and how sure that is.
std::vector<Paragraph> blockingSentences(const analysis::BlockingResult& result);

/// Reasons to doubt the figures.
std::vector<Paragraph> blockingWarnings(const analysis::BlockingResult& result);

} // namespace trunkline::report
