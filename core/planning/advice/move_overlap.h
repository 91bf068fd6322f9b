#pragma once

#include "core/planning/advice/appraisal.h"

namespace trunkline::planning {

/// Tells what a move still gains when others, evaluated in the same network, are made with it.
///
/// With nothing failed, each move is taken to multiply a flow's loss by a factor of its own, as relief on alternative
/// routes does. A gain in failures is kept only while most of the flows that it is for are untouched.
class MoveOverlap {
public:
    /// The trial network must outlive it.
    explicit MoveOverlap(const TrialNetwork& trial);

    /// What the moves made so far take from this one's gain.
    double overlap(const Candidate& candidate, const Appraisal& appraisal) const;
    void make(const Candidate& candidate, const Appraisal& appraisal);

private:
    SortedSet flowsOf(const Candidate& candidate) const;

    const TrialNetwork& trial_;
    std::vector<double> losses_;  ///< By flow, with nothing failed.
    std::vector<double> factors_; ///< By which the moves made multiply them.
    std::vector<bool> protected_; ///< By flow: a move was made for its failures.
    std::vector<std::vector<int>> flowsOfTrunk_;
};

} // namespace trunkline::planning
