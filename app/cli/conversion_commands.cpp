#include "app/cli/command.h"
#include "app/cli/import_command.h"
#include "core/compare/topics.h"
#include "core/findings/map_layers.h"
#include "core/findings/table_building.h"
#include "core/findings/topic.h"
#include "core/io/files.h"
#include "core/io/maps/map_export.h"
#include "core/io/sheets/project_workbook.h"
#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/table_export.h"
#include "core/io/text/words.h"

#include <list>

namespace trunkline::cli {
namespace {

Ids topicKeys() {
    Ids keys;
    for (const Topic& topic : compare::topics())
        keys.push_back(topic.key);
    return keys;
}

/// The topics that --topic names, or else all that apply.
std::vector<const Topic*> chosenTopics(const Invocation& call, const Project& project) {
    const Ids named = call.list("--topic");
    const Ids known = topicKeys();
    for (const std::string& key : named)
        if (std::ranges::count(known, key) == 0)
            throw unknownChoice("--topic", key, known);
    std::vector<const Topic*> chosen;
    for (const Topic& topic : compare::topics()) {
        const bool wanted = std::ranges::count(named, topic.key) > 0;
        if (wanted && !topic.applies(project))
            throw InputError("not-applicable", topic.needs);
        if (wanted || (named.empty() && compare::isRunUnasked(topic, project)))
            chosen.push_back(&topic);
    }
    if (chosen.empty())
        throw InputError("not-applicable", compare::topics().front().needs);
    return chosen;
}

/// A topic's headline figures and warnings, which no table of its own holds.
void addSummary(const Topic& topic, const Findings& findings, Table& summary, Problems& warnings) {

    for (const Section& section : findings.sections) {
        for (const Block& block : section.blocks) {
            if (const auto* headlines = std::get_if<Headlines>(&block))
                for (const Headline& line : *headlines)
                    summary.rows.push_back({{topic.title, line.measure.title, line.value, numberOrBlank(line.lower),
                                             numberOrBlank(line.upper), line.measure.unit}});
            if (const auto* paragraph = std::get_if<Paragraph>(&block); paragraph != nullptr && paragraph->warning) {
                summary.rows.push_back({{topic.title, paragraph->text}});
                warnings.push_back({Severity::Warning, "result", paragraph->text});
            }
        }
    }
}

/// Runs topics until one has the table that --table names, or all of them. The summary comes first.
std::list<Table> resultTables(const Invocation& call, const Project& project) {
    const std::string wanted = call.text("--table");
    std::list<Table> tables{{"summary",
                             msg("Summary"),
                             {{"topic", msg("Analysis")},
                              {"measure", msg("Measure")},
                              {"value", msg("Value")},
                              {"lower", msg("Lower")},
                              {"upper", msg("Upper")},
                              {"unit", msg("Unit")}}}};
    Ids keys{"summary"};
    Problems warnings;
    for (const Topic* topic : chosenTopics(call, project)) {
        if (std::count(keys.begin() + 1, keys.end(), wanted) > 0)
            break;
        requireFinished(call.control().stopped());
        try {
            const Findings findings = topic->run(project, call.control());
            addSummary(*topic, findings, tables.front(), warnings);
            for (const Table* table : tablesOf(findings)) {
                tables.push_back(*table);
                keys.push_back(table->key);
            }
        } catch (const InputError& error) {
            if (call.has("--topic"))
                throw;
            warnings.push_back(
                {Severity::Warning, "topic-failed", msg("%1: %2", topic->title, describe(error.problems().front()))});
        }
    }
    call.warn(warnings);
    if (wanted.empty())
        return tables;
    const auto found = std::ranges::find(tables, wanted, &Table::key);
    if (found == tables.end())
        throw unknownChoice("--table", wanted, keys);
    return {*found};
}

/// The map that --layer names, or else the first of the results.
MapLayer resultLayer(const Invocation& call, const Project& project) {
    const std::string wanted = call.text("--layer");
    Ids keys;
    for (const Topic* topic : chosenTopics(call, project)) {
        const Findings findings = topic->run(project, call.control());
        requireFinished(call.control().stopped());
        std::vector<const MapLayer*> layers = layersOf(findings);
        for (const MapLayer& score : findings.scores)
            layers.push_back(&score);
        for (const MapLayer* layer : layers) {
            if (wanted.empty() || layer->key == wanted)
                return *layer;
            if (std::ranges::count(keys, layer->key) == 0)
                keys.push_back(layer->key);
        }
    }
    if (keys.empty())
        throw InputError("no-map", msg("These results have no map."));
    throw unknownChoice("--layer", wanted, keys);
}

void exportAsMap(const Invocation& call, const std::filesystem::path& output) {
    const Project project = call.project();
    io::requireDegrees(project);
    const io::FeatureMap map = call.has("--layer") || call.has("--topic") || call.has("--results")
                                   ? io::layerFeatures(project, resultLayer(call, project), call.language())
                                   : io::networkFeatures(project);
    call.warn(map.warnings);
    io::exportMap(map, output);
}

void exportAsTables(const Invocation& call, const std::filesystem::path& output) {
    const std::string ending = io::folded(output.extension().string());
    const bool results = call.has("--results") || call.has("--topic");
    if (!io::isOneOf(ending, {"xlsx", "csv", "tsv"}))
        throw UsageError(msg("The name “%1” must end in .xlsx, .csv, .tsv, .geojson or .kml.", output.string()));
    if (ending != "xlsx" && !results && !call.has("--table"))
        throw UsageError(
            msg("A whole project needs an .xlsx file. Choose one list with --table, such as --table flows."));
    const Project project = call.project();
    const io::SheetUse* list = results ? nullptr : io::findSheetUse(call.text("--table"));
    if (list != nullptr && schemaOf(list->list).key == list->key) {
        io::exportTable(io::listTable(project, list->list, call.language()), output, call.language());
    } else if (results || call.has("--table")) {
        const std::list<Table> tables = resultTables(call, project);
        io::Tables all;
        for (const Table& table : tables)
            all.push_back(&table);
        io::exportTables(all, output, call.language());
    } else {
        io::writeFileAtomically(output, io::projectWorkbook(project, call.language()));
    }
}

void runExport(const Invocation& call) {
    const std::filesystem::path output = call.text("--output");
    const bool map = io::isMapFileName(output);
    if (call.has(map ? "--table" : "--layer"))
        throw UsageError(msg("--layer is for .geojson and .kml files, and --table for the others."));
    (map ? exportAsMap : exportAsTables)(call, output);
    call.print([&](JsonWriter& json) { json.member("output", output.string()); },
               [&] {
                   return Findings{{{"export", {}, {Paragraph{msg("Wrote “%1”.", output.string())}}}}};
               });
}

} // namespace

std::vector<Command> conversionCommands() {
    return {importCommand(),
            {"export",
             msg("Write a project, or its results, as a workbook, a table or a map."),
             {"export town.trunkline -o book.xlsx", "export town.trunkline -o results.xlsx --results",
              "export town.trunkline -o flows.csv --table flows", "export two-operators.trunkline -o network.kml",
              "export two-operators.trunkline -o shared.geojson --layer shared_stretches"},
             {{"-o,--output", "OUT", msg("The .xlsx, .csv, .tsv, .geojson or .kml file to write."), true},
              {"--results", "", msg("Run the analyses that apply, and write their tables instead of the project.")},
              {"--topic", "KEYS", msg("Run only these analyses: %1.", listOf(topicKeys(), topicKeys().size()))},
              {"--table", "KEY", msg("Write one list of the project, such as flows, or one table of the results.")},
              {"--layer", "KEY", msg("Write this map of the results. An unknown key lists those that there are.")}},
             {},
             runExport}};
}

} // namespace trunkline::cli
