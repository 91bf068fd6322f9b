#include "core/planning/dimensioning/dimensioning_json.h"

namespace trunkline::planning {
namespace {

std::vector<int> circuitsByBundle(const TrunkGroup& trunk) {
    std::vector<int> circuits;
    circuits.reserve(trunk.bundles.size());
    for (const Bundle& bundle : trunk.bundles)
        circuits.push_back(bundle.circuits);
    return circuits;
}

} // namespace

void writeDimensioned(JsonWriter& json, const Project& before, const Dimensioned& sized) {
    json.member("circuits", circuitsOf(sized.trunks)).member("circuits_before", circuitsOf(before.trunks));
    json.member("worst_blocking", sized.worstBlocking).member("worst_failure_blocking", sized.worstFailureBlocking);
    json.member("failure_states", sized.failureStates).member("stopped", sized.stopped);
    json.member("circuits_added", sized.addedCircuits).member("circuits_removed", sized.removedCircuits);
    if (const std::optional<SizingConfirmation>& found = sized.confirmation)
        json.object("confirmation", [&] {
            json.member("confirmed", found->confirmed).member("pair_model", found->pairModel);
            json.member("calls", found->calls).member("failure_states", found->failureStates);
            json.member("circuits_added", found->addedCircuits);
        });
    json.array("emptied_bundles", [&] {
        for (const EmptiedBundle& emptied : sized.emptiedBundles)
            json.object([&] {
                const TrunkGroup& trunk = before.trunks[emptied.trunk];
                const Bundle& bundle = trunk.bundles[emptied.bundle];
                json.member("trunk", trunk.id).member("bundle", emptied.bundle + 1).member("via", bundle.via);
                json.member("circuits_before", bundle.circuits);
            });
    });
    json.array("beyond_help", [&] {
        static const Ids causes{"no-route", "blocked", "blocked-by-failure", "cut-by-failure"};
        for (const FlowBeyondHelp& flow : sized.beyondHelp)
            json.object([&] {
                json.member("flow", flow.flow).member("cause", causes[static_cast<std::size_t>(flow.cause)]);
                json.member("failures", flow.failures);
            });
    });
    if (!sized.sessions.empty())
        json.object("session_limits", [&] {
            for (const auto& limit : sized.sessions)
                json.object(limit.first, [&] {
                    json.member("sessions", static_cast<int>(limit.second))
                        .member("sessions_before", findById(before.components, limit.first)->maxCalls.value_or(0));
                });
        });
    json.object("trunks", [&] {
        for (std::size_t row = 0; row < sized.trunks.size(); ++row)
            json.object(sized.trunks[row].id, [&] {
                json.member("circuits", totalCircuits(sized.trunks[row]))
                    .member("circuits_before", totalCircuits(before.trunks[row]));
                json.member("bundles", circuitsByBundle(sized.trunks[row]))
                    .member("bundles_before", circuitsByBundle(before.trunks[row]));
            });
    });
}

} // namespace trunkline::planning
