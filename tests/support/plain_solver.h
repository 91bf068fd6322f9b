#pragma once

#include "core/model/project.h"

namespace trunkline::testing {

struct PlainSolution {
    std::vector<double> flowBlocking;
    std::vector<double> carried; ///< By trunk row.
    std::vector<double> revenue;
    bool converged = false;
};

/// The traffic model with its formulas as published, on one thread and from a cold start. It shares no code with the
/// engine, which it checks and against which the engine is timed.
class PlainSolver {
public:
    /// The project must be valid, and no bundle may ride on a connection.
    explicit PlainSolver(const Project& project);

    /// Which components are down, by row, when these rows are failed.
    std::vector<bool> down(const std::vector<int>& failed) const;
    std::vector<int> circuits(const std::vector<bool>& down) const;
    PlainSolution solve(const std::vector<int>& circuits) const;

    /// A flow's groups and its plan, whose sets are bits over those groups.
    struct Routing {
        std::vector<int> groups;
        std::vector<std::uint64_t> sets;
        std::vector<bool> lost;
    };

private:
    Project project_;
    std::vector<Routing> routings_;
    std::vector<std::vector<std::pair<int, int>>> users_; ///< By trunk row: a flow, and the place among its groups.
    std::vector<std::vector<int>> supports_;              ///< By component row.
    std::vector<std::vector<std::vector<int>>> needs_;    ///< By trunk row and bundle: component rows.
};

} // namespace trunkline::testing
