#include "core/io/import/import_source.h"

#include "core/base/unicode.h"
#include "core/io/geo/gdal/gdal_files.h"
#include "core/io/geo/geo_formats.h"
#include "core/io/import/foreign_formats.h"
#include "core/io/import/import_merge.h"
#include "core/io/import/import_stop.h"
#include "core/io/import/map_import.h"
#include "core/io/import/plausibility.h"
#include "core/io/import/topology_merge.h"
#include "core/io/project_file.h"
#include "core/io/sheets/sheet_import.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/json_topology.h"
#include "core/io/topology/topology_project.h"

#include <utility>

namespace trunkline::io {
namespace {

void takeProject(const std::string& text, ImportSource& source) {
    ProjectFile file = parseProject(text);
    if (hasErrors(file.problems))
        throw InputError(std::move(file.problems));
    source.format = msg("Project");
    source.project = std::move(file.project);
    source.notes.insert(source.notes.end(), file.problems.begin(), file.problems.end());
}

/// A table may start with a bracket too, as in "[id],[name]". A comment before JSON is a fault of the JSON.
bool startsAsJson(std::string_view content) {
    while (isOneOf(content.substr(0, 2), {"//", "/*", "# ", "``"}))
        content = trimmed(content.substr(std::min(content.find('\n'), content.size())));
    const std::string_view next = content.starts_with('[') ? trimmed(content.substr(1)).substr(0, 1) : "";
    return content.starts_with('{') || content.starts_with("\x1E{") || isOneOf(next, {"{", "[", "\"", "]"});
}

void takeJson(const std::string& text, ImportSource& source, const std::stop_token& stop) {
    source.geo = readGeoJson(text, stop);
    if (source.geo)
        return;
    Problems notes;
    const Json document = parseForeignJson(text, notes);
    heedStop(stop);
    const bool signedAsProject = jsonMember(document, {"format"}) == "trunkline";
    if (const JsonTopologyFormat* format = signedAsProject ? nullptr : jsonTopologyFormatOf(document)) {
        source.format = format->title;
        source.topology = format->read(document, stop);
        source.notes.insert(source.notes.end(), notes.begin(), notes.end());
    } else if (signedAsProject || jsonMember(document, {"components", "trunks"}).is_array()) {
        takeProject(text, source);
    } else {
        throw foreignJson(document);
    }
}

void parseText(const std::string& text, ImportSource& source, const std::stop_token& stop) {
    heedStop(stop);
    const std::string_view content = trimmed(text);
    if (content.empty())
        throw InputError("empty", msg("The file is empty."));
    refuseForeignText(text);
    if (content.substr(0, 1000).find(R"("format": "trunkline")") != std::string_view::npos) {
        takeProject(text, source);
    } else if (startsAsJson(content)) {
        takeJson(text, source, stop);
    } else if (isOneOf(xmlRootName(text), {"kml", "Document", "Folder", "Placemark"})) {
        source.geo = readKml(text, stop);
    } else if (const TopologyFormat* format = topologyFormatOf(text)) {
        source.format = format->title;
        source.topology = format->read(text, stop);
        if (text.find("<!ENTITY") != std::string::npos)
            source.notes.push_back({Severity::Warning, "entities",
                                    msg("The file declares XML entities, which were left as they are written.")});
    } else if (const std::string_view root = xmlRootName(text);
               content.starts_with("<?xml") || (!root.empty() && content.ends_with('>'))) {
        throw foreignXml(root);
    } else {
        source.sheets.push_back(sheetOfText(text, source.name, stop));
        source.format = verbatim(source.sheets.front().delimiter == '\t' ? "TSV" : "CSV");
    }
}

Imported importSheets(const ImportSource& source, const ImportChoices& choices, const std::stop_token& stop) {
    std::vector<SheetPlan> plans = choices.plans;
    for (std::size_t sheet = plans.size(); sheet < source.sheets.size(); ++sheet)
        plans.push_back(planSheet(source.sheets[sheet], choices.language));
    Project fresh;
    fresh.name = source.name;
    std::vector<SheetPreview> unseen;
    return projectFromSheets(source.sheets, plans, choices.into != nullptr ? *choices.into : fresh,
                             {choices.language.translate, choices.decimalMark},
                             choices.previews != nullptr ? *choices.previews : unseen, stop);
}

void parseZip(std::string_view bytes, ImportSource& source, const std::stop_token& stop) {
    if (bytes.substr(0, 200).find("opendocument.spreadsheet") != std::string_view::npos) {
        source.format = verbatim("ods");
        source.sheets = sheetsOfOds(bytes, stop);
        return;
    }
    if (bytes.find("xl/workbook.xml") == std::string_view::npos)
        source.geo = readMapArchive(bytes, stop);
    if (source.geo)
        return;
    source.format = verbatim("xlsx");
    source.sheets = sheetsOfWorkbook(bytes, stop);
}

Imported importNetwork(const ImportSource& source, const Project* into, const RunControl& control) {
    if (source.project)
        return into != nullptr ? mergedInto(*into, {*source.project}) : Imported{*source.project};
    Imported result = into != nullptr ? topologyMergedInto(*into, *source.topology, control)
                                      : projectFromTopology(*source.topology, {}, control);
    if (into == nullptr && result.project.name.empty())
        result.project.name = source.name;
    warnOfImplausible(into != nullptr ? *into : Project(), result);
    return result;
}

} // namespace

ImportSource parseSource(std::string_view bytes, const std::string& name, const std::stop_token& stop,
                         const CompanionReader& companion) {
    using namespace std::string_view_literals;
    ImportSource source{validUtf8(name)};
    refuseForeignBytes(bytes);
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06")) {
        parseZip(bytes, source, stop);
    } else if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        source.format = verbatim("xls");
        source.sheets = sheetsOfXls(bytes, stop);
    } else if (bytes.starts_with("\0\0\x27\x0A"sv)) {
        source.geo = readShapefile(bytes, companion, stop);
    } else if (bytes.starts_with("SQLite format 3\0"sv)) {
        source.geo = readGeoPackage(bytes, stop);
    } else {
        parseText(decodeText(bytes, source.notes, declaredXmlEncoding(bytes)), source, stop);
    }
    if (std::optional<GeoFeatures> standard = readOfdsSheets(source.sheets, stop)) {
        source.geo = std::move(standard);
        source.sheets.clear();
    }
    if (source.geo) {
        source.format = source.geo->format;
        std::ranges::move(std::exchange(source.geo->notes, {}), std::back_inserter(source.notes));
    }
    return source;
}

Imported importSource(const ImportSource& source, const ImportChoices& choices, const RunControl& control) {
    Imported result{.notes = source.notes};
    ImportChoices next = choices;
    const auto take = [&](Imported step) {
        result.project = std::move(step.project);
        result.notes.insert(result.notes.end(), step.notes.begin(), step.notes.end());
        if (step.joins)
            result.joins = std::move(step.joins);
        next.into = &result.project;
    };
    for (const ImportSource& network : source.first)
        take(importNetwork(network, next.into, control));
    if (source.topology || source.project)
        take(importNetwork(source, next.into, control));
    if (source.geo) {
        try {
            take(mapLaidOver(next.into != nullptr ? *next.into : Project(), *source.geo,
                             source.geo->name.empty() ? source.name : source.geo->name, choices.joining, control.stop));
        } catch (const InputError& error) { // What was left out in reading may be why nothing is left.
            Problems problems = error.problems();
            problems.insert(problems.end(), source.notes.begin(), source.notes.end());
            throw InputError(std::move(problems));
        }
    }
    if (!source.sheets.empty() || next.into != &result.project)
        take(importSheets(source, next, control.stop));
    std::ranges::stable_sort(result.notes, {}, &Problem::severity);
    return result;
}

} // namespace trunkline::io
