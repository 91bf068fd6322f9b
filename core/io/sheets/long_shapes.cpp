#include "core/io/sheets/long_shapes.h"

#include "core/io/text/words.h"
#include "core/model/problem.h"

#include <algorithm>

namespace trunkline::io {
namespace {

constexpr const char* longShapesSheet = "long_shapes";
constexpr std::string_view longShapeMark = "long_shapes #";

/// The column of shapes, or in the table of changes the column of values in a row that sets a shape.
bool holdsShape(const Table& table, const Row& row, std::size_t column) {
    const std::string& key = table.columns[column].key;
    const auto* field =
        table.key == "changes" && key == "value" ? std::get_if<std::string>(&row.cells[column - 1]) : &key;
    return field != nullptr && *field == "shape";
}

} // namespace

void moveOutLongShapes(std::vector<Table>& tables) {
    Table pieces{
        longShapesSheet, verbatim(longShapesSheet), {{"name", verbatim("name")}, {"points", verbatim("points")}}};
    int moved = 0;
    for (Table& table : tables) {
        for (Row& row : table.rows) {
            for (std::size_t column = 0; column < row.cells.size(); ++column) {
                auto* text = std::get_if<std::string>(&row.cells[column]);
                if (text == nullptr || text->size() < cellCapacity || !holdsShape(table, row, column))
                    continue;
                const std::string name = std::string(longShapeMark) + std::to_string(++moved);
                for (std::string_view rest = *text; !rest.empty();) {
                    const std::size_t end =
                        rest.size() < cellCapacity ? rest.size() : rest.rfind(';', cellCapacity - 1);
                    pieces.rows.push_back({{name, std::string(rest.substr(0, end))}});
                    rest.remove_prefix(std::min(end + 2, rest.size()));
                }
                *text = name;
            }
        }
    }
    if (moved > 0)
        tables.push_back(std::move(pieces));
}

void putBackLongShapes(std::vector<Sheet>& sheets) {
    const auto pieces = std::ranges::find(sheets, longShapesSheet, &Sheet::name);
    if (pieces == sheets.end())
        return;
    std::map<std::string, std::string> shapes;
    for (std::size_t row = 1; row < pieces->rows.size(); ++row) {
        std::string& shape = shapes[pieces->at(row, 0).text];
        shape.append(shape.empty() ? "" : "; ").append(pieces->at(row, 1).text);
    }
    sheets.erase(pieces);
    // Each is put back once, so that a small file cannot ask for a great deal of memory.
    for (Sheet& sheet : sheets) {
        for (std::size_t row = 0; row < sheet.rows.size(); ++row) {
            for (std::size_t column = 0; column < sheet.rows[row].size(); ++column) {
                std::string& text = sheet.rows[row][column].text;
                if (!text.starts_with(longShapeMark))
                    continue;
                auto shape = shapes.extract(text);
                if (!shape)
                    throw InputError(
                        Problems{{.code = "bad-cell",
                                  .message = msg("“%1” is not in the sheet “%2”, or another cell has already used it.",
                                                 excerpt(text), longShapesSheet),
                                  .place = cellPlace(sheet, row, column)}});
                text = std::move(shape.mapped());
            }
        }
    }
}

} // namespace trunkline::io
