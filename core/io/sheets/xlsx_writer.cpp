// libxlsxwriter is not used: it keeps 16 digits where a double needs 17, in the decimal mark of the C locale in force.
#include "core/base/unicode.h"
#include "core/io/import/import_limits.h"
#include "core/io/sheets/sheet.h"
#include "core/io/sheets/table_export.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/words.h"
#include "core/model/problem.h"

#include <cmath>
#include <set>
#include <unordered_map>

namespace trunkline::io {
namespace {

constexpr std::string_view xmlDeclaration = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
constexpr std::string_view relationshipTypes = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/// The cell formats, in the order of CellStyle.
constexpr std::string_view stylesXml =
    R"(<numFmts count="2"><numFmt numFmtId="164" formatCode="0.0000%"/><numFmt numFmtId="165" formatCode="0.000000%"/>)"
    R"(</numFmts><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/>)"
    R"(<name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill>)"
    R"(<patternFill patternType="gray125"/></fill></fills><borders count="1"><border><left/><right/><top/><bottom/>)"
    R"(<diagonal/></border></borders><cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>)"
    R"(</cellStyleXfs><cellXfs count="5"><xf numFmtId="0" fontId="0" xfId="0"/>)"
    R"(<xf numFmtId="49" fontId="1" xfId="0" applyFont="1" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="49" fontId="0" xfId="0" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="164" fontId="0" xfId="0" applyNumberFormat="1"/>)"
    R"(<xf numFmtId="165" fontId="0" xfId="0" applyNumberFormat="1"/></cellXfs>)"
    R"(<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>)";

enum class CellStyle { General, Header, Text, Percent, NearOne };

/// XML text in which what XML cannot hold is written "_x000D_" (ECMA-376, ST_Xstring).
std::string escapedXml(std::string_view raw) {
    constexpr std::string_view hex = "0123456789ABCDEF";
    const std::string text = validUtf8(raw);
    std::string xml;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const auto byte = static_cast<unsigned char>(text[at]);
        const std::string_view rest = std::string_view(text).substr(at);
        if ((byte < ' ' && byte != '\n' && byte != '\t') || (rest.starts_with("_x") && rest.size() > 6)) {
            xml.append("_x00").append({hex[byte >> 4], hex[byte & 15], '_'});
        } else if (rest.starts_with("\xEF\xBF\xBE") || rest.starts_with("\xEF\xBF\xBF")) {
            xml += rest[2] == '\xBE' ? "_xFFFE_" : "_xFFFF_";
            at += 2;
        } else if (byte == '&' || byte == '<' || byte == '>' || byte == '"') {
            xml += byte == '&' ? "&amp;" : byte == '<' ? "&lt;" : byte == '>' ? "&gt;" : "&quot;";
        } else {
            xml += text[at];
        }
    }
    return xml;
}

std::string spreadsheetPart(const std::string& root, std::string_view content) {
    return std::string(xmlDeclaration)
        .append("<" + root + R"( xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r=")")
        .append(relationshipTypes)
        .append("\">")
        .append(content)
        .append("</" + root + ">");
}

/// Each target is a type of relationship and a path. They get the ids rId1, rId2 and so on.
std::string relationshipsPart(const std::vector<std::pair<std::string, std::string>>& targets) {
    std::string xml(xmlDeclaration);
    xml += R"(<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">)";
    int number = 0;
    for (const auto& [type, path] : targets) {
        xml.append("<Relationship Id=\"rId" + std::to_string(++number)).append("\" Type=\"").append(relationshipTypes);
        xml.append("/").append(type).append("\" Target=\"").append(path).append("\"/>");
    }
    return xml + "</Relationships>";
}

std::string contentTypesPart(const std::vector<std::pair<std::string, std::string>>& targets) {
    std::string xml(xmlDeclaration);
    xml += R"(<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" )"
           R"(ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
           R"(<Default Extension="xml" ContentType="application/xml"/>)";
    const auto declare = [&](const std::string& type, const std::string& path) {
        xml += "<Override PartName=\"/xl/" + path +
               R"(" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.)" + type + "+xml\"/>";
    };
    declare("sheet.main", "workbook.xml");
    for (const auto& [type, path] : targets)
        declare(type, path);
    return xml + "</Types>";
}

/// A name that spreadsheets accept: at most 31 characters, none of them special, and unique in any case.
std::string freeSheetName(std::string title, std::set<std::string>& taken) {
    const auto special = [](char byte) {
        return (byte >= 0 && byte < ' ') || std::string_view("[]:*?/\\'").find(byte) != std::string_view::npos;
    };
    std::ranges::replace_if(title, special, ' ');
    title = trimmed(title).empty() ? "Sheet" : trimmed(title);
    std::string name = excerpt(title, 30);
    for (int number = 2; !taken.insert(folded(name)).second; ++number)
        name = excerpt(title, 25) + " " + std::to_string(number);
    return name;
}

class SheetWriter {
public:
    explicit SheetWriter(const Language& language) : language_(language) {}

