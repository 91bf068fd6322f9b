#pragma once

#include "core/planning/advice/advice.h"

namespace trunkline::planning {

/// A move that may be worth making.
struct Candidate {
    Move move;
    int row = -1; ///< Of its element; for sessions, of their limit in CircuitGroups.
    std::optional<economics::Price> price;
    double yearlyCost = 0;

    double capital() const { return price ? std::max(price->capital, 0.0) : 0; }
    /// Whether no plan should hold both. Only modules of circuits can repeat.
    bool excludes(const Candidate& other) const;
};

/// Every move of the kinds asked for. The project must be valid. If it is stopped, some are missing.
std::vector<Candidate> candidateMoves(const Project& project, const AdviceRequest& request, const RunControl& control);

} // namespace trunkline::planning
