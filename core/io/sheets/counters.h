#pragma once

#include "core/io/sheets/planned_sheet.h"

/// What a switch counts in the busy hour, which a table of flows may give in place of offered erlangs.
namespace trunkline::io {

/// The columns "calls", "minutes", "carried_erlangs" and "blocking".
std::vector<Field> counterFields();

/// Whether one of these columns gives traffic by a counter.
bool hasCounters(const Ids& columns);

struct Counters {
    std::optional<double> calls; ///< Attempts, with those that were blocked or made again.
    std::optional<double> holdingSeconds;
    std::optional<double> minutes;
    std::optional<double> carriedErlangs;
    double blocking = 0; ///< Below 1.
    double retryShare = 0;
};

/// The traffic of first attempts, from the carried traffic or else from the calls. Empty if neither is given in full.
std::optional<double> offeredErlangs(const Counters& counters);

/// Says how the sheet's counters are taken, and refuses those that are for longer than an hour.
void reportOnCounters(const PlannedSheet& sheet);

} // namespace trunkline::io
