#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace trunkline::io {

/// Without the blanks at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);

/// Lower-case letters and digits alone, without accents: "Tráfego (E)" gives "trafegoe".
std::string folded(std::string_view text);

/// As folded(), but keeping the punctuation. Names that differ only in case, spaces and accents give the same text.
std::string foldedName(std::string_view name);

inline bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// The folded words of a name, which punctuation or a capital separates: "LengthKm" gives "length" and "km".
std::vector<std::string> wordsOf(std::string_view name);

/// Whether one of the words in the first 200 bytes of a name is among those wanted.
bool hasWord(std::string_view name, std::initializer_list<std::string_view> wanted);

/// Whether folded text holds one of the `parts`, which stand between spaces.
bool holdsAnyOf(std::string_view text, std::string_view parts);

/// Whether people or databases write this in a cell that has no value: a dash, "n/a" or "NULL".
bool standsForBlank(std::string_view text);

/// The same for an attribute of a graph, where programs also write "None", "NaN" or "inf". In a table those may be
/// names, or faults to report.
bool meansNoValue(std::string_view text);

/// Whether the text grades a risk, as "High" and "Yes" do, and so names none.
inline bool isRating(std::string_view text) {
    return isOneOf(folded(text),
                   {"low", "medium", "moderate", "high", "critical", "none", "true", "false", "yes", "no"});
}

/// The start of a text that may be too long to quote in a message.
std::string excerpt(std::string_view text, std::size_t mostBytes = 60);

} // namespace trunkline::io