    std::string sheetPart(const Table& table) {
        if (table.rows.size() >= limits::rowsInSheet || table.columns.size() > limits::columnsInSheet)
            throw InputError("too-many",
                             msg("The table “%1” is too large for a sheet. Export it as CSV.", table.title));
        widths_.assign(table.columns.size(), 8);
        cells_ = "<row r=\"1\">";
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            writeText(0, column, heading(table.columns[column]).render(language_), CellStyle::Header);
        for (std::size_t row = 0; row < table.rows.size(); ++row) {
            cells_ += "</row><row r=\"" + std::to_string(row + 2) + "\">";
            const std::vector<Cell>& cells = table.rows[row].cells;
            for (std::size_t column = 0; column < std::min(cells.size(), table.columns.size()); ++column)
                writeCell(row + 1, column, cells[column], table.columns[column]);
        }
        return spreadsheetPart("worksheet", R"(<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" )"
                                            R"(topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView>)"
                                            "</sheetViews>" +
                                                widthsXml() + "<sheetData>" + cells_ + "</row></sheetData>");
    }

    std::string stringsPart() const { return spreadsheetPart("sst", strings_); }

private:
    void writeCell(std::size_t row, std::size_t column, const Cell& cell, const Column& described) {
        const auto* number = std::get_if<double>(&cell);
        if (number != nullptr && std::isfinite(*number)) {
            const CellStyle style = described.format == NumberFormat::Percent   ? CellStyle::Percent
                                    : described.format == NumberFormat::NearOne ? CellStyle::NearOne
                                                                                : CellStyle::General;
            widths_[column] = std::max<std::size_t>(widths_[column], 11);
            writeValue(row, column, style, "", formatNumber({*number, NumberFormat::Exact}));
        } else if (const auto* text = std::get_if<std::string>(&cell)) {
            writeText(row, column, *text, CellStyle::Text);
        } else {
            writeText(row, column, cellText(cell, described, language_), CellStyle::Text);
        }
    }

    void writeText(std::size_t row, std::size_t column, const std::string& text, CellStyle style) {
        if (text.empty())
            return;
        widths_[column] = std::max(widths_[column], std::min<std::size_t>(text.size(), 50));
        const auto [entry, isNew] = stringNumbers_.try_emplace(text, stringNumbers_.size());
        if (isNew)
            strings_ += "<si><t xml:space=\"preserve\">" + escapedXml(excerpt(text, cellCapacity - 1)) + "</t></si>";
        writeValue(row, column, style, " t=\"s\"", std::to_string(entry->second));
    }

    void writeValue(std::size_t row, std::size_t column, CellStyle style, const char* type, const std::string& value) {
        cells_.append("<c r=\"").append(columnLetters(column)).append(std::to_string(row + 1));
        cells_.append("\" s=\"").append(std::to_string(static_cast<int>(style))).append("\"").append(type);
        cells_.append("><v>").append(value).append("</v></c>");
    }

    std::string widthsXml() const {
        std::string xml;
        for (std::size_t column = 0; column < widths_.size(); ++column) {
            const std::string number = std::to_string(column + 1);
            xml.append("<col min=\"").append(number).append("\" max=\"").append(number);
            xml.append("\" width=\"").append(std::to_string(widths_[column] + 3)).append(R"(" customWidth="1"/>)");
        }
        return xml.empty() ? xml : "<cols>" + xml + "</cols>";
    }

    const Language& language_;
    std::unordered_map<std::string, std::size_t> stringNumbers_;
    std::string strings_;
    std::string cells_;
    std::vector<std::size_t> widths_;
};

} // namespace

std::string workbookBytes(const Tables& tables, const Language& language) {
    const Table blank; // A workbook needs a sheet.
    SheetWriter writer(language);
    std::vector<std::pair<std::string, std::string>> parts;
    std::vector<std::pair<std::string, std::string>> targets;
    std::set<std::string> names{"history"}; // Excel keeps this name for itself.
    std::string sheets;
    for (const Table* table : tables.empty() ? Tables{&blank} : tables) {
        const std::string number = std::to_string(targets.size() + 1);
        targets.emplace_back("worksheet", "worksheets/sheet" + number + ".xml");
        parts.emplace_back("xl/" + targets.back().second, writer.sheetPart(*table));
        sheets.append("<sheet name=\"").append(escapedXml(freeSheetName(table->title.render(language), names)));
        sheets.append("\" sheetId=\"").append(number).append("\" r:id=\"rId").append(number).append("\"/>");
    }
    targets.emplace_back("styles", "styles.xml");
    targets.emplace_back("sharedStrings", "sharedStrings.xml");
    parts.insert(parts.begin(),
                 {{"[Content_Types].xml", contentTypesPart(targets)},
                  {"_rels/.rels", relationshipsPart({{"officeDocument", "xl/workbook.xml"}})},
                  {"xl/workbook.xml", spreadsheetPart("workbook", "<bookViews><workbookView/></bookViews><sheets>" +
                                                                      sheets + "</sheets>")},
                  {"xl/_rels/workbook.xml.rels", relationshipsPart(targets)},
                  {"xl/styles.xml", spreadsheetPart("styleSheet", stylesXml)},
                  {"xl/sharedStrings.xml", writer.stringsPart()}});
    return zipBytes(parts);
}

} // namespace trunkline::io
