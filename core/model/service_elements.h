#pragma once

#include "core/model/value.h"

namespace trunkline {

/// A kind of traffic, by which results are split. Its widths, rates and tariff are for the flows that subscribers
/// generate; a flow in the file has its own.
struct Service {
    std::string id;
    Numbers blockingThresholds; ///< The study's, if empty.
    Numbers delayThresholdsMs;  ///< The study's, if empty.
    double holdingSeconds = 180;
    double tariff = 1;
    int channels = 1;
    std::optional<int> returnChannels; ///< As `channels` if not given.
    std::optional<double> packetKbps;  ///< Of one call in progress. Makes this a packet service.
    double packetBytes = 128;
    double returnPacketKbps = 0;
    double returnPacketBytes = 128;
    UnknownKeys unknown;
    bool operator==(const Service&) const = default;
};

enum class MultipartyKind { Multipoint, Broadcast };

/// A conference or a broadcast, whose legs are flows.
struct MultipartyCall {
    std::string id;
    MultipartyKind kind = MultipartyKind::Multipoint;
    Ids legs;
    UnknownKeys unknown;
    bool operator==(const MultipartyCall&) const = default;
};

/// Subscribers of one class at one exchange, whose calls of one service generate flows.
struct SubscriberGroup {
    std::string id;
    std::string exchange;
    std::string subscriberClass;
    int count = 0;
    std::string service;
    double callsPerHour = 1;              ///< Of one subscriber, in the busy hour.
    std::optional<double> holdingSeconds; ///< The service's, if not given.
    Shares destinations;                  ///< Weights of exchanges; its own exchange takes internal traffic.
    UnknownKeys unknown;
    bool operator==(const SubscriberGroup&) const = default;
};

enum class OutageRule { All, Any };

/// What puts a flow out, and the limits that class failure states as minor, major or catastrophic.
struct OutageSettings {
    Numbers delayThresholdsMs{100, 200, 500};
    bool always = false; ///< Class the states of a plain telephone network too.
    OutageRule rule = OutageRule::All;
    int majorExchanges = 3;
    double majorRevenue = 1;            ///< A multiple of the nominal revenue loss.
    std::optional<double> majorErlangs; ///< 1% of the traffic offered, if not given.
    int catastrophicExchanges = 5;
    double catastrophicRevenue = 5;
    std::optional<double> catastrophicErlangs; ///< 10% of the traffic offered, if not given.
    bool operator==(const OutageSettings&) const = default;
};

} // namespace trunkline
