#include "core/io/import/import_limits.h"
#include "core/io/import/import_stop.h"
#include "core/io/sheets/header_words.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/sheets/sheet_totals.h"
#include "core/io/sheets/sheet_warnings.h"
#include "core/io/text/words.h"

#include <set>

namespace trunkline::io {
namespace {

/// Which columns are totals of the others.
std::vector<bool> totalColumns(const PlannedSheet& sheet, const Rows& rows, const ImportDraft& draft) {
    std::vector<std::size_t> columns;
    for (std::size_t column = 0; column < sheet.columns().size(); ++column)
        if (sheet.columns()[column] == "erlangs")
            columns.push_back(column);
    std::set<std::string> origins;
    for (const std::size_t row : rows)
        origins.insert(foldedName(sheet.peekText(row, "from")));
    std::vector<TableLine> lines;
    for (const std::size_t column : columns) {
        TableLine& line = lines.emplace_back(TableLine{.label = sheet.header(column)});
        if (draft.hasComponent(line.label))
            continue;
        if (isTotalLabel(line.label))
            line.suspicion = TableLine::Suspicion::Labelled;
        else if (column == columns.back() && !origins.contains(foldedName(line.label)))
            line.suspicion = TableLine::Suspicion::Placed;
        line.sumsByFormula = !rows.empty() && sheet.sheet().at(rows[0], column).type == SheetCell::Type::Uncalculated;
    }
    const std::vector<bool> found = findTotals(lines, rows.size(), [&](std::size_t line, std::size_t cell) {
        return sheet.peekNumber(rows[cell], columns[line]);
    });
    std::vector<bool> totals(sheet.columns().size());
    Ids names;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        totals[columns[line]] = found[line];
        if (found[line]) {
            names.push_back(columnLetters(columns[line]) + " (" + excerpt(lines[line].label, 30) + ")");
            sheet.showColumnLeftOut(columns[line], msg("It is a total."));
        } else if (lines[line].suspicion == TableLine::Suspicion::Labelled &&
                   !origins.contains(foldedName(lines[line].label))) {
            sheet.report(sheet.headerRow(), columns[line], "not-a-total", doesNotAddUp(lines[line].label),
                         Severity::Warning);
        }
    }
    sheet.warnAbout("totals", names,
                    msg("Columns of “%1” that add up the others were left out as totals: %2.", sheet.sheet().name));
    return totals;
}

/// The exchange that heads each column of traffic; nothing for the other columns.
Ids matrixDestinations(const PlannedSheet& sheet, const Rows& rows, ImportDraft& draft) {
    const std::vector<bool> totals = totalColumns(sheet, rows, draft);
    Ids destinations(sheet.columns().size());
    std::set<std::string> seen;
    const std::size_t headerRow = sheet.headerRow();
    for (std::size_t column = 0; column < destinations.size(); ++column) {
        const std::string& name = sheet.header(column);
        if (sheet.columns()[column] != "erlangs" || totals[column])
            continue;
        const Value label = sheet.value(headerRow, column, {.title = msg("To")});
        if (label.index() == 0) {
            sheet.report(headerRow, column, "missing-cell", msg("%1: %2", msg("To"), msg("It is missing.")));
            continue;
        }
        destinations[column] = draft.endpoint(std::get<std::string>(label), ComponentKind::Exchange);
        if (!seen.insert(destinations[column]).second)
            sheet.report(headerRow, column, "repeated-id", msg("“%1” heads two columns.", excerpt(name)));
        else if (!draft.hasComponent(destinations[column]))
            sheet.report(headerRow, column, "unknown-id", msg("There is no exchange “%1”.", excerpt(name)));
    }
    return destinations;
}

/// The exchanges of a matrix without labels, which can only be numbered.
Ids numberedExchanges(const PlannedSheet& sheet, ImportDraft& draft) {
    Ids exchanges(sheet.columns().size());
    int number = 0;
    for (std::size_t column = 0; column < exchanges.size(); ++column) {
        if (sheet.columns()[column] != "erlangs")
            continue;
        exchanges[column] = draft.endpoint(std::to_string(++number), ComponentKind::Exchange);
        if (!draft.hasComponent(exchanges[column]))
            throw InputError(Problems{{.code = "not-a-matrix",
                                       .message = msg("The matrix has no labels. Put the exchanges' names above its "
                                                      "columns and before its rows."),
                                       .place = cellPlace(sheet.sheet(), sheet.firstRow(), 0)}});
    }
    sheet.report(sheet.firstRow(), 0, "numbered-matrix",
                 msg("The matrix has no labels, so its exchanges were numbered from 1 to %1.", number),
                 Severity::Warning);
    return exchanges;
}

/// In a matrix that is nearly square, an exchange on one side only is likely to be a misspelling, or an average.
void warnOfOneSided(const PlannedSheet& sheet, const std::map<std::string, std::size_t>& origins,
                    const Ids& destinations, const ImportDraft& draft) {
    std::set<std::string> oneSided;
    std::size_t twoSided = 0;
    for (const auto& entry : origins)
        oneSided.insert(entry.first);
    for (const std::string& name : destinations)
        if (!name.empty() && !oneSided.insert(name).second)
            twoSided += oneSided.erase(name);
    const std::set<std::string> added(draft.implied.begin(), draft.implied.end());
    std::erase_if(oneSided, [&](const std::string& name) { return !added.contains(name); });
    if (twoSided >= oneSided.size())
        sheet.warnAbout("one-sided", {oneSided.begin(), oneSided.end()},
                        msg("These became exchanges, though they have only a row or only a column: %1."));
}

/// `erlangs` is null for a blank cell. Neither a blank nor a zero adds a flow, but a zero sets an existing flow to 0.
void storeTraffic(const PlannedSheet& sheet, std::size_t row, const Flow& traffic, const double* erlangs,
                  ImportDraft& draft) {
    if ((erlangs == nullptr || *erlangs == 0) && !draft.hasFlowBetween(traffic.from, traffic.to))
        return;
    const std::string id = draft.idBetween(ListKind::Flows, traffic.from, traffic.to, {});
    if (erlangs == nullptr) {
        draft.unchanged.insert(id);
        return;
    }
    if (draft.project.flows.size() >= limits::elementsInList)
        throw tooManyItems(limits::elementsInList);
    Flow& flow = draft.project.flows[draft.elementRow(ListKind::Flows, id, sheet, row)];
    flow.from = traffic.from;
    flow.to = traffic.to;
    flow.erlangs = *erlangs;
}

} // namespace

