#pragma once

#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace trunkline::io {

using TextRows = std::vector<std::vector<std::string>>;

/// The tab, semicolon, comma or bar that best divides the first rows into columns.
char detectDelimiter(std::string_view text);

/// Splits CSV or TSV text (RFC 4180) with any line ends. Rows may differ in length, and a blank line is a row.
/// A stray quotation mark is text. Throws InputError beyond the limits, or in CSV if a quoted cell never ends.
TextRows splitDelimited(std::string_view text, char delimiter, const std::stop_token& stop = {});

/// The rows, each ending in "\n", with quotation marks where they are needed.
std::string joinDelimited(const TextRows& rows, char delimiter);

/// Text with an apostrophe before it if a spreadsheet would take it for a formula. Not for numbers.
std::string guardedText(std::string text);
/// Undoes guardedText().
std::string unguardedText(std::string text);

} // namespace trunkline::io
