#pragma once

#include "core/compare/why/solved_traffic.h"

/// Finds the hop or the failure behind the change in a flow's blocking.
namespace trunkline::compare {

/// One flow in one alternative.
struct FlowInView {
    const SolvedTraffic& traffic;
    int row = 0;
    Message alternative; ///< Its title.

    const Flow& flow() const { return traffic.project().flows[row]; }
    /// "A → T → B".
    std::string routeName(std::size_t index) const;
    /// A route's share of its calls, with the digits that are worth showing.
    Number shownShare(double share) const;
};

struct Blame {
    std::optional<ElementRef> element; ///< A trunk group or a component; empty if no one of them stands out.
    Message sentence;
};

/// The trunk group that does most to make the flow's blocking in the solved state higher in `worse` than in `better`.
/// `worseIsAfter` says which of them is the later, for the wording.
Blame blameHop(const FlowInView& worse, const FlowInView& better, bool worseIsAfter);

/// The component whose failure does most to make the flow's mean blocking higher in `worse`. Both must have their
/// `analysis`.
Blame blameFailure(const FlowInView& worse, const FlowInView& better);

/// A trunk group's blocking in two alternatives that both have it, and what else about it has changed.
Message groupChangeSentences(const SolvedTraffic& before, const SolvedTraffic& after, const ElementRef& group);

} // namespace trunkline::compare
