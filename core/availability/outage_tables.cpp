#include "core/availability/outage_tables.h"

#include "core/findings/component_ids.h"
#include "core/findings/connection_columns.h"
#include "core/findings/element_namer.h"
#include "core/model/redundancy.h"
#include "core/model/year.h"

namespace trunkline::availability {
namespace {

Message effectOfCause(const Connection& connection, const DowntimeCause& cause) {
    if (connection.restoration != Restoration::None)
        return cause.capacityShortage ? msg("No capacity") : msg("No path left");
    if (cause.capacityShortage)
        return msg("No spare");
    const std::size_t paths = pathsOf(connection).size();
    return paths == 1 ? msg("Path cut") : paths == 2 ? msg("Both paths cut") : msg("No path left");
}

} // namespace

Table downtimeCausesTable(const Project& project, const Availability& result, std::size_t connection) {
    const ConnectionAvailability& found = result.connections[connection];
    const ElementNamer namer(project);
    Table table{"downtime_causes",
                msg("Minimal cut sets of %1",
                    namer.name({ListKind::Connections, project.connections[connection].id}, NameForm::Short)),
                {connection_columns::failed(),
                 {"effect",
                  msg("Effect"),
                  {},
                  msg("Why the connection is out of service. Its worst state is the one that lasts longest.")},
                 connection_columns::minutesPerYear(),
                 {"share", msg("Share"), {}, msg("Its part of the total."), NumberFormat::Percent},
                 {"probability", msg("Probability"), {}, msg("The chance that they are all failed at once.")},
                 {"duration_h", msg("Duration"), msg("h"), msg("The mean time until the first of them is repaired.")}},
                {},
                found.unavailability > 0 ? msg("No cut set was among the states taken.")
                                         : msg("No failure takes this connection out of service.")};
    const DowntimeCause* worst = found.worstState();
    for (const DowntimeCause& cause : found.causes) {
        const Message effect = effectOfCause(project.connections[connection], cause);
        table.rows.push_back(
            {{namer.cellOfAll(componentRefs(project, cause.rows)),
              &cause == worst ? msg("%1 (worst state)", effect) : effect, cause.unavailability * minutesInYear,
              cause.unavailability / found.unavailability, cause.probability, numberOrBlank(cause.hours)},
             componentRefs(project, cause.rows),
             true});
    }
    if (worst != nullptr && worst->hours)
        table.caption = msg("Its worst state is the failure of %1, which lasts %2 hours on average.",
                            namer.list(componentRefs(project, worst->rows)), *worst->hours);
    return table;
}

Table switchingHitsTable(const Project& project, const Availability& result) {
    Table table{"hits",
                msg("Hits from changes of path"),
                {connection_columns::connection(),
                 {"hits_per_year", msg("Hits"), msg("per year"),
                  msg("Changes from one path to another, on a failure or a repair.")},
                 {"switch_s", msg("Switching time"), msg("s"), msg("The downtime of each hit."), NumberFormat::Exact},
                 {"hit_seconds_per_year", msg("Time lost"), msg("s/year"), msg("The hits times the switching time.")}}};
    table.caption = msg("Hits are counted apart: they are in no unavailability, outage count or SLA risk.");
    for (std::size_t row = 0; row < result.connections.size(); ++row) {
        const Connection& connection = project.connections[row];
        const double hits = result.connections[row].hitsPerHour * hoursInYear;
        if (connection.switchSeconds > 0)
            table.rows.push_back({{connection.id, hits, connection.switchSeconds, hits * connection.switchSeconds},
                                  {{ListKind::Connections, connection.id}}});
    }
    ElementNamer(project).nameRows(table);
    sortDescending(table, 3);
    return table;
}

} // namespace trunkline::availability
