#pragma once

#include "core/economics/economics.h"
#include "core/findings/findings.h"

namespace trunkline::economics {

/// The 5th to 95th percentile of the yearly loss under uncertain failure rates, about the loss at the stated ones.
Interval lossUnderUncertainRates(const Economics& result);

/// That range, and the kind whose rates matter most. Empty if nothing can fail.
Message uncertaintySentence(const Project& project, const Economics& result);

Table costlyComponentsTable(const Project& project, const Economics& result);

/// Requires that something can fail.
Section sensitivitySection(const Project& project, const Economics& result);

} // namespace trunkline::economics
