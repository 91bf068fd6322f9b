#include "core/io/text/delimited.h"

#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/text/list_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"

#include <map>

namespace trunkline::io {
namespace {

class CellScanner {
public:
    CellScanner(std::string_view text, char delimiter, bool strict)
        : text_(text), stops_{delimiter, '\n', '\r'}, strict_(strict) {}

    bool done() const { return at_ >= text_.size(); }

    std::vector<std::string> row() {
        std::vector<std::string> cells{cell()};
        while (!done() && text_[at_] == stops_[0] && cells.size() <= limits::columnsInSheet) {
            ++at_;
            cells.push_back(cell());
        }
        at_ += !done() && text_.substr(at_).starts_with("\r\n") ? 2 : 1;
        return cells;
    }

private:
    std::size_t stopAfter(std::size_t from) const { return std::min(text_.find_first_of(stops_, from), text_.size()); }

    std::string cell() {
        const std::size_t start = at_;
        std::size_t opening = std::min(text_.find_first_not_of(' ', start), text_.size());
        if (text_.substr(opening).starts_with("=\"")) // Excel's way to keep leading zeros.
            ++opening;
        if (text_.substr(opening).starts_with('"')) {
            std::size_t closing = text_.find('"', opening + 1);
            while (closing != std::string_view::npos && text_.substr(closing).starts_with("\"\""))
                closing = text_.find('"', closing + 2);
            if (closing == std::string_view::npos && strict_)
                throw InputError(Problems{{.code = "open-quote",
                                           .message = msg("A quotation mark is never closed."),
                                           .place = placeInText(text_, opening)}});
            if (closing != std::string_view::npos) {
                at_ = stopAfter(closing);
                if (trimmed(text_.substr(closing + 1, at_ - closing - 1)).empty())
                    return unquoted(text_.substr(opening, closing + 1 - opening));
            }
        }
        at_ = stopAfter(start);
        return std::string(text_.substr(start, at_ - start));
    }

    std::string_view text_;
    std::string stops_;
    bool strict_;
    std::size_t at_ = 0;
};

/// How many of the first rows share the commonest number of cells, if that is more than one.
std::size_t rowsInAgreement(std::string_view sample, char delimiter) {
    std::map<std::size_t, std::size_t> rowsByWidth;
    std::size_t most = 0;
    CellScanner scanner(sample, delimiter, false);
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
    for (CellScanner scanner(text, delimiter, delimiter != '\t'); !scanner.done();) {
        heedStop(stop);
        cells += rows.emplace_back(scanner.row()).size();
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
