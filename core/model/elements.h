#pragma once

#include "core/model/value.h"

namespace trunkline {

enum class ComponentKind { Site, Exchange, Interface, Carrier, Cable, Duct, Risk };
enum class ExchangeRole { Local, Transit };
/// What duct selection may do with a duct.
enum class DuctSelection { Free, Required, Forbidden };

/// Anything that can fail.
struct Component {
    std::string id;
    ComponentKind kind = ComponentKind::Site;
    Ids dependsOn;
    Ids ends; ///< None, or the two sites that it joins and depends on.
    std::optional<double> lengthKm;
    std::optional<Point> position;
    std::optional<Failure> failure; ///< Without it the component never fails on its own account.
    ExchangeRole role = ExchangeRole::Local;
    double internalErlangs = 0;
    double tariff = 1;    ///< Revenue per erlang-hour of internal traffic.
    int connectivity = 1; ///< 0 a passage point, 1 ordinary, 2 needs two duct-disjoint paths.
    DuctSelection selection = DuctSelection::Free;
    std::optional<int> spareChannels;
    std::optional<double> packetsPerSecond; ///< Of an exchange's packet handler; unlimited if not given.
    int packetBuffer = 100;                 ///< Packets that the handler can hold.
    UnknownKeys unknown;
    std::string alsoKnownAs; ///< Another name by which imported tables may refer to it.
    bool operator==(const Component&) const = default;
};

struct TrunkGroup {
    std::string id;
    std::string from;
    std::string to;
    bool twoWay = true;
    int reserved = 0; ///< Circuits kept for calls on their first route.
    Bundles bundles;
    Shares serviceLimits;     ///< The most circuits that a service may hold.
    Shares servicePartitions; ///< Circuits that only one service may use.
    int packetChannels = 0;   ///< Circuits set aside for packets.
    int packetBuffer = 100;   ///< Packets that each direction can hold.
    UnknownKeys unknown;
    bool operator==(const TrunkGroup&) const = default;
};

/// Traffic from one exchange to another: calls, or packets if it has a bit rate.
struct Flow {
    std::string id;
    std::string from;
    std::string to;
    double erlangs = 0; ///< Mean calls in progress, however many channels each holds.
    IdLists routes;     ///< Trunk groups, in order of choice.
    double tariff = 1;  ///< Revenue per erlang-hour, or per packet.
    bool crankback = true;
    std::string service;
    int channels = 1;
    std::optional<int> returnChannels; ///< As `channels` if not given.
    std::optional<double> packetKbps;
    double packetBytes = 128;
    double returnPacketKbps = 0;
    double returnPacketBytes = 128;
    UnknownKeys unknown;
    bool operator==(const Flow&) const = default;
};

enum class Protection { None, Dedicated, Shared };

/// A transport circuit between two sites.
struct Connection {
    std::string id;
    std::string from;
    std::string to;
    int channels = 1;
    Ids working;
    Ids backup;
    std::optional<Protection> protection; ///< As written; protectionOf() gives the one in force.
    double tariff = 1;                    ///< Revenue per channel-hour.
    UnknownKeys unknown;
    bool operator==(const Connection&) const = default;
};

/// The failure data that new components of one kind start with.
struct CatalogueEntry {
    std::string id; ///< The key of a component kind.
    std::optional<Failure> failure;
    UnknownKeys unknown;
    bool operator==(const CatalogueEntry&) const = default;
};

/// A connection with a backup is dedicated unless it says otherwise; one without has no protection.
Protection protectionOf(const Connection& connection);

int totalCircuits(const TrunkGroup& trunk);

/// The long-run chance that the component is failed on its own account.
double unavailability(const Component& component);

/// Failures an hour while it is up. Empty if it has an unavailability but no repair time.
std::optional<double> failuresPerHour(const Component& component);

} // namespace trunkline
