#include "core/io/text/code_pages.h"

#include "core/base/unicode.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"

#include <iconv.h>
#include <utf8proc.h>

#include <cerrno>
#include <cstdint>

namespace trunkline::io {
namespace {

enum class Letter { None, Plain, Accented, OtherScript, Symbol };

Letter letterOf(char32_t code) {
    if (code < 0x80)
        return (code | 0x20) >= 'a' && (code | 0x20) <= 'z' ? Letter::Plain : Letter::None;
    // These stand next to letters in any language.
    if (std::u32string_view(U"\u00A0°ºª´·«»¿¡‘’“”„–—…€®™×").find(code) != std::u32string_view::npos)
        return Letter::None;
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(code));
    if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LO)
        return Letter::Symbol;
    return code < 0x250 ? Letter::Accented : Letter::OtherScript;
}

/// Counts what words seldom have: a symbol inside, a capital after a small letter, two scripts, or four accented
/// letters in a row.
std::size_t oddSpellings(std::string_view text) {
    std::size_t odd = 0;
    int accentedRun = 0;
    for (char32_t last = ' '; !text.empty();) {
        const char32_t code = takeCharacter(text);
        const auto [low, high] = std::minmax({letterOf(last), letterOf(code)});
        const bool capital = utf8proc_islower(static_cast<utf8proc_int32_t>(last)) != 0 &&
                             utf8proc_isupper(static_cast<utf8proc_int32_t>(code)) != 0;
        accentedRun = letterOf(code) == Letter::Accented ? accentedRun + 1 : 0;
        if (low != Letter::None && high != Letter::Plain &&
            (high == Letter::Symbol || capital || (high == Letter::OtherScript && low != high) || accentedRun > 3))
            ++odd;
        last = code;
    }
    return odd;
}

} // namespace

std::optional<std::string> recode(std::string_view bytes, const char* from) {
    iconv_t converter = iconv_open("UTF-8", from);
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        return std::nullopt;
    std::string text;
    std::string buffer(1 << 16, '\0');
    char* input = const_cast<char*>(bytes.data());
    std::size_t inputLeft = bytes.size();
    bool valid = true;
    while (valid && inputLeft > 0) {
        char* output = buffer.data();
        std::size_t outputLeft = buffer.size();
        valid = iconv(converter, &input, &inputLeft, &output, &outputLeft) != SIZE_MAX || errno == E2BIG;
        text.append(buffer.data(), output);
    }
    iconv_close(converter);
    return valid ? std::optional(std::move(text)) : std::nullopt;
}

std::string fromLikeliestCodePage(std::string_view bytes, Problems& notes) {
    std::string best;
    const char* bestName = nullptr;
    std::size_t fewest = SIZE_MAX;
    // Western, Central European, Cyrillic, and those of DOS and the Mac, which Excel still offers. CP850 has every
    // byte.
    for (const char* name : {"Windows-1252", "Windows-1250", "Windows-1251", "CP850", "Macintosh"}) {
        std::optional<std::string> text = fewest > 0 ? recode(bytes, name) : std::nullopt;
        const std::size_t odd = text ? oddSpellings(firstBytes(*text, 1 << 20)) : SIZE_MAX;
        if (odd < fewest) {
            best = std::move(*text);
            bestName = name;
            fewest = odd;
        }
    }
    if (bestName == nullptr) { // The system has none of the converters.
        best = validUtf8(bytes);
        bestName = "Latin-1";
    }
    const auto first = static_cast<std::size_t>(std::ranges::mismatch(bytes, best).in2 - best.begin());
    constexpr std::string_view separators = "\n\r\t,;\"<>";
    const std::size_t start = best.find_last_of(separators, first) + 1;
    const std::string_view word = std::string_view(best).substr(start, best.find_first_of(separators, first) - start);
    notes.push_back({.severity = Severity::Warning,
                     .code = "assumed-encoding",
                     .message = msg("The file does not give its encoding, and was read in the code page %1. If “%2” is "
                                    "misspelt, save it as UTF-8.",
                                    bestName, excerpt(trimmed(word))),
                     .place = placeInText(best, first)});
    return best;
}

} // namespace trunkline::io
