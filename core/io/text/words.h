#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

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

/// Whether the text grades a risk, as "High" and "Yes" do, and so names none.
inline bool isRating(std::string_view text) {
    return isOneOf(folded(text),
                   {"low", "medium", "moderate", "high", "critical", "none", "true", "false", "yes", "no"});
}

/// The start of a text that may be too long to quote in a message.
std::string excerpt(std::string_view text, std::size_t mostBytes = 60);

} // namespace trunkline::io
