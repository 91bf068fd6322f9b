#include "core/blocking/findings/blocking_json.h"

#include "core/base/threads.h"
#include "core/blocking/best_figures.h"
#include "core/blocking/causes.h"
#include "core/blocking/findings/component_impact.h"
#include "core/blocking/findings/flow_cut_sets.h"
#include "core/blocking/findings/json_parts.h"
#include "core/blocking/services/services_json.h"
#include "core/findings/component_ids.h"
#include "core/findings/group_tables.h"

namespace trunkline::blocking {
namespace {

void writeSummaries(JsonWriter& json, std::string_view name, const Project& project,
                    const std::vector<StateSummary>& states) {
    json.array(name, [&] {
        for (const StateSummary& state : states) {
            json.object([&] {
                json.member("failed", componentIds(project, state.failed));
                json.member("probability", state.probability);
                writeTotals(json, state.totals);
                json.member("extra_lost_erlangs", state.extraLostErlangs);
                json.member("extra_revenue_loss", state.extraRevenueLoss).member("converged", state.converged);
            });
        }
    });
}

void writeStateCounts(JsonWriter& json, const StateCounts& states) {
    json.object("states", [&] {
        json.member("enumerated", states.enumerated).member("solved", states.solved).member("sampled", states.sampled);
        json.member("coverage", states.coverage).member("nominal_probability", states.nominalProbability);
        json.member("last_probability", states.lastProbability).member("unconverged", states.unconverged);
        json.member("stopped_by", failure::stopKey(states.stoppedBy));
    });
}

void writeRanges(JsonWriter& json, std::string_view name, const std::vector<Ranged>& ranges) {
    json.array(name, [&] {
        for (const Ranged& range : ranges)
            json.object([&] { writeRange(json, range); });
    });
}

void writeAccuracy(JsonWriter& json, const BlockingResult& result) {
    const BlockingResult& best = result.shown();
    json.object("accuracy", [&] {
        json.member("wanted", result.project().study.accuracy).member("corrected", best.correction.has_value());
        if (!best.correction)
            return;
        json.member("reached", reachedAccuracy(best)).member("finished", best.correction->finished);
        json.member("states_taken", best.states.enumerated).member("states_sampled", best.states.sampled);
        json.member("pair_states", best.correction->pairStates);
        json.member("simulated_states", best.correction->simulatedStates).member("calls", best.correction->calls);
        json.object("nominal", [&] { writeEvidence(json, best.correction->nominal); });
    });
}

void writeWholeNetwork(JsonWriter& json, const BlockingResult& result) {
    const Study& study = result.project().study;
    json.object("thresholds", [&] {
        json.member("flow_blocking", study.flowBlockingThresholds);
        json.member("network_blocking", study.networkBlockingThresholds);
        json.member("extra_revenue_loss", study.extraRevenueLossThresholds);
    });
    json.object("network", [&] {
        const NetworkMeasures& network = result.network;
        json.member("offered", network.offered);
        writeBounded(json, "blocking", network.blocking);
        if (network.abandoned)
            writeBounded(json, "abandoned", *network.abandoned);
        writeBounded(json, "revenue_loss", network.revenueLoss);
        json.member("p_blocking_above", network.pBlockingAbove);
        json.member("p_extra_revenue_loss_above", network.pExtraRevenueLossAbove);
        json.member("p_some_flow_above", network.pSomeFlowAbove);
        json.object("best", [&] {
            const NetworkMeasures& best = result.shown().network;
            writeRanges(json, "p_blocking_above", best.bestBlockingAbove);
            writeRanges(json, "p_extra_revenue_loss_above", best.bestExtraRevenueLossAbove);
            writeRanges(json, "p_some_flow_above", best.bestSomeFlowAbove);
        });
    });
    json.object("global", [&] {
        json.member("offered", result.global.offered);
        writeBounded(json, "revenue_loss_per_erlang", result.global.revenueLossPerErlang);
        json.member("extra_lost_erlangs", result.network.extraLostErlangs);
        json.member("extra_revenue_loss", result.network.extraRevenueLoss);
    });
}

void writeWorstCase(JsonWriter& json, std::string_view name, const Project& project, const WorstCase& worst) {
    json.object(name, [&] { json.member("value", worst.value).member("failed", componentIds(project, worst.failed)); });
}

void writeFlow(JsonWriter& json, const BlockingResult& result, int row, const std::vector<Cause>& causes,
               failure::CutSetFinder& finder) {
    const FlowMeasures& flow = result.flows[row];
    writeBounded(json, "blocking", flow.blocking);
    if (flow.abandoned)
        writeBounded(json, "abandoned", *flow.abandoned);
    json.member("lost_erlangs", flow.lostErlangs).member("revenue_loss", flow.revenueLoss);
    json.member("p_disconnected", flow.pDisconnected).member("disconnected_states", flow.disconnectedStates);
    json.member("p_blocking_above", flow.pBlockingAbove);
    json.object("best", [&] {
        const FlowMeasures& best = result.shown().flows[row];
        json.member("lost_erlangs", best.lostErlangs).member("revenue_loss", best.revenueLoss);
        json.member("p_disconnected", best.pDisconnected).member("p_blocking_above", best.pBlockingAbove);
    });
    writeWorstCase(json, "worst_blocking", result.project(), flow.worstBlocking);
    writeCutSets(json, result.project(), cutSetsOf(result.compiled->traffic.flows[row].plan, finder));
    json.object("causes", [&] {
        for (const Cause& cause : causes)
            json.object(result.project().components[cause.component].id,
                        [&] { json.member("lost_erlangs", cause.lostErlangs).member("p_failed", cause.pFailed); });
    });
}

/// They are most of the document, and their causes and cut sets take time to find, so threads share the work.
void writeFlowMeasures(JsonWriter& json, const BlockingResult& result, unsigned threads) {
    const RunControl control{.threads = threads};
    const failure::FailureModel& failures = result.compiled->failures;
    json.object("flows", [&] {
        std::vector<JsonWriter> parts(std::size_t{4} * threadCount(control), json.part());
        const auto startOf = [&](std::size_t part) {
            return static_cast<int>(result.flows.size() * part / parts.size());
        };
        forEachPiece(parts.size(), control, {}, [&](std::size_t part) {
            failure::CutSetFinder finder(failures, failures.unavailabilities);
            JsonWriter own = parts[part];
            for (int row = startOf(part);
                 const auto& causes : leadingCauses(result, 20, startOf(part), startOf(part + 1))) {
                own.object(result.project().flows[row].id, [&] { writeFlow(own, result, row, causes, finder); });
                ++row;
            }
            parts[part] = std::move(own);
        });
        json.append(std::move(parts));
    });
}

void writeTrunkMeasures(JsonWriter& json, const BlockingResult& result) {
    writeByGroup(json, result.project(), [&](std::size_t row) {
        const TrunkMeasures& trunk = result.trunks[row];
        json.member("circuits", trunk.circuits).member("offered_nominal", trunk.nominal.offered);
        json.member("peakedness_nominal", trunk.nominal.peakedness).member("blocking_nominal", trunk.nominal.blocking);
        json.member("carried_nominal", trunk.nominal.carried).member("revenue_nominal", trunk.nominal.revenue);
        json.member("mean_circuits_down", trunk.meanCircuitsDown).member("carried_decrease", trunk.carriedDecrease);
        json.member("revenue_decrease", trunk.revenueDecrease);
        writeWorstCase(json, "worst_load", result.project(), trunk.worstLoad);
        writeWorstCase(json, "worst_blocking", result.project(), trunk.worstBlocking);
        json.object("best", [&] {
            const TrunkMeasures& best = result.shown().trunks[row];
            json.object("blocking_nominal", [&] { writeRange(json, best.rangedBlocking()); });
            json.member("offered_nominal", best.nominal.offered).member("carried_nominal", best.nominal.carried);
            json.member("mean_circuits_down", best.meanCircuitsDown).member("carried_decrease", best.carriedDecrease);
        });
    });
}

void writeComponentMeasures(JsonWriter& json, const BlockingResult& result) {
    json.object("exchanges", [&] {
        for (const ExchangeMeasures& exchange : result.exchanges) {
            json.object(result.project().components[exchange.component].id, [&] {
                json.member("p_down", exchange.pDown).member("lost_erlangs", exchange.lostErlangs);
                json.member("revenue_loss", exchange.revenueLoss);
            });
        }
    });
    std::vector<std::optional<int>> ranks(result.components.size());
    for (int rank = 0; const int row : rankedComponents(result.shown()))
        ranks[row] = ++rank;
    writeById(json, "components", result.project().components, [&](std::size_t row) {
        const ComponentMeasures& component = result.components[row];
        json.member("unavailability", component.unavailability);
        json.member("extra_lost_erlangs", component.extraLostErlangs);
        json.member("extra_revenue_loss", component.extraRevenueLoss);
        json.member("severe_lost_erlangs", component.severeLostErlangs);
        json.member("severe_revenue_loss", component.severeRevenueLoss);
        json.member("p_failed_given_flow_above", component.pFailedGivenFlowAbove);
        json.object("best", [&] {
            writeEstimate(json, "extra_lost_erlangs", result.shown().components[row].bestLostErlangs);
            writeEstimate(json, "extra_revenue_loss", result.shown().components[row].bestRevenueLoss);
            json.member("rank", ranks[row]);
        });
    });
}

void writeCurves(JsonWriter& json, const BlockingResult& result) {
    json.array("distribution", [&] {
        for (const BlockingLevel& level : result.distribution) {
            json.object([&] {
                json.member("blocking", level.blocking).member("probability", level.probability);
                json.member("p_above", level.pAbove);
            });
        }
    });
    json.array("history", [&] {
        for (const BoundsPoint& point : result.history) {
            json.object([&] {
                json.member("states", point.states).member("coverage", point.coverage);
                json.member("lower", point.lower).member("upper", point.upper);
            });
        }
    });
}

} // namespace

void writeBounded(JsonWriter& json, std::string_view name, const Bounded& bounded) {
    json.object(name, [&] {
        json.member("nominal", bounded.nominal).member("mean", bounded.mean);
        json.member("lower", bounded.lower).member("upper", bounded.upper);
        if (bounded.estimate)
            json.member("estimate", bounded.estimate->value).member("half_width", bounded.estimate->halfWidth);
        if (bounded.refined)
            json.member("refined", bounded.refined->value).member("refined_half_width", bounded.refined->halfWidth);
        json.object("best", [&] {
            const Best& best = bounded.best;
            json.member("nominal", best.nominal.value).member("nominal_lower", best.nominal.lower);
            json.member("nominal_upper", best.nominal.upper).member("mean", best.mean.value);
            json.member("lower", best.mean.lower).member("upper", best.mean.upper);
        });
    });
}

void writeBlockingMembers(JsonWriter& json, const BlockingResult& result, unsigned threads) {
    writeModel(json, result.project().study);
    writeStateCounts(json, result.states);
    writeAccuracy(json, result);
    writeWholeNetwork(json, result);
    writeFlowMeasures(json, result, threads);
    writeTrunkMeasures(json, result);
    writeComponentMeasures(json, result);
    writeServiceMembers(json, result);
    writeSummaries(json, "extra_states", result.project(), result.extraStates);
    writeSummaries(json, "worst_states", result.project(), result.worstStates);
    writeSummaries(json, "unconverged_states", result.project(), result.unconvergedStates);
    writeCurves(json, result);
}

} // namespace trunkline::blocking
