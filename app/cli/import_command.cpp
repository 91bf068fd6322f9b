#include "app/cli/import_command.h"

#include "app/terminal.h"
#include "core/findings/element_counts.h"
#include "core/io/import/import_source.h"
#include "core/io/project_file.h"
#include "core/io/records/record_privacy.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/words.h"
#include "core/model/validation.h"
#include "core/planning/dimensioning/switched_network.h"

namespace trunkline::cli {
namespace {

/// Calls `apply(plan, column, value)` for one "HEADER=VALUE" of an option, on every column that has such a header.
/// False if there is none, or `apply` takes none.
bool applyToColumns(const std::string& pair, const std::vector<io::Sheet>& sheets, std::vector<io::SheetPlan>& plans,
                    const std::function<bool(io::SheetPlan&, std::size_t, const std::string&)>& apply) {
    const std::size_t mark = pair.rfind('=');
    const std::string header = io::folded(pair.substr(0, mark));
    bool found = false;
    for (std::size_t sheet = 0; sheet < sheets.size() && mark != std::string::npos; ++sheet) {
        io::SheetPlan& plan = plans[sheet];
        for (std::size_t column = 0; plan.use != nullptr && column < plan.columns.size(); ++column)
            if (io::folded(sheets[sheet].at(plan.firstRow - 1, column).text) == header ||
                (plan.use->shape == io::SheetUse::Shape::Matrix && header == "matrix"))
                found = apply(plan, column, pair.substr(mark + 1)) || found;
    }
    return found;
}

bool setColumnKey(io::SheetPlan& plan, std::size_t column, const std::string& key) {
    const bool known = key.empty() || std::ranges::count(io::columnFields(*plan.use), key, &Field::key) > 0;
    if (known)
        io::matchColumn(plan, column, key);
    return known;
}

bool setColumnUnit(io::SheetPlan& plan, std::size_t column, const std::string& name) {
    const io::Unit* unit = io::findUnit(name);
    const bool suits = unit != nullptr && io::unitSuits(plan.columns[column], *unit);
    if (suits)
        io::chooseUnit(plan, column, std::string(unit->symbol));
    return suits;
}

std::vector<io::SheetPlan> plansFromOptions(const Invocation& call, const std::vector<io::Sheet>& sheets) {
    const Ids chosen = call.list("--sheets");
    Ids names;
    std::vector<io::SheetPlan> plans;
    for (const io::Sheet& sheet : sheets) {
        names.push_back(sheet.name);
        const bool wanted = chosen.empty() || std::ranges::count(chosen, sheet.name) > 0;
        plans.push_back(wanted ? io::planSheet(sheet, call.language(), io::findSheetUse(call.text("--as")))
                               : io::SheetPlan());
    }
    for (const std::string& name : chosen)
        if (std::ranges::count(names, name) == 0)
            throw unknownChoice("--sheets", name, names);
    for (const std::string& pair : call.list("--columns"))
        if (!applyToColumns(pair, sheets, plans, setColumnKey))
            throw UsageError(msg(
                "--columns: “%1” is not a header of the table, “=” and a key of its list. --as says which list it is.",
                pair));
    for (const std::string& pair : call.list("--units"))
        if (!applyToColumns(pair, sheets, plans, setColumnUnit))
            throw UsageError(msg("--units: “%1” is not a header of the table, “=” and a unit that suits it.", pair));
    return plans;
}

Project projectToImportInto(const std::string& path, const Language& language) {
    io::ProjectFile file = io::readProject(path);
    if (file.whole && !hasErrors(file.remarks)) { // Its other errors may be just what the import mends.
        printProblems(path, file.remarks, language);
        return std::move(file.project);
    }
    for (Problem& problem : file.problems)
        problem.place = problem.place.empty() ? verbatim(path) : msg("%1, %2", path, problem.place);
    throw InputError(std::move(file.problems));
}

/// Points at the options that settle what the file leaves open.
void addHint(Problems& problems, const io::ImportSource& source) {
    const auto has = [&](const char* code) { return std::ranges::count(problems, code, &Problem::code) > 0; };
    if (!source.sheets.empty() &&
        (has("unknown-format") || has("missing-column") || has("ambiguous-number") || has("wrong-unit")))
        problems.push_back(
            {Severity::Note, "hint", msg("--as, --columns, --units, --sheets and --decimal say how to read a table.")});
}

std::optional<planning::SwitchedPlan> switchedPlanOf(const Invocation& call) {
    if (!call.has("--switched")) {
        for (const char* option : {"--total-erlangs", "--tandem-count", "--tandems", "--target", "--module"})
            if (call.has(option))
                throw UsageError(msg("%1 needs %2.", option, "--switched"));
        return std::nullopt;
    }
    planning::SwitchedPlan plan{.tandems = call.list("--tandems")};
    if (call.has("--total-erlangs"))
        plan.totalErlangs = call.number("--total-erlangs", 0, 1e-3, 1e8);
    if (call.has("--tandem-count"))
        plan.tandemCount = static_cast<int>(call.integer("--tandem-count", 0, 0, planning::mostTandems));
    plan.goal.blocking = call.number("--target", plan.goal.blocking, 1e-9, 0.99);
    plan.goal.module = static_cast<int>(call.integer("--module", plan.goal.module, 1, 10000));
    return plan;
}

void makeSwitched(const planning::SwitchedPlan& plan, const RunControl& control, io::Imported& result) {
    requireValid(result.project);
    planning::SwitchedNetwork network = planning::switchedNetwork(result.project, plan, control);
    requireFinished(network.stopped);
    result.project = std::move(network.project);
    std::erase_if(result.notes, [](const Problem& note) { return note.code == "no-routes"; }); // They have them now.
    result.notes.insert(result.notes.end(), network.notes.begin(), network.notes.end());
}

/// Imports, and again with the near misses that --bridge names closed.
io::Imported importBridging(const Invocation& call, const io::ImportSource& source, io::ImportChoices choices) {
    choices.joining.snapMetres =
        call.number("--snap-m", choices.joining.snapMetres, 0, io::JoinChoices::mostSnapMetres);
    io::Imported result = io::importSource(source, choices, call.control());
    const std::vector<io::NearMiss> misses = result.joins ? result.joins->nearMisses : std::vector<io::NearMiss>();
    for (const std::string& site : call.list("--bridge")) {
        if (std::ranges::count(misses, site, &io::NearMiss::site) == 0)
            throw UsageError(msg("--bridge: no near miss starts at “%1”. Import without it to list them.", site));
        std::ranges::copy_if(misses, std::back_inserter(choices.joining.bridged),
                             [&](const io::NearMiss& miss) { return miss.site == site; });
    }
    if (!choices.joining.bridged.empty())
        result = io::importSource(source, choices, call.control());
    if (result.joins && !result.joins->nearMisses.empty())
        result.notes.push_back(
            {Severity::Note, "hint", msg("A wider --snap-m joins near misses, and --bridge those that it names.")});
    return result;
}

void writeJoins(JsonWriter& json, const io::JoinReport& joins) {
    json.array("near_misses", [&] {
        for (const io::NearMiss& miss : joins.nearMisses)
            json.object(
                [&] { json.member("site", miss.site).member("near", miss.other).member("gap_m", miss.km * 1000); });
    });
    json.array("unjoined_parts", [&] {
        for (const Ids& part : joins.unjoinedParts)
            json.value(part);
    });
}

void printImport(const Invocation& call, const io::ImportSource& source, const io::Imported& result) {
    const std::vector<ListCount> counts = elementCounts(result.project);
    call.warn(result.notes);
    call.print(
        [&](JsonWriter& json) {
            json.member("format", source.format.render());
            writeCounts(json, counts);
            if (result.joins)
                writeJoins(json, *result.joins);
            writeProblems(json, result.notes);
        },
        [&] {
            return Findings{
                {{"import", {}, {countsTable(counts), Paragraph{msg("Wrote “%1”.", call.text("--output"))}}}}};
        });
}

void runImport(const Invocation& call) {
    std::vector<std::filesystem::path> files{call.file()};
    std::ranges::copy(call.several(moreFiles), std::back_inserter(files));
    for (const std::filesystem::path& file : files)
        if (std::error_code absent; std::filesystem::equivalent(file, call.text("--output"), absent))
            throw UsageError(msg("The output would replace the file that is being imported."));
    const std::optional<planning::SwitchedPlan> plan = switchedPlanOf(call);
    const io::CallRecords records =
        call.has("--as") ? io::CallRecords::No : io::holdsCallRecords(files, call.control().stop);
    if (records == io::CallRecords::Yes)
        throw InputError("call-records", msg("These are call records. Use “measure PROJECT --records FILE”."));
    const io::ImportSource source = io::readSources(files, call.control().stop);
    const Project into = call.has("--into") ? projectToImportInto(call.text("--into"), call.language()) : Project();
    const std::string decimal = call.text("--decimal");
    io::Imported result;
    try {
        result = importBridging(call, source,
                                {plansFromOptions(call, source.sheets),
                                 decimal == "comma"   ? ","
                                 : decimal == "point" ? "."
                                                      : "",
                                 call.has("--into") ? &into : nullptr, call.language()});
    } catch (const InputError& error) {
        if (records == io::CallRecords::Likely) // The errors would quote telephone numbers.
            throw InputError("call-records", msg("These look like call records. Use “measure PROJECT --records FILE”, "
                                                 "or if they are not, say what they are with --as."));
        Problems problems = error.problems();
        addHint(problems, source);
        throw InputError(std::move(problems));
    }
    if (plan)
        makeSwitched(*plan, call.control(), result);
    io::saveProject(result.project, call.text("--output"));
    printImport(call, source, result);
}

} // namespace

Command importCommand() {
    Ids uses;
    for (const io::SheetUse& use : io::sheetUses())
        uses.push_back(use.key);
    return {
        "import",
        msg("Make a project from maps, topologies or spreadsheets: KML, GeoJSON, shapefiles, SNDlib, GML, CSV, xlsx "
            "and more."),
        {"import germany50.txt -o germany.trunkline --switched", "import book.xlsx -o town.trunkline",
         "import sites.kml routes.kmz --snap-m 500 -o fibre.trunkline",
         "import traffic.csv --into town.trunkline -o next-year.trunkline"},
        {{moreFiles, "FILES", msg("More files, which are imported together with the first."), false, {}, true},
         {"-o,--output", "OUT", msg("The project file to write."), true},
         {"--into", "PROJECT", msg("Add to this project, whose elements are matched by id or by their ends.")},
         {"--snap-m", "METRES",
          msg("Join a map's lines and points that are this near each other. The default is 200.")},
         {"--bridge", "SITES", msg("Close the near misses at these sites with a straight line.")},
         {"--switched", "", msg("Go on to a telephone network, with exchanges, flows and dimensioned trunk groups.")},
         {"--total-erlangs", "E", msg("With --switched: scale the traffic to this total.")},
         {"--tandem-count", "N", msg("With --switched: choose this many tandems; 0 lays a trunk group on each link.")},
         {"--tandems", "SITES", msg("With --switched: put the tandems at these sites.")},
         {"--target", "BLOCKING", msg("With --switched: the most blocking for any flow. The default is 0.01.")},
         {"--module", "N", msg("With --switched: the circuits in a module. The default is 30.")},
         {"--as", "KIND", msg("What the table holds, if its name and headers do not tell."), false, uses},
         {"--columns", "HEADER=KEY,…",
          msg("What columns hold, such as “Busy hour=erlangs”. An empty key leaves one out.")},
         {"--units", "HEADER=UNIT,…",
          msg("What unit columns are in, such as “Length=m”. For a matrix, write “matrix=CCS”.")},
         {"--sheets", "NAMES", msg("Read only these sheets of a workbook.")},
         {"--decimal",
          "MARK",
          msg("The decimal mark, for numbers such as 1,234 that read both ways."),
          false,
          {"point", "comma"}}},
        {},
        runImport};
}

} // namespace trunkline::cli
