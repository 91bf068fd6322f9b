#include "core/findings/table_building.h"

#include "core/findings/element_namer.h"
#include "core/model/fields.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace trunkline {
namespace {

std::size_t columnIndex(const Table& table, std::string_view key) {
    const auto found = std::ranges::find(table.columns, key, &Column::key);
    assert(found != table.columns.end());
    return found - table.columns.begin();
}

} // namespace

void addColumn(Table& table, Column column, const std::function<Cell(std::size_t)>& cellAt) {
    table.columns.push_back(std::move(column));
    for (std::size_t row = 0; row < table.rows.size(); ++row)
        table.rows[row].cells.push_back(cellAt(row));
}

void addDetail(Table& table, Column column, const std::function<Cell(std::size_t)>& cellAt) {
    column.detail = true;
    addColumn(table, std::move(column), cellAt);
}

void addRanged(Table& table, Column column, const std::function<Ranged(std::size_t)>& figureAt) {
    addColumn(table, std::move(column), [&](std::size_t row) {
        const Ranged figure = figureAt(row);
        table.rows[row].errors.resize(table.columns.size());
        table.rows[row].errors.back() = figure.uncertainty();
        return figure.value;
    });
}

void addRangeEnds(Table& table, NumberFormat format, bool detail, const std::function<Ranged(std::size_t)>& figureAt,
                  const Message& measure) {
    const auto add = [&](Column column, double Ranged::*end) {
        if (!measure.empty())
            column.title = msg("%1: %2", measure, column.title);
        addRanged(table, std::move(column), [&](std::size_t row) {
            Ranged figure = figureAt(row);
            figure.value = figure.*end;
            return figure;
        });
    };
    add({"lower", msg("At least"), {}, msg("The low end of the range."), format, detail}, &Ranged::lower);
    add({"upper", msg("At most"), {}, msg("The high end of the range."), format, detail}, &Ranged::upper);
}

Table elementTable(std::string key, Message title, const Project& project, ListKind list) {
    std::vector<int> rows(schemaOf(list).size(project));
    std::iota(rows.begin(), rows.end(), 0);
    return elementTable(std::move(key), std::move(title), project, list, rows);
}

Table elementTable(std::string key, Message title, const Project& project, ListKind list,
                   const std::vector<int>& rows) {
    const ListSchema& schema = schemaOf(list);
    Table table{std::move(key), std::move(title), {{"id", schema.noun, {}, msg("Its name in the project.")}}};
    table.rows.reserve(rows.size());
    for (const int row : rows) {
        const std::string& id = schema.id(project, row);
        table.rows.push_back({{id}, {{list, id}}});
    }
    ElementNamer(project).nameRows(table);
    return table;
}

void rankBy(Table& table, std::string_view columnKey) {
    sortDescending(table, columnIndex(table, columnKey));
}

MapLayer columnLayer(const Table& table, std::string_view columnKey) {
    const std::size_t index = columnIndex(table, columnKey);
    const Column& column = table.columns.at(index);
    MapLayer layer{table.key + "_" + column.key,
                   msg("%1: %2", table.title, column.title),
                   Plane::Physical,
                   {heading(column), column.format}};
    for (const Row& row : table.rows) {
        if (const auto* value = std::get_if<double>(&row.cells[index]); value != nullptr && !row.elements.empty()) {
            layer.values.emplace_back(row.elements.front(), *value);
            if (index < row.errors.size())
                layer.errors[row.elements.front()] = row.errors[index];
        }
    }
    if (layer.values.empty())
        return layer;
    // Among trunk groups stand the exchanges that have a session limit. The first value says what the layer is of.
    std::ranges::stable_partition(layer.values,
                                  [](const auto& value) { return value.first.list != ListKind::Components; });
    if (layer.values.front().first.list != ListKind::Components)
        layer.plane = Plane::Functional;
    // A trace below zero, such as the solver's tolerance leaves, does not make a measure one of gains and losses.
    const auto [least, most] = std::ranges::minmax_element(layer.values, {}, &std::pair<ElementRef, double>::second);
    layer.diverging = -least->second > 0.01 * std::max(most->second, 0.0);
    return layer;
}

} // namespace trunkline
