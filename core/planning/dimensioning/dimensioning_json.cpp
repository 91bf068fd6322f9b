#include "core/planning/dimensioning/dimensioning_json.h"

namespace trunkline::planning {

void writeDimensioned(JsonWriter& json, const Project& before, const Dimensioned& sized) {
    json.member("circuits", circuitsOf(sized.trunks)).member("circuits_before", circuitsOf(before.trunks));
    json.member("worst_blocking", sized.worstBlocking).member("worst_failure_blocking", sized.worstFailureBlocking);
    json.member("failure_states", sized.failureStates).member("stopped", sized.stopped);
    json.array("beyond_help", [&] {
        static const Ids causes{"no-route", "blocked", "blocked-by-failure", "cut-by-failure"};
        for (const FlowBeyondHelp& flow : sized.beyondHelp)
            json.object([&] {
                json.member("flow", flow.flow).member("cause", causes[static_cast<std::size_t>(flow.cause)]);
                json.member("failures", flow.failures);
            });
    });
    json.object("trunks", [&] {
        for (std::size_t row = 0; row < sized.trunks.size(); ++row)
            json.object(sized.trunks[row].id, [&] {
                json.member("circuits", totalCircuits(sized.trunks[row]))
                    .member("circuits_before", totalCircuits(before.trunks[row]));
            });
    });
}

} // namespace trunkline::planning
