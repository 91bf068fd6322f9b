#include "core/io/records/written_time.h"

#include "core/io/text/words.h"
#include "core/model/characters.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdint>

namespace trunkline::io {
namespace {

std::chrono::year_month_day calendarDate(int day) {
    return std::chrono::sys_days(std::chrono::days(day));
}

std::optional<int> dayOf(std::int64_t year, std::int64_t month, std::int64_t day) {
    if (year < 1990 || year > 2099 || month > 12 || day > 31)
        return std::nullopt;
    const std::chrono::year_month_day date{std::chrono::year(static_cast<int>(year)),
                                           std::chrono::month(static_cast<unsigned>(month)),
                                           std::chrono::day(static_cast<unsigned>(day))};
    if (!date.ok())
        return std::nullopt;
    return static_cast<int>(std::chrono::sys_days(date).time_since_epoch().count());
}

/// 24:00:00 ends a day, and a leap second is the 60th.
std::optional<double> secondsOf(std::int64_t hours, std::int64_t minutes, std::int64_t seconds) {
    if (minutes > 59 || seconds > 60 || hours > (minutes + seconds == 0 ? 24 : 23))
        return std::nullopt;
    return static_cast<double>(3600 * hours + 60 * minutes + seconds);
}

struct DigitRun {
    std::int64_t value = 0; ///< Of the first 18 digits.
    int length = 0;
};

DigitRun takeDigits(std::string_view& text) {
    DigitRun run;
    for (; !text.empty() && isAsciiDigit(text.front()); text.remove_prefix(1))
        if (++run.length <= 18)
            run.value = 10 * run.value + (text.front() - '0');
    return run;
}

/// Takes one of the marks, if a digit follows it.
bool takeMark(std::string_view& text, std::string_view marks) {
    if (text.size() < 2 || !isAsciiDigit(text[1]) || std::ranges::find(marks, text.front()) == marks.end())
        return false;
    text.remove_prefix(1);
    return true;
}

double takeFraction(std::string_view& text) {
    if (!takeMark(text, ".,"))
        return 0;
    const DigitRun run = takeDigits(text);
    return static_cast<double>(run.value) / std::pow(10.0, std::min(run.length, 18));
}

std::optional<int> takeUtcOffset(std::string_view& text) {
    const int sign = text.starts_with('-') ? -1 : 1;
    takeMark(text, "+-");
    const DigitRun run = takeDigits(text);
    const std::int64_t hours = run.length > 2 ? run.value / 100 : run.value;
    const std::int64_t minutes = run.length > 2 ? run.value % 100 : takeMark(text, ":") ? takeDigits(text).value : 0;
    if (run.length == 0 || hours > 14 || minutes > 59)
        return std::nullopt;
    return sign * static_cast<int>(3600 * hours + 60 * minutes);
}

std::optional<WrittenTime> timeSince1970(double seconds, std::optional<int> utcOffset) {
    seconds = std::round(seconds * 1000) / 1000; // A serial date is seldom exact.
    const auto day = static_cast<int>(std::floor(seconds / secondsInDay));
    if (day < dayOf(1990, 1, 1) || day > dayOf(2099, 12, 31))
        return std::nullopt;
    return WrittenTime{day, seconds - static_cast<double>(day) * secondsInDay, utcOffset, true};
}

/// The number of digits tells what it counts.
std::optional<WrittenTime> timeInNumber(DigitRun whole, double fraction) {
    constexpr double serialOf1970 = 25569;
    const double number = static_cast<double>(whole.value) + fraction;
    switch (whole.length) {
    case 5:
        return timeSince1970((number - serialOf1970) * secondsInDay, std::nullopt);
    case 10:
    case 13:
    case 16:
    case 19:
        return timeSince1970(number / std::pow(10.0, std::min(whole.length, 18) - 10), 0);
    default:
        return std::nullopt;
    }
}

int monthNamed(std::string_view start) {
    static constexpr std::array<std::string_view, 12> english{"jan", "feb", "mar", "apr", "may", "jun",
                                                              "jul", "aug", "sep", "oct", "nov", "dec"};
    static constexpr std::array<std::string_view, 12> portuguese{"jan", "fev", "mar", "abr", "mai", "jun",
                                                                 "jul", "ago", "set", "out", "nov", "dez"};
    for (std::size_t month = 0; month < english.size(); ++month)
        if (start == english[month] || start == portuguese[month])
            return static_cast<int>(month) + 1;
    return 0;
}

/// Takes a text's numbers and words in turn. The time of day may stand before, inside or after the date.
class TimeScanner {
public:
    explicit TimeScanner(std::string_view text) : rest_(text) {}

