#pragma once

#include "core/model/value.h"

namespace trunkline {

/// A kind of traffic, by which results are split.
struct Service {
    std::string id;
    UnknownKeys unknown;
    bool operator==(const Service&) const = default;
};

/// A conference or a broadcast, whose legs are flows.
struct MultipartyCall {
    std::string id;
    UnknownKeys unknown;
    bool operator==(const MultipartyCall&) const = default;
};

/// Subscribers of one class at one exchange, whose calls generate flows.
struct SubscriberGroup {
    std::string id;
    UnknownKeys unknown;
    bool operator==(const SubscriberGroup&) const = default;
};

/// The limits that class failure states as minor, major or catastrophic.
struct OutageSettings {
    bool operator==(const OutageSettings&) const = default;
};

} // namespace trunkline
