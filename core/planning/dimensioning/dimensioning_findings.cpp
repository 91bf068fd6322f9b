#include "core/planning/dimensioning/dimensioning_findings.h"

#include <array>

namespace trunkline::planning {
namespace {

Column sizedCircuitsColumn() {
    return {"circuits", msg("Circuits"), {}, msg("The circuits after dimensioning."), NumberFormat::Integer};
}

Column circuitChangeColumn() {
    return {"circuit_change", msg("Change"), msg("circuits"), msg("The circuits added, or removed if negative."),
            NumberFormat::Integer};
}

Table sizedGroupsTable(const Project& before, const Dimensioned& sized) {
    Table table{"sized_trunks",
                msg("Changed trunk groups"),
                {{"trunk", msg("Trunk group"), {}, msg("A group whose circuits change.")},
                 sizedCircuitsColumn(),
                 circuitChangeColumn()},
                {},
                msg("No trunk group changes.")};
    for (std::size_t row = 0; row < sized.trunks.size(); ++row) {
        const TrunkGroup& trunk = sized.trunks[row];
        const double circuits = totalCircuits(trunk);
        if (trunk != before.trunks[row])
            table.rows.push_back(
                {{trunk.id, circuits, circuits - totalCircuits(before.trunks[row])}, {{ListKind::Trunks, trunk.id}}});
    }
    sortDescending(table, 2);
    return table;
}

Table beyondHelpTable(const Dimensioned& sized) {
    Table table{"beyond_help",
                msg("Flows that no capacity can help"),
                {{"flow", msg("Flow"), {}, msg("It misses a target however many circuits there are.")},
                 {"cause", msg("Cause"), {}, msg("What to change instead of the circuits.")},
                 {"failures", msg("Failures"), {}, msg("The components whose failure alone does it.")}}};
    const std::array causes{msg("It has no route."), msg("A limit on its service blocks it."),
                            msg("Its calls do not reach the route that is left."),
                            msg("One failure cuts all its routes.")};
    for (const FlowBeyondHelp& flow : sized.beyondHelp)
        table.rows.push_back({{flow.flow, causes[static_cast<std::size_t>(flow.cause)],
                               flow.failures.empty() ? Cell() : Cell(listOf(flow.failures, 3))},
                              {{ListKind::Flows, flow.flow}}});
    return table;
}

} // namespace

Findings dimensioningFindings(const Project& before, const Dimensioned& sized) {
    const auto circuits = static_cast<double>(circuitsOf(sized.trunks));
    Headlines headlines{{sizedCircuitsColumn(), circuits},
                        {circuitChangeColumn(), circuits - static_cast<double>(circuitsOf(before.trunks))},
                        {{"worst_blocking",
                          msg("Worst flow’s blocking"),
                          {},
                          msg("With nothing failed, of the flows that capacity can help."),
                          NumberFormat::Percent},
                         sized.worstBlocking}};
    if (sized.worstFailureBlocking)
        headlines.push_back({{"worst_failure_blocking",
                              msg("Worst blocking in a failure"),
                              {},
                              msg("Over all single failures, of the flows that capacity can help."),
                              NumberFormat::Percent},
                             *sized.worstFailureBlocking});
    Section section{"summary", msg("Summary"), {headlines, sizedGroupsTable(before, sized)}};
    if (!sized.beyondHelp.empty())
        section.blocks.emplace_back(beyondHelpTable(sized));
    return {{section}};
}

} // namespace trunkline::planning