    std::optional<WrittenTime> read(DateOrder order) {
        while (!rest_.empty()) {
            const char next = rest_.front();
            if (isAsciiDigit(next) ? !takeNumber() : isLetterByte(next) ? !takeWord() : !takeSeparator())
                return std::nullopt;
        }
        if (count_ == 0 && month_ == 0)
            return time_.seconds ? std::optional(time_) : std::nullopt;
        time_.day = hasDate() ? dayIn(order) : std::nullopt;
        return time_.day ? std::optional(time_) : std::nullopt;
    }

private:
    bool hasDate() const { return count_ == (month_ == 0 ? 3 : 2); }

    bool takeSeparator() {
        if (afterClock_ && (rest_.front() == '+' || rest_.front() == '-') && rest_.size() > 1 &&
            isAsciiDigit(rest_[1])) {
            time_.utcOffset = takeUtcOffset(rest_);
            return time_.utcOffset.has_value();
        }
        if (rest_.front() == '[' && afterClock_) // The name of a zone, after its offset.
            rest_ = rest_.substr(rest_.size() - 1);
        const char mark = rest_.front();
        rest_.remove_prefix(1);
        return mark == '-' || mark == ' ' || mark == '/' ||
               std::string_view(".,:_'*()[]").find(mark) != std::string_view::npos;
    }

