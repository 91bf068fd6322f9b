#include "core/io/records/measured_traffic.h"

#include "core/base/progress.h"
#include "core/io/import/import_stop.h"
#include "core/io/records/busy_hour.h"
#include "core/io/records/call_sorter.h"
#include "core/io/records/date_order.h"

#include <algorithm>
#include <iterator>
#include <map>
#include <numeric>
#include <utility>

namespace trunkline::io {
namespace {

Problem lackOfColumns(const RecordLayout& layout) {
    Message titles;
    for (const RecordPart part : layout.columns.missing()) {
        const Message& title = recordPartNames()[static_cast<std::size_t>(part)].title;
        titles = titles.empty() ? title : msg("%1, %2", titles, title);
    }
    return {.code = "missing-column",
            .message = msg("Call records need these columns, which were not found: %1.", titles),
            .place = layout.table.name()};
}

/// The tables to read. A workbook may have other sheets too, and a log that was just rotated is empty.
std::vector<RecordLayout> completeLayouts(const std::vector<RecordFile>& files, const RecordChoices& choices,
                                          const std::stop_token& stop, Problems& notes) {
    std::vector<RecordLayout> complete;
    for (const RecordFile& file : files) {
        std::vector<RecordLayout> layouts = layoutsOf(file, choices, stop);
        if (const RecordLayout* best = likeliestLayout(layouts); best != nullptr && !best->columns.missing().empty())
            throw InputError(Problems{lackOfColumns(*best)});
        for (RecordLayout& layout : layouts) {
            if (layout.columns.missing().empty())
                complete.push_back(std::move(layout));
            else
                notes.push_back({.severity = Severity::Warning,
                                 .code = "no-records",
                                 .message = msg("It holds no call records, and was left out."),
                                 .place = layout.table.name()});
        }
    }
    return complete;
}

Problems notesOnReading(const RecordLayout& layout) {
    using enum RecordPart;
    Problems notes = layout.notes;
    const auto note = [&](Severity severity, const char* code, Message message) {
        notes.push_back(
            {.severity = severity, .code = code, .message = std::move(message), .place = layout.table.name()});
    };
    const RecordColumns& columns = layout.columns;
    if (layout.firstRecord > 1)
        note(Severity::Note, "titles",
             msg("Rows above the header that were taken for titles: %1.", layout.firstRecord - 1));
    if (!columns.has(Result) && !columns.has(Cause))
        note(Severity::Warning, "no-result",
             msg("No column gives the calls' results, so the traffic is what was carried, without what met "
                 "congestion."));
    if (!columns.has(Duration) && !columns.has(Ringing) &&
        !(columns.has(Start) && (columns.has(End) || columns.has(Answer))))
        note(Severity::Warning, "no-ringing",
             msg("The records leave out ringing, so the traffic is a little too low."));
    return notes;
}

class RecordsPass {
public:
    RecordsPass(const Project& project, const RecordChoices& choices, const RunControl& control,
                MeasuredTraffic& measured)
        : choices_(choices), control_(control), measured_(measured), sorter_(project, tally_, measured.notes) {}

    /// The table is the part of the work from `done` to `done + share`.
    void read(const RecordLayout& layout, double done, double share) {
        CallReader reader(layout, choices_);
        RecordRows rows(layout.table);
        for (std::size_t row = 0; row < layout.firstRecord; ++row)
            rows.next();
        bool swallowed = false;
        while (rows.next()) {
            const std::variant<RecordedCall, RecordFault> outcome = reader.read(rows.cells());
            if (const RecordedCall* call = std::get_if<RecordedCall>(&outcome))
                take(*call, layout, rows.line());
            else if (!reader.repeatsHeader(rows.cells()))
                refuse(layout, rows.line(), std::get<RecordFault>(outcome));
            if (rows.spansLines() && !swallowed)
                swallowed = warnOfSwallowedRows(layout, rows);
            if (++rowsRead_ % 1024 == 1)
                report(done + share * rows.fractionRead());
        }
    }

