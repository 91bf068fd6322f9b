#include "ui/editors/tables/cell_writer.h"

#include "core/io/text/number_text.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/field_edits.h"
#include "core/model/references.h"
#include "core/model/validation.h"
#include "core/planning/repair/rerouting.h"
#include "ui/editors/new_elements.h"
#include "ui/editors/percentages.h"
#include "ui/editors/tables/grid_model.h"

namespace trunkline::ui {
namespace {

bool isBlankCell(const std::string& cell) {
    return io::trimmed(cell).empty();
}

bool isHeadingOf(const std::string& cell, const ElementColumn& column, const Language& language) {
    const std::string word = io::folded(cell);
    const Field& field = *column.shown;
    return io::isOneOf(word, {io::folded(field.key), io::folded(field.title.render(language)),
                              io::folded(field.title.render()), io::folded(column.heading().render(language)),
                              io::folded(column.heading().render())}) ||
           (column.part != nullptr && column.part->member == io::failureMemberNamed(cell));
}

/// The kind and the ends settle how the other cells are read, wherever they stand, and new routes move the old shares.
int readingOrder(const Field& field) {
    return field.required || field.key == "also_to" ? 0 : field.key == "shares" ? 2 : 1;
}

} // namespace

CellWriter::CellWriter(Project& project, ListKind list, ComponentKind kind, Language language)
    : project_(project), schema_(schemaOf(list)), kind_(kind), language_(std::move(language)),
      firstNewRow_(schema_.size(project)), lastFreeId_(newRowName(list, kind)) {
    for (std::size_t row = 0; row < firstNewRow_; ++row)
        rows_.emplace(schema_.id(project, row), row);
}

std::size_t CellWriter::rowNamed(const std::string& name) {
    std::string id(rows_.contains(name) ? name : io::trimmed(name));
    if (schema_.kind == ListKind::Catalogue) {
        const io::ParsedValue key = io::parseValue(catalogueKinds(), id, language_);
        if (key.error || key.value.index() == 0)
            throw InputError("bad-value", key.error.value_or(msg("It is missing.")));
        id = std::get<std::string>(key.value);
    }
    if (id.empty()) {
        if (!freeIds_)
            freeIds_.emplace(project_);
        do
            id = lastFreeId_ = freeIds_->take(schema_.kind, lastFreeId_);
        while (rows_.contains(id));
    }
    const auto [entry, isNew] = rows_.try_emplace(id, schema_.size(project_));
    if (isNew)
        schema_.append(project_, id);
    if (isNew && schema_.kind == ListKind::Components)
        project_.components.back().kind = kind_;
    return entry->second;
}

void CellWriter::refuse(const Written& cell, Message why) {
    problems_.push_back({Severity::Error,
                         "bad-value",
                         std::move(why),
                         {schema_.kind, schema_.id(project_, cell.row)},
                         cell.field->title.render(language_),
                         cell.place});
}

Value CellWriter::parsed(std::size_t row, const ElementColumn& column, const std::string& typed) {
    if (column.shown->type == FieldType::IdLists && schema_.kind == ListKind::Flows) {
        if (!routeReader_)
            routeReader_.emplace(project_);
        return routeReader_->routes(typed, project_.flows[row]);
    }
    io::ParsedValue read =
        io::parseValue(*column.shown, withImpliedPercent(*column.shown, typed), project_, schema_.kind, row, language_);
    if (!read.error && column.part != nullptr) {
        const auto* number = std::get_if<double>(&read.value);
        read.value = failureValue(withPart(failureIn(column.stored->get(project_, row)), *column.part,
                                           number != nullptr ? std::optional(*number) : std::nullopt));
        read.error = whyInvalid(*column.stored, read.value);
    }
    if (read.error)
        throw io::BadText(*read.error);
    return std::move(read.value);
}

void CellWriter::write(std::size_t row, const ElementColumn& column, const std::string& typed, const Message& place) {
    if (column.stored == nullptr || column.stored == schema_.fields.data())
        return;
    const Written cell{row, column.shown, place};
    if (!column.appliesAt(project_, schema_.kind, row)) {
        if (!isBlankCell(typed))
            refuse(cell, msg("It means nothing for this kind of component."));
        return;
    }
    try {
        editField(*column.stored, project_, row, parsed(row, column, typed));
    } catch (const io::BadText& error) {
        return refuse(cell, error.cause);
    }
    failureGiven_ = failureGiven_ || column.part != nullptr;
    if (holdsReferences(*column.shown))
        references_.push_back(cell);
}

bool CellWriter::takeHeadings(const std::vector<std::string>& cells, std::vector<ElementColumn>& columns) {
    const std::vector<ElementColumn> all = columnsOf(schema_.kind);
    std::vector<ElementColumn> named;
    Problems unknown;
    std::size_t known = 0;
    for (const std::string& cell : cells) {
        const auto found =
            std::ranges::find_if(all, [&](const ElementColumn& each) { return isHeadingOf(cell, each, language_); });
        known += found == all.end() ? 0 : 1;
        if (found == all.end() && !isBlankCell(cell))
            unknown.push_back({.code = "unknown-column",
                               .message = msg("The table has no column “%1”.", cell),
                               .place = placeInBlock(0, named.size())});
        named.push_back(found == all.end() ? ElementColumn() : *found);
    }
    if (known <= unknown.size())
        return false;
    if (!unknown.empty())
        throw InputError(std::move(unknown));
    columns = std::move(named);
    return true;
}

void CellWriter::writeBlock(const io::TextRows& block, std::vector<ElementColumn> columns, const Ids& rowNames) {
    const std::size_t first = takeHeadings(block.front(), columns) ? 1 : 0;
    const auto names = static_cast<std::size_t>(
        std::ranges::find(columns, &schema_.fields.front(), &ElementColumn::stored) - columns.begin());
    for (std::size_t line = first; line < block.size(); ++line) {
        const std::vector<std::string>& cells = block[line];
        std::string name = line - first < rowNames.size() ? rowNames[line - first] : std::string();
        if (names < columns.size())
            name = names < cells.size() ? cells[names] : std::string();
        if (name.empty() && std::ranges::all_of(cells, isBlankCell))
            continue;
        const std::size_t row = rowNamed(name);
        for (const int turn : {0, 1, 2}) {
            for (std::size_t at = 0; at < cells.size(); ++at) {
                const Field* field = at < columns.size() ? columns[at].shown : nullptr;
                if (field != nullptr && readingOrder(*field) == turn)
                    write(row, columns[at], cells[at], placeInBlock(line, at));
                else if (field == nullptr && turn == 0 && !isBlankCell(cells[at]))
                    problems_.push_back({.code = "no-column",
                                         .message = msg("The table has no column for “%1”.", io::excerpt(cells[at])),
                                         .place = placeInBlock(line, at)});
            }
        }
    }
}

void CellWriter::finish() {
    if (!references_.empty()) {
        const IdIndex ids(project_);
        for (const Written& cell : references_)
            if (std::optional<Message> why =
                    whyDangling(project_, ids, *cell.field, cell.field->get(project_, cell.row)))
                refuse(cell, std::move(*why));
    }
    if (!problems_.empty())
        throw InputError(std::move(problems_));
    if (schema_.kind == ListKind::Flows)
        planning::routeNewFlows(project_, firstNewRow_);
    if (schema_.kind == ListKind::Components && !failureGiven_)
        for (std::size_t row = firstNewRow_; row < project_.components.size(); ++row)
            project_.components[row].failure = catalogueFailure(project_, project_.components[row].kind);
}

} // namespace trunkline::ui
