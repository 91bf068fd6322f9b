#include "core/io/text/delimited.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/list_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"

#include <map>

namespace trunkline::io {
namespace {

/// How many of the first rows share the commonest number of cells, if that is more than one.
std::size_t rowsInAgreement(std::string_view sample, char delimiter) {
    std::map<std::size_t, std::size_t> rowsByWidth;
    std::size_t most = 0;
    CellScanner scanner(sample, delimiter);
    for (int count = 0; count < 200 && !scanner.done(); ++count)
        if (const std::size_t width = scanner.row().size(); width > 1)
            most = std::max(most, ++rowsByWidth[width]);
    return most;
}

bool needsGuard(std::string_view text) {
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && std::string_view("=+-@\t\r").find(text[first]) != std::string_view::npos;
}

} // namespace

const std::vector<std::string_view>& CellScanner::row() {
    cells_.clear();
    unescaped_.clear();
    cells_.push_back(cell());
    while (!done() && text_[at_] == delimiter_ && cells_.size() <= limits::columnsInSheet) {
        ++at_;
        cells_.push_back(cell());
    }
    at_ += !done() && text_.substr(at_).starts_with("\r\n") ? 2 : 1;
    ++lines_;
    return cells_;
}

std::size_t CellScanner::stopAfter(std::size_t from) const {
    while (from < text_.size() && text_[from] != delimiter_ && text_[from] != '\n' && text_[from] != '\r')
        ++from;
    return from;
}

std::optional<std::string_view> CellScanner::quotedCell(std::size_t opening) {
    const std::size_t end = opening + std::min(text_.size() - opening, longestQuoted_);
    bool escaped = false;
    std::size_t breaks = 0;
    std::size_t closing = opening + 1;
    for (; closing < end; ++closing) {
        if (text_[closing] != '"') {
            breaks += text_[closing] == '\n' ? 1 : 0;
            continue;
        }
        if (closing + 1 == text_.size() || text_[closing + 1] != '"')
            break;
        escaped = true;
        ++closing;
    }
    if (closing >= end) {
        openQuote_ = openQuote_.value_or(opening);
        return std::nullopt;
    }
    at_ = stopAfter(closing + 1);
    if (at_ > closing + 1 && !trimmed(text_.substr(closing + 1, at_ - closing - 1)).empty())
        return std::nullopt;
    lines_ += breaks;
    if (escaped)
        return unescaped_.emplace_front(unquoted(text_.substr(opening, closing + 1 - opening)));
    return text_.substr(opening + 1, closing - opening - 1);
}

std::string_view CellScanner::cell() {
    const std::size_t start = at_;
    std::size_t opening = start;
    while (opening < text_.size() && text_[opening] == ' ')
        ++opening;
    if (text_.substr(opening).starts_with("=\"")) // Excel's way to keep leading zeros.
        ++opening;
    if (opening < text_.size() && text_[opening] == '"')
        if (const std::optional<std::string_view> quoted = quotedCell(opening))
            return *quoted;
    at_ = stopAfter(start);
    return text_.substr(start, at_ - start);
}

char detectDelimiter(std::string_view text) {
    // Commas are common inside cells and tabs are rare, so rarer marks count for more.
    char best = ',';
    double bestScore = 0;
    for (const auto& [delimiter, weight] : {std::pair{'\t', 3.0}, {';', 1.0}, {',', 1.0}, {'|', 0.9}}) {
        const auto rows = static_cast<double>(rowsInAgreement(text.substr(0, 1 << 18), delimiter));
        const double score = weight * (rows == 1 ? 0.5 : rows); // One tab may be a stray in a cell.
        if (score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

TextRows splitDelimited(std::string_view text, char delimiter, const std::stop_token& stop) {
    TextRows rows;
    std::size_t cells = 0;
    for (CellScanner scanner(text, delimiter); !scanner.done();) {
        heedStop(stop);
        const std::vector<std::string_view>& row = scanner.row();
        if (const std::optional<std::size_t> opening = scanner.openQuote(); opening && delimiter != '\t')
            throw InputError(Problems{{.code = "open-quote",
                                       .message = msg("A quotation mark is never closed."),
                                       .place = placeInText(text, *opening)}});
        cells += rows.emplace_back(row.begin(), row.end()).size();
        if (rows.size() > limits::rowsInSheet || rows.back().size() > limits::columnsInSheet ||
            cells > limits::cellsInFile)
            throw tableTooLarge();
    }
    return rows;
}

std::string joinDelimited(const TextRows& rows, char delimiter) {
    // Semicolons and tabs are always quoted, since spreadsheets may split at them too.
    const std::string special{delimiter, delimiter == ',' ? ';' : delimiter, '\t', '"', '\n', '\r'};
    std::string text;
    for (const std::vector<std::string>& row : rows) {
        for (const std::string& cell : row) {
            if (&cell != row.data())
                text += delimiter;
            text += cell.find_first_of(special) == std::string::npos ? cell : inQuotes(cell);
        }
        text += '\n';
    }
    return text;
}

std::string guardedText(std::string text) {
    if (needsGuard(text))
        text.insert(0, 1, '\'');
    return text;
}

std::string unguardedText(std::string text) {
    if (text.starts_with('\'') && needsGuard(text))
        text.erase(0, 1);
    return text;
}

} // namespace trunkline::io
