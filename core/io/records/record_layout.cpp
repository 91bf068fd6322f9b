#include "core/io/records/record_layout.h"

#include "core/base/median.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace trunkline::io {
namespace {

bool mayBeHeader(const std::vector<std::string>& row) {
    const auto isWord = [](const std::string& cell) {
        return !cell.empty() && std::ranges::count_if(cell, isAsciiDigit) <= 3 &&
               std::ranges::any_of(cell, isLetterByte);
    };
    const auto isDated = [](const std::string& cell) { return writtenTimeInAnyOrder(cell).has_value(); };
    return std::ranges::count_if(row, isWord) >= 3 && std::ranges::none_of(row, isDated);
}

/// Tries no header, and then each of the first rows as one, as titles may stand above it.
RecordLayout findHeader(const RecordTable& table) {
    constexpr std::size_t rowsSearched = 40;
    RecordLayout layout{table, firstRowsOf(table)};
    const std::span rows(layout.firstRows);
    layout.columns = recordColumnsOf({}, rows);
    for (std::size_t row = 0; row < std::min(rows.size(), rowsSearched); ++row) {
        if (!mayBeHeader(rows[row]))
            continue;
        const RecordColumns columns = recordColumnsOf(rows[row], rows.subspan(row + 1));
        const std::size_t lacking = layout.columns.missing().size();
        if (columns.missing().size() < lacking || (columns.missing().size() == lacking && row == 0)) {
            layout.columns = columns;
            layout.firstRecord = row + 1;
        }
        if (layout.columns.missing().empty())
            break;
    }
    std::map<std::size_t, int> rowsByWidth;
    for (const std::vector<std::string>& row : layout.sample())
        ++rowsByWidth[row.size()];
    if (!rowsByWidth.empty())
        layout.width = std::ranges::max_element(rowsByWidth, {}, [](const auto& each) { return each.second; })->first;
    if (layout.firstRecord > 0)
        layout.width = std::max(layout.width, rows[layout.firstRecord - 1].size());
    return layout;
}

/// Decimal commas or SIP parameters can pass for the delimiter, so the one that gives call records is preferred.
RecordLayout findDelimiterAndHeader(RecordTable table) {
    RecordLayout best = findHeader(table);
    for (const char delimiter : std::string_view(table.sheet ? "" : "\t;,|^~")) {
        if (best.columns.missing().empty() || delimiter == best.table.delimiter)
            continue;
        table.delimiter = delimiter;
        if (RecordLayout other = findHeader(table); other.columns.missing().size() < best.columns.missing().size())
            best = std::move(other);
    }
    return best;
}

/// Where no number shows it, a mark that only the longer numbers have groups thousands.
char decimalMarkAmong(const std::vector<std::string_view>& cells, const Unit* unit) {
    std::map<char, std::size_t> shown;
    std::map<char, std::size_t> present;
    for (const std::string_view cell : cells) {
        ++shown[decimalMarkShownBy(cell)];
        if (const std::size_t mark = cell.find_first_of(".,"); mark != std::string_view::npos)
            ++present[cell[mark]];
    }
    if (shown['.'] != shown[','])
        return shown['.'] > shown[','] ? '.' : ',';
    const char mark = present[','] > present['.'] ? ',' : '.';
    const bool groups = present[mark] > 0 && (2 * present[mark] < cells.size() || (unit != nullptr && unit->size < 1));
    return groups == (mark == '.') ? ',' : '.';
}

class SpellingJudge {
public:
    SpellingJudge(RecordLayout& layout, const RecordChoices& choices) : layout_(layout), choices_(choices) {}

    void judge() {
        for (const RecordPart part : {RecordPart::Duration, RecordPart::Talk, RecordPart::Ringing})
            if (const std::optional<std::size_t> column = layout_.columns.of(part))
                findSpelling(part, *column);
        findTalkTime();
        findClock();
    }

private:
    DurationSpelling& spelling(RecordPart part) { return layout_.spellings[static_cast<std::size_t>(part)]; }

    std::string_view cell(const std::vector<std::string>& row, RecordPart part) const {
        const std::optional<std::size_t> column = layout_.columns.of(part);
        return column && *column < row.size() ? row[*column] : std::string_view();
    }

    /// The median of the part's values, each divided by the time from `since` to the end if that is given.
    std::optional<double> typical(RecordPart part, std::optional<RecordPart> since = {}) {
        std::vector<double> values;
        for (const std::vector<std::string>& row : layout_.sample()) {
            const double seconds = secondsInDuration(cell(row, part), spelling(part)).value_or(0);
            double span = 1;
            if (since) {
                const std::optional<WrittenTime> from = writtenTimeInAnyOrder(cell(row, *since));
                const std::optional<WrittenTime> to = writtenTimeInAnyOrder(cell(row, RecordPart::End));
                span = from && to ? to->seconds.value_or(0) - from->seconds.value_or(0) : 0;
            }
            if (seconds > 0 && span > 0)
                values.push_back(seconds / span);
        }
        return medianOf(std::move(values));
    }

