#include "core/io/records/date_order.h"

#include "core/base/progress.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <set>

namespace trunkline::io {
namespace {

/// What a table's dates come to in each order.
class DateReadings {
public:
    void add(std::string_view text) {
        // This may go through the whole file, and the time of day is the slower half.
        if (const std::string_view date = text.substr(0, text.find(' ')); std::ranges::count(date, '/') == 2)
            text = date;
        Days days;
        for (std::size_t order = 0; order < orders.size(); ++order) {
            const std::optional<WrittenTime> time = writtenTime(text, orders[order]);
            days[order] = time ? time->day : std::nullopt;
            readable_[order] += days[order] ? 1 : 0;
        }
        if (days[0] == days[1] && days[1] == days[2])
            plain_ += days[0] ? 1 : 0;
        else
            distinct_.insert(days);
    }

    bool seenEnough() const {
        constexpr std::int64_t convincing = 200;
        if (distinct_.empty())
            return plain_ >= convincing;
        return std::abs(readable_[0] - readable_[1]) >= convincing && (readable_[2] == plain_ || distinct_.size() > 3);
    }

    /// Unsettled if day and month read equally well both ways.
    DateOrder order() const {
        const std::size_t better = readable_[1] > readable_[0] ? 1 : 0;
        // 25-03-03 and 25-03-04 are two days in a row, rather than one day in each of two years.
        if (readable_[2] > readable_[better] || (readable_[2] == readable_[better] && years(2) < years(better)))
            return DateOrder::YearFirst;
        return readable_[0] == readable_[1] ? DateOrder::Unsettled : orders[better];
    }

    /// Some date with its day first, and with its month first, where those differ.
    std::optional<std::pair<int, int>> swappable() const {
        for (const auto& [dayFirst, monthFirst, yearFirst] : distinct_)
            if (dayFirst && monthFirst && dayFirst != monthFirst)
                return std::pair{*dayFirst, *monthFirst};
        return std::nullopt;
    }

private:
    static constexpr std::array orders{DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst};
    using Days = std::array<std::optional<int>, orders.size()>;

    std::size_t years(std::size_t order) const {
        std::set<int> seen;
        for (const Days& days : distinct_)
            if (const std::optional<int> day = days[order])
                seen.insert(yearOfDay(*day));
        return seen.size();
    }

    std::array<std::int64_t, orders.size()> readable_{};
    std::int64_t plain_ = 0; ///< Those that are the same in every order.
    std::set<Days> distinct_;
};

DateReadings dateReadingsOf(const RecordLayout& layout, const RunControl& control) {
    using enum RecordPart;
    std::optional<std::size_t> column;
    for (const RecordPart part : {Date, Start, Answer, EndDate, End})
        column = column ? column : layout.columns.of(part);
    DateReadings readings;
    ProgressThrottle throttle;
    for (RecordRows rows(layout.table); column && !readings.seenEnough() && rows.next();) {
        heedStop(control.stop);
        if (*column < rows.cells().size())
            readings.add(trimmed(rows.cells()[*column]));
        if (rows.line() % 4096 == 0 && throttle.isDue())
            control.report({msg("Finding whether the day or the month comes first"), rows.fractionRead()});
    }
    return readings;
}

} // namespace

void settleDateOrders(std::vector<RecordLayout>& layouts, const RunControl& control) {
    std::set<DateOrder> found;
    std::vector<std::pair<RecordLayout*, std::pair<int, int>>> open;
    for (RecordLayout& layout : layouts) {
        if (layout.dateOrder != DateOrder::Unsettled)
            continue;
        const DateReadings readings = dateReadingsOf(layout, control);
        layout.dateOrder = readings.order();
        if (layout.dateOrder != DateOrder::Unsettled)
            found.insert(layout.dateOrder);
        else if (const std::optional<std::pair<int, int>> days = readings.swappable())
            open.emplace_back(&layout, *days);
    }
    for (const auto& [layout, days] : open) {
        if (found.size() != 1)
            throw InputError(Problems{{.code = "ambiguous-dates",
                                       .message = msg("Day and month could be swapped: one date may be %1 or %2.",
                                                      dayText(days.first), dayText(days.second)),
                                       .place = layout->table.name()}});
        layout->dateOrder = *found.begin();
    }
}

} // namespace trunkline::io
