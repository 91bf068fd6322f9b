#include "core/model/checks.h"
#include "core/model/voice.h"

#include <algorithm>
#include <map>

namespace trunkline::checks {
namespace {

void checkSessionLimit(const Context& context, const Component& component) {
    const auto warn = [&](const char* code, const char* field, Message message) {
        context.add(Severity::Warning, code, {ListKind::Components, component.id}, field, std::move(message));
    };
    const bool exchange = component.kind == ComponentKind::Exchange;
    if (!exchange && component.maxCalls)
        warn("not-an-exchange", "max_calls", msg("Only exchanges switch calls, so its session limit is ignored."));
    if (!exchange && !component.prefixes.empty())
        warn("not-an-exchange", "prefixes", msg("Only exchanges switch calls, so its prefixes are ignored."));
    if (exchange && component.maxCalls == 0)
        warn("no-sessions", "max_calls",
             msg("Its session limit is 0, so it blocks every call. For no limit, leave it blank."));
    if ((!exchange || !component.maxCalls) &&
        (component.cost.capitalPerCircuit.value_or(0) > 0 || component.cost.yearlyPerCircuit.value_or(0) > 0))
        warn("price-without-sessions", "max_calls",
             msg("It is priced by the session and has no session limit, so that price counts for nothing."));
}

void checkPrefixes(const Context& context) {
    std::map<std::string_view, const Component*> owners;
    for (const Component& component : context.project.components) {
        if (component.kind != ComponentKind::Exchange)
            continue;
        for (const std::string& prefix : component.prefixes)
            if (const Component* owner = owners.try_emplace(prefix, &component).first->second; owner != &component)
                context.add(Severity::Warning, "shared-prefix", {ListKind::Components, component.id}, "prefixes",
                            msg("“%1” is also a prefix of “%2”, so call records cannot tell the two apart.", prefix,
                                owner->id));
    }
}

void checkSharesAndDestinations(const Context& context, const Flow& flow) {
    const auto add = [&](Severity severity, const char* code, const char* field, Message message) {
        context.add(severity, code, {ListKind::Flows, flow.id}, field, std::move(message));
    };
    if (flow.shares.size() > flow.routes.size())
        add(Severity::Error, "bad-shares", "shares",
            msg("It has more shares (%1) than routes (%2).", flow.shares.size(), flow.routes.size()));
    else if (!flow.shares.empty() && std::ranges::count(flow.shares, 0.0) == std::ssize(flow.shares))
        add(Severity::Error, "bad-shares", "shares", msg("Every share is 0, so no route would be tried first."));
    else if (flow.shares.size() == 1 && flow.routes.size() > 1)
        add(Severity::Warning, "one-share", "shares",
            msg("Only its first route has a share, so all its calls try that one first."));
    if (std::ranges::count(flow.alsoTo, flow.from) > 0)
        add(Severity::Error, "bad-destination", "also_to",
            msg("“%1” is where it starts, and cannot also be where it ends.", flow.from));
}

void checkPacketFlow(const Context& context, const Flow& flow) {
    const ElementRef element{ListKind::Flows, flow.id};
    if (!flow.alsoTo.empty())
        context.add(Severity::Error, "packet-destinations", element, "also_to",
                    msg("A packet flow can have only one destination."));
    if (sharesLoad(flow))
        context.add(Severity::Warning, "packet-shares", element, "shares",
                    msg("Packets take the first intact route, so its shares are ignored."));
    if (flow.retryShare.value_or(0) > 0 || flow.retrySeconds)
        context.add(Severity::Warning, "packet-retries", element, flow.retryShare ? "retry_share" : "retry_s",
                    msg("A packet flow has no callers, so its retries are ignored."));
    if (flow.holdingSeconds)
        context.add(Severity::Warning, "packet-holding", element, "holding_s",
                    msg("A packet flow has no calls, so its holding time is ignored."));
}

void checkLeg(const Context& context, const MultipartyCall& call, const Flow& leg) {
    const ElementRef element{ListKind::Flows, leg.id};
    if (sharesLoad(leg))
        context.add(Severity::Error, "leg-shares", element, "shares",
                    msg("It is a leg of the multiparty call “%1”, and a leg cannot share load.", call.id));
    if (const bool retried = leg.retryShare.value_or(0) > 0; retried || leg.retrySeconds)
        context.add(retried ? Severity::Error : Severity::Warning, "leg-retries", element,
                    retried ? "retry_share" : "retry_s",
                    msg("It is a leg of the multiparty call “%1”, and a leg cannot be retried.", call.id));
}

} // namespace

void voice(const Context& context) {
    const Project& project = context.project;
    for (const Component& component : project.components)
        checkSessionLimit(context, component);
    checkPrefixes(context);
    for (const Flow& flow : project.flows) {
        checkSharesAndDestinations(context, flow);
        if (flow.packetKbps)
            checkPacketFlow(context, flow);
    }
    for (const MultipartyCall& call : project.multipartyCalls)
        for (const std::string& id : call.legs)
            if (const int row = context.ids.flow(id); row >= 0)
                checkLeg(context, call, project.flows[row]);
}

} // namespace trunkline::checks
