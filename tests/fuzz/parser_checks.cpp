#include "tests/fuzz/parser_checks.h"

#include "core/base/unicode.h"
#include "core/io/basemap/shapefile.h"
#include "core/io/basemap/underlay_files.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/import/import_source.h"
#include "core/io/project_file.h"
#include "core/io/records/measured_project.h"
#include "core/io/records/record_privacy.h"
#include "core/io/sheets/project_workbook.h"
#include "core/io/sheets/zip_archive.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/io/topology/json_topology.h"

#include <algorithm>
#include <iostream>
#include <map>

namespace trunkline::testing {
namespace {

void require(bool holds, std::string_view evidence) {
    if (!holds) {
        std::cerr << evidence << '\n';
        std::abort();
    }
}

/// A project that was accepted is valid, and is saved without loss.
void checkSaves(const Project& project) {
    const std::string text = io::projectText(project);
    const io::ProjectFile again = io::parseProject(text);
    require(!hasErrors(again.problems) && io::projectText(again.project) == text, text);
}

void checkProject(std::string_view bytes) {
    const io::ProjectFile file = io::parseProject(bytes);
    if (hasErrors(file.problems))
        return;
    checkSaves(file.project);
    const std::string workbook = io::projectWorkbook(file.project);
    try {
        const std::string back = io::projectText(io::importSource(io::parseSource(workbook, "")).project);
        require(back == io::projectText(file.project), back);
    } catch (const InputError& error) {
        require(false, error.what());
    }
}

void checkValues(std::string_view bytes) {
    const std::string text = validUtf8(bytes);
    for (int type = 0; type <= static_cast<int>(FieldType::Shape); ++type) {
        const Field field{.type = static_cast<FieldType>(type)};
        const Language language{{}, text.size() % 2 == 0 ? "." : ","};
        const io::ParsedValue first = io::parseValue(field, text, language);
        const std::string shown = io::valueText(field, first.value, language);
        require(shown.empty() || io::parseValue(field, shown, language).value == first.value, shown);
    }
}

/// The figures are sound, the project that takes them is valid, and no more than four digits of a party are kept.
void checkRecords(std::string_view bytes) {
    Project project;
    for (const char* prefix : {"5551", "5552", "carrier"})
        project.components.push_back({.id = prefix, .kind = ComponentKind::Exchange, .prefixes = {prefix}});
    const io::RecordFile file = io::recordFileOf("calls", std::string(bytes));
    for (const io::RecordLayout& layout : io::layoutsOf(file))
        io::previewOf(layout);
    const io::MeasuredTraffic measured = io::measureTraffic(project, {file});
    require(measured.erlangs() >= 0 && measured.erlangs() <= static_cast<double>(measured.records) * 2, "Erlangs");
    for (const io::UnmatchedParties& parties : measured.unmatchedParties)
        require(isUtf8(parties.start) &&
                    std::ranges::count_if(parties.start, [](char byte) { return byte >= '0' && byte <= '9'; }) <= 4,
                parties.start);
    checkSaves(io::withMeasuredTraffic(project, measured).project);
}

/// The first byte tells a shapefile from a dBASE table and a world file. A shapefile is followed by its index.
void checkBaseMap(std::string_view bytes) {
    const std::size_t index = std::min(bytes.rfind(bytes.substr(0, 4)), bytes.size());
    if (bytes.starts_with('\0'))
        for (const io::ShapeParts& parts : io::parseShapefile(bytes, bytes.substr(index)))
            require(std::ranges::none_of(parts, &std::vector<Point>::empty), "A line has no points.");
    else if (bytes.starts_with('\3'))
        for (const std::string& cell : io::parseDbaseColumn(bytes, "name"))
            require(isUtf8(cell), cell);
    else
        io::parseWorldFile(bytes);
}

/// Checksums would stop nearly every mutation of a zip file, so plain input becomes the parts of a sound one.
std::string asWorkbook(std::string_view bytes) {
    if (bytes.starts_with("PK"))
        return std::string(bytes);
    std::vector<std::pair<std::string, std::string>> parts{
        {"xl/workbook.xml", R"(<workbook><sheets><sheet name="flows" r:id="s"/></sheets></workbook>)"},
        {"xl/_rels/workbook.xml.rels",
         R"(<Relationships><Relationship Id="s" Target="sheet"/><Relationship Id="t" )"
         R"(Type="sharedStrings" Target="strings"/><Relationship Type="styles" Target="styles"/></Relationships>)"}};
    for (const char* name : {"xl/sheet", "xl/strings", "xl/styles"}) {
        parts.emplace_back(name, bytes.substr(0, bytes.find('\f')));
        bytes.remove_prefix(std::min(parts.back().second.size() + 1, bytes.size()));
    }
    return io::zipBytes(parts);
}

io::ImportSource sourceFor(std::string_view parser, std::string_view bytes) {
    static const std::map<std::string_view, io::TopologyFormat> formats{{"sndlib_text", io::sndlibTextFormat()},
                                                                        {"sndlib_xml", io::sndlibXmlFormat()},
                                                                        {"gml", io::gmlFormat()},
                                                                        {"graphml", io::graphmlFormat()},
                                                                        {"net2plan", io::net2planFormat()}};
    static const std::map<std::string_view, io::JsonTopologyFormat> jsonFormats{{"node_link", io::nodeLinkFormat()},
                                                                                {"gnpy", io::gnpyFormat()}};
    io::ImportSource source;
    if (const auto format = formats.find(parser); format != formats.end())
        source.topology = format->second.read(io::decodeText(bytes, source.notes), {});
    else if (const auto json = jsonFormats.find(parser); json != jsonFormats.end())
        source.topology =
            json->second.read(io::parseForeignJson(io::decodeText(bytes, source.notes), source.notes), {});
    else if (parser == "kml")
        source.geo = io::readKml(io::decodeText(bytes, source.notes), {});
    else if (parser == "kmz")
        source.geo =
            io::readMapArchive(io::zipBytes({{"doc.kml", std::string(bytes)}, {"b.kml", std::string(bytes)}}), {});
    else if (parser == "geojson")
        source.geo = io::readGeoJson(io::decodeText(bytes, source.notes), {}).value_or(io::GeoFeatures());
    else if (parser == "ofds_table")
        source.geo = io::readOfdsSheets({io::sheetOfText(io::decodeText(bytes, source.notes), "spans")}, {})
                         .value_or(io::GeoFeatures());
    else
        source = io::parseSource(parser == "xlsx" ? asWorkbook(bytes) : bytes, "table");
    return source;
}

/// A topology that is imported into the project that it made changes nothing.
void checkImport(const io::ImportSource& source) {
    const Project project = io::importSource(source).project;
    checkSaves(project);
    if (!source.topology)
        return;
    const std::string again = io::projectText(io::importSource(source, {.into = &project}).project);
    require(again == io::projectText(project), again);
}

} // namespace

void checkParser(std::string_view parser, std::string_view bytes) {
    try {
        if (parser == "project")
            checkProject(bytes);
        else if (parser == "records")
            checkRecords(bytes);
        else if (parser == "basemap")
            checkBaseMap(bytes);
        else if (parser == "values")
            checkValues(bytes);
        else
            checkImport(sourceFor(parser, bytes));
    } catch (const InputError& error) {
        require(!error.problems().empty(), "A refusal gave no reason.");
    }
}

} // namespace trunkline::testing
