#pragma once

#include "core/model/money.h"
#include "core/model/shape.h"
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
    Cost cost;
    std::optional<int> needs;    ///< How many of `dependsOn` must be up; all if not given.
    std::optional<int> capacity; ///< Of a link, in channels; unlimited if not given.
    Shape shape;
    std::optional<int> maxCalls; ///< That start, end or pass at an exchange at once; unlimited if not given.
    Ids prefixes;                ///< By which call records name an exchange.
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
    Cost cost;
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
    Shares periodErlangs; ///< Its traffic in those load periods in which it does not follow the period's scale.
    Numbers shares;       ///< By route: the weight of the calls that try it first. With none, all try the first.
    Ids alsoTo;           ///< More exchanges at which its routes may end.
    std::optional<double> retryShare;     ///< Of blocked attempts; the study's if not given.
    std::optional<double> retrySeconds;   ///< The mean wait before a retry; the study's if not given.
    std::optional<double> holdingSeconds; ///< Its service's if not given.
    bool operator==(const Flow&) const = default;
};

enum class Protection { None, Dedicated, Shared };
enum class Restoration { None, Path, Span };

/// What a connection's customer is promised. Without a target there is no contract.
struct Contract {
    std::optional<double> target; ///< An availability.
    std::optional<double> fee;    ///< For one period; the study's if not given.
    bool operator==(const Contract&) const = default;
};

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
    IdLists moreBackups; ///< Further dedicated paths, tried in order.
    Restoration restoration = Restoration::None;
    int priority = 0;         ///< Higher ones are restored first.
    double switchSeconds = 0; ///< The downtime of each change of path.
    Contract sla;
    bool operator==(const Connection&) const = default;
};

/// The failure data that new components of one kind start with, and the prices of those that have none of their own.
struct CatalogueEntry {
    std::string id; ///< The key of a component kind, or "trunk".
    std::optional<Failure> failure;
    UnknownKeys unknown;
    Cost cost;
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
