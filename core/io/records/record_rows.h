#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/text/delimited.h"

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <span>

/// The rows of a file of call records, which may be far larger than memory.
namespace trunkline::io {

/// Bytes that can be read a part at a time, and more than once.
struct RecordFile {
    std::string name;
    std::uint64_t size = 0;
    std::function<std::string(std::uint64_t offset, std::size_t count)> read;
};

/// Throws InputError if it cannot be read. A pipe is read whole.
RecordFile recordFileAt(const std::filesystem::path& path);
RecordFile recordFileOf(std::string name, std::string bytes);

/// A text file, or one sheet of a workbook.
struct RecordTable {
    RecordFile file;
    char delimiter = ',';
    std::shared_ptr<const Sheet> sheet;

    /// The file's name, and the sheet's.
    Message name() const;
};

/// The file's sheets, or the file itself with its likeliest delimiter. Throws InputError if it holds no table.
std::vector<RecordTable> tablesIn(const RecordFile& file, const std::stop_token& stop = {});

/// Goes through the rows that are not blank. The table must outlive it.
class RecordRows {
public:
    explicit RecordRows(const RecordTable& table);

    /// False at the end. Throws InputError if the file cannot be read.
    bool next();
    /// They last until the next row, and are not trimmed.
    std::span<const std::string_view> cells() const { return cells_; }
    /// Where the row starts, from 1.
    std::int64_t line() const { return line_; }
    bool spansLines() const { return spansLines_; }
    double fractionRead() const;
    /// The text that has been read and not yet scanned.
    std::string_view textAhead() const { return std::string_view(text_).substr(scanner_.offset()); }

private:
    bool nextInText();
    bool nextInSheet();
    void readMore();

    const RecordTable& table_;
    const char* wideEncoding_ = nullptr;
    std::uint64_t bytesRead_ = 0;
    std::string text_;
    CellScanner scanner_;
    std::size_t linesBefore_ = 0; ///< Those before `text_`.
    std::vector<std::string> sheetTexts_;
    std::vector<std::string_view> sheetCells_;
    std::span<const std::string_view> cells_;
    std::int64_t line_ = 0;
    bool spansLines_ = false;
};

/// The first rows that are not blank, trimmed. They hold telephone numbers, and must never be shown as they are.
TextRows firstRowsOf(const RecordTable& table);

} // namespace trunkline::io