    bool takeNumber() {
        DigitRun run = takeDigits(rest_);
        afterClock_ = false;
        if (count_ == 0 && month_ == 0 && (run.length == 8 || run.length == 12 || run.length == 14)) {
            const std::int64_t clock = run.length == 8 ? 1 : run.length == 12 ? 10'000 : 1'000'000;
            const std::int64_t date = run.value / clock;
            parts_ = {DigitRun{date / 10'000, 4}, DigitRun{date / 100 % 100, 2}, DigitRun{date % 100, 2}};
            count_ = 3;
            return run.length == 8 || takeClock({run.value % clock, run.length - 8});
        }
        if (!time_.seconds && (hasDate() || (run.length <= 2 && (rest_.starts_with(':') || rest_.starts_with('h')))))
            return takeClock(run);
        if (count_ == 3 || run.length > 4)
            return false;
        parts_[count_++] = run;
        return true;
    }

    bool takeClock(DigitRun first) {
        if (first.length == 4 || first.length == 6) {
            const std::int64_t digits = first.length == 4 ? 100 * first.value : first.value;
            time_.seconds = secondsOf(digits / 10'000, digits / 100 % 100, digits % 100);
        } else if (const std::string_view mark = rest_.substr(0, 1); first.length <= 2 && takeMark(rest_, ":.h-")) {
            const DigitRun minutes = takeDigits(rest_);
            const DigitRun seconds = takeMark(rest_, mark == "h" ? "m:" : mark) ? takeDigits(rest_) : DigitRun();
            time_.seconds = secondsOf(first.value, minutes.value, seconds.value);
        }
        if (time_.seconds)
            *time_.seconds += takeFraction(rest_);
        afterClock_ = true;
        return time_.seconds.has_value();
    }

    bool takeWord() {
        const auto length = static_cast<std::size_t>(std::ranges::find_if_not(rest_, isLetterByte) - rest_.begin());
        const std::string_view written = rest_.substr(0, length);
        rest_.remove_prefix(length);
        if (written == "T")
            return true;
        const std::string word = folded(written);
        const std::string_view start = std::string_view(word).substr(0, 3);
        if (afterClock_ && isOneOf(word, {"z", "utc", "gmt"})) {
            time_.utcOffset = time_.utcOffset.value_or(0);
        } else if (afterClock_ && time_.seconds && isOneOf(word, {"am", "pm", "a", "p"})) {
            if (*time_.seconds < 13 * 3600)
                time_.seconds = std::fmod(*time_.seconds, 12 * 3600) + (word.front() == 'p' ? 12 * 3600 : 0);
        } else if (const int month = month_ == 0 && count_ < 3 ? monthNamed(start) : 0; month != 0) {
            month_ = month;
        } else { // The name of a zone, a day of the week, or a small word.
            return (afterClock_ && word.size() <= 5) ||
                   isOneOf(start,
                           {"mon", "tue", "wed", "thu", "fri", "sat", "sun", "seg", "ter", "qua", "qui", "sex", "sab",
                            "dom", "fei", "st",  "nd",  "rd",  "th",  "of",  "at",  "de",  "as",  "o",   ""});
        }
        return true;
    }

    std::optional<int> dayIn(DateOrder order) const {
        const auto year = [](DigitRun run) {
            return run.length == 2 ? run.value + (run.value < 70 ? 2000 : 1900) : run.value;
        };
        const auto& [first, second, third] = parts_;
        if (month_ != 0)
            return first.length == 4 ? dayOf(first.value, month_, second.value)
                                     : dayOf(year(second), month_, first.value);
        if (first.length == 4 || order == DateOrder::YearFirst)
            return dayOf(year(first), second.value, third.value);
        if (order == DateOrder::DayFirst)
            return dayOf(year(third), second.value, first.value);
        if (order == DateOrder::MonthFirst)
            return dayOf(year(third), first.value, second.value);
        if (first.value <= 12 && second.value <= 12 && first.value != second.value)
            return std::nullopt;
        return dayIn(first.value > 12 ? DateOrder::DayFirst : DateOrder::MonthFirst);
    }

    std::string_view rest_;
    WrittenTime time_;
    std::array<DigitRun, 3> parts_;
    std::size_t count_ = 0;
    int month_ = 0; ///< If it is given by name.
    bool afterClock_ = false;
};

std::string twoDigits(unsigned number) {
    return (number < 10 ? "0" : "") + std::to_string(number);
}

} // namespace

std::optional<WrittenTime> writtenTime(std::string_view text, DateOrder order) {
    if (text.empty() || text.size() > 80)
        return std::nullopt;
    std::string_view rest = text;
    const DigitRun whole = takeDigits(rest);
    const double fraction = whole.length > 4 ? takeFraction(rest) : 0;
    if (rest.empty())
        if (const std::optional<WrittenTime> time = timeInNumber(whole, fraction))
            return time;
    std::optional<WrittenTime> time = TimeScanner(text).read(order);
    if (time)
        time->isNumber = rest.empty();
    return time;
}

std::optional<WrittenTime> writtenTimeInAnyOrder(std::string_view text) {
    for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst, DateOrder::YearFirst})
        if (const std::optional<WrittenTime> time = writtenTime(text, order))
            return time;
    return std::nullopt;
}

std::optional<double> timeOfDayInNumber(std::string_view text) {
    const DigitRun run = takeDigits(text);
    if (run.length == 1 && run.value == 0) {
        const double fraction = takeFraction(text);
        return text.empty() ? std::optional(std::round(fraction * secondsInDay * 1000) / 1000) : std::nullopt;
    }
    if (run.length < 3 || run.length > 6 || !text.empty())
        return std::nullopt;
    const std::int64_t digits = run.length <= 4 ? 100 * run.value : run.value;
    return secondsOf(digits / 10'000, digits / 100 % 100, digits % 100);
}

std::optional<int> utcOffsetIn(std::string_view text) {
    const std::optional<int> offset = takeUtcOffset(text);
    return text.empty() ? offset : std::nullopt;
}

bool isWeekend(int day) {
    return std::chrono::weekday(std::chrono::sys_days(std::chrono::days(day))).iso_encoding() > 5;
}

int yearOfDay(int day) {
    return static_cast<int>(calendarDate(day).year());
}

std::string dayText(int day) {
    const std::chrono::year_month_day date = calendarDate(day);
    return std::to_string(yearOfDay(day)) + "-" + twoDigits(static_cast<unsigned>(date.month())) + "-" +
           twoDigits(static_cast<unsigned>(date.day()));
}

std::string clockText(int secondsFromMidnight) {
    const auto minutes = static_cast<unsigned>(secondsFromMidnight / 60);
    return twoDigits(minutes / 60 % 24) + ":" + twoDigits(minutes % 60);
}

} // namespace trunkline::io
