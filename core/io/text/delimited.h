#pragma once

#include <forward_list>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace trunkline::io {

using TextRows = std::vector<std::vector<std::string>>;

/// Takes CSV or TSV text (RFC 4180) apart, a row at a time. The text must outlive it.
class CellScanner {
public:
    /// A quotation mark that is not closed within `longestQuoted` bytes is text, as is any other stray one.
    CellScanner(std::string_view text, char delimiter, std::size_t longestQuoted = std::string_view::npos)
        : text_(text), delimiter_(delimiter), longestQuoted_(longestQuoted) {}

    bool done() const { return at_ >= text_.size(); }
    /// The next row's cells, which last until the next call.
    const std::vector<std::string_view>& row();
    /// The bytes and the lines that the rows so far have taken.
    std::size_t offset() const { return at_; }
    std::size_t lines() const { return lines_; }
    /// The offset of the first quotation mark that was never closed.
    std::optional<std::size_t> openQuote() const { return openQuote_; }

private:
    std::size_t stopAfter(std::size_t from) const;
    std::optional<std::string_view> quotedCell(std::size_t opening);
    std::string_view cell();

    std::string_view text_;
    char delimiter_;
    std::size_t longestQuoted_;
    std::size_t at_ = 0;
    std::size_t lines_ = 0;
    std::optional<std::size_t> openQuote_;
    std::vector<std::string_view> cells_;
    std::forward_list<std::string> unescaped_; ///< The row's cells that had doubled quotation marks.
};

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
