#include "core/io/records/record_privacy.h"

#include "core/io/records/call_reader.h"
#include "core/io/records/parties.h"
#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

bool holdsMostly(const RecordLayout& layout, std::optional<std::size_t> column, const auto& test) {
    const std::vector<std::string_view> cells = filledCells(layout.sample(), column.value_or(layout.width));
    return 2 * std::ranges::count_if(cells, test) > std::ssize(cells);
}

/// Lists of links and of counters may have a time, two ends and a length too, but not calls' results or numbers.
CallRecords likenessToCalls(const RecordLayout& layout) {
    using enum RecordPart;
    const RecordColumns& columns = layout.columns;
    const auto mostly = [&](RecordPart part, const auto& test) { return holdsMostly(layout, columns.of(part), test); };
    const auto isResult = [](std::string_view cell) { return callResultOf(cell) != CallResult::Unknown; };
    const auto isNumber = [](std::string_view cell) { return std::ranges::count_if(cell, isAsciiDigit) >= 3; };
    const bool ofLengths = folded(layout.header(columns.of(Duration).value_or(layout.width))).starts_with("length");
    const bool results = mostly(Result, isResult);
    const bool numbers = mostly(Caller, isNumber) && mostly(Callee, isNumber);
    if (columns.missing().empty() && (ofLengths ? results && numbers : results || numbers))
        return CallRecords::Yes;

    const bool timed = columns.has(Start) || columns.has(Answer) || columns.has(End);
    for (std::size_t column = 0; column < layout.width; ++column) {
        const std::optional<RecordPart> part = columns.partIn(column);
        if ((part == Caller || part == Callee || (timed && !part)) && holdsMostly(layout, column, holdsTelephoneNumber))
            return CallRecords::Likely;
    }
    return timed && numbers ? CallRecords::Likely : CallRecords::No;
}

/// A telephone number may look like a date, but has neither a colon nor two slashes.
bool isPlainlyTime(const std::string& cell) {
    const std::optional<WrittenTime> time = writtenTimeInAnyOrder(cell);
    return time && (std::ranges::count(cell, ':') > 0 || std::ranges::count(cell, '/') == 2 ||
                    (time->day && cell == dayText(*time->day)));
}

/// Whether the cell is a duration or a result, in a column that is read as one.
bool isDurationOrResult(const RecordLayout& layout, std::size_t column, std::string_view cell) {
    using enum RecordPart;
    const std::optional<RecordPart> part = layout.columns.partIn(column);
    if (!part || holdsTelephoneNumber(cell))
        return false;
    if (part == Result || part == Cause)
        return callResultOf(cell) != CallResult::Unknown && (std::ranges::count_if(cell, isAsciiDigit) <= 3 ||
                                                             cell.starts_with("SIP/2.0") || cell.starts_with("Q.850"));
    return (part == Duration || part == Talk || part == Ringing) &&
           secondsInDuration(cell, layout.spellings[static_cast<std::size_t>(*part)]).value_or(HUGE_VAL) <=
               longestCallHours * 3600;
}

} // namespace

CallRecords holdsCallRecords(const RecordFile& file, const std::stop_token& stop) {
    CallRecords most = CallRecords::No;
    for (const RecordLayout& layout : layoutsOf(file, {}, stop))
        most = std::max(most, likenessToCalls(layout));
    return most;
}

CallRecords holdsCallRecords(const std::vector<std::filesystem::path>& paths, const std::stop_token& stop) {
    CallRecords most = CallRecords::No;
    for (const std::filesystem::path& path : paths) {
        try {
            if (std::error_code absent; most != CallRecords::Yes && std::filesystem::is_regular_file(path, absent))
                most = std::max(most, holdsCallRecords(recordFileAt(path), stop));
        } catch (const InputError&) {
            continue; // The importer says what is wrong with it.
        }
    }
    return most;
}

TextRows previewOf(const RecordLayout& layout) {
    constexpr std::size_t rowsShown = 12;
    const auto rows = layout.sample().first(std::min(layout.sample().size(), rowsShown));
    const auto hasTime = [](const std::string& cell) { return writtenTimeInAnyOrder(cell).has_value(); };
    TextRows preview(rows.size() + 1, std::vector<std::string>(layout.width));
    for (std::size_t column = 0; column < layout.width; ++column) {
        preview.front()[column] = withoutDigits(layout.header(column));
        // An extension may pass for a duration or a code, so the rest of its column and of its row must agree.
        const auto fits = [&](std::string_view cell) { return isDurationOrResult(layout, column, cell); };
        const bool columnFits = holdsMostly(layout, column, fits);
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (column >= rows[row].size())
                continue;
            const std::string& cell = rows[row][column];
            const bool shown =
                isPlainlyTime(cell) || (columnFits && fits(cell) && std::ranges::any_of(rows[row], hasTime));
            preview[row + 1][column] = shown ? cell : withoutDigits(cell);
        }
    }
    return preview;
}

} // namespace trunkline::io
