#include "core/planning/dimensioning/dimensioning_findings.h"

#include "core/findings/element_namer.h"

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

std::string bundleCircuitsText(const TrunkGroup& trunk) {
    std::string text;
    for (const Bundle& bundle : trunk.bundles)
        text += (text.empty() ? "" : " + ") + std::to_string(bundle.circuits);
    return text;
}

Table sizedGroupsTable(const Project& before, const Dimensioned& sized) {
    Table table{"sized_trunks",
                msg("Changed trunk groups"),
                {{"trunk", msg("Trunk group"), {}, msg("A group whose circuits change.")},
                 {"bundles_before", msg("Bundles before"), {}, msg("The circuits that each of its bundles had.")},
                 {"bundles", msg("Bundles after"), {}, msg("The circuits that each of its bundles gets.")},
                 sizedCircuitsColumn(),
                 circuitChangeColumn()},
                {},
                msg("No trunk group changes.")};
    for (std::size_t row = 0; row < sized.trunks.size(); ++row) {
        const TrunkGroup& trunk = sized.trunks[row];
        const double circuits = totalCircuits(trunk);
        if (trunk != before.trunks[row])
            table.rows.push_back({{trunk.id, bundleCircuitsText(before.trunks[row]), bundleCircuitsText(trunk),
                                   circuits, circuits - totalCircuits(before.trunks[row])},
                                  {{ListKind::Trunks, trunk.id}}});
    }
    ElementNamer(before).nameRows(table);
    sortDescending(table, table.columns.size() - 1);
    return table;
}

Table sizedSessionsTable(const Project& before, const Dimensioned& sized) {
    Table table{"sized_sessions",
                msg("Session limits"),
                {{"exchange", msg("Exchange"), {}, msg("Its name in the project.")},
                 {"sessions_before", msg("Sessions before"), {}, msg("The limit that it had."), NumberFormat::Integer},
                 {"sessions", msg("Sessions after"), {}, msg("The limit that it needs."), NumberFormat::Integer},
                 {"session_change",
                  msg("Change"),
                  {},
                  msg("The sessions added, or removed if negative."),
                  NumberFormat::Integer}}};
    for (const auto& [exchange, sessions] : sized.sessions) {
        const double had = findById(before.components, exchange)->maxCalls.value_or(0);
        table.rows.push_back({{exchange, had, sessions, sessions - had}, {{ListKind::Components, exchange}}});
    }
    return table;
}

Table emptiedBundlesTable(const Project& before, const Dimensioned& sized) {
    Table table{
        "emptied_bundles",
        msg("Emptied bundles"),
        {{"trunk", msg("Trunk group"), {}, msg("A group that no longer uses one of its paths.")},
         {"bundle", msg("Bundle"), {}, msg("Its number in the group."), NumberFormat::Integer},
         {"via", msg("Path"), {}, msg("What the bundle runs over.")},
         {"circuits_before", msg("Circuits before"), {}, msg("The circuits that it had."), NumberFormat::Integer}}};
    for (const auto& [row, number] : sized.emptiedBundles) {
        const TrunkGroup& trunk = before.trunks[row];
        const Bundle& bundle = trunk.bundles[number];
        table.rows.push_back(
            {{trunk.id, static_cast<double>(number + 1), bundle.via.empty() ? Cell() : Cell(listOf(bundle.via, 3)),
              static_cast<double>(bundle.circuits)},
             {{ListKind::Trunks, trunk.id}}});
    }
    ElementNamer(before).nameRows(table);
    return table;
}

