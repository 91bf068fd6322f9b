#include "ui/editors/tables/element_columns.h"

#include "core/availability/link_fill.h"
#include "core/model/dependencies.h"
#include "core/model/shape_field.h"
#include "core/model/year.h"
#include "ui/editors/controls.h"

namespace trunkline::ui {
namespace {

double pointsInShape(const Project& project, std::size_t row) {
    return static_cast<double>(project.components[row].shape.points().size());
}

} // namespace

Message ElementColumn::heading() const {
    return shown->unit.empty() ? shown->title : msg("%1 (%2)", shown->title, shown->unit);
}

Value ElementColumn::valueAt(const Project& project, std::size_t row) const {
    if (workedOut != nullptr)
        return workedOut(project, row);
    Value value = stored->get(project, row);
    if (part == nullptr)
        return value;
    const auto* failure = std::get_if<Failure>(&value);
    return failure != nullptr && failure->*part->member ? Value(*(failure->*part->member)) : Value();
}

bool ElementColumn::appliesAt(const Project& project, ListKind list, std::size_t row) const {
    return stored == nullptr || appliesTo(*stored, project, list, row) || stored->get(project, row) != stored->fallback;
}

Value valueInForce(const Field& field, const Project& project, std::size_t row) {
    Value value = field.get(project, row);
    if (field.key != "protection" || value.index() != 0)
        return value;
    return field.choices[static_cast<std::size_t>(protectionOf(project.connections[row]))].key;
}

QString routesText(const Project& project, const IdIndex& ids, const Flow& flow) {
    QStringList routes;
    for (const Ids& route : flow.routes) {
        const Ids exchanges = exchangesAlong(project, ids, flow.from, route);
        routes << (exchanges.empty() ? toStringList(route).join(", ") : toStringList(exchanges).join(" > "));
    }
    return routes.join(";  ");
}

std::vector<Value> fillPercentages(const Project& project) {
    std::vector<Value> fills(project.components.size());
    if (std::ranges::any_of(project.components, [](const Component& each) { return each.capacity.has_value(); }))
        for (const failure::LinkState& link : availability::nominalLinks(project))
            if (const std::optional<double> fill = availability::fillOf(link))
                fills[link.row] = 100 * *fill;
    return fills;
}

std::vector<ElementColumn> columnsOf(ListKind list) {
    static const Field downtime{.key = "downtime",
                                .title = msg("Downtime"),
                                .help = msg("The time that it is down on its own account, from its failure data."),
                                .unit = msg("min/year"),
                                .type = FieldType::Number};
    static const Field circuits{.key = "circuits",
                                .title = msg("Circuits"),
                                .help = msg("The circuits of all its bundles."),
                                .type = FieldType::Integer};
    static const Field fill{.key = "fill",
                            .title = msg("Fill"),
                            .help = msg("The channels held, as a share of its capacity. Above 100% it is overbooked."),
                            .unit = verbatim("%"),
                            .type = FieldType::Number};
    static const Field points = [] {
        Field count = binding::shapeField();
        count.key = "shape_points";
        count.unit = msg("points");
        count.type = FieldType::Integer;
        count.fallback = 0.0;
        count.get = pointsInShape;
        return count;
    }();
    std::vector<ElementColumn> columns;
    for (const Field& field : schemaOf(list).fields) {
        if (field.type == FieldType::Shape) {
            columns.push_back({&points, nullptr, nullptr, pointsInShape});
            continue;
        }
        if (field.type == FieldType::Bundles)
            columns.push_back({&circuits, nullptr, nullptr, [](const Project& project, std::size_t row) -> double {
                                   return totalCircuits(project.trunks[row]);
                               }});
        if (field.type != FieldType::Failure) {
            columns.push_back({&field, &field});
            if (field.key == "capacity")
                columns.push_back({.shown = &fill, .isFill = true});
            continue;
        }

        if (list == ListKind::Components)
            columns.push_back({&downtime, nullptr, nullptr, [](const Project& project, std::size_t row) {
                                   return minutesInYear * unavailability(project.components[row]);
                               }});
        for (const FailurePart& part : failureParts())
            columns.push_back({&part.field, &field, &part});
    }
    return columns;
}

} // namespace trunkline::ui
