#include "core/base/unicode.h"
#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/sheets/long_shapes.h"
#include "core/io/sheets/sheet.h"
#include "core/io/sheets/xlsx_formats.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/units.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"

#include <charconv>
#include <filesystem>
#include <map>

namespace trunkline::io {
namespace {

/// Takes the "_x000D_" with which ECMA-376 writes a unit of UTF-16 that XML cannot hold.
std::optional<char32_t> takeEscape(std::string_view& text) {
    unsigned code = 0;
    if (!text.starts_with("_x") || text.size() < 7 || text[6] != '_' ||
        std::from_chars(text.data() + 2, text.data() + 6, code, 16).ptr != text.data() + 6)
        return std::nullopt;
    text.remove_prefix(7);
    return code;
}

std::string unescapedCell(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        std::optional<char32_t> code = takeEscape(text);
        if (!code) {
            plain += text.front();
            text.remove_prefix(1);
            continue;
        }
        std::string_view rest = text;
        if (const auto low = *code >> 10 == 0xD800 >> 10 ? takeEscape(rest) : std::nullopt;
            low && *low >> 10 == 0xDC00 >> 10) {
            code = 0x10000 + ((*code & 0x3FF) << 10) + (*low & 0x3FF);
            text = rest;
        }
        appendUtf8(plain, *code);
    }
    return std::string(trimmed(validUtf8(plain)));
}

/// A string that may be in several formatted runs. Phonetic guides are left out.
std::string richText(pugi::xml_node item) {
    std::string text = ownText(item.child("t"));
    for (const pugi::xml_node run : item.children("r"))
        text += ownText(run.child("t"));
    return unescapedCell(text);
}

struct CellAddress {
    std::size_t row = 0;
    std::size_t column = 0;
};

/// The address that a reference such as "C5" gives, or else `next`.
CellAddress addressOf(std::string_view reference, CellAddress next) {
    std::size_t column = 0;
    for (; !reference.empty() && reference.front() >= 'A' && reference.front() <= 'Z'; reference.remove_prefix(1))
        column = std::min(column * 26 + static_cast<std::size_t>(reference.front() - 'A' + 1), limits::cellsInFile);
    std::size_t row = 0;
    std::from_chars(reference.data(), reference.data() + reference.size(), row);
    return {row > 0 ? row - 1 : next.row, column > 0 ? column - 1 : next.column};
}

class WorkbookReader {
public:
    WorkbookReader(std::string_view bytes, std::stop_token stop) : archive_(bytes), stop_(std::move(stop)) {}

    std::vector<Sheet> read() {
        const std::string path = relationshipsOf({})["officeDocument"];
        const pugi::xml_document workbook = part(path.empty() ? "xl/workbook.xml" : path);
        const pugi::xml_node list = workbook.child("workbook").child("sheets");
        if (!list)
            throw InputError("unknown-format",
                             msg("This archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV."));
        std::map<std::string, std::string> targets = relationshipsOf(path.empty() ? "xl/workbook.xml" : path);
        neverCalculated_ = workbook.child("workbook").child("calcPr").attribute("fullCalcOnLoad").as_bool();
        readStrings(part(targets["sharedStrings"]));
        readStyles(part(targets["styles"]));
        std::vector<Sheet> sheets;
        for (const pugi::xml_node entry : list.children("sheet")) {
            if (sheets.size() == limits::sheetsInWorkbook)
                throw InputError("too-many",
                                 msg("The workbook has more than the limit of %1 sheets.", limits::sheetsInWorkbook));
            Sheet& sheet = sheets.emplace_back(Sheet{unescapedCell(entry.attribute("name").value())});
            sheet.hidden = isOneOf(entry.attribute("state").value(), {"hidden", "veryHidden"});
            const pugi::xml_attribute id = entry.find_attribute(
                [](pugi::xml_attribute attribute) { return std::string_view(attribute.name()).ends_with(":id"); });
            const pugi::xml_document content = part(targets[id.value()]);
            if (!content.document_element())
                throw damagedWorkbook();
            readCells(content.child("worksheet"), sheet);
        }
        return sheets;
    }

private:
    /// An empty document if there is no such part.
    pugi::xml_document part(const std::string& path) {
        const std::optional<std::string> bytes = archive_.read(path);
        heedStop(stop_);
        if (!bytes)
            return {};
        Problems unused;
        return parseXml(decodeText(*bytes, unused));
    }

    /// The paths that a part refers to, by their ids and by the last word of their types.
    std::map<std::string, std::string> relationshipsOf(const std::filesystem::path& owner) {
        std::map<std::string, std::string> targets;
        const pugi::xml_document list = part(owner.parent_path() / "_rels" / (owner.filename().string() + ".rels"));
        for (const pugi::xml_node entry : list.document_element().children("Relationship")) {
            const std::string path =
                (owner.parent_path() / entry.attribute("Target").value()).lexically_normal().relative_path();
            const std::string type = entry.attribute("Type").value();
            targets.emplace(entry.attribute("Id").value(), path);
            targets.emplace(type.substr(type.rfind('/') + 1), path);
        }
        return targets;
    }

    void readStrings(const pugi::xml_document& table) {
        for (const pugi::xml_node item : table.child("sst").children("si"))
            strings_.push_back(richText(item));
    }