    void findSpelling(RecordPart part, std::size_t column) {
        const std::string_view header = layout_.header(column);
        const std::vector<std::string_view> cells = filledCells(layout_.sample(), column);
        const Unit* unit =
            choices_.durationUnit != nullptr ? choices_.durationUnit : unitInName(header, Quantity::Time);
        if (unit != nullptr && unit->quantity != Quantity::Time)
            unit = unit->symbol == "m" ? findUnit("min") : nullptr;
        if (unit == nullptr && holdsAnyOf(folded(header), "msec millis milis"))
            unit = findUnit("ms");
        spelling(part) = {unit, decimalMarkAmong(cells, unit)};
        if (unit != nullptr || std::ranges::none_of(cells, looksLikeNumber))
            return;
        if (const std::optional<double> ratio = typical(part, RecordPart::Start); ratio && part != RecordPart::Ringing)
            unit = *ratio > 200 ? findUnit("ms") : *ratio > 0.01 && *ratio < 0.03 ? findUnit("min") : nullptr;
        else if (constexpr double unheardOfMedian = 4 * 3600; cells.size() >= 10 && typical(part) > unheardOfMedian)
            unit = findUnit("ms");
        else if (constexpr double secondsOfNoCall = 0.05;
                 cells.size() >= 10 && typical(part).value_or(1) < secondsOfNoCall)
            unit = findUnit("d"); // As a spreadsheet keeps them.
        if (unit == nullptr)
            return;
        spelling(part).unit = unit;
        note(Severity::Warning, "assumed-unit",
             msg("Column %1 gives no unit. By the size of its numbers, they were taken to be in %2.",
                 columnLetters(column), unit->symbol));
    }

    /// Some switches count their "duration" from the answer.
    void findTalkTime() {
        using enum RecordPart;
        const std::optional<std::size_t> column = layout_.columns.of(Duration);
        const auto isChosen = [](const auto& choice) { return choice.second == Duration; };
        if (!column || layout_.columns.has(Talk) || std::ranges::any_of(choices_.columns, isChosen) ||
            typical(Duration, Start).value_or(1) > 0.995 || std::abs(typical(Duration, Answer).value_or(0) - 1) > 0.005)
            return;
        spelling(Talk) = spelling(Duration);
        layout_.columns.set(*column, Talk);
    }

    /// People call by their own clocks, so times stay as they are written when summer time changes the offset. That
    /// happens at weekends: two offsets on a weekday are two zones.
    void findClock() {
        layout_.utcOffset = choices_.utcOffset;
        std::map<int, int> offsetByDay;
        for (const std::vector<std::string>& row : layout_.sample()) {
            const std::optional<WrittenTime> time = writtenTimeInAnyOrder(cell(row, RecordPart::Start));
            if (layout_.utcOffset || !time || !time->day || !time->utcOffset || isWeekend(*time->day))
                continue;
            if (const int first = offsetByDay.emplace(*time->day, *time->utcOffset).first->second;
                first != *time->utcOffset) {
                layout_.utcOffset = first;
                note(Severity::Warning, "several-zones",
                     msg("The times are in several zones, and were all converted to UTC%1.",
                         (first < 0 ? "-" : "+") + clockText(std::abs(first))));
            }
        }
        const auto isUtc = [](const auto& day) { return day.second == 0; };
        if (!layout_.utcOffset && !offsetByDay.empty() && std::ranges::all_of(offsetByDay, isUtc))
            note(Severity::Note, "utc", msg("The times are in UTC, and so is the busy hour."));
    }

    void note(Severity severity, const char* code, Message message) {
        layout_.notes.push_back(
            {.severity = severity, .code = code, .message = std::move(message), .place = layout_.table.name()});
    }

    RecordLayout& layout_;
    const RecordChoices& choices_;
};

} // namespace

std::string_view RecordLayout::header(std::size_t column) const {
    return firstRecord > 0 && column < firstRows[firstRecord - 1].size() ? firstRows[firstRecord - 1][column]
                                                                         : std::string_view();
}

std::optional<std::size_t> RecordLayout::columnNamed(std::string_view name) const {
    const std::string word = folded(name);
    for (std::size_t column = 0; column < width; ++column)
        if (name == std::to_string(column + 1) || (!word.empty() && folded(header(column)) == word))
            return column;
    for (std::size_t column = 0; column < width; ++column)
        if (folded(columnLetters(column)) == word)
            return column;
    return std::nullopt;
}

std::vector<RecordLayout> layoutsOf(const RecordFile& file, const RecordChoices& choices, const std::stop_token& stop) {
    std::vector<RecordLayout> layouts;
    for (RecordTable& table : tablesIn(file, stop)) {
        heedStop(stop);
        RecordLayout& layout = layouts.emplace_back(findDelimiterAndHeader(std::move(table)));
        for (const auto& [name, part] : choices.columns)
            if (const std::optional<std::size_t> column = layout.columnNamed(name))
                layout.columns.set(*column, part);
        layout.dateOrder = choices.dateOrder;
        SpellingJudge(layout, choices).judge();
    }
    return layouts;
}

const RecordLayout* likeliestLayout(const std::vector<RecordLayout>& layouts) {
    if (std::ranges::none_of(layouts, [](const RecordLayout& layout) { return layout.firstRows.size() > 1; }))
        return nullptr;
    return &*std::ranges::min_element(layouts, {},
                                      [](const RecordLayout& each) { return each.columns.missing().size(); });
}

} // namespace trunkline::io
