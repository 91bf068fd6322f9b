#include "core/blocking/best_figures.h"
#include "core/blocking/findings/json_parts.h"
#include "core/blocking/services/services_json.h"
#include "core/findings/component_ids.h"
#include "core/findings/group_tables.h"

namespace trunkline::blocking {

void writeStateMembers(JsonWriter& json, const CompiledProject& compiled, const StateResult& state) {
    const Project& project = compiled.project;
    writeModel(json, project.study);
    json.member("failed", componentIds(project, state.failed));
    json.member("down", componentIds(project, state.down));
    json.member("probability", state.probability).member("converged", state.solution.converged);
    json.member("sweeps", state.solution.sweeps);
    json.object("network", [&] {
        json.member("offered", compiled.offeredErlangs);
        writeTotals(json, state.totals);
        json.member("abandoned", compiled.shareOfTraffic(state.totals.lostErlangs));
    });
    writeById(json, "flows", project.flows, [&](std::size_t row) {
        const traffic::FlowSolution& flow = state.solution.flows[row];
        json.member("blocking", flow.blocking).member("overflow", flow.overflow);
        json.member("abandoned", compiled.traffic.flows[row].abandoned(flow.blocking));
        json.member("disconnected", flow.disconnected);
    });
    writeByGroup(json, project, [&](std::size_t row) {
        const traffic::GroupSolution& group = state.solution.groups[row];
        json.member("circuits", state.network.circuits[row]).member("offered", group.offered);
        json.member("peakedness", group.peakedness).member("blocking", group.blocking);
        json.member("carried", group.carried).member("revenue", group.revenue);
    });
    writeServiceMembers(json, compiled, state);
}

void writeBestState(JsonWriter& json, const CompiledProject& compiled, const CorrectedState& state) {
    const auto writeBlocking = [&](const Ranged& blocking) {
        json.object("blocking", [&] { writeRange(json, blocking); });
    };
    json.object("best", [&] {
        writeEvidence(json, state.evidence);
        json.member("calls", state.evidence.calls);
        json.object("network", [&] { writeBlocking(state.rangedBlocking()); });
        writeById(json, "flows", compiled.project.flows, [&](std::size_t row) {
            writeBlocking(state.rangedFlowBlocking(row));
            if (compiled.traffic.hasRetries)
                json.object("abandoned", [&] { writeRange(json, state.rangedAbandoned(compiled, row)); });
        });
        writeByGroup(json, compiled.project, [&](std::size_t row) { writeBlocking(state.rangedGroupBlocking(row)); });
    });
}

void writeStateListMembers(JsonWriter& json, const Project& project, const failure::StateList& list) {
    json.member("coverage", list.coverage).member("stopped_by", failure::stopKey(list.stoppedBy));
    json.array("states", [&] {
        for (const failure::FailureState& state : list.states) {
            json.object([&] {
                json.member("failed", componentIds(project, state.failed));
                json.member("probability", state.probability);
            });
        }
    });
}

} // namespace trunkline::blocking