    void readStyles(const pugi::xml_document& styles) {
        std::map<unsigned, CellFormat> custom;
        for (const pugi::xml_node format : styles.child("styleSheet").child("numFmts").children("numFmt"))
            custom[format.attribute("numFmtId").as_uint()] = formatOfCode(format.attribute("formatCode").value());
        for (const pugi::xml_node style : styles.child("styleSheet").child("cellXfs").children("xf")) {
            const unsigned id = style.attribute("numFmtId").as_uint();
            formats_.push_back(custom.contains(id) ? custom[id] : builtInFormat(id));
        }
    }

    SheetCell cellOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = cell.child_value("v");
        if (type == "inlineStr")
            return {richText(cell.child("is"))};
        // Programs that write formulas without working them out put no value, or 0, and ask for that to be done.
        if (cell.child("f") && (value.empty() ? type != "str" || neverCalculated_ : neverCalculated_ && value == "0"))
            return {"=" + unescapedCell(cell.child_value("f")), SheetCell::Type::Uncalculated};
        if (value.empty())
            return {};
        if (type == "s") {
            const unsigned number = cell.child("v").text().as_uint();
            if (number >= strings_.size())
                throw damagedWorkbook();
            return {strings_[number]};
        }
        if (type == "b")
            return {value == "0" || value == "false" ? "FALSE" : "TRUE"};
        if (type == "e")
            return {unescapedCell(value), SheetCell::Type::Error};
        if (const std::optional<double> hours =
                type == "d" ? hoursInSpan(value.substr(value.starts_with('T') ? 1 : 0)) : std::nullopt)
            return {formatNumber({*hours / 24, NumberFormat::Exact}), SheetCell::Type::Duration};
        if (type == "d")
            return {unescapedCell(value), SheetCell::Type::Date};
        const std::optional<double> number = type == "str" ? std::nullopt : plainNumber(value);
        if (!number)
            return {unescapedCell(value)};
        const unsigned style = cell.attribute("s").as_uint();
        return {formatNumber({*number, NumberFormat::Exact}),
                typeOfNumber(*number, style < formats_.size() ? formats_[style] : CellFormat())};
    }

    /// A small file can address a far cell, or use one long string many times, so the limit is on the memory used.
    void put(Sheet& sheet, CellAddress at, SheetCell cell) {
        if (cell.text.empty())
            return;
        const bool inside = at.row < limits::rowsInSheet && at.column < limits::columnsInSheet;
        if (inside) {
            const std::size_t width = at.row < sheet.rows.size() ? sheet.rows[at.row].size() : 0;
            cells_ +=
                std::max(at.row + 1, sheet.rows.size()) - sheet.rows.size() + std::max(at.column, width) - width + 1;
            cells_ += cell.text.size() / sizeof(SheetCell);
        }
        if (!inside || cells_ > limits::cellsInFile)
            throw tableTooLarge();
        sheet.rows.resize(std::max(sheet.rows.size(), at.row + 1));
        sheet.rows[at.row].resize(std::max(sheet.rows[at.row].size(), at.column + 1));
        sheet.rows[at.row][at.column] = std::move(cell);
    }

    void readCells(pugi::xml_node worksheet, Sheet& sheet) {
        CellAddress next;
        for (const pugi::xml_node row : worksheet.child("sheetData").children("row")) {
            next = addressOf(row.attribute("r").value(), {next.row, 0});
            heedStop(stop_);
            if (row.attribute("hidden").as_bool())
                sheet.hiddenRows.insert(next.row);
            for (const pugi::xml_node cell : row.children("c")) {
                next = addressOf(cell.attribute("r").value(), next);
                put(sheet, next, cellOf(cell));
                ++next.column;
            }
            ++next.row;
        }
        readHiddenColumns(worksheet, sheet);
        for (const pugi::xml_node merged : worksheet.child("mergeCells").children("mergeCell"))
            readMerge(merged.attribute("ref").value(), sheet);
    }

    static void readHiddenColumns(pugi::xml_node worksheet, Sheet& sheet) {
        std::size_t column = 0; // The ranges are in order, and count from 1.
        for (const pugi::xml_node range : worksheet.child("cols").children("col")) {
            const std::size_t end = std::min<std::size_t>(range.attribute("max").as_uint(), limits::columnsInSheet);
            for (; range.attribute("hidden").as_bool() && column < end; ++column)
                if (column + 1 >= range.attribute("min").as_uint())
                    sheet.hiddenColumns.insert(column);
        }
    }

    /// A cell merged down a column stands for each of its rows.
    void readMerge(std::string_view range, Sheet& sheet) {
        const CellAddress top = addressOf(range, {});
        const CellAddress bottom = addressOf(range.substr(range.find(':') + 1), top);
        SheetCell cell = sheet.at(top.row, top.column);
        if (cell.text.empty())
            return;
        if (bottom.column > top.column)
            sheet.mergedAcross[{top.row, top.column}] = bottom.column;
        cell.mergedFromAbove = true;
        for (std::size_t row = top.row + 1; row <= bottom.row && row < sheet.rows.size(); ++row)
            put(sheet, {row, top.column}, cell);
    }

    ZipReader archive_;
    std::stop_token stop_;
    bool neverCalculated_ = false;
    std::vector<std::string> strings_;
    std::vector<CellFormat> formats_;
    std::size_t cells_ = 0;
};

} // namespace

std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes, const std::stop_token& stop) {
    std::vector<Sheet> sheets = WorkbookReader(bytes, stop).read();
    putBackLongShapes(sheets);
    return sheets;
}

} // namespace trunkline::io
