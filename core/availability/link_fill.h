#pragma once

#include "core/failure/transport_state.h"
#include "core/findings/findings.h"

/// How full the links are.
namespace trunkline::availability {

/// The share of its capacity that is booked, spare or taken by restoration. Empty without a capacity above zero.
std::optional<double> fillOf(const failure::LinkState& link);

/// Every link with nothing failed. The project may be inconsistent.
std::vector<failure::LinkState> nominalLinks(const Project& project);

/// The links that have a capacity or any channels, fullest first.
Table linkFillTable(const Project& project, const std::vector<failure::LinkState>& links);

/// That table on the map: by fill, or by channels where no link has a capacity.
MapLayer linkFillLayer(const Table& links);

/// Channels times length: those booked and spare, and the free ones too if any connection is restored. Empty if
/// restoration may use links that have no capacity.
std::optional<double> channelKmUsed(const Project& project);

/// Adds the links' fill as a section, and the channel-kilometres as a figure for Compare, where links have lengths.
void addCapacityFindings(Findings& findings, const Project& project);

} // namespace trunkline::availability
