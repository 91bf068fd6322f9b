#include "core/io/records/measured_project.h"

#include "core/io/records/written_time.h"
#include "core/model/edits.h"
#include "core/model/id_index.h"
#include "core/planning/repair/finish_edit.h"
#include "core/planning/repair/rerouting.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace trunkline::io {
namespace {

void replacePeriods(MeasuredProject& result, const MeasuredTraffic& measured) {
    Project& project = result.project;
    if (result.year.periods.empty())
        return;
    std::vector<ElementRef> old;
    Ids names;
    for (const LoadPeriod& period : project.loadPeriods) {
        old.push_back({ListKind::LoadPeriods, period.id});
        names.push_back(period.id);
    }
    if (!old.empty()) {
        deleteFromBase(project, old);
        result.notes.push_back(
            {Severity::Note, "periods-replaced",
             msg("The fitted load periods replace %1, and any traffic that flows gave for those.", listOf(names))});
    }
    project.loadPeriods = result.year.periods;
    if (measured.weekendDays == 0)
        result.notes.push_back({Severity::Warning, "no-weekend",
                                msg("The records cover no weekend. The load periods take weekends to be as quiet as "
                                    "the hours from midnight to six.")});
}

void writeTraffic(MeasuredProject& result, const MeasuredTraffic& measured) {
    Project& project = result.project;
    for (const MeasuredFlow& flow : measured.flows)
        if (flow.kind == MeasuredFlow::Kind::New)
            project.flows.push_back({flow.id, flow.from, flow.to});
    const IdIndex ids(project);
    std::vector<bool> written(project.flows.size());
    for (std::size_t row = 0; row < measured.flows.size(); ++row) {
        const MeasuredFlow& figures = measured.flows[row];
        const double erlangs = std::round(figures.erlangs * 1e5) / 1e5;
        if (figures.kind == MeasuredFlow::Kind::Internal) {
            project.components[ids.component(figures.id)].internalErlangs = erlangs;
            continue;
        }
        Flow& flow = project.flows[ids.flow(figures.id)];
        written[ids.flow(figures.id)] = true;
        flow.erlangs = erlangs;
        flow.periodErlangs = result.year.periodErlangs[row];
        if (figures.records > figures.congested && figures.holdingSeconds >= 0.1)
            flow.holdingSeconds = std::round(figures.holdingSeconds * 10) / 10;
    }
    for (std::size_t row = 0; row < project.flows.size(); ++row)
        if (!written[row] && !project.flows[row].packetKbps)
            result.withoutRecords.push_back(project.flows[row].id);
}

/// A last line of the description, which reports print. It replaces that of an earlier measurement.
void describeMeasurement(std::string& description, const MeasuredTraffic& measured, const Language& language) {
    const Message opening = msg("Traffic measured from call records:");
    for (const std::string& old : {opening.render(), opening.render(language)})
        if (const std::size_t start = description.find(old); start != std::string::npos)
            description.erase(start, description.find('\n', start) - start);
    if (!description.empty() && description.back() != '\n')
        description += '\n';
    description += msg("%1 %2 calls from %3 to %4 (days with calls: %5). The busy hour is %6 to %7, with %8 E offered.",
                       opening, measured.records, dayText(measured.firstDay), dayText(measured.lastDay),
                       measured.weekdays + measured.weekendDays, clockText(measured.busyHour),
                       clockText(measured.busyHour + 3600), measured.erlangs())
                       .render(language);
}

} // namespace

MeasuredProject withMeasuredTraffic(const Project& project, const MeasuredTraffic& measured, const Language& language) {
    MeasuredProject result{project, fitYear(measured, language)};
    if (measured.flows.empty())
        return result;
    const auto note = [&](Severity severity, const char* code, const Ids& ids, Message sentence) {
        sentence.add(listOf(ids));
        if (!ids.empty())
            result.notes.push_back({severity, code, std::move(sentence)});
    };
    replacePeriods(result, measured);
    writeTraffic(result, measured);
    describeMeasurement(result.project.description, measured, language);
    planning::routeNewFlows(result.project, project.flows.size());
    Ids routed;
    Ids unrouted;
    for (std::size_t row = project.flows.size(); row < result.project.flows.size(); ++row)
        (result.project.flows[row].routes.empty() ? unrouted : routed).push_back(result.project.flows[row].id);
    note(Severity::Warning, "unrouted-flows", unrouted,
         msg("New flows with no route, since no trunk groups join their ends: %1."));
    note(Severity::Note, "new-flows", routed, msg("New flows, each on its shortest route: %1."));
    note(Severity::Note, "flows-without-records", result.withoutRecords,
         msg("Flows with no records keep the traffic that they had: %1."));
    if (!project.subscribers.empty())
        result.notes.push_back({Severity::Warning, "subscribers-too",
                                msg("The project's subscribers generate traffic as well. If their calls are in the "
                                    "records, they now count twice.")});
    std::ranges::move(planning::finishInScenarios(project, result.project), std::back_inserter(result.notes));
    std::ranges::stable_sort(result.notes, {}, &Problem::severity);
    return result;
}

} // namespace trunkline::io
