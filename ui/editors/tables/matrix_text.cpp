#include "ui/editors/tables/matrix_text.h"

#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/model/problem.h"

#include <algorithm>

namespace trunkline::ui {
namespace {

io::TextRows splitAtSpaces(const std::string& text) {
    io::TextRows rows;
    try {
        for (const std::string_view line : io::splitOutsideQuotes(text, {"\n", "\r"})) {
            std::vector<std::string>& cells = rows.emplace_back();
            for (const std::string_view word : io::splitOutsideQuotes(line, {" "}))
                cells.push_back(io::unquoted(word));
        }
    } catch (const io::BadText& error) {
        throw InputError("bad-value", error.cause);
    }
    // Spaces cannot show the blank corner above the names of the rows.
    if (rows.size() > 1 && rows[0].size() + 1 == rows[1].size())
        rows[0].insert(rows[0].begin(), std::string());
    return rows;
}

bool commasSeparate(const io::TextRows& words, const Language& language) {
    const bool oneColumn = std::ranges::all_of(words, [](const auto& row) { return row.size() == 1; });
    for (const std::vector<std::string>& row : words) {
        for (const std::string& word : row) {
            const auto commas = std::ranges::count(word, ',');
            if (commas == 0)
                continue;
            if (commas > 1 || word.starts_with(',') || word.ends_with(',') || !io::looksLikeNumber(word))
                return true;
            if (oneColumn && words.size() > 1 && language.decimalMark != "," && io::decimalMarkShownBy(word) == ',')
                return true;
        }
    }
    return false;
}

} // namespace

io::TextRows splitMatrixText(const std::string& text, const Language& language) {
    for (const char delimiter : {'\t', ';'})
        if (text.find(delimiter) != std::string::npos)
            return io::splitDelimited(text, delimiter);
    io::TextRows words = splitAtSpaces(text);
    if (commasSeparate(words, language))
        return io::splitDelimited(text, ',');
    // One column of a spreadsheet has no tabs, and its blank lines are cells.
    const bool oneColumn = std::ranges::all_of(words, [](const auto& row) { return row.size() == 1; });
    return oneColumn ? io::splitDelimited(text, '\t') : words;
}

} // namespace trunkline::ui
