#include "core/io/sheets/project_workbook.h"

#include "core/io/project/accepted_json.h"
#include "core/io/project/kept_json.h"
#include "core/io/project/versions.h"
#include "core/io/sheets/long_shapes.h"
#include "core/io/sheets/planned_sheet.h"
#include "core/io/sheets/sheet_columns.h"
#include "core/io/sheets/table_export.h"
#include "core/io/text/list_text.h"
#include "core/io/text/value_text.h"
#include "core/io/text/words.h"
#include "core/model/failure_forms.h"

namespace trunkline::io {
namespace {

Table keyedTable(const std::string& key, const Ids& columns) {
    Table table{key, verbatim(key)};
    for (const std::string& column : columns)
        table.columns.push_back({.key = column, .title = verbatim(column), .format = NumberFormat::Exact});
    return table;
}

/// Text that would not survive trimming, or would pass for a blank, goes in quotation marks.
Cell textCell(const std::string& text) {
    return text.empty() || text != trimmed(text) || text.starts_with('"') || text == "-" ? inQuotes(text) : text;
}

Cell valueCell(const Field& field, const Value& value, const Language& language) {
    if (value.index() == 0)
        return {};
    if (const auto* number = std::get_if<double>(&value))
        return *number;
    if (const auto* text = std::get_if<std::string>(&value))
        return textCell(*text);
    const Field byKey{.type = field.type};
    const std::string text = valueText(byKey, value, {{}, language.decimalMark});
    return text.empty() ? std::string(emptyListText) : text == emptyListText ? inQuotes(text) : text;
}

using KeyedCells = std::vector<std::pair<std::string, Cell>>;

/// Positions and failure data take a column for each number, so that formulas can work on them.
void appendCells(const Field& field, const Value& value, const Language& language, KeyedCells& cells) {
    if (field.type == FieldType::Position) {
        const auto* point = std::get_if<Point>(&value);
        cells.emplace_back("x", point != nullptr ? Cell(point->x) : Cell());
        cells.emplace_back("y", point != nullptr ? Cell(point->y) : Cell());
    } else if (field.type == FieldType::Failure) {
        const auto* failure = std::get_if<Failure>(&value);
        const bool plain = failure != nullptr && failure->unknown.empty();
        for (const FailurePart& part : failureParts())
            cells.emplace_back(part.field.key,
                               plain && failure->*part.member ? Cell(*(failure->*part.member)) : Cell());
        cells.emplace_back(field.key, plain ? Cell() : valueCell(field, value, language));
    } else {
        cells.emplace_back(field.key, valueCell(field, value, language));
    }
}

KeyedCells elementCells(const Project& project, const ListSchema& schema, std::optional<std::size_t> row,
                        const Language& language) {
    KeyedCells cells;
    for (const Field& field : schema.fields) {
        Value value = row ? field.get(project, *row) : Value();
        // A default is written only for a number, flag or choice that applies to the row and is not advanced.
        const bool plainDefault = std::holds_alternative<double>(value) || std::holds_alternative<bool>(value) ||
                                  field.type == FieldType::Choice;
        if (row && value == field.fallback && !field.required &&
            (!plainDefault || field.advanced || !appliesTo(field, project, schema.kind, *row)))
            value = {};
        appendCells(field, value, language, cells);
    }
    const std::string others = row ? unknownKeysText(schema.unknown(project, *row)) : "";
    cells.emplace_back(otherKeysColumn, others.empty() ? Cell() : others);
    return cells;
}

Table elementTable(const Project& project, const ListSchema& schema, const Language& language) {
    std::vector<KeyedCells> rows(schema.size(project));
    for (std::size_t row = 0; row < rows.size(); ++row)
        rows[row] = elementCells(project, schema, row, language);
    const KeyedCells all = elementCells(project, schema, std::nullopt, language);
    Ids keys;
    std::vector<Row> kept(rows.size());
    for (std::size_t column = 0; column < all.size(); ++column) {
        const std::string& key = all[column].first;
        const bool rare =
            key == otherKeysColumn || key == "failure" || (schema.field(key) != nullptr && schema.field(key)->advanced);
        if (rare &&
            std::ranges::all_of(rows, [&](const KeyedCells& cells) { return cells[column].second.index() == 0; }))
            continue;
        keys.push_back(key);
        for (std::size_t row = 0; row < rows.size(); ++row)
            kept[row].cells.push_back(std::move(rows[row][column].second));
    }
    Table table = keyedTable(schema.key, keys);
    table.rows = std::move(kept);
    return table;
}

Table settingsTable(const Project& project, const ListSchema& schema, const Language& language) {
    Table table = keyedTable(schema.key, {"key", "value"});
    if (schema.kind == ListKind::Project)
        table.rows = {{{std::string("format"), std::string("trunkline")}},
                      {{std::string("version"), static_cast<double>(versionNeeded(project))}}};
    for (auto& [key, cell] : elementCells(project, schema, 0, language))
        if (key != otherKeysColumn || cell.index() != 0)
            table.rows.push_back({{key, std::move(cell)}});
    if (schema.kind == ListKind::Project) // A row each, as all of them might not fit one cell.
        for (const AcceptedWarning& warning : project.acceptedWarnings)
            table.rows.push_back({{std::string(acceptedWarningsKey), acceptedWarningText(warning)}});
    return table;
}

Table changesTable(const Project& project) {
    Table table = keyedTable("changes", {"scenario", "action", "list", "id", "key", "value"});
    for (const Scenario& scenario : project.scenarios) {
        const auto add = [&](const std::string& action, const ElementRef& element, const std::string& key, Cell value) {
            table.rows.push_back({{textCell(scenario.name), action, schemaOf(element.list).key, textCell(element.id),
                                   key, std::move(value)}});
        };
        for (const Patch& patch : scenario.set) {
            for (const auto& [key, value] : patch.values)
                add("set", patch.element, key, valueCell(*schemaOf(patch.element.list).field(key), value, {}));
            if (!patch.unknown.empty() || patch.values.empty())
                add("set", patch.element, patch.unknown.empty() ? "" : otherKeysColumn, unknownKeysText(patch.unknown));
        }
        for (const ElementRef& element : scenario.remove)
            add("remove", element, {}, {});
    }
    return table;
}

Table helpTable(const std::vector<Table>& tables) {
    Table help{"help",
               verbatim("help"),
               {{"sheet", msg("Sheet")},
                {"key", msg("Key")},
                {"title", msg("Name")},
                {"unit", msg("Unit")},
                {"meaning", msg("Meaning")}}};
    for (const Table& table : tables)
        if (const SheetUse& use = *findSheetUse(table.key); use.shape != SheetUse::Shape::Changes)
            for (const Field& field : schemaOf(use.list).fields)
                help.rows.push_back({{table.key, field.key, field.title, field.unit, field.help}});
    return help;
}

void requireCellsFit(const Table& table) {
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        for (std::size_t column = 0; column < table.rows[row].cells.size(); ++column)
            if (const auto* text = std::get_if<std::string>(&table.rows[row].cells[column]);
                text != nullptr && text->size() >= cellCapacity)
                throw InputError(Problems{{.code = "too-long",
                                           .message = msg("“%1” is longer than the %2 characters that a cell holds.",
                                                          excerpt(*text), cellCapacity),
                                           .place = cellPlace({table.key}, row + 1, column)}});
}

} // namespace

Table listTable(const Project& project, ListKind list, const Language& language) {
    const bool settings = list == ListKind::Study || list == ListKind::Project;
    return (settings ? settingsTable : elementTable)(project, schemaOf(list), language);
}

std::string projectWorkbook(const Project& project, const Language& language) {
    std::vector<Table> tables{listTable(project, ListKind::Project)};
    for (const ListKind list : elementLists()) // The main lists are there to fill in even when they are empty.
        if (list <= ListKind::Connections || schemaOf(list).size(project) > 0)
            tables.push_back(listTable(project, list));
    if (!project.scenarios.empty()) {
        tables.push_back(listTable(project, ListKind::Scenarios));
        tables.push_back(changesTable(project));
    }
    tables.push_back(listTable(project, ListKind::Study));
    Table help = helpTable(tables);
    moveOutLongShapes(tables);
    std::ranges::for_each(tables, requireCellsFit);
    tables.push_back(std::move(help));
    Tables all;
    for (const Table& table : tables)
        all.push_back(&table);
    return workbookBytes(all, language);
}

} // namespace trunkline::io
