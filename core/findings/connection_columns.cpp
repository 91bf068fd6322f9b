#include "core/findings/connection_columns.h"

#include "core/model/fields.h"

namespace trunkline::connection_columns {

Column connection() {
    return {"connection", msg("Connection"), {}, msg("A transport circuit between two sites.")};
}

Column component() {
    return {"component", msg("Component"), {}, msg("Anything that can fail.")};
}

Column failed() {
    return {"failed", msg("Failed"), {}, msg("The components that are failed at once.")};
}

Column channels() {
    return {"channels", msg("Channels"), {}, msg("The channels that the connection carries."), NumberFormat::Integer};
}

Column protection() {
    const Field& field = *schemaOf(ListKind::Connections).field("protection");
    return {field.key, field.title, {}, field.help};
}

Column availability() {
    return {
        "availability", msg("Availability"), {}, msg("The long-run share of time in service."), NumberFormat::NearOne};
}

Column minutesPerYear() {
    return {"minutes_per_year", msg("Downtime"), msg("min/year"), msg("The mean time out of service in a year.")};
}

Column outagesPerYear() {
    return {"outages_per_year", msg("Outages"), msg("per year"), msg("How often the connection goes out of service.")};
}

Column mttr() {
    return {"mttr_h", msg("MTTR"), msg("h"), msg("The mean length of an outage.")};
}

Column fill() {
    return {"fill",
            msg("Fill"),
            {},
            msg("The channels held, as a share of its capacity. Above 100% it is overbooked."),
            NumberFormat::Percent};
}

Message protectionName(const Connection& connection) {
    const Field& field = *schemaOf(ListKind::Connections).field("protection");
    return field.choices[static_cast<std::size_t>(protectionOf(connection))].title;
}

} // namespace trunkline::connection_columns
