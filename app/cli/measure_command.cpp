#include "app/cli/command.h"
#include "core/io/project_file.h"
#include "core/io/records/findings/records_report.h"

#include <algorithm>
#include <map>

namespace trunkline::cli {
namespace {

// In the order of the enumerators.
const Ids dateOrderKeys{"", "day-first", "month-first", "year-first"};

io::RecordChoices recordChoicesOf(const Invocation& call) {
    io::RecordChoices choices{.congestion = call.list("--congestion")};
    choices.dateOrder =
        static_cast<io::DateOrder>(std::ranges::find(dateOrderKeys, call.text("--dates")) - dateOrderKeys.begin());
    if (call.has("--duration-unit"))
        choices.durationUnit = io::findUnit(call.text("--duration-unit"));
    choices.utcOffset = io::utcOffsetIn(call.text("--utc-offset"));
    if (call.has("--utc-offset") && !choices.utcOffset)
        throw UsageError(msg("%1 needs %2.", "--utc-offset", "+HH:MM"));
    Ids keys;
    for (const io::RecordPartName& name : io::recordPartNames())
        keys.push_back(name.key);
    for (const std::string& pair : call.list("--columns")) {
        const std::size_t mark = pair.rfind('=');
        const std::string key = pair.substr(mark + 1);
        const auto part = std::ranges::find(keys, key);
        if (mark == std::string::npos || (part == keys.end() && !key.empty()))
            throw UsageError(
                msg("--columns: “%1” is not a column, “=” and one of %2.", pair, listOf(keys, keys.size())));
        choices.columns.emplace_back(pair.substr(0, mark),
                                     key.empty() ? std::nullopt : std::optional(io::RecordPart(part - keys.begin())));
    }
    return choices;
}

std::vector<io::RecordFile> recordFilesOf(const Invocation& call) {
    const Ids paths = call.several("--records");
    std::vector<io::RecordFile> files;
    for (auto path = paths.begin(); path != paths.end(); ++path) {
        const auto isSame = [&](const std::string& other) {
            std::error_code absent;
            return std::filesystem::equivalent(*path, other, absent);
        };
        if (isSame(call.text("--output")))
            throw UsageError(msg("The output would replace the file that is being imported."));
        if (std::any_of(paths.begin(), path, isSame))
            throw UsageError(msg("“%1” is given twice, and its calls would count twice.", *path));
        files.push_back(io::recordFileAt(*path));
    }
    return files;
}

void requireChosenColumns(const std::vector<io::RecordFile>& files, const io::RecordChoices& choices) {
    auto unknown = choices.columns;
    for (auto file = files.begin(); file != files.end() && !unknown.empty(); ++file)
        for (const io::RecordLayout& layout : io::layoutsOf(*file))
            std::erase_if(unknown, [&](const auto& choice) { return layout.columnNamed(choice.first).has_value(); });
    if (!unknown.empty())
        throw UsageError(msg("--columns: no column has the header, letter or number “%1”.", unknown.front().first));
}

/// Points at the options that settle what the records leave open.
Problems withRecordHints(Problems problems) {
    const std::map<std::string, Message> hints{
        {"ambiguous-dates", msg("Say which it is with --dates day-first or --dates month-first.")},
        {"missing-column",
         msg("Say what the columns hold, as in --columns A=start,B=duration,C=caller,D=callee,E=result.")},
        {"unknown-results", msg("--congestion lists more results that mean congestion.")},
        {"assumed-unit", msg("--duration-unit gives the unit of the durations.")},
        {"utc", msg("--utc-offset gives the busy hour by the local clock.")}};
    for (const auto& [code, hint] : hints)
        if (std::ranges::count(problems, code, &Problem::code) > 0)
            problems.push_back({Severity::Note, "hint", hint});
    return problems;
}

void runMeasure(const Invocation& call) {
    if (call.has("--scenario") && call.has("--output"))
        throw UsageError(msg("%1 does not go with %2.", "--scenario", "-o"));
    const io::RecordChoices choices = recordChoicesOf(call);
    const Project project = call.project();
    const std::vector<io::RecordFile> files = recordFilesOf(call);
    requireChosenColumns(files, choices);
    io::RecordsReport report;
    try {
        report = io::reportOnRecords(project, files, choices, call.language(), call.control());
    } catch (const InputError& error) {
        throw InputError(withRecordHints(error.problems()));
    }
    const bool writes = call.has("--output") && !report.measured.flows.empty();
    if (writes)
        io::saveProject(report.applied.project, call.text("--output"));
    call.warn(withRecordHints(report.notes));
    call.print(
        [&](JsonWriter& json) {
            io::writeRecordsMembers(json, report);
            writeProblems(json, report.notes);
        },
        [&] {
            Findings findings = io::recordsFindings(report);
            if (!report.measured.flows.empty())
                findings.sections.back().blocks.emplace_back(
                    Paragraph{writes ? msg("Wrote “%1”.", call.text("--output"))
                                     : msg("Nothing was written: add -o OUT to keep the result.")});
            return findings;
        });
    if (call.has("--output") && !writes)
        throw InputError("nothing-matched", msg("Nothing was written, as no call belongs to a flow or an exchange."));
}

} // namespace

Command measureCommand() {
    return {"measure",
            msg("Measure the busy hour, each flow's traffic and the year's load periods from call records."),
            {"measure offices.trunkline --records march.csv -o measured.trunkline",
             "measure offices.trunkline --records week1.csv week2.csv --dates day-first"},
            {{.names = "--records",
              .valueName = "FILES",
              .help = msg("Call records, as CSV or xlsx, or as Asterisk and FreeSWITCH write them."),
              .required = true,
              .several = true},
             {"-o,--output", "OUT", msg("Write the project with the measured traffic and load periods.")},
             {"--dates",
              "ORDER",
              msg("How to read dates such as 03/04/2025, if the records do not tell."),
              false,
              {dateOrderKeys.begin() + 1, dateOrderKeys.end()}},
             {"--columns", "COLUMN=KEY,…",
              msg("What columns hold, by header, letter or number, such as “Setup=start,D=caller”. An empty key leaves "
                  "one out.")},
             {"--duration-unit",
              "UNIT",
              msg("The unit of durations that are bare numbers. The default is the header's, or else seconds."),
              false,
              {"ms", "s", "min", "h"}},
             {"--utc-offset", "+HH:MM", msg("Convert times that give their zone, or count from 1970, to this clock.")},
             {"--congestion", "RESULTS", msg("More results that mean congestion, such as “FAILED,480”.")}},
            {},
            runMeasure};
}

} // namespace trunkline::cli
