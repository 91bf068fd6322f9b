#pragma once

#include "core/model/money.h"
#include "core/model/service_elements.h"
#include "core/model/transport_settings.h"
#include "core/model/value.h"

#include <cstdint>

namespace trunkline {

enum class BlockingModel { TwoMoment, Erlang, Pair };
enum class LoadModel { A, B };

/// How far an analysis goes and what it reports.
struct Study {
    double coverage = 0.9999;
    std::optional<double> precision; ///< Of mean blocking, as a relative 95% half-width. Replaces `coverage`.
    std::optional<std::int64_t> maxStates;
    std::optional<double> minStateProbability;
    std::optional<double> maxSeconds;
    bool allSingleFailures = true;
    std::int64_t tailSamples = 0;
    std::int64_t simulateCalls = 0;
    BlockingModel model = BlockingModel::TwoMoment;
    LoadModel loadModel = LoadModel::A;
    double tolerance = 1e-5;
    IdLists extraStates;
    Numbers flowBlockingThresholds{0.1, 0.2, 0.5};
    Numbers networkBlockingThresholds{0.01, 0.05};
    Numbers extraRevenueLossThresholds{0.2, 0.5, 0.8}; ///< Multiples of the nominal loss.
    OutageSettings outages;
    SlaSettings sla;
    DisasterSettings disaster;
    UnknownKeys unknown;
    /// The relative half-width wanted for the corrected mean blocking. 0, or "none" in a file, corrects nothing.
    double accuracy = 0.02;
    EconomicSettings economics;
    /// By the key of a kind of component: the 95th percentile of its failure rates, as a multiple of those stated.
    Shares errorFactors;
    double retryShare = 0;       ///< Of blocked attempts, in flows that give none of their own.
    double retrySeconds = 60;    ///< Likewise, the mean wait before a retry.
    double proximityMetres = 50; ///< Ducts this close together may be cut together.
    bool operator==(const Study&) const = default;
};

} // namespace trunkline
