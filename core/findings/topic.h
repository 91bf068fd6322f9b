#pragma once

#include "core/findings/findings.h"
#include "core/model/project.h"
#include "core/model/run_control.h"

namespace trunkline {

/// One kind of analysis, as the PDF, the exports and Compare see it.
struct Topic {
    std::string key;
    Message title;
    Message needs; ///< What to add to a project that the topic does not apply to.
    std::function<bool(const Project&)> applies;
    /// Takes a valid project, with its settings in the study. Throws InputError if it lacks something.
    std::function<Findings(const Project&, const RunControl&)> run;
};

} // namespace trunkline