    void finish() {
        judgeHeldDays();
        tally_.finish();
        if (tally_.days().empty())
            throw InputError(whyNoRecords());
        measured_.unmatchedParties = sorter_.unmatchedParties();
        findBusyHour(tally_, sorter_.takeFlows(), measured_);
        measured_.unknownResults.assign(unknownResults_.begin(), unknownResults_.end());
        std::ranges::stable_sort(measured_.unknownResults, {}, [](const auto& result) { return -result.second; });
        if (longCalls_ > 0)
            measured_.notes.push_back({.severity = Severity::Warning,
                                       .code = "long-calls",
                                       .message = msg("This is the first of the calls that last over %1 hours (%2 in "
                                                      "all). They count in full, though they may be stuck circuits.",
                                                      longHours, longCalls_),
                                       .place = firstLongCall_});
    }

private:
    static constexpr int longHours = 12;
    /// A day's first calls are held back until it has more than this, as their date may be a mistake.
    static constexpr std::size_t mostHeld = 20;

    struct HeldCall {
        const RecordLayout* layout = nullptr;
        std::int64_t line = 0;
        double start = 0;
        double seconds = 0;
        std::uint32_t flow = 0;
        bool congested = false;
    };

    static Message placeOf(const RecordLayout& layout, std::int64_t line) {
        return msg("%1, line %2", layout.table.name(), std::to_string(line));
    }

    void report(double fraction) {
        heedStop(control_.stop);
        if (throttle_.isDue())
            control_.report({msg("Records read: %1", rowsRead_), fraction, secondsLeft(clock_.seconds(), fraction)});
    }

    void count(const HeldCall& call) { tally_.addCall(call.flow, call.start, call.seconds, call.congested); }

    void take(const RecordedCall& call, const RecordLayout& layout, std::int64_t line) {
        if (call.result == CallResult::Unknown)
            countUnknownResult(call.resultText);
        if (call.seconds > longHours * 3600 && longCalls_++ == 0)
            firstLongCall_ = placeOf(layout, line);
        const HeldCall held{
            &layout, line, call.start, call.seconds, sorter_.flowOf(call), call.result == CallResult::Congested};
        const auto day = static_cast<int>(call.start / secondsInDay);
        if (tally_.counts(day))
            return count(held);
        std::vector<HeldCall>& calls = held_[day];
        calls.push_back(held);
        if (calls.size() <= mostHeld)
            return;
        for (const HeldCall& each : calls)
            count(each);
        held_.erase(day);
    }

    void countUnknownResult(std::string_view text) {
        constexpr std::size_t mostKept = 1000;
        auto shown = shownResults_.find(text);
        if (shown == shownResults_.end() && shownResults_.size() < mostKept)
            shown = shownResults_.emplace(text, withoutDigits(text)).first;
        ++unknownResults_[shown == shownResults_.end() ? "…" : shown->second];
    }

    void refuse(const RecordLayout& layout, std::int64_t line, RecordFault fault) {
        constexpr std::size_t linesKept = 100;
        const auto [entry, isNew] = unreadableIndex_.try_emplace({&layout, fault}, measured_.unreadable.size());
        if (isNew)
            measured_.unreadable.push_back({layout.table.name(), fault});
        UnreadableRows& rows = measured_.unreadable[entry->second];
        if (++rows.count <= static_cast<std::int64_t>(linesKept))
            rows.firstLines.insert(std::ranges::upper_bound(rows.firstLines, line), line);
    }

    /// Two stray quotation marks in one column make one cell of all that lies between them.
    bool warnOfSwallowedRows(const RecordLayout& layout, const RecordRows& rows) {
        const auto holdsRow = [&](std::string_view cell) {
            return cell.find('\n') != std::string_view::npos &&
                   static_cast<std::size_t>(std::ranges::count(cell, layout.table.delimiter)) + 1 >= layout.width;
        };
        if (std::ranges::none_of(rows.cells(), holdsRow))
            return false;
        measured_.notes.push_back(
            {.severity = Severity::Warning,
             .code = "rows-in-cell",
             .message = msg("A cell in quotation marks seems to hold whole rows, which were not counted."),
             .place = placeOf(layout, rows.line())});
        return true;
    }

