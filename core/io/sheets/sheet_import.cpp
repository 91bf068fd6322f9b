#include "core/io/sheets/sheet_import.h"

#include "core/io/import/import_merge.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/text/words.h"
#include "core/model/validation.h"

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

void readSheet(const PlannedSheet& sheet, ImportDraft& draft) {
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

/// Gives a problem the cell of its element and field.
void locate(Problem& problem, const ImportDraft& draft) {
    const auto origin = draft.origins.find(problem.element);
    if (origin == draft.origins.end() || !problem.scenario.empty())
        return;
    const PlannedSheet& sheet = *origin->second.sheet;
    static const std::multimap<std::string_view, std::string_view> parts{{"ends", "from"},
                                                                         {"bundles", "via"},
                                                                         {"depends_on", "site"},
                                                                         {"position", "x"},
                                                                         {"position", "longitude"},
                                                                         {"failure", "unavailability"},
                                                                         {"failure", "availability"},
                                                                         {"failure", "mttf_h"},
                                                                         {"failure", "fit"},
                                                                         {"failure", "fit_per_km"}};
    std::optional<std::size_t> column = sheet.columnOf(problem.field.empty() ? "id" : problem.field);
    for (auto [part, last] = parts.equal_range(problem.field); part != last; ++part)
        if (const auto other = sheet.columnOf(part->second);
            other && (!column || sheet.isBlank(origin->second.row, *column)))
            column = other;
    problem.place = cellPlace(sheet.sheet(), origin->second.row, column.value_or(0));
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
              msg("These names were matched in spite of their case, spaces or accents: %1."));
    noteAbout(draft.problems, "internal-traffic", {draft.internal.begin(), draft.internal.end()},
              msg("Traffic from an exchange to itself became its internal traffic: %1."));
    noteAbout(
        draft.problems, "implied", draft.implied,
        msg("No table lists these sites or exchanges, so they were added with the catalogue's failure rates: %1."));
    noteAbout(draft.problems, "repeated-pair", draft.repeatedPairs,
              msg("These repeat the ends of an earlier row, and were added beside it: %1."), Severity::Warning);
}

} // namespace

Imported projectFromSheets(const std::vector<Sheet>& sheets, const std::vector<SheetPlan>& plans, const Project& base,
                           const Language& language) {
    ImportDraft draft(base, isOwnWorkbook(sheets));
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
            completeComponents(draft);
        }
        for (std::size_t number = 0; number < sheets.size(); ++number)
            if (plans[number].use == &use)
                readSheet(planned.emplace_back(sheets[number], plans[number], language, draft.exact, draft.problems),
                          draft);
    }
    requireNoErrors(draft.problems);
    if (planned.empty())
        throw InputError(
            "unknown-format",
            msg("No network or table was recognised. Trunkline reads SNDlib, GML, GraphML and Net2Plan files, "
                "traffic matrices, and tables with headers such as “from”, “to” and “erlangs”."));
    if (draft.origins.empty() && draft.project == base && !draft.exact)
        throw InputError("no-rows", msg("The table has no rows of data."));
    completePaths(draft);
    requireNoErrors(draft.problems);
    noteOutcome(draft);

    Problems found = errorsAdded(base, draft.project);
    for (Problem& problem : found)
        locate(problem, draft);
    requireNoErrors(found);
    Imported result{std::move(draft.project), std::move(draft.problems)};
    if (!draft.exact)
        routeNewElements(result, addedWithout(draft, ListKind::Flows, "routes"),
                         addedWithout(draft, ListKind::Connections, "working"));
    return result;
}

} // namespace trunkline::io
