#include "core/model/field_binding.h"

namespace trunkline::binding {
namespace {

/// The description of a flow's field, for the flows that a service's subscribers generate.
Field likeFlowField(std::string_view key, Message help) {
    for (Field& field : flowFields()) {
        if (field.key == key) {
            field.help = std::move(help);
            return std::move(field);
        }
    }
    return {};
}

Field holdingTimeField(Message help) {
    return {.key = "holding_s",
            .title = msg("Holding time"),
            .help = std::move(help),
            .unit = msg("s"),
            .minimum = 0.1,
            .maximum = 1e6};
}

Field delayThresholdsField(const char* key, Message help) {
    return {.key = key, .title = msg("Packet delay"), .help = std::move(help), .unit = msg("ms"), .maximum = 1e9};
}

Field exchangesLimitField(const char* key, Message title) {
    return {.key = key,
            .title = std::move(title),
            .help = msg("The least number of exchanges at the ends of flows that are out."),
            .advanced = true};
}

Field revenueLimitField(const char* key, Message title) {
    return {.key = key,
            .title = std::move(title),
            .help = msg("The least extra revenue loss, as a multiple of the nominal loss."),
            .advanced = true};
}

Field trafficLimitField(const char* key, Message title, double share) {
    return {.key = key,
            .title = std::move(title),
            .help = msg("The least extra traffic lost. If blank, %1 of the traffic offered.", percent(share)),
            .unit = msg("E"),
            .advanced = true};
}

} // namespace

std::vector<Field> serviceFields() {
    using In = RowOf<&Project::services>;
    const Message generated = msg("For the flows that subscribers of this service generate.");
    return {
        bindField<In>(&Service::id, idField()),
        bindField<In>(&Service::blockingThresholds,
                      {.key = "blocking_thresholds",
                       .title = msg("Flow blocking"),
                       .help = msg("Thresholds for the flows of this service. If blank, those of the study."),
                       .maximum = 1}),
        bindField<In>(
            &Service::delayThresholdsMs,
            delayThresholdsField("delay_thresholds_ms",
                                 msg("Thresholds for the flows of this service. If blank, those of the study."))),
        bindField<In>(&Service::holdingSeconds, holdingTimeField(msg("The mean length of a call."))),
        bindField<In>(&Service::tariff, likeFlowField("tariff", generated)),
        bindField<In>(&Service::channels, likeFlowField("channels", generated)),
        bindField<In>(&Service::returnChannels, likeFlowField("return_channels", generated)),
        bindField<In>(&Service::packetKbps,
                      likeFlowField("packet_kbps", msg("Makes its subscribers send packets, at this mean bit rate for "
                                                       "each call in progress."))),
        bindField<In>(&Service::packetBytes, likeFlowField("packet_bytes", generated)),
        bindField<In>(&Service::returnPacketKbps, likeFlowField("return_packet_kbps", generated)),
        bindField<In>(&Service::returnPacketBytes, likeFlowField("return_packet_bytes", generated))};
}

std::vector<Field> multipartyCallFields() {
    using In = RowOf<&Project::multipartyCalls>;
    return {bindField<In>(&MultipartyCall::id, idField()),
            bindField<In>(&MultipartyCall::kind,
                          {.key = "kind",
                           .title = msg("Kind"),
                           .help = msg("A multipoint call needs all its legs; a broadcast goes on while it has any."),
                           .choices = {{"multipoint", msg("Multipoint")}, {"broadcast", msg("Broadcast")}}}),
            bindField<In>(&MultipartyCall::legs, {.key = "legs",
                                                  .title = msg("Legs"),
                                                  .help = msg("The flows that carry it, one to each party."),
                                                  .refersTo = ListKind::Flows})};
}

std::vector<Field> subscriberFields() {
    using In = RowOf<&Project::subscribers>;
    using Group = SubscriberGroup;
    return {bindField<In>(&Group::id, idField()),
            bindField<In>(&Group::exchange, {.key = "exchange",
                                             .title = msg("Exchange"),
                                             .help = msg("The exchange that serves them."),
                                             .required = true,
                                             .refersTo = ListKind::Components,
                                             .refersToKind = ComponentKind::Exchange}),
            bindField<In>(
                &Group::subscriberClass,
                {.key = "class", .title = msg("Class"), .help = msg("Any label, such as residential or business.")}),
            bindField<In>(&Group::count, {.key = "count",
                                          .title = msg("Subscribers"),
                                          .help = msg("How many subscribers there are."),
                                          .required = true}),
            bindField<In>(&Group::service, {.key = "service",
                                            .title = msg("Service"),
                                            .help = msg("The service of their calls. If blank, plain telephony."),
                                            .refersTo = ListKind::Services}),
            bindField<In>(&Group::callsPerHour, {.key = "calls_per_hour",
                                                 .title = msg("Call rate"),
                                                 .help = msg("The calls that one subscriber makes in the busy hour."),
                                                 .unit = msg("calls/h"),
                                                 .maximum = 1e6}),
            bindField<In>(&Group::holdingSeconds,
                          holdingTimeField(msg("The mean length of a call. If blank, that of the service."))),
            bindField<In>(&Group::destinations,
                          {.key = "destinations",
                           .title = msg("Destinations"),
                           .help = msg("Each exchange's share of the calls, as fractions, percentages or any weights."),
                           .maximum = 1e12,
                           .refersTo = ListKind::Components,
                           .refersToKind = ComponentKind::Exchange})};
}

std::vector<Field> outageFields() {
    using In = PartOf<&Project::study, &Study::outages>;
    using Limits = OutageSettings;
    return {
        bindField<In>(
            &Limits::delayThresholdsMs,
            delayThresholdsField("thresholds.packet_delay_ms",
                                 msg("Report the chance that each packet flow's delay exceeds these values."))),
        bindField<In>(&Limits::always, {.key = "outages.always",
                                        .title = msg("Always class outages"),
                                        .help = msg("Class failure states as minor, major or catastrophic even in a "
                                                    "plain telephone network.")}),
        bindField<In>(&Limits::rule, {.key = "outages.rule",
                                      .title = msg("Outage rule"),
                                      .help = msg("How many of a class's three limits a state must reach."),
                                      .choices = {{"all", msg("All limits")}, {"any", msg("Any limit")}},
                                      .advanced = true}),
        bindField<In>(&Limits::majorExchanges, exchangesLimitField("outages.major_exchanges", msg("Major: exchanges"))),
        bindField<In>(&Limits::majorRevenue, revenueLimitField("outages.major_revenue", msg("Major: revenue"))),
        bindField<In>(&Limits::majorErlangs, trafficLimitField("outages.major_erlangs", msg("Major: traffic"), 0.01)),
        bindField<In>(&Limits::catastrophicExchanges,
                      exchangesLimitField("outages.catastrophic_exchanges", msg("Catastrophic: exchanges"))),
        bindField<In>(&Limits::catastrophicRevenue,
                      revenueLimitField("outages.catastrophic_revenue", msg("Catastrophic: revenue"))),
        bindField<In>(&Limits::catastrophicErlangs,
                      trafficLimitField("outages.catastrophic_erlangs", msg("Catastrophic: traffic"), 0.1))};
}

} // namespace trunkline::binding
