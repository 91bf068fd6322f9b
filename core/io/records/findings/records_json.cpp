#include "core/io/records/findings/records_report.h"

namespace trunkline::io {
namespace {

void writeFigures(JsonWriter& json, const MeasuredFlow& flow) {
    json.member("erlangs", flow.erlangs).member("records", flow.records).member("congested", flow.congested);
    json.member("holding_s", flow.holdingSeconds).member("calls_per_s", flow.callsPerSecond);
    json.member("blocking", flow.blocking);
    json.member("own_busy_hour", clockText(flow.ownBusyHour)).member("own_erlangs", flow.ownErlangs);
}

void writeFlows(JsonWriter& json, const RecordsReport& report) {
    json.object("flows", [&] {
        for (const MeasuredFlow& flow : report.measured.flows) {
            if (flow.kind == MeasuredFlow::Kind::Internal)
                continue;
            json.object(flow.id, [&] {
                json.member("from", flow.from)
                    .member("to", flow.to)
                    .member("new", flow.kind == MeasuredFlow::Kind::New);
                writeFigures(json, flow);
                if (const auto modelled = report.modelledBlocking.find(flow.id);
                    modelled != report.modelledBlocking.end())
                    json.member("modelled_blocking", modelled->second);
            });
        }
        for (const std::string& id : report.applied.withoutRecords)
            json.object(id, [&] { json.member("erlangs", 0).member("records", 0); });
    });
    json.object("internal", [&] {
        for (const MeasuredFlow& flow : report.measured.flows)
            if (flow.kind == MeasuredFlow::Kind::Internal)
                json.object(flow.id, [&] { writeFigures(json, flow); });
    });
    json.member("flows_without_records", report.applied.withoutRecords);
}

void writeLeftOut(JsonWriter& json, const MeasuredTraffic& measured) {
    json.member("unmatched_records", measured.unmatched.records)
        .member("unmatched_erlangs", measured.unmatched.erlangs);
    json.array("unmatched", [&] {
        for (const UnmatchedParties& parties : measured.unmatchedParties)
            json.object([&] {
                json.member("starts_with", parties.start);
                json.member("as_caller", parties.asCaller).member("as_callee", parties.asCallee);
            });
    });
    json.member("unreadable_rows", measured.unreadableCount()).array("unreadable", [&] {
        for (const UnreadableRows& rows : measured.unreadable)
            json.object([&] {
                json.member("file", rows.table.render()).member("cause", keyOf(rows.fault));
                json.member("rows", rows.count).member("first_lines", rows.firstLines);
            });
    });
    json.object("unknown_results", [&] {
        for (const auto& [text, count] : measured.unknownResults)
            json.member(text, count);
    });
}

} // namespace

void writeRecordsMembers(JsonWriter& json, const RecordsReport& report) {
    const MeasuredTraffic& measured = report.measured;
    json.member("records", measured.records).member("busy_hour", clockText(measured.busyHour));
    json.member("erlangs", measured.erlangs());
    json.member("first_day", dayText(measured.firstDay)).member("last_day", dayText(measured.lastDay));
    json.member("weekdays", measured.weekdays).member("weekend_days", measured.weekendDays);
    writeFlows(json, report);
    json.member("erlang_hours_a_year", report.applied.year.erlangHours).array("load_periods", [&] {
        for (const LoadPeriod& period : report.applied.year.periods)
            json.object([&] {
                json.member("name", period.id).member("hours", period.hours);
                json.member("traffic_scale", period.trafficScale);
            });
    });
    writeLeftOut(json, measured);
}

} // namespace trunkline::io