void readMatrixSheet(const PlannedSheet& sheet, ImportDraft& draft) {
    const std::optional<std::size_t> labels = sheet.columnOf("from");
    const Rows rows = dataRows(sheet, [&](const std::string& id) { return draft.hasComponent(id); });
    if (labels ? sheet.firstRow() == 0 : std::ranges::count(sheet.columns(), "erlangs") != std::ssize(rows))
        return sheet.report(0, 0, "not-a-matrix",
                            msg("A traffic matrix needs a row of destinations and a column of origins."));
    warnOfReading(sheet, rows);
    const Field& erlangs = columnFields(sheet.use()).back();
    const Ids destinations = labels ? matrixDestinations(sheet, rows, draft) : numberedExchanges(sheet, draft);
    std::map<std::string, std::size_t> rowOfOrigin;

    for (std::size_t place = 0; place < rows.size(); ++place) {
        heedStop(draft.stop);
        const std::size_t row = rows[place];
        const std::string from =
            draft.endpoint(labels ? sheet.text(row, "from") : std::to_string(place + 1), ComponentKind::Exchange);
        if (!draft.hasComponent(from)) {
            sheet.report(row, labels.value_or(0), "unknown-id",
                         from.empty() ? msg("%1: %2", msg("From"), msg("It is missing."))
                                      : msg("There is no exchange “%1”.", excerpt(from)));
            continue;
        }
        if (const auto [earlier, isFirst] = rowOfOrigin.emplace(from, row); !isFirst)
            sheet.report(row, labels.value_or(0), "repeated-id",
                         msg("“%1” is also in row %2.", excerpt(from), std::to_string(earlier->second + 1)));
        if (rowOfOrigin.size() * destinations.size() > limits::cellsInFile)
            throw tooManyItems(limits::cellsInFile);
        for (std::size_t column = 0; column < destinations.size(); ++column) {
            const bool diagonal = destinations[column] == from;
            if (destinations[column].empty() ||
                (diagonal && isOneOf(sheet.sheet().at(row, column).text, {"x", "X", "*"})))
                continue;
            const Value value = sheet.value(row, column, erlangs);
            const double* traffic = std::get_if<double>(&value);
            if (!diagonal)
                storeTraffic(sheet, row, {.from = from, .to = destinations[column]}, traffic, draft);
            else if (traffic != nullptr)
                draft.setInternalTraffic(from, *traffic);
        }
    }
    warnOfOneSided(sheet, rowOfOrigin, destinations, draft);
    draft.problems.push_back(
        {Severity::Note, "matrix",
         msg("“%1” was read as traffic from each row's exchange to each column's.", sheet.sheet().name)});
}

} // namespace trunkline::io
