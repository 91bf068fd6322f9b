#include "core/failure/path_cuts.h"

#include <algorithm>
#include <cmath>

namespace trunkline::failure {
namespace {

template <typename Test>
SeriesCauses inSeries(const std::vector<int>& rows, const std::vector<FailureRates>& rates, const Test& wanted) {
    SeriesCauses series;
    double logUp = 0;
    for (const int row : rows) {
        if (rates[row].unavailability <= 0 || !wanted(row))
            continue;
        series.rows.push_back(row);
        series.failuresPerHour += rates[row].failuresPerHour;
        series.sumOfUnavailabilities += rates[row].unavailability;
        logUp += std::log1p(-rates[row].unavailability);
    }
    series.down = std::abs(std::expm1(logUp));
    series.up = std::exp(logUp);
    std::ranges::stable_sort(series.rows, std::greater(), [&](int row) { return rates[row].unavailability; });
    return series;
}

} // namespace

double PathCuts::cutsPerHour() const {
    const double onePathIntact = workingOnly.up + workingOnly.down * backupOnly.up;
    return both.up *
           (onePathIntact * both.failuresPerHour + workingOnly.up * backupOnly.down * workingOnly.failuresPerHour +
            backupOnly.up * workingOnly.down * backupOnly.failuresPerHour);
}

PathCuts pathCuts(const ProtectedConnection& connection, const std::vector<FailureRates>& rates) {
    const auto cutsBackup = [&](int row) {
        return connection.protection == Protection::None || std::ranges::binary_search(connection.backupCauses, row);
    };
    const auto missesWorking = [&](int row) { return !std::ranges::binary_search(connection.workingCauses, row); };
    return {inSeries(connection.workingCauses, rates, cutsBackup),
            inSeries(connection.workingCauses, rates, std::not_fn(cutsBackup)),
            inSeries(connection.backupCauses, rates, missesWorking)};
}

} // namespace trunkline::failure
