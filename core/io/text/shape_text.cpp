#include "core/io/text/shape_text.h"

#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace trunkline::io {
namespace {

/// Takes from `text` its next run of characters that are no separators. Empty at the end.
std::string_view takeRun(std::string_view& text, std::string_view separators) {
    text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
    const std::string_view run = text.substr(0, text.find_first_of(separators));
    text.remove_prefix(run.size());
    return run;
}

} // namespace

std::string shapeText(const Numbers& shape) {
    std::string text;
    std::array<char, 32> digits{};
    for (std::size_t at = 0; at < shape.size(); ++at) {
        text += at == 0 ? "" : at % 2 == 0 ? "; " : " ";
        text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), shape[at]).ptr);
    }
    return text;
}

Numbers shapeFromText(std::string_view typed) {
    const std::string ascii = withAsciiNumerals(typed);
    std::string_view text = ascii;
    const std::size_t opening = text.find('(');
    const bool wkt = opening != std::string_view::npos && folded(text.substr(0, opening)) == "linestring";
    const bool json = text.starts_with('[');
    if (wkt)
        text.remove_prefix(opening);
    const std::string_view betweenPoints = wkt ? "()," : json ? "[]" : ";\n";
    const std::string_view betweenNumbers = json ? ", \t\r\n" : " \t\r\n";
    Numbers numbers;
    while (!text.empty()) {
        const std::string_view point = takeRun(text, betweenPoints);
        std::string_view rest = point;
        const std::string_view first = takeRun(rest, betweenNumbers);
        if (first.empty())
            continue;
        const std::optional<double> x = ungroupedNumber(first);
        const std::optional<double> y = ungroupedNumber(takeRun(rest, betweenNumbers));
        if (!x || !y || !takeRun(rest, betweenNumbers).empty())
            throw BadText(msg("“%1” is not of the form “%2”.", excerpt(trimmed(point)), "36.8 -1.3; 36.9 -1.4"));
        numbers.insert(numbers.end(), {*x, *y});
    }
    return numbers;
}

} // namespace trunkline::io
