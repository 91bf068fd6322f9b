#include "core/io/records/record_rows.h"

#include "core/base/unicode.h"
#include "core/io/files.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/import/foreign_formats.h"
#include "core/io/records/written_time.h"
#include "core/io/text/code_pages.h"
#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/model/limits.h"

#include <algorithm>
#include <cmath>

namespace trunkline::io {
namespace {

constexpr std::size_t bytesAtOnce = 1 << 19;
constexpr std::size_t longestRow = 1 << 16;
constexpr std::size_t longestQuotedCell = 1 << 13;

InputError notRecordText(const RecordFile& file) {
    return InputError(Problems{{.code = "not-text",
                                .message = msg("The file is not text in any encoding that Trunkline knows."),
                                .place = verbatim(file.name)}});
}

/// A time that a spreadsheet keeps as a number of days is spelt as it would show it.
std::string textOfRecordCell(const SheetCell& cell) {
    const double days = cell.type == SheetCell::Type::Duration ? plainNumber(cell.text).value_or(-1) : -1;
    if (days < 0 || days > 1e4)
        return cell.text;
    const std::int64_t milliseconds = std::llround(days * secondsInDay * 1000);
    const auto padded = [](std::int64_t number, std::int64_t limit) {
        return std::to_string(limit + number).substr(1);
    };
    return std::to_string(milliseconds / 3'600'000) + ":" + padded(milliseconds / 60'000 % 60, 100) + ":" +
           padded(milliseconds / 1000 % 60, 100) + "." + padded(milliseconds % 1000, 1000);
}

} // namespace

RecordFile recordFileAt(const std::filesystem::path& path) {
    std::string name = validUtf8(path.filename().string());
    std::error_code notRegular;
    const std::uint64_t size = std::filesystem::file_size(path, notRegular);
    if (notRegular)
        return recordFileOf(std::move(name), readFile(path));
    return {std::move(name), size,
            [path](std::uint64_t offset, std::size_t count) { return readFilePart(path, offset, count); }};
}

RecordFile recordFileOf(std::string name, std::string bytes) {
    const auto kept = std::make_shared<const std::string>(std::move(bytes));
    return {std::move(name), kept->size(),
            [kept](std::uint64_t offset, std::size_t count) { return kept->substr(offset, count); }};
}

Message RecordTable::name() const {
    return sheet ? msg("%1, sheet “%2”", file.name, sheet->name) : verbatim(file.name);
}

std::vector<RecordTable> tablesIn(const RecordFile& file, const std::stop_token& stop) {
    const std::string head = file.read(0, longestRow);
    const bool xls = head.starts_with("\xD0\xCF\x11\xE0");
    const bool ods = head.substr(0, 200).find("opendocument.spreadsheet") != std::string::npos;
    if ((xls || head.starts_with("PK\x03\x04")) && file.size <= limits::fileBytes) {
        const std::string bytes = file.read(0, file.size);
        refuseForeignBytes(bytes);
        std::vector<RecordTable> tables;
        for (Sheet& sheet : xls   ? sheetsOfXls(bytes, stop)
                            : ods ? sheetsOfOds(bytes, stop)
                                  : sheetsOfWorkbook(bytes, stop))
            tables.push_back({file, 0, std::make_shared<const Sheet>(std::move(sheet))});
        return tables;
    }
    refuseForeignBytes(head);
    RecordTable table{file};
    table.delimiter = detectDelimiter(RecordRows(table).textAhead().substr(0, longestRow));
    return {table};
}

RecordRows::RecordRows(const RecordTable& table) : table_(table), scanner_({}, table.delimiter) {
    if (table.sheet)
        return;
    wideEncoding_ = wideEncoding(table.file.read(0, 512));
    readMore();
}

void RecordRows::readMore() {
    const bool first = bytesRead_ == 0;
    // A switch may still be adding to the file.
    const std::size_t wanted = std::min<std::uint64_t>(bytesAtOnce, table_.file.size - bytesRead_);
    std::string bytes = table_.file.read(bytesRead_, wanted);
    if (bytes.size() < wanted)
        throw InputError("cannot-read", msg("“%1” became shorter while it was being read.", table_.file.name));
    bytesRead_ += bytes.size();
    if (wideEncoding_ != nullptr) {
        bytes.resize(bytes.size() / 2 * 2);
        std::optional<std::string> text = recode(bytes, wideEncoding_);
        if (!text && bytes.size() > 2) { // It may end within a surrogate pair.
            text = recode(std::string_view(bytes).substr(0, bytes.size() - 2), wideEncoding_);
            bytesRead_ -= bytesRead_ < table_.file.size ? 2 : 0;
        }
        if (!text)
            throw notRecordText(table_.file);
        bytes = std::move(*text);
    } else if (const std::size_t head = bytes.substr(0, longestRow).find_last_of("\r\n") + 1;
               first && !bytes.starts_with("\xEF\xBB\xBF") && !isUtf8(bytes.substr(0, head))) {
        // The code page matters to the header. Further down, Latin-1 serves, as validUtf8() assumes.
        Problems quotingTheRecords;
        bytes.replace(0, head, fromLikeliestCodePage(bytes.substr(0, head), quotingTheRecords));
    }
    if (bytesRead_ == table_.file.size) // Some programs end a file with Ctrl-Z or pad it with zeros.
        bytes.erase(bytes.find_last_not_of(std::string_view("\0\x1A", 2)) + 1);
    if (first && std::ranges::count(bytes.substr(0, 512), '\0') > 8)
        throw notRecordText(table_.file);
    linesBefore_ += scanner_.lines();
    text_.erase(0, first ? 0 : scanner_.offset()).append(bytes, first && bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    scanner_ = CellScanner(text_, table_.delimiter, longestQuotedCell);
}

bool RecordRows::nextInText() {
    while (bytesRead_ < table_.file.size && text_.size() < scanner_.offset() + longestRow)
        readMore();
    if (scanner_.done())
        return false;
    const std::size_t before = scanner_.lines();
    line_ = static_cast<std::int64_t>(linesBefore_ + before) + 1;
    cells_ = scanner_.row();
    spansLines_ = scanner_.lines() > before + 1;
    if (scanner_.done() && bytesRead_ < table_.file.size)
        throw InputError(Problems{{.code = "long-line",
                                   .message = msg("The line is too long to be a call record."),
                                   .place = msg("%1, line %2", table_.name(), std::to_string(line_))}});
    return true;
}

bool RecordRows::nextInSheet() {
    if (line_ == std::ssize(table_.sheet->rows))
        return false;
    sheetTexts_.clear();
    for (const SheetCell& cell : table_.sheet->rows[static_cast<std::size_t>(line_++)])
        sheetTexts_.push_back(textOfRecordCell(cell));
    sheetCells_.assign(sheetTexts_.begin(), sheetTexts_.end());
    cells_ = sheetCells_;
    return true;
}

bool RecordRows::next() {
    while (table_.sheet ? nextInSheet() : nextInText())
        if (std::ranges::any_of(cells_, [](std::string_view cell) { return !trimmed(cell).empty(); }))
            return true;
    return false;
}

double RecordRows::fractionRead() const {
    if (table_.sheet)
        return static_cast<double>(line_) / static_cast<double>(table_.sheet->rows.size() + 1);
    return static_cast<double>(bytesRead_) / static_cast<double>(table_.file.size + 1);
}

TextRows firstRowsOf(const RecordTable& table) {
    constexpr std::size_t mostRows = 300;
    constexpr std::size_t mostColumns = 400;
    TextRows first;
    for (RecordRows rows(table); first.size() < mostRows && rows.next();) {
        std::vector<std::string>& texts = first.emplace_back();
        for (const std::string_view cell : rows.cells().first(std::min(rows.cells().size(), mostColumns)))
            texts.push_back(validUtf8(trimmed(cell).substr(0, 200)));
    }
    return first;
}

} // namespace trunkline::io
