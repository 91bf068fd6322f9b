#include "core/io/import/import_source.h"

#include "core/base/unicode.h"
#include "core/io/files.h"
#include "core/io/import/foreign_formats.h"
#include "core/io/import/import_merge.h"
#include "core/io/import/import_stop.h"
#include "core/io/import/plausibility.h"
#include "core/io/import/topology_merge.h"
#include "core/io/project_file.h"
#include "core/io/sheets/sheet_import.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/json_topology.h"
#include "core/io/topology/topology_project.h"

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
    return content.starts_with('{') || isOneOf(next, {"{", "[", "\"", "]"});
}

void takeJson(const std::string& text, ImportSource& source, const std::stop_token& stop) {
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

} // namespace

ImportSource parseSource(std::string_view bytes, const std::string& name, const std::stop_token& stop) {
    ImportSource source{validUtf8(name)};
    refuseForeignBytes(bytes);
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06")) {
        source.format = verbatim("xlsx");
        source.sheets = sheetsOfWorkbook(bytes, stop);
    } else {
        parseText(decodeText(bytes, source.notes, declaredXmlEncoding(bytes)), source, stop);
    }
    refuseForeignSheets(source.sheets);
    return source;
}

ImportSource readSource(const std::filesystem::path& path, const std::stop_token& stop) {
    return parseSource(readFile(path), path.stem().string(), stop);
}

Imported importSource(const ImportSource& source, const ImportChoices& choices, const RunControl& control) {
    Imported result;
    if (source.topology && choices.into != nullptr) {
        result = topologyMergedInto(*choices.into, *source.topology, control);
    } else if (source.topology) {
        result = projectFromTopology(*source.topology, {}, control);
        if (result.project.name.empty())
            result.project.name = source.name;
    } else if (source.project) {
        result = choices.into != nullptr ? mergedInto(*choices.into, {*source.project}) : Imported{*source.project};
    } else {
        result = importSheets(source, choices, control.stop);
    }
    if (source.topology)
        warnOfImplausible(choices.into != nullptr ? *choices.into : Project(), result);
    result.notes.insert(result.notes.begin(), source.notes.begin(), source.notes.end());
    std::ranges::stable_sort(result.notes, {}, &Problem::severity);
    return result;
}

} // namespace trunkline::io
