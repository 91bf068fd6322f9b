#include "core/io/records/call_reader.h"

#include "core/io/text/words.h"
#include "core/model/characters.h"

namespace trunkline::io {
namespace {

/// The time must have a day and a time of day.
double secondsSince1970(const WrittenTime& time) {
    return static_cast<double>(time.day.value_or(0)) * secondsInDay + time.seconds.value_or(0);
}

} // namespace

std::string_view keyOf(RecordFault fault) {
    static constexpr auto keys = std::to_array<std::string_view>(
        {"too-few-cells", "too-many-cells", "no-start", "bad-start", "swappable-date", "no-duration", "bad-duration",
         "bad-end", "negative-duration", "too-long", "stray-date"});
    return keys[static_cast<std::size_t>(fault)];
}

Message describe(RecordFault fault) {
    switch (fault) {
    case RecordFault::TooFewCells:
        return msg("The row has too few cells");
    case RecordFault::TooManyCells:
        return msg("The row has more cells than the others");
    case RecordFault::NoStart:
        return msg("The start is blank");
    case RecordFault::BadStart:
        return msg("The start is not a date and time from 1990 to 2099");
    case RecordFault::SwappableDate:
        return msg("Day and month are not in the order of the other rows");
    case RecordFault::NoDuration:
        return msg("The duration is blank");
    case RecordFault::BadDuration:
        return msg("The duration is not a span of time");
    case RecordFault::BadEnd:
        return msg("The end is not a date or time");
    case RecordFault::Negative:
        return msg("The call ends before it starts");
    case RecordFault::TooLong:
        return msg("The call lasts more than %1 hours", longestCallHours);
    case RecordFault::StrayDate:
        return msg("The date is months away from those of the other calls");
    }
    return {};
}

template <typename Meaning>
Meaning CallReader::Memo<Meaning>::of(std::string_view text, const auto& read) {
    constexpr std::size_t mostKept = 50'000;
    if (const auto found = known_.find(text); found != known_.end())
        return found->second;
    const Meaning meaning = read(text);
    if (known_.size() < mostKept && text.size() <= 100)
        known_.emplace(text, meaning);
    return meaning;
}

CallReader::CallReader(const RecordLayout& layout, const RecordChoices& choices) : layout_(layout), choices_(choices) {
    // A spreadsheet's row ends at its last cell that is not blank, and some programs write text that way too.
    for (const RecordPart part : {RecordPart::Start, RecordPart::Duration, RecordPart::Caller, RecordPart::Callee})
        if (const std::optional<std::size_t> column = layout.columns.of(part); column && !layout.table.sheet)
            cellsNeeded_ = std::max(cellsNeeded_, *column + 1);
}

std::string_view CallReader::cell(RecordPart part) const {
    const std::optional<std::size_t> column = layout_.columns.of(part);
    if (!column || *column >= cells_.size())
        return {};
    const std::string_view text = trimmed(cells_[*column]);
    const bool blank = text.size() <= 4 && !text.empty() && !isAsciiDigit(text.front()) && standsForBlank(text);
    return blank ? std::string_view() : text;
}

/// Of two columns, the one that says more is believed. A call that was answered met no congestion, however it ended.
void CallReader::readResult(RecordedCall& call) {
    bool first = true;
    for (const RecordPart part : {RecordPart::Result, RecordPart::Cause}) {
        if (!layout_.columns.has(part))
            continue;
        const std::string_view text = cell(part);
        const CallResult result =
            results_.of(text, [&](std::string_view each) { return callResultOf(each, choices_.congestion); });
        if (first || call.result == CallResult::Unknown ||
            (call.result == CallResult::NotAnswered && result == CallResult::Congested))
            call.result = result;
        if (call.resultText.empty())
            call.resultText = text;
        first = false;
    }
}

/// It has a time of day, and a day if either column gives one.
std::optional<WrittenTime> CallReader::timeIn(RecordPart part, RecordPart date) const {
    const std::string_view text = cell(part);
    std::optional<WrittenTime> time = writtenTime(text, layout_.dateOrder);
    if (layout_.columns.has(RecordPart::Date) || layout_.columns.has(date))
        if (const std::optional<double> seconds = timeOfDayInNumber(text))
            time = WrittenTime{.seconds = seconds};
    if (!time || !time->seconds)
        return std::nullopt;
    if (const std::optional<WrittenTime> day = time->day ? std::nullopt : writtenTime(cell(date), layout_.dateOrder))
        time->day = day->day;
    return time;
}

std::optional<double> CallReader::spanIn(RecordPart part) {
    const auto index = static_cast<std::size_t>(part);
    return spans_[index].of(cell(part),
                            [&](std::string_view text) { return secondsInDuration(text, layout_.spellings[index]); });
}

std::optional<double> CallReader::secondsUntil(const WrittenTime& start, RecordPart part) const {
    std::optional<WrittenTime> end = timeIn(part, RecordPart::EndDate);
    if (!end)
        return std::nullopt;
    if (!end->day || (part == RecordPart::Answer && !end->isNumber && layout_.columns.has(RecordPart::EndDate)))
        end->day = start.day.value_or(0) + (end->seconds < start.seconds ? 1 : 0);
    const int clockChange = start.utcOffset && end->utcOffset ? *end->utcOffset - *start.utcOffset : 0;
    return secondsSince1970(*end) - secondsSince1970(start) - clockChange;
}

/// Ringing holds a circuit too, so the talk time serves only where nothing gives the whole.
std::variant<double, RecordFault> CallReader::durationFrom(const std::optional<WrittenTime>& start, CallResult result) {
    using enum RecordPart;
    if (!cell(Duration).empty()) {
        if (const std::optional<double> seconds = spanIn(Duration))
            return *seconds;
        return RecordFault::BadDuration;
    }
    if (start && !cell(End).empty()) {
        if (const std::optional<double> seconds = secondsUntil(*start, End))
            return *seconds;
        return RecordFault::BadEnd;
    }
    if (cell(Talk).empty() && cell(Ringing).empty() && result != CallResult::NotAnswered)
        return RecordFault::NoDuration;
    const std::optional<double> talk = cell(Talk).empty() ? 0 : spanIn(Talk);
    const std::optional<double> ringing = !cell(Ringing).empty() ? spanIn(Ringing)
                                          : start                ? secondsUntil(*start, Answer).value_or(0)
                                                                 : 0;
    if (!talk || !ringing)
        return RecordFault::BadDuration;
    return *talk < 0 ? *talk : *talk + *ringing;
}

std::variant<RecordedCall, RecordFault> CallReader::read(std::span<const std::string_view> cells) {
    using enum RecordPart;
    cells_ = cells;
    if (cells.size() < cellsNeeded_)
        return RecordFault::TooFewCells;
    // A delimiter in a name has then moved the cells after it. Files without headers gain columns with new releases.
    if (layout_.firstRecord > 0 && !layout_.table.sheet && cells.size() > layout_.width &&
        !trimmed(cells[layout_.width]).empty())
        return RecordFault::TooManyCells;

    RecordedCall call{.caller = cell(Caller),
                      .callee = cell(Callee),
                      .callerTrunk = cell(CallerTrunk),
                      .calleeTrunk = cell(CalleeTrunk)};
    readResult(call);
    const RecordPart timed = layout_.columns.has(Start) ? Start : layout_.columns.has(Answer) ? Answer : End;
    const RecordPart dated = timed == End && layout_.columns.has(EndDate) ? EndDate : Date;
    const std::optional<WrittenTime> time = timeIn(timed, dated);
    if (!time || !time->day) {
        const std::string_view date = cell(layout_.columns.has(dated) ? dated : timed);
        const std::optional<WrittenTime> otherwise = writtenTimeInAnyOrder(date);
        return cell(timed).empty()                                  ? RecordFault::NoStart
               : otherwise && !writtenTime(date, layout_.dateOrder) ? RecordFault::SwappableDate
                                                                    : RecordFault::BadStart;
    }
    if (call.result != CallResult::Congested) {
        const std::variant<double, RecordFault> seconds = durationFrom(timed == End ? std::nullopt : time, call.result);
        if (const RecordFault* fault = std::get_if<RecordFault>(&seconds))
            return *fault;
        call.seconds = std::get<double>(seconds);
    }
    if (call.seconds < 0 || call.seconds > longestCallHours * 3600)
        return call.seconds < 0 ? RecordFault::Negative : RecordFault::TooLong;
    call.start = secondsSince1970(*time) - (timed == End ? call.seconds : 0) +
                 (layout_.utcOffset && time->utcOffset ? *layout_.utcOffset - *time->utcOffset : 0);
    return call;
}

bool CallReader::repeatsHeader(std::span<const std::string_view> cells) const {
    return layout_.firstRecord > 0 && cells.size() > 2 && trimmed(cells[1]) == layout_.header(1) &&
           trimmed(cells[2]) == layout_.header(2) && !(layout_.header(1).empty() && layout_.header(2).empty());
}

} // namespace trunkline::io
