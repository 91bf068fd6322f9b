#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Dates and times as switches, databases and spreadsheets write them.
namespace trunkline::io {

inline constexpr int secondsInDay = 24 * 3600;

/// How to read a date such as 03/04/05. `Unsettled` takes only those that cannot be mistaken.
enum class DateOrder { Unsettled, DayFirst, MonthFirst, YearFirst };

/// A date, a time of day, or both.
struct WrittenTime {
    std::optional<int> day;        ///< From 1 January 1970.
    std::optional<double> seconds; ///< From midnight.
    std::optional<int> utcOffset;  ///< In seconds. A count of seconds since 1970 is in UTC.
    bool isNumber = false;         ///< It is written as one number, which might be anything else.
};

/// Reads ISO 8601, dates with slashes, dots or English or Portuguese month names, 12-hour clocks, seconds or their
/// fractions since 1970, and spreadsheets' serial dates. Empty for other text, and for a year outside 1990 to 2099.
std::optional<WrittenTime> writtenTime(std::string_view text, DateOrder order);

/// The same in whichever order gives a date.
std::optional<WrittenTime> writtenTimeInAnyOrder(std::string_view text);

/// The seconds from midnight in a number that is known to be a time of day: 101500, 1015, or a fraction of a day.
std::optional<double> timeOfDayInNumber(std::string_view text);

/// "+01:00", "-0330" or "2", in seconds.
std::optional<int> utcOffsetIn(std::string_view text);

bool isWeekend(int day);
int yearOfDay(int day);
/// "2025-03-03".
std::string dayText(int day);
/// "10:15".
std::string clockText(int secondsFromMidnight);

} // namespace trunkline::io
