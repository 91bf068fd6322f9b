#pragma once

#include "core/planning/dimensioning/sizing_network.h"

namespace trunkline::planning {

/// The search's model, moved flow by flow to what the pair model and simulation last found. It equals them at the sizes
/// that they saw, and is a good guide nearby. A state that they have not seen borrows the nominal one's corrections.
///
/// Every list of blocking goes by flow. Threads may share it while it learns nothing.
class CorrectedModel {
public:
    CorrectedModel(const SizingNetwork& network, SizingModel model);

    /// Uncorrected.
    blocking::StateResult solveQuickly(std::size_t state, const BundleSizes& sizes, const std::stop_token& stop) const;
    /// The likeliest blocking.
    std::vector<double> best(std::size_t state, const std::vector<double>& quick) const;
    /// The blocking to size for, which allows for what the simulation left in doubt.
    std::vector<double> cautious(std::size_t state, const std::vector<double>& quick) const;
    /// Gives the cautious blocking, and follows what is learnt later.
    SizingSolver solver(const std::stop_token& stop) const;

    bool hasPairModel(std::size_t state) const { return !paired_[state].before.empty(); }
    void learnPairModel(std::size_t state, std::vector<double> quick, std::vector<double> paired);
    void learnSimulation(std::size_t state, const std::vector<double>& quick, std::vector<double> best,
                         std::vector<double> cautious);

private:
    struct Correction {
        std::vector<double> before;
        std::vector<double> after;
    };
    static std::vector<double> carried(const std::vector<Correction>& corrections, std::size_t state,
                                       std::vector<double> blocking);

    const SizingProblem* problem_;
    SizingModel model_;
    std::vector<Correction> paired_; ///< By state, like the next two, which start from its outcome.
    std::vector<Correction> simulated_;
    std::vector<Correction> cautious_;
};

} // namespace trunkline::planning
