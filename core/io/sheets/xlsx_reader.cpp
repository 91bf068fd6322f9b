#include "core/base/unicode.h"
#include "core/io/import/import_limits.h"
#include "core/io/sheets/sheet.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/number_text.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"

#include <charconv>
#include <filesystem>
#include <map>

namespace trunkline::io {
namespace {

/// Undoes the "_x000D_" with which ECMA-376 writes what XML cannot hold.
std::string unescapedCell(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        unsigned code = 0;
        const char* digits = text.data() + at;
        if (text[at] == '_' && at + 6 < text.size() && text[at + 1] == 'x' && text[at + 6] == '_' &&
            std::from_chars(digits + 2, digits + 6, code, 16).ptr == digits + 6) {
            appendUtf8(plain, code);
            at += 6;
        } else {
            plain += text[at];
        }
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

SheetCell::Type typeOfFormat(std::string_view code) {
    std::string tokens;
    for (std::size_t at = 0; at < code.size(); ++at) {
        if (code[at] == '"' || code[at] == '[')
            at = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
        else if (code[at] == '\\' || code[at] == '_' || code[at] == '*')
            ++at;
        else
            tokens += code[at];
    }
    if (tokens.find('%') != std::string::npos)
        return SheetCell::Type::Percent;
    const bool date = folded(tokens) != "standard" && tokens.find_first_of("0#") == std::string::npos &&
                      tokens.find_first_of("dmyhDMYH") != std::string::npos;
    return date ? SheetCell::Type::Date : SheetCell::Type::Number;
}

SheetCell::Type typeOfBuiltInFormat(unsigned id) {
    if (id == 9 || id == 10)
        return SheetCell::Type::Percent;
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? SheetCell::Type::Date : SheetCell::Type::Number;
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
    explicit WorkbookReader(std::string_view bytes) : archive_(bytes) {}

    std::vector<Sheet> read() {
        const std::string path = relationshipsOf({})["officeDocument"];
        const pugi::xml_document workbook = part(path.empty() ? "xl/workbook.xml" : path);
        const pugi::xml_node list = workbook.child("workbook").child("sheets");
        if (!list)
            throw InputError("unknown-format",
                             msg("This archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV."));
        std::map<std::string, std::string> targets = relationshipsOf(path.empty() ? "xl/workbook.xml" : path);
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
        std::map<unsigned, SheetCell::Type> custom;
        for (const pugi::xml_node format : styles.child("styleSheet").child("numFmts").children("numFmt"))
            custom[format.attribute("numFmtId").as_uint()] = typeOfFormat(format.attribute("formatCode").value());
        for (const pugi::xml_node style : styles.child("styleSheet").child("cellXfs").children("xf")) {
            const unsigned id = style.attribute("numFmtId").as_uint();
            styleTypes_.push_back(custom.contains(id) ? custom[id] : typeOfBuiltInFormat(id));
        }
    }

    SheetCell cellOf(pugi::xml_node cell) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = cell.child_value("v");
        if (type == "inlineStr")
            return {richText(cell.child("is"))};
        if (value.empty())
            return cell.child("f") && type != "str"
                       ? SheetCell{"=" + unescapedCell(cell.child_value("f")), SheetCell::Type::Error}
                       : SheetCell();
        if (type == "s") {
            const unsigned number = cell.child("v").text().as_uint();
            if (number >= strings_.size())
                throw damagedWorkbook();
            return {strings_[number]};
        }
        if (type == "b")
            return {value == "0" || value == "false" ? "FALSE" : "TRUE"};
        if (type == "e" || type == "d")
            return {unescapedCell(value), type == "e" ? SheetCell::Type::Error : SheetCell::Type::Date};
        const std::optional<double> number = type == "str" ? std::nullopt : plainNumber(value);
        if (!number)
            return {unescapedCell(value)};
        const unsigned style = cell.attribute("s").as_uint();
        return {formatNumber({*number, NumberFormat::Exact}),
                style < styleTypes_.size() ? styleTypes_[style] : SheetCell::Type::Number};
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
            for (const pugi::xml_node cell : row.children("c")) {
                next = addressOf(cell.attribute("r").value(), next);
                put(sheet, next, cellOf(cell));
                ++next.column;
            }
            ++next.row;
        }
        // A cell merged down a column stands for each of its rows.
        for (const pugi::xml_node merged : worksheet.child("mergeCells").children("mergeCell")) {
            const std::string_view range = merged.attribute("ref").value();
            const CellAddress top = addressOf(range, {});
            const CellAddress bottom = addressOf(range.substr(range.find(':') + 1), top);
            if (top.column != bottom.column || sheet.at(top.row, top.column).text.empty())
                continue;
            for (std::size_t row = top.row + 1; row <= bottom.row && row < sheet.rows.size(); ++row)
                put(sheet, {row, top.column}, sheet.at(top.row, top.column));
        }
    }

    ZipReader archive_;
    std::vector<std::string> strings_;
    std::vector<SheetCell::Type> styleTypes_;
    std::size_t cells_ = 0;
};

} // namespace

std::vector<Sheet> sheetsOfWorkbook(std::string_view bytes) {
    return WorkbookReader(bytes).read();
}

} // namespace trunkline::io
