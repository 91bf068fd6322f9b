#include "core/model/voice.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace trunkline {

double retryShareOf(const Project& project, const Flow& flow) {
    return flow.retryShare.value_or(project.study.retryShare);
}

double retrySecondsOf(const Project& project, const Flow& flow) {
    return flow.retrySeconds.value_or(project.study.retrySeconds);
}

double holdingSecondsOf(const Project& project, const Flow& flow) {
    if (flow.holdingSeconds)
        return *flow.holdingSeconds;
    const Service* service = findById(project.services, flow.service);
    return service != nullptr ? service->holdingSeconds : Service().holdingSeconds;
}

bool mayEndAt(const Flow& flow, std::string_view exchange) {
    return exchange == flow.to || std::ranges::count(flow.alsoTo, exchange) > 0;
}

Ids destinationsOf(const Flow& flow) {
    Ids destinations{flow.to};
    for (const std::string& exchange : flow.alsoTo)
        if (exchange != flow.to)
            destinations.push_back(exchange);
    return destinations;
}

Numbers firstChoiceChances(const Flow& flow) {
    Numbers chances = flow.shares;
    chances.resize(flow.routes.size());
    if (const double total = std::accumulate(chances.begin(), chances.end(), 0.0); total > 0) {
        for (double& chance : chances)
            chance /= total;
    } else if (!chances.empty()) {
        chances.front() = 1;
    }
    return chances;
}

bool sharesLoad(const Flow& flow) {
    for (std::size_t place = 1; place < std::min(flow.shares.size(), flow.routes.size()); ++place)
        if (flow.shares[place] > 0)
            return true;
    return false;
}

void setRoutes(Flow& flow, IdLists routes) {
    if (routes == flow.routes)
        return;
    IdLists before = std::exchange(flow.routes, std::move(routes));
    if (flow.shares.empty())
        return;
    Numbers unclaimed = std::exchange(flow.shares, Numbers(flow.routes.size()));
    unclaimed.resize(before.size());
    std::vector<bool> stays(before.size());
    std::vector<std::size_t> added;
    for (std::size_t place = 0; place < flow.routes.size(); ++place) {
        std::size_t old = 0;
        while (old < before.size() && (stays[old] || before[old] != flow.routes[place]))
            ++old;
        if (old == before.size()) {
            added.push_back(place);
        } else {
            stays[old] = true;
            flow.shares[place] = unclaimed[old];
        }
    }
    auto heir = added.begin();
    for (std::size_t old = 0; old < before.size() && heir != added.end(); ++old)
        if (!stays[old])
            flow.shares[*heir++] = unclaimed[old];
    if (!sharesLoad(flow))
        flow.shares.clear();
}

void eraseRoutesIf(Flow& flow, const std::function<bool(const Ids& route)>& test) {
    IdLists routes = flow.routes;
    std::erase_if(routes, test);
    setRoutes(flow, std::move(routes));
}

} // namespace trunkline
