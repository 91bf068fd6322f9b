#include "core/io/sheets/matrix_shape.h"

#include "core/io/text/number_text.h"
#include "core/io/text/units.h"
#include "core/io/text/words.h"

#include <cassert>
#include <set>

namespace trunkline::io {
namespace {

/// What the first rows of a column hold.
struct ColumnSample {
    std::size_t numbers = 0;
    std::size_t words = 0;
    std::set<std::string> destinations; ///< The headers of other columns that are among its cells.
};

std::vector<ColumnSample> sampleColumns(const Sheet& sheet, std::size_t firstRow) {
    assert(firstRow > 0 && firstRow <= sheet.rows.size());
    constexpr std::size_t sampledRows = 60;
    constexpr std::size_t sampledColumns = 40;
    std::vector<SheetCell> headers = sheet.rows[firstRow - 1];
    if (firstRow < sheet.rows.size()) // The corner may be a blank at the end of the row.
        headers.resize(std::max(headers.size(), sheet.rows[firstRow].size()));
    std::set<std::string> names;
    for (const SheetCell& header : headers)
        names.insert(foldedName(excerpt(header.text)));
    std::vector<ColumnSample> samples(headers.size());
    for (std::size_t column = 0; column < headers.size(); ++column) {
        if (column >= sampledColumns && column + sampledColumns < headers.size())
            continue;
        for (std::size_t row = firstRow; row < std::min(sheet.rows.size(), firstRow + sampledRows); ++row) {
            const SheetCell& cell = sheet.at(row, column);
            if (sheet.rows[row].size() < 2 || isOneOf(cell.text, {"", "*"}) || standsForBlank(cell.text))
                continue;
            if (const std::string name = foldedName(excerpt(cell.text));
                cell.text != headers[column].text && names.contains(name))
                samples[column].destinations.insert(name);
            if (!isOneOf(cell.text, {"x", "X"}) || column == 0)
                ++(cell.type != SheetCell::Type::Text || looksLikeNumber(splitMeasurement(cell.text).number)
                       ? samples[column].numbers
                       : samples[column].words);
        }
    }
    return samples;
}

/// The column of names that matches the headers best, or else the first that holds anything.
std::size_t labelColumn(const std::vector<ColumnSample>& samples) {
    auto labels =
        std::ranges::find_if(samples, [](const ColumnSample& sample) { return sample.numbers + sample.words > 0; });
    for (auto other = labels; other != samples.end(); ++other)
        if (other->words > 0 && other->destinations.size() > labels->destinations.size())
            labels = other;
    return static_cast<std::size_t>(labels - samples.begin());
}

} // namespace

MatrixShape matrixShape(const Sheet& sheet, std::size_t firstRow) {
    if (firstRow == 0 || firstRow > sheet.rows.size())
        return {};
    const std::vector<ColumnSample> samples = sampleColumns(sheet, firstRow);
    const std::size_t labels = labelColumn(samples);
    MatrixShape shape{Ids(samples.size())};
    std::size_t width = 0;
    ColumnSample body;
    for (std::size_t column = 0; column < samples.size() && labels < samples.size(); ++column) {
        const std::string& header = sheet.at(firstRow - 1, column).text;
        const ColumnSample& sample = samples[column];
        const bool namesRow = samples[labels].destinations.contains(foldedName(excerpt(header)));
        // Columns before the labels, or of words alone, are remarks unless a row has their name.
        const bool remark = !namesRow && (column < labels || (sample.numbers == 0 && sample.words > 0));
        if (column == labels || remark || (header.empty() && sample.numbers == 0)) {
            shape.columns[column] = column == labels ? "from" : "";
            body.words += remark && column != labels ? 1 : 0;
            continue;
        }
        shape.columns[column] = "erlangs";
        ++width;
        body.numbers += sample.numbers;
        body.words += sample.words;
    }
    if (width == 0)
        return shape;
    const SheetCell& corner = sheet.at(firstRow - 1, labels);
    const std::size_t height = samples[labels].numbers + samples[labels].words;
    shape.hasMatrixCorner = corner.text.empty() || corner.text.find_first_of("/\\") != std::string::npos;
    shape.allNumbers = body.numbers > 0 && body.words == 0;
    // In a list without a header, the corner is a name like those below it.
    const bool cornerIsData = (holdsNumeral(corner) && corner.text != "0") || (width < 2 && !shape.hasMatrixCorner);
    // A list of components may have exchanges called X and Y, like two of its columns.
    const bool isList = corner.text == "id" && sheet.at(firstRow - 1, labels + 1).text == "kind";
    shape.sharesLabels =
        !isList && body.numbers > body.words && !cornerIsData &&
        samples[labels].destinations.size() >= std::max(std::min<std::size_t>(width, 2), std::min(width, height) / 2);
    return shape;
}

std::size_t bareMatrixSize(const Sheet& sheet, std::size_t firstRow) {
    std::size_t size = sheet.rows.size() - firstRow;
    while (size > 0 && sheet.rows[firstRow + size - 1].empty())
        --size;
    bool numbered = true; // The first row and column count the exchanges, from 0 or 1.
    const int start = sheet.at(firstRow, 1).text == "0" ? 0 : 1;
    bool sameLabels = sheet.at(firstRow, 0).text.empty();
    for (std::size_t row = 0; row < size; ++row) {
        const std::vector<SheetCell>& cells = sheet.rows[firstRow + row];
        const auto isNumeric = [](const SheetCell& cell) {
            return cell.text.empty() || standsForBlank(cell.text) || holdsNumeral(cell);
        };
        const std::string& diagonal = sheet.at(firstRow + row, row).text;
        if (cells.size() > size || cells.size() + 1 < size || !std::ranges::all_of(cells, isNumeric) ||
            diagonal.find_first_of("123456789") != std::string::npos)
            return 0;
        const std::string& across = sheet.at(firstRow, row).text;
        sameLabels = sameLabels && across == sheet.at(firstRow + row, 0).text;
        numbered =
            numbered &&
            (row == 0 || (across == sheet.at(firstRow + row, 0).text && across == std::to_string(start + row - 1)));
    }
    return size < 2 || numbered || sameLabels ? 0 : size;
}

} // namespace trunkline::io
