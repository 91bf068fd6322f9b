#include "core/io/sheets/header_words.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/edits.h"
#include "core/model/validation.h"
#include "core/planning/repair/rerouting.h"
#include "ui/document/workspace.h"
#include "ui/editors/tables/matrix_model.h"
#include "ui/editors/tables/matrix_text.h"
#include "ui/language/language.h"

#include <algorithm>

namespace trunkline::ui {

auto MatrixModel::changesIn(const std::vector<Entry>& entries, const Language& read) const -> std::map<Pair, double> {
    Field traffic = *schemaOf(ListKind::Flows).field("erlangs");
    traffic.required = false;
    Problems problems;
    std::map<Pair, double> wanted;
    for (const Entry& entry : entries) {
        io::ParsedValue parsed = io::parseValue(traffic, io::trimmed(entry.typed) == "-" ? "" : entry.typed, read);
        const double erlangs = parsed.value.index() == 0 ? 0 : std::get<double>(parsed.value);
        if (entry.pair.first == entry.pair.second && !service_.empty() && erlangs > 0)
            parsed.error = msg("Internal traffic belongs to no service.");
        if (parsed.error)
            problems.push_back({.code = "bad-value", .message = *parsed.error, .place = entry.place});
        else if (erlangs != erlangsOf(entry.pair).value_or(0))
            wanted[entry.pair] = erlangs;
    }
    if (!problems.empty())
        throw InputError(std::move(problems));
    return wanted;
}

Problems MatrixModel::write(const Message& stepName, const std::map<Pair, double>& wanted) {
    Problems outcome = workspace_.document().edit(text(stepName), [&](Project& project) {
        const std::size_t firstNew = project.flows.size();
        std::optional<FreeIds> freeIds;
        for (const auto& [pair, erlangs] : wanted) {
            const auto flows = flowsOf(pair);
            const double old = erlangsOf(pair).value_or(0);
            for (const auto& entry : flows) {
                double& own = project.flows[entry.second].erlangs;
                own = old > 0 ? erlangs * (own / old) : erlangs / static_cast<double>(flows.size());
            }
            if (pair.first == pair.second) {
                project.components[componentRows_[pair.first]].internalErlangs = erlangs;
            } else if (flows.empty()) {
                const std::string& from = exchanges_[pair.first];
                const std::string& to = exchanges_[pair.second];
                FreeIds& names = freeIds ? *freeIds : freeIds.emplace(project);
                project.flows.push_back(
                    {names.takeForLink(ListKind::Flows, std::string(from).append("-").append(to)), from, to, erlangs});
                project.flows.back().service = service_;
            }
        }
        planning::routeNewFlows(project, firstNew);
    });
    requireNoErrors(outcome);
    return outcome;
}

Problems MatrixModel::writePasted(std::vector<Entry> entries, const Language& read) {
    std::size_t kept = 0;
    std::erase_if(entries, [&](const Entry& entry) {
        const std::string_view typed = io::trimmed(entry.typed);
        const bool blank = io::isOneOf(typed, {"", "-", "–", "—"}) ||
                           (entry.pair.first == entry.pair.second && io::isOneOf(typed, {"x", "X", "*"}));
        kept += blank && erlangsOf(entry.pair).value_or(0) > 0 ? 1 : 0;
        return blank;
    });
    const std::map<Pair, double> wanted = changesIn(entries, read);
    const double totalBefore = totalErlangs();
    const std::size_t flowsBefore = project_->flows.size();
    Problems outcome = write(msg("Paste"), wanted);
    refresh();

    Message said = msg("Cells changed: %1. Flows added: %2. Total: %3 E, from %4 E.", wanted.size(),
                       project_->flows.size() - flowsBefore, totalErlangs(), totalBefore);
    if (kept > 0)
        said = msg("%1 %2", said, msg("Blanks that kept their traffic: %1.", kept));
    outcome.insert(outcome.begin(), {Severity::Note, "pasted", said});
    return outcome;
}

auto MatrixModel::entriesFor(const QModelIndexList& cells, const std::string& typed) const -> std::vector<Entry> {
    std::vector<Entry> entries;
    for (const QModelIndex& cell : cells)
        if (flags(cell).testFlag(Qt::ItemIsEditable))
            entries.push_back({pairAt(cell.row(), cell.column()), typed});
    return entries;
}

Problems MatrixModel::fill(const QModelIndexList& cells, const std::string& typed) {
    return write(msg("Change “%1”", msg("Traffic matrix")), changesIn(entriesFor(cells, typed), language()));
}

io::TextRows MatrixModel::cellsIn(const std::string& pasted) const {
    return splitMatrixText(pasted, language());
}

Problems MatrixModel::pasteOver(const QModelIndexList& cells, const std::string& value) {
    return writePasted(entriesFor(cells, value), language());
}

Problems MatrixModel::paste(io::TextRows block, const QModelIndex& corner) {
    return writePasted(entriesIn(block, corner), languageOfBlock(block));
}

auto MatrixModel::entriesIn(const io::TextRows& block, const QModelIndex& corner) const -> std::vector<Entry> {
    std::map<std::string_view, int> places;
    for (const std::string& name : exchanges_)
        places.emplace(name, places.size());
    const auto placeOf = [&](const std::string& name) {
        const auto found = places.find(places.contains(name) ? name : io::trimmed(name));
        return found == places.end() ? -1 : found->second;
    };
    // Exchanges may be named by numbers, so headings also need a first cell that is no traffic.
    const std::vector<std::string>& top = block.front();
    const bool headed = block.size() > 1 && top.size() > 1 && io::parseNumber(top[0]).error && !block[1].empty() &&
                        (placeOf(top[1]) >= 0 || placeOf(block[1][0]) >= 0);
    const auto named = [&](std::size_t line, std::size_t at) {
        const std::string name = at < block[line].size() ? block[line][at] : std::string();
        if (placeOf(name) < 0)
            throw InputError(Problems{{.code = "unknown-id",
                                       .message = msg("There is no exchange “%1”.", name),
                                       .place = placeInBlock(line, at)}});
        return placeOf(name);
    };
    const auto isTotal = [&](const std::string& name) { return placeOf(name) < 0 && io::isTotalLabel(name); };
    std::vector<Entry> entries;
    const std::size_t first = headed ? 1 : 0;
    for (std::size_t line = first; line < block.size(); ++line) {
        for (std::size_t at = first; at < block[line].size(); ++at) {
            if (headed && (isTotal(block[line][0]) || (at < top.size() && isTotal(top[at]))))
                continue;
            const int row = std::max(0, corner.row()) + static_cast<int>(line);
            const int column = std::max(0, corner.column()) + static_cast<int>(at);
            if (!headed && (row >= rowCount() || column >= columnCount()))
                throw InputError("too-large", msg("The pasted cells reach beyond the edge of the matrix."));
            entries.push_back({headed ? Pair{named(line, 0), named(0, at)} : pairAt(row, column), block[line][at],
                               placeInBlock(line, at)});
        }
    }
    return entries;
}

} // namespace trunkline::ui
