#include "core/blocking/findings/measure_tables.h"

#include "core/model/fields.h"

#include <algorithm>
#include <numeric>

namespace trunkline::blocking {
namespace {

std::size_t columnIndex(const Table& table, std::string_view key) {
    return std::ranges::find(table.columns, key, &Column::key) - table.columns.begin();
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
    return table;
}

void addServiceColumn(Table& table, const Project& project, const std::function<int(std::size_t)>& flowAt) {
    if (!project.services.empty())
        addColumn(table, {"service", schemaOf(ListKind::Services).noun, {}, msg("Its name in the project.")},
                  [&](std::size_t row) { return project.flows[flowAt(row)].service; });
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
    for (const Row& row : table.rows)
        if (const auto* value = std::get_if<double>(&row.cells[index]); value != nullptr && !row.elements.empty())
            layer.values.emplace_back(row.elements.front(), *value);
    if (layer.values.empty())
        return layer;
    if (layer.values.front().first.list != ListKind::Components)
        layer.plane = Plane::Functional;
    // A trace below zero, such as the solver's tolerance leaves, does not make a measure one of gains and losses.
    const auto [least, most] = std::ranges::minmax_element(layer.values, {}, &std::pair<ElementRef, double>::second);
    layer.diverging = -least->second > 0.01 * std::max(most->second, 0.0);
    return layer;
}

Message erlangUnit() {
    return verbatim("E");
}

Message revenueUnit(const Project& project) {
    return project.currency.empty() ? msg("per hour") : msg("%1/h", project.currency);
}

Message stateName(const Project& project, const std::vector<int>& failed) {
    Ids names;
    for (const int row : failed)
        names.push_back(project.components[row].id);
    return names.empty() ? msg("Nothing failed") : listOf(names);
}

double likelyMean(const Bounded& bounded) {
    return bounded.estimate ? bounded.estimate->value : bounded.lower;
}

Headline boundedHeadline(Column measure, const Bounded& bounded) {
    if (const auto& estimate = bounded.estimate)
        return {std::move(measure), estimate->value, std::max(estimate->value - estimate->halfWidth, bounded.mean),
                std::min(estimate->value + estimate->halfWidth, bounded.upper)};
    return {std::move(measure), bounded.lower, bounded.lower, bounded.upper};
}

void addBoundColumns(Table& table, NumberFormat format, bool detail,
                     const std::function<Bounded(std::size_t)>& boundedAt) {
    const auto add = [&](std::string key, Message title, Message help, bool minor, double Bounded::*member) {
        addColumn(table, {std::move(key), std::move(title), {}, std::move(help), format, detail || minor},
                  [&](std::size_t row) { return boundedAt(row).*member; });
    };
    const auto addEstimate = [&](const std::string& key, Message title, Message help,
                                 std::optional<Estimate> Bounded::*member) {
        if (table.rows.empty() || !(boundedAt(0).*member))
            return;
        const auto cellsOf = [&](double Estimate::*part) {
            return [&boundedAt, member, part](std::size_t row) {
                const std::optional<Estimate> estimate = boundedAt(row).*member;
                return estimate ? Cell((*estimate).*part) : Cell();
            };
        };
        addColumn(table, {key, std::move(title), {}, std::move(help), format, detail}, cellsOf(&Estimate::value));
        addColumn(table,
                  {key + "_half_width",
                   verbatim("±"),
                   {},
                   msg("Half the width of the 95% confidence interval."),
                   format,
                   detail},
                  cellsOf(&Estimate::halfWidth));
    };
    const bool crowded = !table.rows.empty() && boundedAt(0).estimate && boundedAt(0).refined;
    add("mean", msg("States taken"), msg("The sum of probability times value over the states taken alone."), crowded,
        &Bounded::mean);
    add("lower", msg("Lower bound"), msg("The mean if every state not taken does as well as the nominal one."), false,
        &Bounded::lower);
    add("upper", msg("Upper bound"), msg("The mean if every state not taken loses everything."), false,
        &Bounded::upper);
    addEstimate("estimate", msg("Estimate"), msg("The mean over all states, from a sample of those not taken."),
                &Bounded::estimate);
    addEstimate("refined", msg("Refined"), msg("The mean with the likeliest states simulated call by call."),
                &Bounded::refined);
}

Column offeredColumn() {
    return {"offered", msg("Offered"), erlangUnit(), msg("The traffic offered in the busy hour.")};
}

Column trunkOfferedColumn() {
    return {"offered", msg("Offered"), erlangUnit(),
            msg("The traffic that reaches it, first choice and overflow together. A call counts once for each channel "
                "that it needs.")};
}

Column nominalBlockingColumn() {
    return {"nominal_blocking",
            msg("Nominal blocking"),
            {},
            msg("The share of calls lost with nothing failed."),
            NumberFormat::Percent};
}

Column meanBlockingColumn() {
    return {"mean_blocking",
            msg("Mean blocking"),
            {},
            msg("The share of calls lost, averaged over failure states. States not taken count as nominal, unless "
                "they were sampled."),
            NumberFormat::Percent};
}

Column overflowColumn() {
    return {"overflow",
            msg("Overflow"),
            {},
            msg("The share of its calls that its first route does not carry."),
            NumberFormat::Percent};
}

Column peakednessColumn() {
    return {"peakedness",
            msg("Peakedness"),
            {},
            msg("The variance of the offered traffic over its mean: 1 for Poisson traffic, more for overflow.")};
}

Column extraLostColumn() {
    return {"extra_lost_erlangs", msg("Traffic lost to failures"), erlangUnit(),
            msg("What failures add, on average, to the traffic lost in the busy hour.")};
}

Column extraRevenueColumn(const Project& project) {
    return {"extra_revenue_loss", msg("Revenue lost to failures"), revenueUnit(project),
            msg("What failures add, on average, to the revenue lost in the busy hour.")};
}

} // namespace trunkline::blocking
