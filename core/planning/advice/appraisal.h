#pragma once

#include "core/planning/advice/screening.h"

namespace trunkline::planning {

/// A move, evaluated in full.
struct Appraisal {
    int candidate = 0;
    Gain gain;
    AdvisedMove advised;
    std::vector<double> flowLosses; ///< As Outlook::nominalLossByFlow(), after the move.

    /// Whether it gains more than it costs, beyond the noise of its gain.
    bool pays() const { return advised.net() > advised.gainHalfWidth; }
};

/// Roughly the nanoseconds that solving all its states takes.
double outlookWork(const Outlook& outlook);

/// Whether every state is solved again for each move, which a small network can afford.
bool solvesEveryState(const Outlook& outlook);

/// Roughly the nanoseconds that appraise() takes, from the network's size.
double appraisalWork(const Outlook& outlook);

/// Makes the move and solves the network again: with nothing failed, and in the states where `rough` says that the move
/// matters most. The outlook's own states must be solved. Empty if the move cannot be made, or it is stopped.
std::optional<Appraisal> appraise(const Outlook& outlook, std::span<const Candidate> candidates, int candidate,
                                  const RoughGain& rough, const RunControl& control);

/// For a move between two networks whose gain is known.
Appraisal appraisalOf(const Outlook& before, const Outlook& after, std::span<const Candidate> candidates, int candidate,
                      Gain gain);

} // namespace trunkline::planning
