#pragma once

#include <string>
#include <string_view>

/// UTF-8 text, by way of utf8proc. A byte that is not part of valid UTF-8 is read as Latin-1.
namespace trunkline {

/// Removes the first character of a text that is not empty, and returns its code point.
char32_t takeCharacter(std::string_view& text);

/// Appends a code point as UTF-8, or U+FFFD if it is a surrogate or beyond Unicode.
void appendUtf8(std::string& text, char32_t code);

bool isAscii(std::string_view bytes);
bool isUtf8(std::string_view bytes);

/// The text as valid UTF-8. Each byte that had to be read as Latin-1 makes it one byte longer.
std::string validUtf8(std::string_view bytes);

std::size_t characterCount(std::string_view text);

/// The longest run of whole characters at the start of the text that fits in so many bytes.
std::string_view firstBytes(std::string_view text, std::size_t bytes);

/// The columns that the text takes in a terminal: two for a Chinese character, none for a combining accent.
std::size_t displayWidth(std::string_view text);

/// The longest start of the text that fits in so many columns of a terminal.
std::string_view firstColumns(std::string_view text, std::size_t columns);

} // namespace trunkline
