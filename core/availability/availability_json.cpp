#include "core/availability/availability_json.h"

#include "core/findings/component_ids.h"
#include "core/model/year.h"

#include <algorithm>

namespace trunkline::availability {
namespace {

void writeCutSets(JsonWriter& json, const Project& project, const ConnectionAvailability& connection) {
    const auto writeMembers = [&](const DowntimeCause& cause) {
        json.member("failed", componentIds(project, cause.rows));
        json.member("probability", cause.probability).member("duration_h", cause.hours);
    };
    std::vector<DowntimeCause> likeliest = connection.causes;
    std::ranges::stable_sort(likeliest, std::greater(), &DowntimeCause::probability);
    json.array("cut_sets", [&] {
        for (const DowntimeCause& cause : likeliest)
            json.object([&] { writeMembers(cause); });
    });
    if (const DowntimeCause* worst = connection.worstState())
        json.object("worst_state", [&] { writeMembers(*worst); });
}

void writeConnectionAvailability(JsonWriter& json, const Project& project, std::size_t row,
                                 const ConnectionAvailability& connection) {
    json.member("unavailability", connection.unavailability);
    json.member("lower", connection.lower).member("upper", connection.upper);
    json.member("nines", connection.nines());
    json.member("minutes_per_year", connection.unavailability * minutesInYear);
    json.member("outages_per_year", connection.outagesPerHour * hoursInYear);
    json.member("mttr_h", connection.mttrHours());
    const double hits = connection.hitsPerHour * hoursInYear;
    json.member("hits_per_year", hits).member("hit_seconds_per_year", hits * project.connections[row].switchSeconds);
    const DowntimeSplit split = splitByKind(project, connection);
    json.member("equipment_minutes_per_year", split.equipment * minutesInYear);
    json.member("cable_minutes_per_year", split.cable * minutesInYear);
    json.member("shared_risk_minutes_per_year", split.sharedRisk * minutesInYear);
    json.member("no_spare_minutes_per_year", connection.capacityShortage * minutesInYear);
    json.array("causes", [&] {
        for (const DowntimeCause& cause : connection.causes)
            json.object([&] {
                json.member("failed", componentIds(project, cause.rows));
                json.member("minutes_per_year", cause.unavailability * minutesInYear);
                json.member("no_spare", cause.capacityShortage);
            });
    });
    writeCutSets(json, project, connection);
}

} // namespace

void writeAvailability(JsonWriter& json, const Project& project, const Availability& result) {
    const ChannelTotals totals = channelTotals(project, result);
    json.member("channel_minutes_lost_per_year", totals.minutesLostPerYear).member("channels", totals.channels);
    json.member("mean_minutes_per_channel", totals.meanMinutesPerChannel());
    json.member("states", result.states).member("tail_samples", result.samples).member("stopped", result.stopped);
    json.object("connections", [&] {
        for (std::size_t row = 0; row < result.connections.size(); ++row)
            json.object(project.connections[row].id,
                        [&] { writeConnectionAvailability(json, project, row, result.connections[row]); });
    });
    json.object("spares", [&] {
        for (const SpareCapacity& spare : result.spares)
            json.object(project.components[spare.row].id,
                        [&] { json.member("sized", spare.sized).member("spare_channels", spare.inForce); });
    });
}

} // namespace trunkline::availability
