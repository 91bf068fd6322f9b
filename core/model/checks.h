#pragma once

#include "core/model/dependencies.h"
#include "core/model/problem.h"

/// The parts of validate() that look across elements. Each must cope with unknown ids and out-of-range values.
namespace trunkline::checks {

struct Context {
    const Project& project;
    const IdIndex& ids;
    const Dependencies& dependencies;
    Problems& problems;

    void add(Severity severity, const char* code, ElementRef element, const char* field, Message message) const;
};

/// Load periods, the catalogue and prices.
void money(const Context& context);
/// Ends, lengths, dependency cycles, routes and the paths of connections.
void structure(const Context& context);
/// Services, multiparty calls, packets and subscribers.
void services(const Context& context);
/// Session limits, prefixes, shares, further destinations and retries.
void voice(const Context& context);

} // namespace trunkline::checks
