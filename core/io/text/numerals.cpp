#include "core/io/text/numerals.h"

#include "core/base/unicode.h"

#include <utf8proc.h>

#include <array>

namespace trunkline::io {
namespace {

/// Unicode encodes every script's digits as a run from 0 to 9, and some runs follow each other.
char asciiDigit(utf8proc_int32_t digit) {
    utf8proc_int32_t first = digit;
    while (utf8proc_category(first - 1) == UTF8PROC_CATEGORY_ND)
        --first;
    return static_cast<char>('0' + (digit - first) % 10);
}

/// The signs that the Unicode locale data (CLDR) use, each with its ASCII form.
constexpr std::array<std::pair<std::string_view, char>, 15> localSigns{{
    {"\u2212", '-'},       // Minus sign
    {"\u2013", '-'},       // En dash
    {"\u066A", '%'},       // Arabic
    {"\uFF05", '%'},       // Full width
    {"\uFF0D", '-'},       // Full width
    {"\uFF0E", '.'},       // Full width
    {"\uFF0C", ','},       // Full width
    {"\u066C", ' '},       // Arabic thousands mark
    {"\u2E41", ' '},       // Adlam thousands mark
    {"\u2019", ' '},       // Swiss thousands mark
    {"\u00D710^", 'e'},    // Persian and Swedish
    {"\u00B710^", 'e'},    // Sami
    {"\u0627\u0633", 'e'}, // Arabic
    {"\u0623\u0633", 'e'}, // Arabic, with its hamza
    {"\u0415", 'e'},       // Ukrainian
}};

} // namespace

std::string withAsciiNumerals(std::string_view text) {
    if (isAscii(text))
        return std::string(text);
    std::string ascii;
    while (!text.empty()) {
        const char32_t code = takeCharacter(text);
        const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
        if (category == UTF8PROC_CATEGORY_ND)
            ascii += asciiDigit(static_cast<utf8proc_int32_t>(code));
        else if (category == UTF8PROC_CATEGORY_ZS)
            ascii += ' ';
        else if (category != UTF8PROC_CATEGORY_CF)
            appendUtf8(ascii, code);
    }
    for (const auto& [sign, plain] : localSigns)
        for (std::size_t at = ascii.find(sign); at != std::string::npos; at = ascii.find(sign, at))
            ascii.replace(at, sign.size(), 1, plain);
    return ascii;
}

} // namespace trunkline::io
