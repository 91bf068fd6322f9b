#include "core/io/sheets/sheet_plan.h"

#include "core/io/sheets/column_matching.h"
#include "core/io/sheets/counters.h"
#include "core/io/sheets/matrix_shape.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"

#include <cassert>
#include <map>

namespace trunkline::io {
namespace {

using Shape = SheetUse::Shape;

/// How far a header is looked for, in rows that are not blank.
constexpr std::size_t rowsSearched = 30;

struct ScoredPlan {
    SheetPlan plan;
    double score = 0; ///< About the number of columns understood; 0 if the reading is not plausible.
};

std::vector<SheetUse> makeSheetUses() {
    const auto listUse = [](ListKind list, Shape shape = Shape::List) {
        return SheetUse{schemaOf(list).key, schemaOf(list).title, shape, list};
    };
    std::vector<SheetUse> uses{listUse(ListKind::Project, Shape::Settings), listUse(ListKind::Study, Shape::Settings),
                               listUse(ListKind::LoadPeriods), listUse(ListKind::Catalogue),
                               listUse(ListKind::Components)};
    for (const ComponentKind kind : componentKinds())
        uses.push_back({kindChoice(kind).key + "s", msg("%1: %2", msg("Components"), kindChoice(kind).title),
                        Shape::List, ListKind::Components, kind});
    for (const ListKind list : {ListKind::Services, ListKind::Trunks, ListKind::Flows})
        uses.push_back(listUse(list));
    uses.push_back({"matrix", msg("Traffic matrix"), Shape::Matrix, ListKind::Flows});
    for (const ListKind list :
         {ListKind::Connections, ListKind::MultipartyCalls, ListKind::Subscribers, ListKind::Scenarios})
        uses.push_back(listUse(list));
    uses.push_back({"changes", msg("Scenario changes"), Shape::Changes, ListKind::Scenarios});
    return uses;
}

/// Whether a sheet's name, or the header of its id column, has a word for this use, such as "Nodes" for sites.
bool namesUse(std::string_view text, const SheetUse& use, const Language& language) {
    static const std::multimap<std::string_view, std::string_view> others{
        {"sites", "node"},       {"sites", "cit"},        {"ducts", "link"},          {"ducts", "edge"},
        {"exchanges", "switch"}, {"exchanges", "centra"}, {"flows", "traffic"},       {"matrix", "traffic"},
        {"matrix", "matri"},     {"trunks", "tronc"},     {"load_periods", "period"}, {"catalogue", "catalog"},
        {"catalogue", "price"}};
    const std::string name = folded(text);
    const auto holds = [&](std::string_view word) { return !word.empty() && name.find(word) != std::string::npos; };
    const std::string key = folded(use.key);
    const auto [first, last] = others.equal_range(use.key);
    return (holds(key.ends_with('s') ? key.substr(0, key.size() - 1) : key) &&
            !(key == "changes" && holds("exchange"))) ||
           holds(folded((use.kind ? kindChoice(*use.kind).title : use.title).render(language))) ||
           std::any_of(first, last, [&](const auto& other) { return name.starts_with(other.second); });
}

/// Whether these columns make a table of that use. A sheet that is `named` for it needs fewer.
/// `restIsText` says that no column that is left out holds numbers, which might be traffic.
bool plausible(const SheetUse& use, const Ids& columns, bool named, bool restIsText) {
    const auto any = [&](std::initializer_list<std::string_view> keys) {
        return std::ranges::any_of(columns, [&](const std::string& key) { return isOneOf(key, keys); });
    };
    const bool joins = any({"from"}) && any({"to"});
    if (use.shape != Shape::List)
        return use.shape == Shape::Changes ? any({"scenario"}) && any({"action"})
                                           : named && any({"key"}) && any({"value"});
    if (!any({schemaOf(use.list).fields.front().key}) && !joins && !any({"ends"}))
        return false;
    if (use.list == ListKind::Trunks)
        return named || any({"circuits", "bundles", "two_way", "reserved"});
    if (use.list == ListKind::Flows)
        return named || hasCounters(columns) || any({"erlangs", "routes", "packet_kbps", "crankback"});
    if (use.list == ListKind::Connections)
        return named || any({"channels", "working", "backup", "protection"});
    if (use.list == ListKind::LoadPeriods)
        return any({"hours"}) && (named || any({"traffic_scale"}));
    if (use.list != ListKind::Components)
        return named || (use.list == ListKind::Subscribers && any({"calls_per_hour"}));
    if (named && (use.kind || any({"kind"})))
        return true;
    if (!use.kind)
        return any({"kind", "failure", "unavailability", "availability", "mttf_h", "fit", "fit_per_km", "mttr_h",
                    "depends_on"});
    if (use.kind == ComponentKind::Duct)
        return (joins || any({"ends"})) && (any({"length_km", "risks"}) || restIsText);
    if (use.kind == ComponentKind::Site)
        return !joins && any({"x", "longitude", "position", "connectivity"});
    return use.kind == ComponentKind::Exchange && any({"role", "internal_erlangs", "site", "max_calls", "prefixes"});
}

/// How much a column speaks for the reading in which it got that match.
double scoreOfColumn(const std::string& header, const ColumnMatch& match) {
    if (match.fit == HeaderFit::None)
        return looksLikeNumber(header) ? -0.2 : 0;
    const Unit* own = unitOfField(match.key);
    const Unit* stated =
        own != nullptr && own->quantity != Quantity::Angle ? unitInName(header, own->quantity) : nullptr;
    // Pairs of places with a capacity alone are trunk groups, so it does not speak for ducts.
    if (isOneOf(match.key, {"also_known_as", "capacity", unitColumn}) ||
        (stated != nullptr && !unitSuits(match.key, *stated)))
        return 0;
    if (match.fit == HeaderFit::Keyword || (match.fit == HeaderFit::VagueWord && own != nullptr))
        return 0.5;
    // Flows and trunk groups may be listed with a distance, but ducts are not listed with traffic.
    return (match.fit == HeaderFit::Key ? 1.01 : 1) + (match.key == "erlangs" ? 0.1 : 0);
}

/// Whether the row above is a header of two ends, even if no table fits it.
bool headsEnds(const Sheet& sheet, std::size_t firstRow, const Language& language) {
    const std::vector<ColumnMatch> matches = matchColumns(sheet, *findSheetUse("flows"), firstRow, language);
    return std::ranges::count_if(matches, [](const ColumnMatch& match) {
               return isOneOf(match.key, {"from", "to"}) && match.fit != HeaderFit::Keyword;
           }) == 2;
}

ScoredPlan tablePlan(const Sheet& sheet, const SheetUse& use, std::size_t firstRow, const Language& language) {
    const std::vector<ColumnMatch> matches = matchColumns(sheet, use, firstRow, language);
    const Ids headers = headersAbove(sheet, firstRow);
    ScoredPlan result{{&use, firstRow}};
    Ids& columns = result.plan.columns;
    bool restIsText = true;
    for (const ColumnMatch& match : matches) {
        for (std::size_t row = firstRow; row < firstRow + 5 && isOneOf(match.key, {"", "capacity"}); ++row)
            restIsText = restIsText && !looksLikeNumber(splitMeasurement(sheet.at(row, columns.size()).text).number) &&
                         sheet.at(row, columns.size()).type != SheetCell::Type::Uncalculated;
        columns.push_back(match.key);
    }
    const auto id = static_cast<std::size_t>(std::ranges::find(columns, "id") - columns.begin());
    const bool headed = id < columns.size() && namesUse(headers[id], use, language);
    const bool named = headed || namesUse(sheet.name, use, language);
    if (!plausible(use, columns, named, restIsText))
        return result;
    for (std::size_t column = 0; column < columns.size(); ++column)
        result.score += scoreOfColumn(headers[column], matches[column]);
    // A lone word that fits is more often a title than a header.
    if (headers.size() == 1 && firstRow < sheet.rows.size() && sheet.rows[firstRow].size() != 1)
        result.score = 0.1;
    else if (named)
        result.score += folded(sheet.name) == folded(use.key) ? 1.6 : headed ? 0.8 : 0.7;
    // Breaks ties between the uses for components: a table with a "kind" column is a mixed list, and one without it is
    // of the single kind that its columns suggest.
    if (use.kind)
        result.score += std::ranges::count(columns, "kind") > 0 ? -0.05
                        : use.kind == ComponentKind::Exchange   ? 0.06
                                                                : 0.05;
    return result;
}

ScoredPlan matrixPlan(const Sheet& sheet, const SheetUse& use, std::size_t firstRow, const Language& language) {
    MatrixShape shape = matrixShape(sheet, firstRow);
    const bool likely = shape.allNumbers && (shape.hasMatrixCorner || namesUse(sheet.name, use, language));
    return {{&use, firstRow, std::move(shape.columns)}, shape.sharesLabels ? 100 : likely ? 1.5 : 0};
}

/// GNPy's workbook has sheets of amplifiers, ROADM settings and service requests, whose rows look like links.
bool isGnpySettings(const Sheet& sheet) {
    const auto hasGnpyHeader = [](const std::vector<SheetCell>& cells) {
        return std::ranges::any_of(cells, [](const SheetCell& cell) {
            return isOneOf(cell.text, {"Node A", "TRX type"});
        });
    };
    return isOneOf(sheet.name, {"Eqpt", "Roadms", "Service"}) && std::ranges::any_of(sheet.rows, hasGnpyHeader);
}

/// Without a header, a square of numbers is taken for a matrix, and rows of two names and a number for from, to and
/// erlangs.
ScoredPlan planWithoutHeader(const Sheet& sheet, std::size_t row) {
    if (const std::size_t size = bareMatrixSize(sheet, row); size > 0)
        return {{findSheetUse("matrix"), row, Ids(size, "erlangs")}, 100};
    const bool fits = sheet.rows[row].size() == 3 && !holdsNumeral(sheet.at(row, 0)) &&
                      !holdsNumeral(sheet.at(row, 1)) && holdsNumeral(sheet.at(row, 2)) &&
                      !sheet.at(row, 0).text.empty();
    return {{findSheetUse("flows"), row, {"from", "to", "erlangs"}}, fits ? 1.0 : 0.0};
}

} // namespace

const std::vector<SheetUse>& sheetUses() {
    static const std::vector<SheetUse> uses = makeSheetUses();
    return uses;
}

const SheetUse* findSheetUse(std::string_view key) {
    const auto found = std::ranges::find(sheetUses(), key, &SheetUse::key);
    return found == sheetUses().end() ? nullptr : &*found;
}

const std::vector<Field>& columnFields(const SheetUse& use) {
    static const std::vector<Field> matrix{
        {.key = "from", .title = msg("From")},
        {.key = "erlangs", .title = msg("Traffic"), .unit = msg("E"), .maximum = 1e9, .type = FieldType::Number}};
    static const std::vector<Field> settings{{.key = "key", .title = msg("Key")},
                                             {.key = "value", .title = msg("Value")}};
    static const std::vector<Field> changes{{.key = "scenario", .title = msg("Scenario")},
                                            {.key = "action", .title = msg("Action")},
                                            {.key = "list", .title = msg("List")},
                                            {.key = "id", .title = msg("Name")},
                                            settings[0],
                                            settings[1]};
    if (use.shape == Shape::List)
        return columnFields(use.list);
    return use.shape == Shape::Matrix ? matrix : use.shape == Shape::Settings ? settings : changes;
}

SheetPlan planSheet(const Sheet& sheet, const Language& language, const SheetUse* use,
                    std::optional<std::size_t> firstRow) {
    if (use == nullptr &&
        (sheet.hidden ||
         (sheet.delimiter == 0 && (isOneOf(folded(sheet.name), {"help", "readme", "notes"}) || isGnpySettings(sheet)))))
        return {};
    std::vector<std::size_t> starts;
    for (std::size_t row = 0; !firstRow && row < sheet.rows.size() && starts.size() < rowsSearched; ++row) {
        // A header that is merged down ends in its lowest row.
        if (!starts.empty() && std::ranges::any_of(sheet.rows[row], &SheetCell::mergedFromAbove) &&
            std::ranges::none_of(sheet.rows[row], &SheetCell::isStoredNumber))
            starts.pop_back();
        if (!sheet.rows[row].empty())
            starts.push_back(row + 1);
    }
    if (firstRow)
        starts = {*firstRow};
    ScoredPlan best{{use}};
    if (!firstRow && !starts.empty())
        if (ScoredPlan headless = planWithoutHeader(sheet, starts.front() - 1);
            headless.score > 0 && (use == nullptr || use == headless.plan.use))
            best = std::move(headless);
    if (best.score >= 3)
        return best.plan;
    for (const std::size_t start : starts) {
        for (const SheetUse& candidate : sheetUses()) {
            if (use != nullptr && use != &candidate)
                continue;
            ScoredPlan scored =
                (candidate.shape == Shape::Matrix ? matrixPlan : tablePlan)(sheet, candidate, start, language);
            if (use != nullptr) // A use that the caller chose must win, however few columns match.
                scored.score += 0.01 * (1.0 + static_cast<double>(scored.plan.columns.size() -
                                                                  std::ranges::count(scored.plan.columns, "")));
            if (scored.score > best.score)
                best = std::move(scored);
        }
        // The rows below a good header are its data, though places called "A" and "B" would make one too.
        if (best.score >= 3 || headsEnds(sheet, start, language))
            break;
    }
    return best.plan;
}

void matchColumn(SheetPlan& plan, std::size_t column, const std::string& key) {
    if (!isOneOf(key, {"routes", unitColumn}) && !(plan.use->shape == Shape::Matrix && key == "erlangs"))
        std::ranges::replace(plan.columns, key, std::string());
    plan.columns.resize(std::max(plan.columns.size(), column + 1));
    plan.columns[column] = key;
}

void chooseUnit(SheetPlan& plan, std::size_t column, const std::string& symbol) {
    assert(column < plan.columns.size());
    plan.units.resize(plan.columns.size());
    const std::string& key = plan.columns[column];
    for (std::size_t other = 0; other < plan.columns.size(); ++other)
        if (plan.columns[other] == key || (isOneOf(key, {"x", "y"}) && isOneOf(plan.columns[other], {"x", "y"})))
            plan.units[other] = symbol;
}

const Unit* plannedUnit(const SheetPlan& plan, std::size_t column) {
    const Unit* unit =
        column < std::min(plan.units.size(), plan.columns.size()) ? findUnit(plan.units[column]) : nullptr;
    return unit != nullptr && unitSuits(plan.columns[column], *unit) ? unit : nullptr;
}

} // namespace trunkline::io
