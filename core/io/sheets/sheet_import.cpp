#include "core/io/sheets/sheet_import.h"

#include "core/io/import/import_merge.h"
#include "core/io/import/import_stop.h"
#include "core/io/import/plausibility.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/unit_guesses.h"
#include "core/io/text/list_text.h"
#include "core/io/text/number_text.h"
#include "core/io/text/words.h"
#include "core/model/validation.h"
#include "core/network/shape_lengths.h"

#include <list>

namespace trunkline::io {
namespace {

bool isOwnWorkbook(const std::vector<Sheet>& sheets) {
    const auto declaresFormat = [](const std::vector<SheetCell>& cells) {
        return cells.size() >= 2 && cells[0].text == "format" && cells[1].text == "trunkline";
    };
    return std::ranges::any_of(sheets, [&](const Sheet& sheet) {
        return folded(sheet.name) == "project" && std::ranges::any_of(sheet.rows, declaresFormat);
    });
}

void readSheet(PlannedSheet& sheet, ImportDraft& draft) {
    switch (sheet.use().shape) {
    case SheetUse::Shape::List:
        return readListSheet(sheet, draft);
    case SheetUse::Shape::Matrix:
        return readMatrixSheet(sheet, draft);
    case SheetUse::Shape::Settings:
        return readSettingsSheet(sheet, draft);
    case SheetUse::Shape::Changes:
        return readChangesSheet(sheet, draft);
    }
}

/// Whether a message quotes the cell's text, or one of the names that it lists.
bool quotes(const std::string& message, const std::string& cell) {
    Ids names;
    try {
        names = namesFromText(cell);
    } catch (const BadText&) {
        names.clear();
    }
    names.push_back(cell);
    return std::ranges::any_of(
        names, [&](const std::string& name) { return message.find("“" + name + "”") != std::string::npos; });
}

/// Gives a problem the cell of its element and field. Of the cells that make up the field, that is the one that it
/// quotes, or else the first that is filled.
void locate(Problem& problem, const ImportDraft& draft) {
    const auto origin = draft.origins.find(problem.element);
    if (origin == draft.origins.end() || !problem.scenario.empty())
        return;
    const PlannedSheet& sheet = *origin->second.sheet;
    static const std::map<std::string_view, std::vector<std::string_view>> parts{
        {"", {"id"}},
        {"ends", {"from", "to"}},
        {"bundles", {"via", "circuits"}},
        {"depends_on", {"site", "risks"}},
        {"position", {"x", "y", "longitude", "latitude"}},
        {"failure", {"unavailability", "availability", "mttf_h", "fit", "fit_per_km", "mttr_h"}}};
    const auto keys = parts.find(problem.field);
    const std::string message = problem.message.render();
    const bool aboutRepair = message.find("mttr_h") != std::string::npos;
    std::tuple<int, std::size_t, std::size_t> best{0, origin->second.row, 0};
    for (const std::size_t row : origin->second.rows()) {
        for (std::size_t column = 0; column < sheet.columns().size(); ++column) {
            const std::string& key = sheet.columns()[column];
            if (key.empty() ||
                (key != problem.field && (keys == parts.end() || std::ranges::count(keys->second, key) == 0)))
                continue;
            const bool named = quotes(message, sheet.sheet().at(row, column).text) || (aboutRepair && key == "mttr_h");
            if (const int rank = named ? 3 : sheet.isBlank(row, column) ? 1 : 2; rank > std::get<0>(best))
                best = {rank, row, column};
        }
    }
    sheet.blame(std::get<1>(best), std::get<2>(best), problem);
}

/// The new elements of a list whose table has no such column.
Ids addedWithout(const ImportDraft& draft, ListKind list, std::string_view key) {
    Ids ids;
    for (const auto& [element, origin] : draft.origins)
        if (element.list == list && origin.isNew && !origin.sheet->columnOf(key))
            ids.push_back(element.id);
    return ids;
}

void noteOutcome(ImportDraft& draft) {
    Ids updated;
    for (const auto& [element, origin] : draft.origins)
        if (!origin.isNew)
            updated.push_back(element.id);
    noteAbout(draft.problems, "updated", updated,
              msg("These were in the project already, and took the new values: %1."));
    noteAbout(draft.problems, "kept-values", {draft.unchanged.begin(), draft.unchanged.end()},
              msg("Where a cell is blank, these keep the value that they had: %1."));
    noteAbout(draft.problems, "respelt", {draft.respelt.begin(), draft.respelt.end()},
              msg("These names were matched in spite of their case, spaces or accents: %1."), Severity::Warning);
    noteAbout(draft.problems, "internal-traffic", {draft.internal.begin(), draft.internal.end()},
              msg("Traffic from an exchange to itself became its internal traffic: %1."));
    noteAbout(
        draft.problems, "implied", draft.implied,
        msg("No table lists these sites or exchanges, so they were added with the catalogue's failure rates: %1."),
        Severity::Warning);
    noteAbout(draft.problems, "added-risks", draft.addedRisks,
              msg("These shared risks were added with the catalogue's failure rate, which is only a guess: %1."),
              Severity::Warning);
    noteAbout(draft.problems, "repeated-pair", draft.repeatedPairs,
              msg("These repeat the ends of an earlier row, and were added beside it: %1."), Severity::Warning);
}

} // namespace

Imported projectFromSheets(const std::vector<Sheet>& sheets, const std::vector<SheetPlan>& plans, const Project& base,
                           const Language& language, std::vector<SheetPreview>& previews, const std::stop_token& stop) {
    ImportDraft draft(base, isOwnWorkbook(sheets), stop);
    previews.assign(sheets.size(), {});
    Ids unread;
    for (std::size_t number = 0; number < sheets.size(); ++number)
        if (plans[number].use == nullptr && !sheets[number].rows.empty() &&
            !(draft.exact && sheets[number].name == "help"))
            unread.push_back(sheets[number].name);
    noteAbout(draft.problems, "unused-sheets", unread, msg("Sheets that were left out: %1."), Severity::Warning);

    std::list<PlannedSheet> planned; // The draft points at them.
    for (const SheetUse& use : sheetUses()) {
        if (use.list == ListKind::Services) {
            requireNoErrors(draft.problems); // Going on would also report every row that refers to a faulty one.
            if (!draft.exact)
                guessDegrees(planned, hasPositions(base), draft);
            completeComponents(draft);
        }
        for (std::size_t number = 0; number < sheets.size(); ++number)
            if (plans[number].use == &use)
                readSheet(planned.emplace_back(sheets[number], plans[number], language, draft.exact, draft.problems,
                                               previews[number]),
                          draft);
    }
    requireNoErrors(draft.problems);
    if (planned.empty())
        throw InputError("unknown-format",
                         msg("No network or table was recognised. Trunkline reads SNDlib, GML, GraphML, Net2Plan, "
                             "node-link and GNPy files, "
                             "traffic matrices, and tables with headers such as “from”, “to” and “erlangs”."));
    if (draft.origins.empty() && draft.project == base && !draft.exact)
        throw InputError("no-rows", msg("The table has no rows of data."));
    completePaths(draft);
    requireNoErrors(draft.problems);
    noteOutcome(draft);
    measureShapedLinks(draft.project);

    heedStop(stop);
    Problems found = errorsAdded(base, draft.project);
    for (Problem& problem : found)
        locate(problem, draft);
    requireNoErrors(found);
    Imported result{std::move(draft.project), std::move(draft.problems)};
    if (draft.exact)
        return result;
    heedStop(stop);
    routeNewElements(result, addedWithout(draft, ListKind::Flows, "routes"),
                     addedWithout(draft, ListKind::Connections, "working"));
    warnOfImplausible(base, result);
    return result;
}

} // namespace trunkline::io
