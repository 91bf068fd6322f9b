#pragma once

#include "core/blocking/correction/state_corrector.h"

#include <functional>
#include <mutex>

namespace trunkline::blocking {

/// Solves single states for people to see: corrected, unless the study's accuracy is none. Threads may share it.
class BestStateSolver {
public:
    /// Takes figures that are ready sooner, with the nominal ones to set them against.
    using Interim = std::function<void(const CorrectedState& state, const CorrectedState& nominal)>;

    /// The project must be valid. Solves the nominal state by the models.
    explicit BestStateSolver(const Project& project, const std::stop_token& stop = {});

    const CompiledProject& compiled() const { return *compiled_; }

    /// `failed` holds component rows. Stopped, it gives the best so far.
    CorrectedState solve(std::span<const int> failed, const RunControl& control, const Interim& onInterim = {}) const;

    /// The state, and then the nominal one, which is solved only once.
    std::pair<CorrectedState, CorrectedState> solveWithNominal(std::span<const int> failed, const RunControl& control,
                                                               const Interim& onInterim = {}) const;

private:
    CorrectedState nominalSoFar() const;

    std::shared_ptr<const CompiledProject> compiled_;
    std::optional<StateSolver> plain_; ///< Either this or the next is set.
    std::optional<StateCorrector> corrector_;
    mutable std::mutex mutex_;
    mutable std::optional<CorrectedState> nominal_; ///< Once it is final.
};

} // namespace trunkline::blocking
