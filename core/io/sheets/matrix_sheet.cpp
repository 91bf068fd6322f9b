#include "core/io/import/import_limits.h"
#include "core/io/sheets/import_draft.h"
#include "core/io/text/words.h"

#include <set>

namespace trunkline::io {
namespace {

/// The exchange that heads each column of traffic; nothing for the other columns.
Ids matrixDestinations(const PlannedSheet& sheet, ImportDraft& draft) {
    Ids destinations(sheet.columns().size());
    std::set<std::string> seen;
    const std::size_t headerRow = sheet.firstRow() - 1;
    for (std::size_t column = 0; column < destinations.size(); ++column) {
        const std::string& name = sheet.header(column);
        // An exchange that is really called "Total" is not a column of totals.
        if (sheet.columns()[column] != "erlangs" && !(isTotalLabel(name) && draft.hasComponent(name)))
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
    if (!labels || sheet.firstRow() == 0)
        return sheet.report(0, 0, "not-a-matrix",
                            msg("A traffic matrix needs a row of destinations and a column of origins."));
    const Field& erlangs = columnFields(sheet.use()).back();
    const Ids destinations = matrixDestinations(sheet, draft);
    std::map<std::string, std::size_t> rowOfOrigin;

    for (const std::size_t row : sheet.dataRows([&](const std::string& id) { return draft.hasComponent(id); })) {
        const std::string from = draft.endpoint(sheet.text(row, "from"), ComponentKind::Exchange);
        if (!draft.hasComponent(from)) {
            sheet.report(row, *labels, "unknown-id",
                         from.empty() ? msg("%1: %2", msg("From"), msg("It is missing."))
                                      : msg("There is no exchange “%1”.", excerpt(from)));
            continue;
        }
        if (const auto [earlier, isFirst] = rowOfOrigin.emplace(from, row); !isFirst)
            sheet.report(row, *labels, "repeated-id",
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
    draft.problems.push_back(
        {Severity::Note, "matrix",
         msg("“%1” was read as erlangs from each row's exchange to each column's.", sheet.sheet().name)});
}

} // namespace trunkline::io
