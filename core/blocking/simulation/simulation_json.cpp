#include "core/blocking/simulation/simulation_json.h"
#include "core/findings/group_tables.h"

namespace trunkline::blocking {
namespace {

void writeSimulatedBlocking(JsonWriter& json, const Estimate& blocking, double model) {
    json.member("blocking", blocking.value).member("half_width", blocking.halfWidth).member("model_blocking", model);
}

void writeSimulatedLoss(JsonWriter& json, const SimulatedLoss& loss) {
    writeSimulatedBlocking(json, loss.blocking, loss.modelBlocking);
    json.member("abandoned", loss.abandoned.value);
    json.member("revenue_loss", loss.revenueLoss.value).member("revenue_loss_half_width", loss.revenueLoss.halfWidth);
}

void writeSimulatedSets(JsonWriter& json, std::string_view name, const std::vector<FlowSet>& sets,
                        const std::vector<SimulatedLoss>& losses) {
    if (sets.empty())
        return;
    json.object(name, [&] {
        for (std::size_t row = 0; row < sets.size(); ++row)
            json.object(sets[row].id, [&] { writeSimulatedLoss(json, losses[row]); });
    });
}

} // namespace

void writeSimulationMembers(JsonWriter& json, const SimulationCheck& check) {
    const Project& project = check.compiled->project;
    const StateSimulation& simulation = check.simulation;
    Ids failed;
    for (const int row : check.model.failed)
        failed.push_back(project.components[row].id);
    json.member("failed", failed);
    json.object("simulation", [&] {
        json.member("calls", simulation.calls)
            .member("warm_up_calls", simulation.warmUpCalls)
            .member("batches", simulation.batches)
            .member("too_short", simulation.tooShort)
            .member("stopped", simulation.stopped)
            .member("model_converged", check.model.solution.converged);
    });
    json.object("network", [&] {
        json.member("offered", check.compiled->offeredErlangs);
        writeSimulatedLoss(json, simulation.network);
        json.member("other_model_blocking", check.otherModelBlocking);
    });
    json.object("flows", [&] {
        for (std::size_t row = 0; row < project.flows.size(); ++row) {
            const traffic::FlowSolution& model = check.model.solution.flows[row];
            json.object(project.flows[row].id, [&] {
                writeSimulatedBlocking(json, simulation.flows[row].blocking, model.blocking);
                json.member("abandoned",
                            check.compiled->traffic.flows[row].abandoned(simulation.flows[row].blocking.value));
                json.member("calls", simulation.flows[row].calls).member("disconnected", model.disconnected);
            });
        }
    });
    writeByGroup(json, project, [&](std::size_t row) {
        json.member("circuits", check.model.network.circuits[row])
            .member("carried", simulation.carried[row])
            .member("model_carried", check.model.solution.groups[row].carried);
    });
    writeSimulatedSets(json, "services", check.layout.services, simulation.services);
    writeSimulatedSets(json, "multiparty_calls", check.layout.multipartyCalls, simulation.multipartyCalls);
}

} // namespace trunkline::blocking