Table beyondHelpTable(const Project& before, const Dimensioned& sized) {
    Table table{"beyond_help",
                msg("Flows that no capacity can help"),
                {{"flow", msg("Flow"), {}, msg("It misses a target however many circuits there are.")},
                 {"cause", msg("Cause"), {}, msg("What to change instead of the circuits.")},
                 {"failures", msg("Failures"), {}, msg("The components whose failure alone does it.")}}};
    const std::array causes{msg("It has no route."), msg("A limit on its service blocks it."),
                            msg("Its calls do not reach the route that is left."),
                            msg("One failure cuts all its routes.")};
    const ElementNamer namer(before);
    for (const FlowBeyondHelp& flow : sized.beyondHelp)
        table.rows.push_back(
            {{namer.cell({ListKind::Flows, flow.flow}), causes[static_cast<std::size_t>(flow.cause)],
              flow.failures.empty() ? Cell() : namer.cellOfAll(refsTo(ListKind::Components, flow.failures), 3)},
             {{ListKind::Flows, flow.flow}}});
    return table;
}

} // namespace

std::optional<Message> confirmationSentence(const Dimensioned& sized) {
    if (!sized.confirmation || sized.stopped)
        return std::nullopt;
    const auto& [pairModel, calls, failureStates, added, confirmed] = *sized.confirmation;
    if (calls == 0 && confirmed)
        return msg("The model is exact for this network, so nothing was simulated.");
    Message model = pairModel ? msg("Sized with a model that allows for trunk groups filling at the same time.")
                              : msg("Sized with a model of independent trunk groups.");
    if (calls == 0)
        return model;
    const Message simulated =
        failureStates == 0
            ? msg("%1 simulated calls", calls)
            : msg("%1 simulated calls, with nothing failed and in the tightest failures (%2)", calls, failureStates);
    return msg("%1 %2 %3", model, confirmed ? msg("Confirmed by %1.", simulated) : msg("Checked by %1.", simulated),
               added == 0 ? msg("The simulation added no circuits.")
                          : msg("Circuits that the simulation added: %1.", added));
}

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
    if (sized.addedCircuits > 0 && sized.removedCircuits > 0)
        headlines.insert(headlines.begin() + 2, {{{"circuits_added", msg("Added"), msg("circuits"),
                                                   msg("In the bundles that grow."), NumberFormat::Integer},
                                                  static_cast<double>(sized.addedCircuits)},
                                                 {{"circuits_removed", msg("Removed"), msg("circuits"),
                                                   msg("From the bundles that shrink."), NumberFormat::Integer},
                                                  static_cast<double>(sized.removedCircuits)}});
    if (!sized.sessions.empty()) {
        double change = 0;
        for (const auto& [exchange, sessions] : sized.sessions)
            change += sessions - findById(before.components, exchange)->maxCalls.value_or(0);
        headlines.insert(headlines.end() - 1,
                         {{"session_change", msg("Change"), msg("sessions"),
                           msg("The sessions added, or removed if negative."), NumberFormat::Integer},
                          change});
    }
    if (sized.worstFailureBlocking)
        headlines.push_back({{"worst_failure_blocking",
                              msg("Worst blocking in a failure"),
                              {},
                              msg("Over all single failures, of the flows that capacity can help."),
                              NumberFormat::Percent},
                             *sized.worstFailureBlocking});
    // A single flow's corrected blocking is good to a few percent.
    for (Headline& headline : headlines)
        if (sized.confirmation && sized.confirmation->calls > 0 && headline.measure.format == NumberFormat::Percent)
            headline.error = Uncertainty{0.05 * headline.value};
    Section section{"summary", msg("Summary"), {headlines}};
    if (const std::optional<Message> sentence = confirmationSentence(sized))
        section.blocks.emplace_back(Paragraph{*sentence});
    section.blocks.emplace_back(sizedGroupsTable(before, sized));
    if (!sized.sessions.empty())
        section.blocks.emplace_back(sizedSessionsTable(before, sized));
    if (!sized.emptiedBundles.empty())
        section.blocks.emplace_back(emptiedBundlesTable(before, sized));
    if (!sized.beyondHelp.empty())
        section.blocks.emplace_back(beyondHelpTable(before, sized));
    return {{section}};
}

} // namespace trunkline::planning