    /// One wrong date would be one more day to average over. A few calls that lie months from many are left out.
    void judgeHeldDays() {
        constexpr int longestGapDays = 60;
        std::map<int, std::int64_t> days = tally_.days();
        for (const auto& [day, calls] : held_)
            days[day] = std::ssize(calls);
        std::map<int, std::int64_t> runs; // Of days with no long gap: their calls, by their first day.
        std::int64_t most = 0;
        int last = -longestGapDays;
        for (const auto& [day, calls] : days) {
            std::int64_t& run = day - std::exchange(last, day) > longestGapDays ? runs[day] : runs.rbegin()->second;
            most = std::max(most, run += calls);
        }
        for (const auto& [day, calls] : held_) {
            const std::int64_t run = std::prev(runs.upper_bound(day))->second;
            for (const HeldCall& call : calls)
                if (run <= static_cast<std::int64_t>(mostHeld) && 5 * run < most)
                    refuse(*call.layout, call.line, RecordFault::StrayDate);
                else
                    count(call);
        }
    }

    Problems whyNoRecords() const {
        Problems problems{{Severity::Error, "no-records", msg("No call record could be read.")}};
        for (const UnreadableRows& rows : measured_.unreadable)
            problems.push_back({.code = std::string(keyOf(rows.fault)),
                                .message = msg("%1. Rows like it: %2.", describe(rows.fault), rows.count),
                                .place = msg("%1, line %2", rows.table, std::to_string(rows.firstLines.front()))});
        problems.insert(problems.end(), measured_.notes.begin(), measured_.notes.end());
        return problems;
    }

    const RecordChoices& choices_;
    const RunControl& control_;
    MeasuredTraffic& measured_;
    TrafficTally tally_;
    CallSorter sorter_;
    std::map<int, std::vector<HeldCall>> held_;
    std::map<std::pair<const RecordLayout*, RecordFault>, std::size_t> unreadableIndex_;
    std::map<std::string, std::string, std::less<>> shownResults_;
    std::map<std::string, std::int64_t> unknownResults_;
    std::int64_t rowsRead_ = 0;
    std::int64_t longCalls_ = 0;
    Message firstLongCall_;
    Stopwatch clock_;
    ProgressThrottle throttle_;
};

} // namespace

std::int64_t MeasuredTraffic::unreadableCount() const {
    return std::transform_reduce(unreadable.begin(), unreadable.end(), std::int64_t{0}, std::plus(),
                                 [](const UnreadableRows& rows) { return rows.count; });
}

double MeasuredTraffic::erlangs() const {
    return std::transform_reduce(flows.begin(), flows.end(), 0.0, std::plus(),
                                 [](const MeasuredFlow& flow) { return flow.erlangs; });
}

MeasuredTraffic measureTraffic(const Project& project, const std::vector<RecordFile>& files,
                               const RecordChoices& choices, const RunControl& control) {
    MeasuredTraffic measured;
    std::vector<RecordLayout> layouts = completeLayouts(files, choices, control.stop, measured.notes);
    settleDateOrders(layouts, control);
    double bytes = 0;
    for (const RecordLayout& layout : layouts)
        bytes += static_cast<double>(layout.table.file.size);
    RecordsPass pass(project, choices, control, measured);
    double done = 0;
    for (const RecordLayout& layout : layouts) {
        const double share = static_cast<double>(layout.table.file.size) / bytes;
        std::ranges::move(notesOnReading(layout), std::back_inserter(measured.notes));
        pass.read(layout, std::exchange(done, done + share), share);
    }
    pass.finish();
    std::ranges::stable_sort(measured.notes, {}, &Problem::severity);
    return measured;
}

} // namespace trunkline::io
