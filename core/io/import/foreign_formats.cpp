#include "core/io/import/foreign_formats.h"

#include "core/io/text/words.h"
#include "core/io/topology/json_topology.h"

#include <cctype>

namespace trunkline::io {
namespace {

using namespace std::string_view_literals;

InputError foreignFile(std::string_view format, const Message& advice) {
    return {"unknown-format", msg("Trunkline does not read %1 files. %2", format, advice)};
}

InputError foreignMap(std::string_view format) {
    return foreignFile(format, msg("Export its points and lines from a GIS as GeoJSON or KML."));
}

InputError foreignTable(std::string_view format) {
    return foreignFile(format, msg("Open it in a spreadsheet program, and save it as xlsx or CSV."));
}

InputError foreignDocument(std::string_view format) {
    return foreignFile(format, msg("Copy its tables into a spreadsheet, and save that as xlsx or CSV."));
}

InputError foreignGraph(std::string_view format) {
    return foreignFile(format, msg("Convert it to GraphML or GML, for example with Gephi or NetworkX."));
}

InputError foreignImage(std::string_view format) {
    return foreignFile(format, msg("Draw the network on the map, or list its sites and ducts in a spreadsheet."));
}

InputError packedFile(std::string_view format) {
    return foreignFile(format, msg("Unpack it, and import the file inside."));
}

/// A zip archive lists its entries' names at its end, uncompressed. The workbook reader refuses any that is no map.
void refuseForeignZip(std::string_view bytes) {
    const std::string_view names = bytes.substr(bytes.size() - std::min<std::size_t>(bytes.size(), 1 << 16));
    const auto has = [&](std::string_view name) { return names.find(name) != std::string_view::npos; };
    if (bytes.find("xl/workbook.xml") != std::string_view::npos)
        return;
    if (bytes.substr(0, 200).find("opendocument.spreadsheet") != std::string_view::npos)
        return;
    if (has("xl/workbook.bin"))
        throw foreignTable("xlsb");
    if (has("word/document.xml"))
        throw foreignDocument("Word (docx)");
    if (has("ppt/presentation.xml"))
        throw foreignDocument("PowerPoint (pptx)");
    if (has("visio/document.xml"))
        throw foreignImage("Visio (vsdx)");
    if (has("META-INF/manifest.xml"))
        throw foreignDocument("OpenDocument");
}

/// The first lines that are neither blank nor comments, with their indentation.
std::vector<std::string_view> openingLines(std::string_view text) {
    std::vector<std::string_view> lines;
    for (text = text.substr(0, 1 << 14); !text.empty() && lines.size() < 8;) {
        const bool block = trimmed(text).starts_with("/*");
        const std::string_view line = text.substr(0, text.find('\n', block ? text.find("*/") : 0));
        const std::string_view content = trimmed(line);
        if (!content.empty() && !block && !content.starts_with('#') && !content.starts_with('%') &&
            !content.starts_with("//") && content != "---")
            lines.push_back(line);
        text.remove_prefix(std::min(line.size() + 1, text.size()));
    }
    return lines;
}

bool isGraphvizDot(const std::vector<std::string_view>& lines) {
    const std::string_view first = trimmed(lines.front());
    const std::string_view heading = first.substr(0, first.find('{'));
    const bool opens = heading.size() < first.size() || (lines.size() > 1 && trimmed(lines[1]).starts_with('{'));
    return opens && heading.find('[') == std::string_view::npos &&
           isOneOf(folded(heading.substr(0, heading.find_first_of(" \t"))), {"graph", "digraph", "strict"});
}

/// Keys with colons, and something nested under them. A table may have a title with a colon, but not these.
bool isYaml(const std::vector<std::string_view>& lines) {
    const auto isItem = [](std::string_view line) { return trimmed(line).starts_with("- ") || trimmed(line) == "-"; };
    const auto isEntry = [&](std::string_view line) {
        const std::size_t colon = line.find_first_of(":,;\t");
        return isItem(line) ||
               (colon != std::string_view::npos && (line.substr(colon) == ":" || line.substr(colon, 2) == ": "));
    };
    return (std::isalpha(static_cast<unsigned char>(lines.front().front())) != 0 || isItem(lines.front())) &&
           std::ranges::all_of(lines, isEntry) &&
           std::ranges::any_of(lines, [&](std::string_view line) { return line.starts_with(' ') || isItem(line); });
}

} // namespace

void refuseForeignBytes(std::string_view bytes) {
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06"))
        refuseForeignZip(bytes);
    if (bytes.starts_with("SQLite format 3\0"sv) && (bytes.size() < 70 || bytes.substr(68, 2) != "GP"))
        throw foreignMap("SQLite");
    if (bytes.starts_with("\x03") && bytes.size() > 32 && bytes.substr(12, 2) == "\0\0"sv)
        throw foreignTable("dBase (dbf)");
    if (bytes.starts_with("%PDF-"))
        throw foreignDocument("PDF");
    if (bytes.starts_with("{\\rtf"))
        throw foreignDocument("RTF");
    for (const auto& [mark, format] : {std::pair{"\x89PNG"sv, "PNG"},
                                       {"\xFF\xD8\xFF", "JPEG"},
                                       {"GIF87a", "GIF"},
                                       {"GIF89a", "GIF"},
                                       {"II*\0"sv, "TIFF"},
                                       {"MM\0*"sv, "TIFF"}})
        if (bytes.starts_with(mark))
            throw foreignImage(format);
    if (bytes.size() > 14 && bytes.starts_with("RIFF") && bytes.substr(8, 4) == "WEBP")
        throw foreignImage("WebP");
    if (bytes.size() > 14 && bytes.starts_with("BM") && bytes.substr(6, 4) == "\0\0\0\0"sv)
        throw foreignImage("BMP");
    for (const auto& [mark, format] : {std::pair{"\x1F\x8B"sv, "gzip"},
                                       {"BZh91", "bzip2"},
                                       {"\3757zXZ", "xz"},
                                       {"7z\xBC\xAF", "7z"},
                                       {"Rar!\x1A", "RAR"}})
        if (bytes.starts_with(mark))
            throw packedFile(format);
}

void refuseForeignText(std::string_view text) {
    const std::vector<std::string_view> lines = openingLines(text);
    if (lines.empty())
        return;
    const std::string_view first = trimmed(lines.front());
    const std::string word = folded(first.substr(0, 100));
    if (first.starts_with('<') && (word.starts_with("doctypehtml") || word.starts_with("html")))
        throw foreignDocument("HTML");
    if (std::ranges::any_of(lines, [](std::string_view line) { return foldedName(line.substr(0, 9)) == "*vertices"; }))
        throw foreignGraph("Pajek");
    if (isGraphvizDot(lines))
        throw foreignGraph("Graphviz DOT");
    if (isYaml(lines))
        throw foreignFile("YAML", msg("Write its nodes and links as node-link JSON, or as CSV tables."));
}

InputError foreignXml(std::string_view rootName) {
    const std::string root = folded(rootName);
    if (isOneOf(root, {"gpx", "osm", "featurecollection"}))
        return foreignMap(root == "gpx" ? "GPX" : root == "osm" ? "OpenStreetMap" : "GIS GML");
    if (root == "gexf")
        return foreignGraph("GEXF");
    if (isOneOf(root, {"html", "table"}))
        return foreignDocument("HTML");
    if (root == "workbook")
        return foreignTable("Excel 2003 XML");
    if (isOneOf(root, {"svg", "mxfile"}))
        return foreignImage(root == "svg" ? "SVG" : "draw.io");
    return {"unknown-format",
            msg("This XML file is of the kind “%1”, not KML, SNDlib, GraphML or Net2Plan.", excerpt(rootName))};
}

InputError foreignJson(const Json& document) {
    const auto has = [&](std::initializer_list<const char*> keys) { return !jsonMember(document, keys).is_null(); };
    const std::string type = jsonText(jsonMember(document, {"type"}));
    if (type == "Topology" || has({"features"}))
        return foreignMap(type == "Topology" ? "TopoJSON" : "Esri JSON");
    if (has({"Edfa", "Fiber", "Roadm", "Transceiver", "gnpy-eqpt-config:equipment"}))
        return {"unknown-format",
                msg("This is a GNPy equipment library. Import the network's file, which has “elements”, instead.")};
    if (has({"path-request", "gnpy-path-computation:services", "response"}))
        return {"unknown-format",
                msg("This is a GNPy service file. Import the network's file, which has “elements”, instead.")};
    return {"unknown-format",
            msg("This JSON file is not a Trunkline project, GeoJSON, a GNPy network or a node-link graph, "
                "which has the lists “nodes” and “links”.")};
}

} // namespace trunkline::io
