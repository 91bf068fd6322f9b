#include "core/io/text/degrees_text.h"

#include "core/io/text/number_text.h"
#include "core/io/text/numerals.h"
#include "core/io/text/words.h"
#include "core/model/rounding.h"

#include <cmath>

namespace trunkline::io {
namespace {

/// Takes a hemisphere from either end, and returns its letter, or 0.
char takeHemisphere(std::string_view& text) {
    // In "38d42m30s" the last letter is seconds.
    const bool lettered = text.find('m') != std::string_view::npos;
    const std::string_view letters = lettered ? "NSEW" : "NSEWnsew";
    const bool first = letters.find(text.front()) != std::string_view::npos;
    if (!first && letters.find(text.back()) == std::string_view::npos)
        return 0;
    const char letter = first ? text.front() : text.back();
    text = trimmed(text.substr(first ? 1 : 0, text.size() - 1));
    return letter >= 'a' ? static_cast<char>(letter - 'a' + 'A') : letter;
}

/// Degrees, minutes and seconds without a sign.
std::optional<double> sexagesimal(std::string text) {
    for (const std::string_view mark : {"°", "º", "˚", "′", "″", "’", "”", "´", "'", "\"", ":", "d", "m", "s"})
        for (std::size_t at = text.find(mark); at != std::string::npos; at = text.find(mark))
            text.replace(at, mark.size(), " ");
    std::ranges::replace(text, ',', '.');
    double degrees = 0;
    double size = 1;
    for (std::string_view rest = trimmed(text); !rest.empty(); size *= 60) {
        const std::string_view digits = rest.substr(0, rest.find(' '));
        rest = trimmed(rest.substr(digits.size()));
        const std::optional<double> part = plainNumber(digits);
        if (!part || digits.find_first_not_of("0123456789.") != std::string_view::npos || size > 3600 ||
            (size > 1 && *part > 60) || (!rest.empty() && *part != std::floor(*part)))
            return std::nullopt;
        degrees += *part / size;
    }
    return size == 1 ? std::nullopt : std::optional(size == 60 ? degrees : toTwelveDigits(degrees));
}

} // namespace

double typedDegrees(std::string_view text, bool latitude) {
    // Coordinates often have three decimals, and never thousands separators.
    if (looksLikeNumber(text) && text.find(' ') == std::string_view::npos)
        return typedNumber(text, text.find('.') == std::string_view::npos ? "," : ".");
    std::string spaced(trimmed(text.substr(0, 100)));
    std::ranges::replace(spaced, '\'', ':'); // Or it would pass for a thousands separator.
    const std::string ascii = withAsciiNumerals(spaced);
    std::string_view rest = trimmed(ascii);
    const char hemisphere = rest.empty() ? '\0' : takeHemisphere(rest);
    const bool minus = rest.starts_with('-');
    const bool negative = hemisphere == 'S' || hemisphere == 'W';
    rest.remove_prefix(minus || rest.starts_with('+') ? 1 : 0);
    const std::optional<double> degrees = sexagesimal(std::string(rest));
    if (!degrees || (minus && hemisphere != 0 && !negative))
        throw BadText(msg("“%1” is not in degrees, as “%2” and “%3” are.", excerpt(text), latitude ? "38.7" : "-9.14",
                          latitude ? "38°42′30″N" : "9°08′20″W"));
    if (hemisphere != 0 && latitude != (hemisphere == 'N' || hemisphere == 'S'))
        throw BadText(msg("“%1” is the other coordinate. Are latitude and longitude swapped?", excerpt(text)));
    return minus || negative ? -*degrees : *degrees;
}

} // namespace trunkline::io
