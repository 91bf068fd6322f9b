#include "core/model/message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace trunkline {
namespace {

template <typename... Format>
std::string digitsOf(double value, Format... format) {
    std::array<char, 400> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format...).ptr};
}

/// "1.5e-07" becomes "1.5e-7".
std::string withShortExponent(std::string digits) {
    const auto e = digits.find('e');
    if (e == std::string::npos)
        return digits;
    return digits.substr(0, e + 1) + std::to_string(std::stoi(digits.substr(e + 1)));
}

/// The last digit is in the place of the margin's first, or of its second if the first is 1 or 2.
int supportedDigits(double value, double margin) {
    constexpr double most = 4;
    if (!(margin > 0))
        return most;
    const double lastPlace = std::floor(std::log10(margin / 3));
    return static_cast<int>(std::clamp(std::floor(std::log10(std::abs(value))) - lastPlace + 1, 1.0, most));
}

std::string significantDigits(double value, double margin = 0) {
    if (value == 0)
        return "0";
    const int digits = supportedDigits(value, margin);
    const std::string scientific = digitsOf(value, std::chars_format::scientific, digits - 1);
    const int exponent = std::stoi(scientific.substr(scientific.find('e') + 1));
    if (exponent < -4 || exponent >= 12)
        return withShortExponent(scientific);
    const bool whole = std::abs(value - std::round(value)) < 1e-12 * std::abs(value);
    if (margin > 0)
        std::from_chars(scientific.data(), scientific.data() + scientific.size(), value);
    return digitsOf(value, std::chars_format::fixed, whole ? 0 : std::max(0, digits - 1 - exponent));
}

std::string nearOneDigits(double fraction) {
    const double gap = 100 * (1 - fraction);
    if (gap <= 0 || gap >= 50)
        return significantDigits(100 * fraction);
    const int decimals = std::clamp(2 - static_cast<int>(std::floor(std::log10(gap))), 0, 13);
    std::string digits = digitsOf(100 * fraction, std::chars_format::fixed, decimals);
    if (decimals > 0) {
        digits.erase(digits.find_last_not_of('0') + 1);
        if (digits.back() == '.')
            digits.pop_back();
    }
    return digits;
}

std::string exactDigits(double value) {
    const bool ordinary = value == 0 || (std::abs(value) >= 1e-4 && std::abs(value) < 1e15);
    return ordinary ? digitsOf(value, std::chars_format::fixed) : withShortExponent(digitsOf(value));
}

std::string localised(std::string digits, const Language& language, bool grouped) {
    const std::size_t start = digits.starts_with('-') ? 1 : 0;
    std::size_t end = std::min(digits.find_first_of(".e"), digits.size());
    if (end < digits.size() && digits[end] == '.')
        digits.replace(end, 1, language.decimalMark);
    for (; grouped && end > start + 3; end -= 3)
        digits.insert(end - 3, language.groupMark);
    return digits;
}

/// A percentage never has an exponent: a small one has two digits, and a tiny one is only said to be tiny.
std::string percentDigits(double value, double margin, const Language& language) {
    constexpr double least = 1e-6;
    const double size = std::abs(value);
    std::string digits = significantDigits(value, margin);
    if (size > 0 && size < least)
        return (value > 0 ? "< " : "> -") + localised(digitsOf(least, std::chars_format::fixed), language, false);
    if (size > 0 && size < 1e-4) {
        const int decimals =
            std::min(supportedDigits(value, margin), 2) - 1 - static_cast<int>(std::floor(std::log10(size)));
        digits = digitsOf(value, std::chars_format::fixed, decimals);
    }
    return localised(digits, language, false);
}

} // namespace

std::string formatNumber(Number number, const Language& language) {
    const double value = number.value + 0.0; // Turns -0 into 0.
    if (std::isnan(value))
        return msg("not a number").render(language);
    if (std::isinf(value))
        return value > 0 ? "∞" : "-∞";
    switch (number.format) {
    case NumberFormat::Integer:
        return localised(digitsOf(std::round(value) + 0.0, std::chars_format::fixed, 0), language, true);
    case NumberFormat::Percent: // Not grouped, since "1,234%" is read back as 1.234%.
        return percentDigits(100 * value, 100 * number.margin, language) + "%";
    case NumberFormat::NearOne:
        return localised(nearOneDigits(value), language, false) + "%";
    case NumberFormat::Exact:
        return localised(exactDigits(value), language, false);
    case NumberFormat::Significant:
        break;
    }
    return localised(significantDigits(value, number.margin), language, true);
}

Message::Message() = default;
Message::Message(const char* pattern) : pattern_(pattern) {}
Message::Message(const Message&) = default;
Message::Message(Message&&) noexcept = default;
Message& Message::operator=(const Message&) = default;
Message& Message::operator=(Message&&) noexcept = default;
Message::~Message() = default;

void Message::add(std::string_view text) {
    arguments_.emplace_back(std::string(text));
}

void Message::add(const Message& message) {
    arguments_.emplace_back(message);
}

void Message::add(Number number) {
    arguments_.emplace_back(number);
}

std::string Message::render(const Language& language) const {
    const std::string pattern = language.translate && !empty() ? language.translate(pattern_) : pattern_;
    std::string text;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto index = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] != '%' || index >= std::min<std::size_t>(arguments_.size(), 9)) {
            text += pattern[at];
            continue;
        }
        ++at;
        if (const auto* words = std::get_if<std::string>(&arguments_[index]))
            text += *words;
        else if (const auto* number = std::get_if<Number>(&arguments_[index]))
            text += formatNumber(*number, language);
        else
            text += std::get<Message>(arguments_[index]).render(language);
    }
    return text;
}

Message verbatim(std::string_view text) {
    Message message(text.empty() ? "" : "%1");
    message.add(text);
    return message;
}

Message verbatim(Number number) {
    Message message("%1");
    message.add(number);
    return message;
}

Message listOf(const std::vector<std::string>& names, std::size_t most) {
    if (names.size() < 2)
        return names.empty() ? Message() : verbatim(names.front());
    const bool cut = names.size() > most;
    const std::size_t leading = cut ? most : names.size() - 1;
    std::string text;
    for (std::size_t i = 0; i < leading; ++i)
        text += (i > 0 ? ", " : "") + names[i];
    return cut ? msg("%1 and %2 more", text, names.size() - most) : msg("%1 and %2", text, names.back());
}

} // namespace trunkline
