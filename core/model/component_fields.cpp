#include "core/model/field_binding.h"

namespace trunkline::binding {

std::vector<Field> componentFields() {
    using In = RowOf<&Project::components>;
    using enum ComponentKind;
    const std::vector<ComponentKind> links{Carrier, Cable, Duct};
    return {
        bindField<In>(&Component::id, idField()),
        bindField<In>(
            &Component::kind,
            {.key = "kind",
             .title = msg("Kind"),
             .help = msg("What it is. A shared risk is any other common cause, such as a power feed or a bridge."),
             .required = true,
             .choices = {{"site", msg("Site")},
                         {"exchange", msg("Exchange")},
                         {"interface", msg("Interface")},
                         {"carrier", msg("Carrier")},
                         {"cable", msg("Cable")},
                         {"duct", msg("Duct")},
                         {"risk", msg("Shared risk")}}}),
        bindField<In>(
            &Component::role,
            {.key = "role",
             .title = msg("Role"),
             .help = msg("A local exchange serves subscribers; a transit exchange (tandem) carries others' calls."),
             .choices = {{"local", msg("Local")}, {"transit", msg("Transit")}},
             .kinds = {Exchange}}),
        bindField<In>(&Component::ends, {.key = "ends",
                                         .title = msg("Ends"),
                                         .help = msg("The two sites that it joins. It is down when either is."),
                                         .refersTo = ListKind::Components,
                                         .refersToKind = Site,
                                         .kinds = links}),
        bindField<In>(&Component::lengthKm, {.key = "length_km",
                                             .title = msg("Length"),
                                             .help = msg("The length of its route on the ground."),
                                             .unit = msg("km"),
                                             .kinds = links}),
        bindField<In>(&Component::dependsOn, {.key = "depends_on",
                                              .title = msg("Rests on"),
                                              .help = msg("The components whose loss takes this one down too."),
                                              .refersTo = ListKind::Components}),
        bindField<In>(&Component::position,
                      {.key = "position",
                       .title = msg("Position"),
                       .help = msg("Where it is drawn. Without one it is drawn at its site, or placed automatically."),
                       .kinds = {Site, Exchange, Interface, Risk}}),
        bindField<In>(
            &Component::failure,
            {.key = "failure",
             .title = msg("Failure data"),
             .help = msg("How often it fails on its own account, and for how long. Without any, it never fails.")}),
        bindField<In>(&Component::internalErlangs,
                      {.key = "internal_erlangs",
                       .title = msg("Internal traffic"),
                       .help = msg("Busy-hour traffic that never leaves the exchange, all lost while it is down."),
                       .unit = msg("E"),
                       .maximum = 1e9,
                       .kinds = {Exchange}}),
        bindField<In>(&Component::tariff, {.key = "tariff",
                                           .title = msg("Tariff"),
                                           .help = msg("Revenue per erlang-hour of internal traffic."),
                                           .maximum = 1e12,
                                           .kinds = {Exchange}}),
        bindField<In>(
            &Component::connectivity,
            {.key = "connectivity",
             .title = msg("Connectivity"),
             .help =
                 msg("For duct selection: 0 a passage point, 1 ordinary, 2 special, needing two duct-disjoint paths."),
             .maximum = 2,
             .kinds = {Site}}),
        bindField<In>(
            &Component::selection,
            {.key = "selection",
             .title = msg("Duct selection"),
             .help = msg("Whether duct selection is free to choose this duct, must use it, or must not."),
             .choices = {{"free", msg("Free")}, {"required", msg("Required")}, {"forbidden", msg("Forbidden")}},
             .kinds = {Duct}}),
        bindField<In>(
            &Component::spareChannels,
            {.key = "spare_channels",
             .title = msg("Spare channels"),
             .help =
                 msg("Capacity set aside for shared protection. If blank, the least that survives any one failure."),
             .advanced = true}),
        bindField<In>(
            &Component::packetsPerSecond,
            {.key = "packets_per_second",
             .title = msg("Packet handler"),
             .help = msg("The packets that the exchange can switch in a second. If blank, it never delays them."),
             .unit = msg("packets/s"),
             .maximum = 1e12,
             .aboveMinimum = true,
             .kinds = {Exchange},
             .advanced = true}),
        bindField<In>(&Component::packetBuffer,
                      {.key = "packet_buffer",
                       .title = msg("Packet buffer"),
                       .help = msg("The packets that the handler can hold, the one in service included."),
                       .unit = msg("packets"),
                       .minimum = 1,
                       .maximum = 1e6,
                       .kinds = {Exchange},
                       .advanced = true}),
        bindField<In>(&Component::alsoKnownAs,
                      {.key = "also_known_as",
                       .title = msg("Other name"),
                       .help = msg("Another name, such as its number in an inventory, by which imported tables may "
                                   "refer to it."),
                       .advanced = true,
                       .sinceVersion = 2,
                       .changesResults = false})};
}

} // namespace trunkline::binding
