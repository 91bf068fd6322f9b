#pragma once

#include "core/blocking/blocking_result.h"
#include "core/compare/alternatives.h"
#include "core/failure/transport_state.h"
#include "core/model/circuit_groups.h"

namespace trunkline::compare {

/// An alternative's traffic in one state, with the figures that its own results show.
struct SolvedTraffic {
    std::shared_ptr<const blocking::CompiledProject> compiled;
    blocking::StateResult state;
    std::vector<double> flowHalfWidths;  ///< Of each flow's blocking.
    std::vector<double> groupHalfWidths; ///< Of each trunk group's.
    /// The analysis over all failure states, of which `state` is the nominal one. Null for a What If.
    std::shared_ptr<const blocking::BlockingResult> analysis;
    IdIndex ids{compiled->project};
    CircuitGroups groups{compiled->project};

    const Project& project() const { return compiled->project; }
    /// -1 if this alternative lacks the flow, the trunk group, or that exchange's session limit.
    int rowOf(const ElementRef& element) const;
    Number flowBlocking(int row) const;
    Number groupBlocking(int row) const;

    /// The share of the flow's calls that each of its routes carries. With its blocking they add up to 1. What
    /// overflows the first route is split among the others as if trunk groups blocked independently.
    std::vector<double> routeShares(int flow) const;
};

/// Null unless the findings are of the blocking analysis, or come from underFailures().
std::shared_ptr<const SolvedTraffic> trafficIn(const Alternative& alternative);

/// The alternative with the findings of one state of it (blocking::stateFindings) in place of its own, so that two
/// alternatives can be compared under the same failures. `transport` is null without connections.
Alternative underFailures(const Alternative& alternative, const Findings& state,
                          const failure::TransportState* transport);

/// What each of two such alternatives loses.
Paragraph failuresSentence(const Alternative& from, const Alternative& to);

} // namespace trunkline::compare
