#include "core/io/import/import_source.h"

#include "core/base/unicode.h"
#include "core/io/files.h"
#include "core/io/import/import_merge.h"
#include "core/io/import/import_stop.h"
#include "core/io/project_file.h"
#include "core/io/sheets/sheet_import.h"
#include "core/io/text/text_decoding.h"
#include "core/io/text/words.h"
#include "core/io/text/xml_document.h"
#include "core/io/topology/topology_project.h"

namespace trunkline::io {
namespace {

void refuseKnownBinaries(std::string_view bytes) {
    if (bytes.starts_with("\xD0\xCF\x11\xE0"))
        throw InputError("unknown-format",
                         msg("This is an old xls workbook, or one with a password. Save it as plain xlsx."));
    if (bytes.starts_with("\x1F\x8B") || bytes.starts_with("BZh91") ||
        bytes.starts_with("\xFD"
                          "7zXZ"))
        throw InputError("unknown-format",
                         msg("This archive is not an xlsx workbook. Unpack it, or save it as xlsx or CSV."));
}

void parseText(const std::string& text, ImportSource& source, const std::stop_token& stop) {
    heedStop(stop);
    const std::string_view content = trimmed(text);
    if (content.empty())
        throw InputError("empty", msg("The file is empty."));
    if (content.starts_with('{') ||
        content.substr(0, 1000).find(R"("format": "trunkline")") != std::string_view::npos) {
        ProjectFile file = parseProject(text);
        if (hasErrors(file.problems))
            throw InputError(std::move(file.problems));
        source.format = msg("Project");
        source.project = std::move(file.project);
        source.notes.insert(source.notes.end(), file.problems.begin(), file.problems.end());
    } else if (const TopologyFormat* format = topologyFormatOf(text)) {
        source.format = format->title;
        source.topology = format->read(text);
        if (text.find("<!ENTITY") != std::string::npos)
            source.notes.push_back({Severity::Warning, "entities",
                                    msg("The file declares XML entities, which were left as they are written.")});
    } else if (const std::string_view root = xmlRootName(text);
               content.starts_with("<?xml") || (!root.empty() && content.ends_with('>'))) {
        throw InputError("unknown-format",
                         msg("This XML file is of the kind “%1”, not SNDlib, GraphML or Net2Plan.", excerpt(root)));
    } else {
        source.sheets.push_back(sheetOfText(text, source.name));
        source.format = verbatim(source.sheets.front().delimiter == '\t' ? "TSV" : "CSV");
    }
}

Imported importSheets(const ImportSource& source, const ImportChoices& choices) {
    std::vector<SheetPlan> plans = choices.plans;
    for (std::size_t sheet = plans.size(); sheet < source.sheets.size(); ++sheet)
        plans.push_back(planSheet(source.sheets[sheet], choices.language));
    Project fresh;
    fresh.name = source.name;
    return projectFromSheets(source.sheets, plans, choices.into != nullptr ? *choices.into : fresh,
                             {choices.language.translate, choices.decimalMark});
}

} // namespace

ImportSource parseSource(std::string_view bytes, const std::string& name, const std::stop_token& stop) {
    ImportSource source{validUtf8(name)};
    refuseKnownBinaries(bytes);
    if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("PK\x05\x06")) {
        source.format = verbatim("xlsx");
        source.sheets = sheetsOfWorkbook(bytes);
    } else {
        parseText(decodeText(bytes, source.notes, declaredXmlEncoding(bytes)), source, stop);
    }
    return source;
}

ImportSource readSource(const std::filesystem::path& path, const std::stop_token& stop) {
    return parseSource(readFile(path), path.stem().string(), stop);
}

Imported importSource(const ImportSource& source, const ImportChoices& choices, const RunControl& control) {
    Imported result;
    if (source.topology) {
        result = projectFromTopology(*source.topology, choices.into != nullptr ? *choices.into : Project(), control);
        if (result.project.name.empty())
            result.project.name = source.name;
    } else {
        result = source.project ? Imported{*source.project} : importSheets(source, choices);
    }
    if (choices.into != nullptr && (source.topology || source.project))
        result = mergedInto(*choices.into, std::move(result));
    result.notes.insert(result.notes.begin(), source.notes.begin(), source.notes.end());
    std::ranges::stable_sort(result.notes, {}, &Problem::severity);
    return result;
}

} // namespace trunkline::io
