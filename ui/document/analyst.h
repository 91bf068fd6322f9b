#pragma once

#include "core/compare/alternatives.h"
#include "ui/document/document.h"

#include <any>
#include <map>

namespace trunkline::ui {

/// What one analysis found in one scenario.
struct Published {
    std::shared_ptr<const Findings> findings;
    Snapshot project;
    quint64 revision = 0; ///< The document's, when the run started.
    std::string scenario; ///< Empty for the base.
    std::any detail;      ///< For views that show more than the findings hold.
    bool complete = true; ///< False for first figures, and for a run that was stopped.
    bool stale = false;   ///< Something that the analysis reads has changed since.
};

/// Runs an analysis on a worker, and gives the `findings` and `detail` of its result.
using Analyser = std::function<Published(const Snapshot&, const RunControl&)>;

/// Whether the topic with that key would find the same in both projects.
bool sameForTopic(const std::string& topic, const Project& a, const Project& b);

/// Runs analyses on a worker, but never one whose result it already has.
class Analyst {
public:
    using Results = std::multimap<std::string, Published>; ///< By topic.

    Analyst() = default;
    /// A topic without an analyser is run by Topic::run.
    Analyst(std::map<std::string, Analyser> analysers, Results known);

    /// Analyses afresh, whatever is known.
    Published run(const Topic& topic, const Snapshot& project, const RunControl& control) const;
    Published resultFor(const Topic& topic, const std::string& scenario, const Snapshot& project,
                        const RunControl& control);
    /// As compare::compareAlternatives().
    compare::Comparison compareScenarios(const Topic& topic, const Project& base, const Ids& scenarios,
                                         const RunControl& control);

    /// The results that it has given out.
    const Results& given() const { return given_; }

private:
    Published findOrRun(const Topic& topic, const Snapshot& project, const RunControl& control);

    std::map<std::string, Analyser> analysers_;
    Results known_;
    Results given_;
};

} // namespace trunkline::ui
