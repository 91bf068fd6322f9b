#pragma once

#include "core/planning/advice/screening.h"

namespace trunkline::planning {

/// A move, evaluated in full.
struct Appraisal {
    int candidate = 0;
    Gain gain;
    AdvisedMove advised;
    std::vector<double> flowLosses; ///< As TrialNetwork::nominalLossByFlow(), after the move.

    /// Whether it gains more than it costs, beyond the noise of its gain.
    bool pays() const { return advised.net() > advised.gainHalfWidth; }
};

/// Roughly the nanoseconds that solving all its states takes.
double solvingWork(const TrialNetwork& trial);

/// Whether every state is solved again for each move, which a small network can afford.
bool solvesEveryState(const TrialNetwork& trial);

/// Roughly the nanoseconds that appraise() takes, from the network's size.
double appraisalWork(const TrialNetwork& trial);

/// Makes the move and solves the network again: with nothing failed, and in the states where `rough` says that the move
/// matters most. The trial network's own states must be solved. Empty if the move cannot be made, or it is stopped.
std::optional<Appraisal> appraise(const TrialNetwork& trial, std::span<const Candidate> candidates, int candidate,
                                  const RoughGain& rough, const RunControl& control);

/// For a move between two networks whose gain is known.
Appraisal appraisalOf(const TrialNetwork& before, const TrialNetwork& after, std::span<const Candidate> candidates,
                      int candidate, Gain gain);

} // namespace trunkline::planning
