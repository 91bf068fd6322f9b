#include "core/model/field_binding.h"

namespace trunkline::binding {
namespace {

Field endField(const char* key, Message title, Message help, ComponentKind kind) {
    return {.key = key,
            .title = std::move(title),
            .help = std::move(help),
            .required = true,
            .refersTo = ListKind::Components,
            .refersToKind = kind};
}

} // namespace

std::vector<Field> trunkFields() {
    using In = RowOf<&Project::trunks>;
    using enum ComponentKind;
    return {
        bindField<In>(&TrunkGroup::id, idField()),
        bindField<In>(&TrunkGroup::from, endField("from", msg("From"), msg("The exchange where it starts."), Exchange)),
        bindField<In>(&TrunkGroup::to, endField("to", msg("To"), msg("The exchange where it ends."), Exchange)),
        bindField<In>(
            &TrunkGroup::twoWay,
            {.key = "two_way", .title = msg("Two-way"), .help = msg("Calls in both directions share its circuits.")}),
        bindField<In>(&TrunkGroup::bundles, {.key = "bundles",
                                             .title = msg("Bundles"),
                                             .help = msg("Its circuits, by the physical path that they take. A bundle "
                                                         "is lost when anything on its path is down."),
                                             .maximum = 1e7}),
        bindField<In>(
            &TrunkGroup::reserved,
            {.key = "reserved",
             .title = msg("Reserved"),
             .help = msg("A call on any route but its first is accepted only if it leaves this many circuits free."),
             .unit = msg("circuits")}),
        bindField<In>(&TrunkGroup::serviceLimits, {.key = "service_limits",
                                                   .title = msg("Service limits"),
                                                   .help = msg("The most circuits that each service may hold at once."),
                                                   .unit = msg("circuits"),
                                                   .maximum = 1e7,
                                                   .refersTo = ListKind::Services,
                                                   .advanced = true}),
        bindField<In>(&TrunkGroup::servicePartitions,
                      {.key = "service_partitions",
                       .title = msg("Service partitions"),
                       .help = msg("Circuits that a service has to itself; it uses no others."),
                       .unit = msg("circuits"),
                       .maximum = 1e7,
                       .refersTo = ListKind::Services,
                       .advanced = true}),
        bindField<In>(&TrunkGroup::packetChannels,
                      {.key = "packet_channels",
                       .title = msg("Packet channels"),
                       .help = msg("Circuits of 64 kbit/s that are set aside for packets and carry no calls."),
                       .unit = msg("circuits"),
                       .advanced = true}),
        bindField<In>(&TrunkGroup::packetBuffer,
                      {.key = "packet_buffer",
                       .title = msg("Packet buffer"),
                       .help = msg("The packets that each direction can hold, the one being sent included."),
                       .unit = msg("packets"),
                       .minimum = 1,
                       .maximum = 1e6,
                       .advanced = true})};
}

std::vector<Field> flowFields() {
    using In = RowOf<&Project::flows>;
    using enum ComponentKind;
    return {
        bindField<In>(&Flow::id, idField()),
        bindField<In>(&Flow::from, endField("from", msg("From"), msg("The exchange where it starts."), Exchange)),
        bindField<In>(&Flow::to, endField("to", msg("To"), msg("The exchange where it ends."), Exchange)),
        bindField<In>(
            &Flow::erlangs,
            {.key = "erlangs",
             .title = msg("Traffic"),
             .help = msg("Busy-hour traffic offered: the mean number of calls in progress if none were blocked."),
             .unit = msg("E"),
             .required = true,
             .maximum = 1e9}),
        bindField<In>(&Flow::tariff, {.key = "tariff",
                                      .title = msg("Tariff"),
                                      .help = msg("Revenue per erlang-hour carried, or per packet for a packet flow."),
                                      .maximum = 1e12}),
        bindField<In>(&Flow::routes, {.key = "routes",
                                      .title = msg("Routes"),
                                      .help = msg("Paths of trunk groups, in order of choice."),
                                      .refersTo = ListKind::Trunks}),
        bindField<In>(&Flow::crankback,
                      {.key = "crankback",
                       .title = msg("Crankback"),
                       .help = msg("A call blocked part of the way backs up and tries the next route.")}),
        bindField<In>(&Flow::service, {.key = "service",
                                       .title = msg("Service"),
                                       .help = msg("The service that it belongs to, by which results are split."),
                                       .refersTo = ListKind::Services,
                                       .advanced = true}),
        bindField<In>(&Flow::channels, {.key = "channels",
                                        .title = msg("Channels"),
                                        .help = msg("The circuits that one call holds on each trunk group."),
                                        .minimum = 1,
                                        .maximum = 1e6,
                                        .advanced = true}),
        bindField<In>(&Flow::returnChannels, {.key = "return_channels",
                                              .title = msg("Return channels"),
                                              .help = msg("The channels that one call holds back towards the caller: 0 "
                                                          "for a one-way call. If blank, as many as forwards."),
                                              .maximum = 1e6,
                                              .advanced = true}),
        bindField<In>(&Flow::packetKbps,
                      {.key = "packet_kbps",
                       .title = msg("Packet bit rate"),
                       .help = msg("Makes this a packet flow, of this mean bit rate, on its first intact route."),
                       .unit = msg("kbit/s"),
                       .maximum = 1e12,
                       .advanced = true}),
        bindField<In>(&Flow::packetBytes, {.key = "packet_bytes",
                                           .title = msg("Packet size"),
                                           .help = msg("The mean size of a packet."),
                                           .unit = msg("bytes"),
                                           .minimum = 1,
                                           .maximum = 1e9,
                                           .advanced = true}),
        bindField<In>(&Flow::returnPacketKbps,
                      {.key = "return_packet_kbps",
                       .title = msg("Return bit rate"),
                       .help = msg("The mean bit rate of a packet flow back towards its origin."),
                       .unit = msg("kbit/s"),
                       .maximum = 1e12,
                       .advanced = true}),
        bindField<In>(&Flow::returnPacketBytes, {.key = "return_packet_bytes",
                                                 .title = msg("Return packet size"),
                                                 .help = msg("The mean size of a packet back towards the origin."),
                                                 .unit = msg("bytes"),
                                                 .minimum = 1,
                                                 .maximum = 1e9,
                                                 .advanced = true})};
}

std::vector<Field> connectionFields() {
    using In = RowOf<&Project::connections>;
    using InContract = PartOfRow<&Project::connections, &Connection::sla>;
    using enum ComponentKind;
    return {
        bindField<In>(&Connection::id, idField()),
        bindField<In>(&Connection::from, endField("from", msg("From"), msg("The site where it starts."), Site)),
        bindField<In>(&Connection::to, endField("to", msg("To"), msg("The site where it ends."), Site)),
        bindField<In>(&Connection::channels,
                      {.key = "channels", .title = msg("Channels"), .help = msg("The channels that it carries.")}),
        bindField<In>(&Connection::working, {.key = "working",
                                             .title = msg("Working path"),
                                             .help = msg("The components that it normally uses."),
                                             .refersTo = ListKind::Components}),
        bindField<In>(&Connection::backup, {.key = "backup",
                                            .title = msg("Backup path"),
                                            .help = msg("The components that it uses while the working path is cut."),
                                            .refersTo = ListKind::Components}),
        bindField<In>(
            &Connection::protection,
            {.key = "protection",
             .title = msg("Protection"),
             .help = msg("A dedicated backup is its own; a shared one competes for spare channels. If blank, a backup "
                         "is dedicated."),
             .choices = {{"none", msg("None")}, {"dedicated", msg("Dedicated")}, {"shared", msg("Shared")}}}),
        bindField<In>(&Connection::moreBackups,
                      {.key = "more_backups",
                       .title = msg("Further backups"),
                       .help = msg("Dedicated paths that it tries in order when its backup is of no use either."),
                       .refersTo = ListKind::Components,
                       .advanced = true,
                       .sinceVersion = 2}),
        bindField<In>(&Connection::restoration,
                      {.key = "restoration",
                       .title = msg("Restoration"),
                       .help = msg("With no path of its own left, it seeks free capacity: for a new path from end to "
                                   "end, or for a detour round each cut span."),
                       .choices = {{"none", msg("None")}, {"path", msg("By path")}, {"span", msg("By span")}},
                       .sinceVersion = 2}),
        bindField<In>(&Connection::priority,
                      {.key = "priority",
                       .title = msg("Priority"),
                       .help = msg("Connections of higher priority are restored first, and equals in file order."),
                       .minimum = -1e9,
                       .advanced = true,
                       .sinceVersion = 2}),
        bindField<In>(&Connection::switchSeconds,
                      {.key = "switch_s",
                       .title = msg("Switching time"),
                       .help = msg("The downtime of each change of path. Such hits are counted apart from outages."),
                       .unit = msg("s"),
                       .maximum = 86'400,
                       .advanced = true,
                       .sinceVersion = 2}),
        bindField<InContract>(
            &Contract::target,
            {.key = "sla.target",
             .title = msg("Promised availability"),
             .help = msg("The availability that its contract promises. If blank, it has no contract."),
             .maximum = 1,
             .sinceVersion = 2}),
        bindField<InContract>(&Contract::fee,
                              {.key = "sla.fee",
                               .title = msg("Contract fee"),
                               .help = msg("The fee for one period, on which credits are due. If blank, the study's."),
                               .maximum = 1e15,
                               .sinceVersion = 2}),
        bindField<In>(&Connection::tariff, {.key = "tariff",
                                            .title = msg("Tariff"),
                                            .help = msg("Revenue per channel-hour in service."),
                                            .maximum = 1e12,
                                            .advanced = true})};
}

} // namespace trunkline::binding
