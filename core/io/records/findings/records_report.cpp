#include "core/io/records/findings/records_report.h"

#include "core/blocking/best_state_solver.h"
#include "core/io/import/import_stop.h"
#include "core/model/validation.h"

#include <algorithm>
#include <map>

namespace trunkline::io {
namespace {

std::map<std::string, double> nominalFlowBlocking(Project project, const RunControl& control) {
    std::map<std::string, double> blocking;
    if (project.flows.empty() || hasErrors(validate(project)))
        return blocking;
    // Measured blocking is rougher than this, and the figures are wanted after each change of a prefix.
    constexpr double enoughAccuracy = 0.1;
    if (project.study.accuracy > 0)
        project.study.accuracy = std::max(project.study.accuracy, enoughAccuracy);
    const blocking::BestStateSolver solver(project, control.stop);
    const blocking::CorrectedState state = solver.solve({}, {control.stop, {}, control.threads, control.seed});
    heedStop(control.stop);
    for (std::size_t row = 0; row < state.solution.flows.size(); ++row)
        blocking[solver.compiled().project.flows[row].id] = state.solution.flows[row].blocking;
    return blocking;
}

Problems warningsOfLeftOut(const MeasuredTraffic& measured) {
    Problems warnings;
    if (!measured.unreadable.empty())
        warnings.push_back({Severity::Warning, "unreadable-rows",
                            msg("Rows that could not be read, and are left out: %1.", measured.unreadableCount())});
    if (measured.flows.empty())
        warnings.push_back({Severity::Warning, "nothing-matched",
                            msg("No call has both its ends at an exchange. Give the exchanges their prefixes.")});
    else if (measured.unmatched.records > 0)
        warnings.push_back({Severity::Warning, "unmatched",
                            msg("Records whose caller or callee matched no exchange, and which are left out: %1, with "
                                "%2 E in the busy hour.",
                                measured.unmatched.records, measured.unmatched.erlangs)});
    Ids results;
    for (const auto& [text, count] : measured.unknownResults)
        results.push_back("“" + text + "” (" + std::to_string(count) + ")");
    if (!results.empty())
        warnings.push_back({Severity::Warning, "unknown-results",
                            msg("These results do not say whether the call met congestion, and it was taken that it "
                                "did not: %1.",
                                listOf(results))});
    return warnings;
}

} // namespace

RecordsReport reportOnRecords(const Project& project, const std::vector<RecordFile>& files,
                              const RecordChoices& choices, const Language& language, const RunControl& control) {
    RecordsReport report{measureTraffic(project, files, choices, control)};
    report.applied = withMeasuredTraffic(project, report.measured, language);
    if (!report.measured.flows.empty())
        report.modelledBlocking = nominalFlowBlocking(report.applied.project, control);
    for (const Flow& flow : project.flows)
        report.formerErlangs.emplace(flow.id, flow.erlangs);
    report.notes = warningsOfLeftOut(report.measured);
    for (const Problems* more : {&report.measured.notes, &report.applied.notes})
        report.notes.insert(report.notes.end(), more->begin(), more->end());
    std::ranges::stable_sort(report.notes, {}, &Problem::severity);
    return report;
}

} // namespace trunkline::io
