#pragma once

#include "core/failure/repairable_network.h"

namespace trunkline::failure {

/// Components in series: any of them cuts.
struct SeriesCauses {
    std::vector<int> rows; ///< Only those that can fail, likeliest first.
    double down = 0;
    double up = 1;
    double failuresPerHour = 0;
    double sumOfUnavailabilities = 0;
};

/// A plain connection's causes as three independent sets, which gives its measures in closed form while spares suffice.
/// For any other, see pathChoice().
struct PathCuts {
    SeriesCauses both; ///< Each is enough alone: all the causes of an unprotected connection.
    SeriesCauses workingOnly;
    SeriesCauses backupOnly;

    /// The chance that no path is intact.
    double cut() const { return both.down + both.up * workingOnly.down * backupOnly.down; }
    /// The chance that only the backup is intact.
    double onBackup() const { return both.up * workingOnly.down * backupOnly.up; }
    /// How often the last intact path is cut.
    double cutsPerHour() const;
    /// How often an intact backup is cut.
    double backupCutsPerHour() const { return both.failuresPerHour + backupOnly.failuresPerHour; }
};

PathCuts pathCuts(const ProtectedConnection& connection, const std::vector<FailureRates>& rates);

} // namespace trunkline::failure
