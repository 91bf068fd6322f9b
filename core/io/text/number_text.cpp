#include "core/io/text/number_text.h"

#include "core/io/text/numerals.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace trunkline::io {
namespace {

/// A typed number taken apart. In `digits`, any separator that can only group thousands is a space.
struct Numeral {
    bool negative = false;
    std::string digits;
    int exponent = 0;
    bool pointIsDecimal = false; ///< The point in `digits` stands for a mark that never groups thousands.
};

bool takePrefix(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
    const auto* found = std::ranges::find_if(prefixes, [&](auto prefix) { return text.starts_with(prefix); });
    if (found != prefixes.end())
        text.remove_prefix(found->size());
    return found != prefixes.end();
}

bool takeSuffix(std::string_view& text, std::string_view suffix) {
    const bool found = text.ends_with(suffix);
    if (found)
        text = trimmed(text.substr(0, text.size() - suffix.size()));
    return found;
}

void dropCurrency(std::string_view& text) {
    for (const std::string_view sign : {"R$", "US$", "$", "€", "£", "¥"}) {
        if (takePrefix(text, {sign}) || takeSuffix(text, sign))
            break;
    }
    text = trimmed(text);
}

std::optional<Numeral> numeralOf(std::string_view typed) {
    typed = trimmed(typed);
    if (typed.size() > 2000)
        return std::nullopt;
    const std::string ascii = withAsciiNumerals(typed);
    std::string_view text = trimmed(ascii);
    if (text.empty() || text.size() > 400)
        return std::nullopt;
    Numeral numeral;
    takePrefix(text, {"'"}); // How a spreadsheet is told to keep digits as text.
    numeral.exponent = takeSuffix(text, "%") || takePrefix(text, {"%"}) ? -2 : 0; // Turkish puts it first.
    dropCurrency(text);
    numeral.negative = takePrefix(text, {"-"});
    if (!numeral.negative)
        takePrefix(text, {"+"});
    dropCurrency(text);
    while (!text.empty() && text.front() != 'e' && text.front() != 'E') {
        if (takePrefix(text, {arabicDecimalMark})) {
            numeral.digits += '.';
            numeral.pointIsDecimal = true;
        } else {
            numeral.digits += text.front() == '\'' ? ' ' : text.front();
            text.remove_prefix(1);
        }
    }
    if (numeral.digits.find_first_not_of("0123456789., ") != std::string::npos)
        return std::nullopt;
    if (takePrefix(text, {"e+", "E+", "e", "E"})) {
        short power = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), power);
        if (error != std::errc() || end != text.data() + text.size())
            return std::nullopt;
        numeral.exponent += power;
    }
    return numeral;
}

/// One to three digits, then groups of three, or of two before the last as in India.
bool isWellGrouped(std::string_view whole) {
    const std::size_t first = whole.find_first_of("., ");
    if (first == std::string_view::npos)
        return true;
    if (first == 0 || first > 3 || whole.front() == '0')
        return false;
    const char separator = whole[first];
    for (std::size_t at = first; at < whole.size();) {
        const std::size_t next = std::min(whole.find_first_of("., ", at + 1), whole.size());
        const bool indian = next - at == 3 && next < whole.size() && separator == ',' && first < 3;
        if (whole[at] != separator || (next - at != 4 && !indian))
            return false;
        at = next;
    }
    return true;
}

std::optional<double> readWithMark(const Numeral& numeral, char mark) {
    const std::string_view digits = numeral.digits;
    const std::size_t point = std::min(digits.find(mark), digits.size());
    const std::string_view fraction = digits.substr(std::min(point + 1, digits.size()));
    if (fraction.find_first_of("., ") != std::string_view::npos || !isWellGrouped(digits.substr(0, point)))
        return std::nullopt;
    std::string plain = numeral.negative ? "-" : "";
    std::ranges::copy_if(digits.substr(0, point), std::back_inserter(plain), [](char digit) { return digit >= '0'; });
    // The percentage goes into the exponent, as dividing would round a second time.
    return plainNumber(plain.append(".").append(fraction).append("e").append(std::to_string(numeral.exponent)));
}

/// What the text means with a decimal point, and with a decimal comma.
std::pair<std::optional<double>, std::optional<double>> readingsOf(std::string_view text) {
    const std::optional<Numeral> numeral = numeralOf(text);
    if (!numeral)
        return {};
    const std::optional<double> withPoint = readWithMark(*numeral, '.');
    const std::optional<double> withComma = numeral->pointIsDecimal ? std::nullopt : readWithMark(*numeral, ',');
    if (withPoint && withComma && numeral->exponent != 0) { // Nobody groups thousands before an exponent or a "%".
        if (numeral->digits.find('.') != std::string::npos)
            return {withPoint, std::nullopt};
        if (numeral->digits.find(',') != std::string::npos)
            return {std::nullopt, withComma};
    }
    return {withPoint, withComma};
}

} // namespace

std::optional<double> plainNumber(std::string_view text) {
    text = trimmed(text);
    takePrefix(text, {"+"});
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

std::optional<double> ungroupedNumber(std::string_view text) {
    std::string withPoint(text);
    std::ranges::replace(withPoint, ',', '.');
    return plainNumber(withPoint);
}

double typedNumber(std::string_view text, std::string_view decimalMark) {
    const auto [withPoint, withComma] = readingsOf(text);
    if (!withPoint && !withComma)
        throw BadText(msg("“%1” is not a number.", excerpt(trimmed(text))));
    if (!withPoint || !withComma || withPoint == withComma)
        return withPoint ? *withPoint : *withComma;
    if (decimalMark.empty())
        throw BadText(msg("“%1” could mean %2 or %3. Say which decimal mark the file uses.", trimmed(text),
                          Number{*withPoint, NumberFormat::Exact}, Number{*withComma, NumberFormat::Exact}));
    return decimalMark == "," ? *withComma : *withPoint;
}

std::string_view withoutUnit(std::string_view text, std::string_view unit) {
    if (text.size() > unit.size() && text.ends_with(unit))
        text.remove_suffix(unit.size());
    return text;
}

char decimalMarkShownBy(std::string_view text) {
    if (text.find_first_of(".,") == std::string_view::npos)
        return 0;
    const auto [withPoint, withComma] = readingsOf(text);
    if (withPoint.has_value() == withComma.has_value())
        return 0;
    return withPoint ? '.' : ',';
}

bool looksLikeNumber(std::string_view text) {
    const auto [withPoint, withComma] = readingsOf(text);
    return withPoint || withComma;
}

} // namespace trunkline::io
