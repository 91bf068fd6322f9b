#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

namespace trunkline::io {

/// Without the blanks at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);

/// Lower-case letters and digits alone, without Latin accents: "Tráfego (E)" gives "trafegoe".
std::string folded(std::string_view text);

/// As folded(), but with the punctuation: what stays the same when people retype a name.
std::string foldedName(std::string_view name);

inline bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// The start of a text that may be too long to quote in a message.
std::string excerpt(std::string_view text, std::size_t mostBytes = 60);

/// Appends a code point as UTF-8, or U+FFFD if it is no character.
void appendUtf8(std::string& text, char32_t code);

/// The text with each byte that is not part of valid UTF-8 read as Latin-1, which makes it one byte longer.
std::string validUtf8(std::string_view bytes);

} // namespace trunkline::io
