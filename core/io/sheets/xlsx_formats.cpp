#include "core/io/sheets/xlsx_formats.h"

namespace trunkline::io {

CellFormat formatOfCode(std::string_view code) {
    using enum SheetCell::Type;
    std::string tokens; // Of the first section, in lower case, without its literal text, colours and conditions.
    bool elapsed = false;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t end = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            elapsed = elapsed || (code[at] == '[' && end > at + 1 && code.find_first_not_of("hmsHMS", at + 1) == end);
            at = end;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            ++at;
        } else {
            tokens += code[at] >= 'A' && code[at] <= 'Z' ? static_cast<char>(code[at] - 'A' + 'a') : code[at];
        }
    }
    const auto has = [&](std::string_view part) { return tokens.find(part) != std::string::npos; };
    if (elapsed)
        return {Duration};
    if (has("%"))
        return {Percent};
    // A zero is a digit's place, but for the fraction of a second.
    if (has("general") || has("standard") ||
        (tokens.find_first_of("0#?") != std::string::npos && !has("s.0") && !has("s,0")))
        return {Number};
    const bool clock = has("h") || has("s");
    // "d hh:mm" is the usual way to show a span of days.
    if (has("y") || has("mmm") || has("ddd") || (has("d") && clock && tokens.find('m') < tokens.find('h')))
        return {Date};
    if (clock)
        return {Duration, true};
    return {tokens.find_first_of("dmegb") != std::string::npos || has("aaa") ? Date : Number};
}

CellFormat builtInFormat(unsigned id) {
    using enum SheetCell::Type;
    const auto within = [&](unsigned first, unsigned last) { return id >= first && id <= last; };
    if (within(9, 10) || within(67, 68))
        return {Percent};
    if (id == 46 || id == 79)
        return {Duration};
    if (within(18, 21) || within(32, 33) || within(45, 47) || within(75, 76) || within(78, 80))
        return {Duration, true};
    // From 27 they are those of Chinese, Japanese, Korean and Thai.
    return {within(14, 22) || within(27, 36) || within(50, 58) || within(71, 81) ? Date : Number};
}

SheetCell::Type typeOfNumber(double number, CellFormat format) {
    constexpr double daysOfAnyDate = 1000;
    return format.timeOfDay && number > daysOfAnyDate ? SheetCell::Type::Date : format.type;
}

} // namespace trunkline::io
