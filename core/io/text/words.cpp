#include "core/io/text/words.h"

#include "core/base/unicode.h"
#include "core/io/text/list_text.h"

#include <utf8proc.h>

#include <array>

namespace trunkline::io {
namespace {

bool isBlankCharacter(char32_t code) {
    if (code < 0x80)
        return code == ' ' || (code >= '\t' && code <= '\r');
    constexpr char32_t zeroWidthSpace = 0x200B;
    constexpr char32_t byteOrderMark = 0xFEFF;
    return code == zeroWidthSpace || code == byteOrderMark ||
           utf8proc_category(static_cast<utf8proc_int32_t>(code)) == UTF8PROC_CATEGORY_ZS;
}

/// Letters, digits and emoji tell words apart. So do the vowel signs of Indian scripts, though accents do not.
bool countsInWord(utf8proc_int32_t code) {
    switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NL:
        return true;
    case UTF8PROC_CATEGORY_MN:
        return code > 0x36F; // Past the block of combining accents.
    default:
        return code > 0xFFFF;
    }
}

/// Unicode does not decompose these letters, but people type them as plain ones.
std::string_view plainSpelling(utf8proc_int32_t code) {
    static constexpr std::array<std::pair<char32_t, std::string_view>, 8> spellings{
        {{U'ø', "o"}, {U'ł', "l"}, {U'đ', "d"}, {U'ð', "d"}, {U'ı', "i"}, {U'æ', "ae"}, {U'œ', "oe"}, {U'þ', "th"}}};
    for (const auto& [letter, spelling] : spellings)
        if (letter == static_cast<char32_t>(code))
            return spelling;
    return {};
}

void appendFolded(std::string& word, char32_t code) {
    constexpr auto options = static_cast<utf8proc_option_t>(UTF8PROC_CASEFOLD | UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT);
    std::array<utf8proc_int32_t, 32> parts{}; // The longest decomposition has 18.
    const utf8proc_ssize_t count =
        utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), parts.data(), std::ssize(parts), options, nullptr);
    for (utf8proc_ssize_t at = 0; at < std::min(count, std::ssize(parts)); ++at) {
        if (const std::string_view plain = plainSpelling(parts[at]); !plain.empty())
            word += plain;
        else if (countsInWord(parts[at]))
            appendUtf8(word, static_cast<char32_t>(parts[at]));
    }
}

} // namespace

std::string_view trimmed(std::string_view text) {
    const auto isPlain = [](char byte) { return byte > ' ' && byte <= '~'; };
    if (text.empty() || (isPlain(text.front()) && isPlain(text.back())))
        return text;
    for (std::string_view rest = text; !rest.empty() && isBlankCharacter(takeCharacter(rest));)
        text = rest;
    // No blank is longer than three bytes, so the last one starts among those.
    for (std::size_t length = 1; length <= std::min<std::size_t>(text.size(), 3); ++length) {
        std::string_view last = text.substr(text.size() - length);
        if (!isUtf8(last))
            continue;
        if (!isBlankCharacter(takeCharacter(last)) || !last.empty())
            break;
        text.remove_suffix(length);
        length = 0;
    }
    return text;
}

std::string folded(std::string_view text) {
    std::string word;
    while (!text.empty()) {
        const char32_t code = takeCharacter(text);
        if ((code >= 'a' && code <= 'z') || (code >= '0' && code <= '9'))
            word += static_cast<char>(code);
        else
            appendFolded(word, code);
    }
    return word;
}

std::string foldedName(std::string_view name) {
    std::string key;
    while (!name.empty()) {
        const std::size_t mark = std::min(name.find_first_of("!#$%&'()*+,-./:;<=>?@[]^_{|}~"), name.size());
        key.append(folded(name.substr(0, mark))).append(name.substr(mark, 1));
        name.remove_prefix(std::min(mark + 1, name.size()));
    }
    return key;
}

std::vector<std::string> wordsOf(std::string_view name) {
    const auto isLower = [&](std::size_t at) { return at < name.size() && name[at] >= 'a' && name[at] <= 'z'; };
    const auto isUpper = [&](std::size_t at) { return at < name.size() && name[at] >= 'A' && name[at] <= 'Z'; };
    std::vector<std::string> words;
    for (std::size_t start = 0, at = 0; at <= name.size(); ++at) {
        const bool separator =
            at == name.size() || std::string_view(" _-.,:;/\\()[]{}#\n").find(name[at]) != std::string_view::npos;
        // "mE" and "kB" are one word, "MTBFYears" two.
        const bool capital = at > start + 1 && isUpper(at) &&
                             (isLower(at - 1) || (isUpper(at - 1) && isLower(at + 1) && isLower(at + 2)));
        if (!separator && !capital)
            continue;
        if (std::string word = folded(name.substr(start, at - start)); !word.empty())
            words.push_back(std::move(word));
        start = separator ? at + 1 : at;
    }
    return words;
}

bool hasWord(std::string_view name, std::initializer_list<std::string_view> wanted) {
    return std::ranges::any_of(wordsOf(name.substr(0, 200)),
                               [&](const std::string& word) { return isOneOf(word, wanted); });
}

bool holdsAnyOf(std::string_view text, std::string_view parts) {
    return std::ranges::any_of(splitOutsideQuotes(parts, {" "}),
                               [&](std::string_view part) { return text.find(part) != std::string_view::npos; });
}

bool standsForBlank(std::string_view text) {
    return isOneOf(text, {"-", "--", "–", "—", "n/a", "N/A", "NULL", "null", "\\N"});
}

bool meansNoValue(std::string_view text) {
    return standsForBlank(text) || isOneOf(folded(text), {"", "nan", "na", "none", "null", "inf", "infinity"});
}

std::string excerpt(std::string_view text, std::size_t mostBytes) {
    return std::string(firstBytes(text, mostBytes)) + (text.size() > mostBytes ? "…" : "");
}

} // namespace trunkline::io
