#include "tests/support/plain_solver.h"

#include "core/model/id_index.h"

#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

namespace trunkline::testing {
namespace {

using PlainSets = std::vector<std::uint64_t>;

/// E(x + circuits, a), from E(x, a).
double plainErlangUp(double blocking, double x, double a, int circuits) {
    for (int n = 1; n <= circuits; ++n)
        blocking = a * blocking / (x + n + a * blocking);
    return blocking;
}

double plainErlang(double x, double a) {
    const double part = x - std::floor(x);
    double blocking = 0;
    if (a < 50) {
        using Doubles = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
        blocking = std::pow(a, part) * std::exp(-a) / boost::math::tgamma(part + 1, a, Doubles());
    } else {
        // The asymptotic series, as e^-a would soon underflow.
        double sum = 1;
        double term = 1;
        for (int n = 0; std::abs(term) > 1e-17; ++n)
            sum += term *= (part - n) / a;
        blocking = 1 / sum;
    }
    return plainErlangUp(blocking, part, a, static_cast<int>(x));
}

struct PlainGroup {
    double blocking;
    double slope;
};

/// Wilkinson's equations by the secant method from Rapp's guess, kept inside a bracket; then Fredericks' slope.
PlainGroup plainPeakedGroup(double mean, double z, int circuits) {
    const auto sizeFor = [&](double a) { return std::max(a * (mean + z) / (mean + z - 1) - mean - 1, 0.0); };
    const auto miss = [&](double a) { return std::log(std::max(a * plainErlang(sizeFor(a), a) / mean, 1e-300)); };
    double low = mean + z - 1;
    double high = HUGE_VAL;
    double a = mean * z + 3 * z * (z - 1);
    double before = a * (1 + 1e-3 * (z - 1));
    double missBefore = miss(before);
    for (int round = 0; round < 200 && std::abs(a - before) > 1e-11 * (a - mean); ++round) {
        const double missNow = miss(a);
        if (std::abs(missNow) < 1e-15)
            break;
        (missNow > 0 ? low : high) = a;
        const double secant = a - missNow * (a - before) / (missNow - missBefore);
        before = a;
        missBefore = missNow;
        a = secant > low && secant < std::min(high, 4 * a) ? secant : std::min((low + high) / 2, 2 * a);
    }
    const double x = sizeFor(a);
    const double blocking = plainErlangUp(mean / a, x, a, circuits) / (mean / a);
    const double u = x + circuits - 1 - a;
    const double s = std::sqrt(u * u + 4 * circuits * a);
    const double ratio = a * (x * (s - u) + 2 * circuits) / (2 * mean * (x + circuits + x * a));
    return {blocking, blocking * (1 - 1 / ratio) / (z - 1)};
}

PlainGroup plainGroup(double mean, double z, int circuits) {
    if (circuits == 0 || z <= 1 || mean < 1e-12)
        return {circuits == 0 ? 1 : plainErlangUp(1, 0, mean, circuits), 0};
    constexpr double nearOne = 1e-4;
    if (z >= 1 + nearOne)
        return plainPeakedGroup(mean, z, circuits);
    const PlainGroup near = plainPeakedGroup(mean, 1 + nearOne, circuits);
    return {std::lerp(plainErlangUp(1, 0, mean, circuits), near.blocking, (z - 1) / nearOne), near.slope};
}

double plainFree(std::uint64_t set, const std::vector<double>& b) {
    double free = 1;
    for (; set != 0; set &= set - 1)
        free *= 1 - b[std::countr_zero(set)];
    return free;
}

/// The chance that none of the first `count` sets is wholly free, given that the groups in `free` are.
double plainBusy(const PlainSets& sets, std::size_t count, std::uint64_t free, const std::vector<double>& b,
                 std::uint64_t busy = 0) {
    while (count > 0 && (sets[count - 1] & busy) != 0)
        --count;
    if (count == 0)
        return 1;
    // The cases, by the first group of the last set that is busy.
    double sum = 0;
    double othersFree = 1;
    for (std::uint64_t rest = sets[count - 1] & ~free; rest != 0; rest &= rest - 1) {
        const int group = std::countr_zero(rest);
        sum += othersFree * b[group] * plainBusy(sets, count - 1, free, b, busy | std::uint64_t{1} << group);
        othersFree *= 1 - b[group];
        free |= std::uint64_t{1} << group;
    }
    return sum;
}

double plainUse(const PlainSets& sets, std::size_t step, const std::vector<double>& b) {
    return plainFree(sets[step], b) * plainBusy(sets, step, sets[step], b);
}

struct PlainLoad {
    double mean = 0;
    double variance = 0;
};

PlainLoad plainLoad(const PlainSolver::Routing& routing, double erlangs, std::vector<double>& b, int place,
                    const Study& study) {
    const double real = b[place];
    const std::uint64_t own = std::uint64_t{1} << place;
    if (study.loadModel == LoadModel::A)
        b[place] = 0;
    PlainLoad load;
    for (std::size_t step = 0; step < routing.sets.size(); ++step) {
        if (routing.lost[step] || (routing.sets[step] & own) == 0)
            continue;
        const double reach = erlangs * plainBusy(routing.sets, step, 0, b);
        const double mean = study.loadModel == LoadModel::A ? erlangs * plainUse(routing.sets, step, b)
                                                            : reach * plainFree(routing.sets[step] & ~own, b);
        const bool poisson = reach == erlangs || study.model == BlockingModel::Erlang;
        const double z = poisson ? 1 : (3 - reach + std::sqrt((reach - 3) * (reach - 3) + 12 * erlangs)) / 6;
        load.mean += mean;
        load.variance += mean > 0 ? mean * (1 + mean / reach * (z - 1)) : 0;
    }
    b[place] = real;
    return load;
}

bool plainBeginsWith(const Ids& route, const Ids& other, std::size_t length) {
    return route.size() >= length && std::equal(other.begin(), other.begin() + length, route.begin());
}

/// Routes that begin alike come together, in order of first appearance.
IdLists plainGrouped(const IdLists& routes) {
    const auto firstWithEachPrefix = [&](const Ids& route) {
        std::vector<std::ptrdiff_t> key;
        for (std::size_t length = 1; length <= route.size(); ++length)
            key.push_back(
                std::ranges::find_if(routes, [&](const Ids& r) { return plainBeginsWith(r, route, length); }) -
                routes.begin());
        return key;
    };
    IdLists grouped = routes;
    std::ranges::stable_sort(grouped, {}, firstWithEachPrefix);
    return grouped;
}

PlainSolver::Routing plainRouting(const Flow& flow, const IdIndex& ids) {
    PlainSolver::Routing routing;
    const auto addStep = [&](const Ids& route, std::size_t length) {
        std::uint64_t set = 0;
        for (std::size_t hop = 0; hop < length; ++hop) {
            const auto place = std::ranges::find(routing.groups, ids.trunk(route[hop])) - routing.groups.begin();
            if (place == std::ssize(routing.groups))
                routing.groups.push_back(ids.trunk(route[hop]));
            set |= std::uint64_t{1} << place;
        }
        routing.sets.push_back(set);
        routing.lost.push_back(length < route.size());
    };
    const IdLists routes = flow.crankback ? flow.routes : plainGrouped(flow.routes);
    for (auto route = routes.begin(); route != routes.end(); ++route) {
        addStep(*route, route->size());
        for (std::size_t length = route->size() - 1; length > 0 && !flow.crankback; --length)
            if (std::none_of(route + 1, routes.end(), [&](const Ids& r) { return plainBeginsWith(r, *route, length); }))
                addStep(*route, length);
    }
    return routing;
}

} // namespace

PlainSolver::PlainSolver(const Project& project) : project_(project), users_(project.trunks.size()) {
    const IdIndex ids(project);
    const auto rowsOf = [&](Ids names, const Ids& more) {
        names.insert(names.end(), more.begin(), more.end());
        return ids.components(names);
    };
    for (const Component& component : project.components)
        supports_.push_back(rowsOf(component.dependsOn, component.ends));
    for (const TrunkGroup& trunk : project.trunks) {
        needs_.emplace_back();
        for (const Bundle& bundle : trunk.bundles)
            needs_.back().push_back(rowsOf(bundle.via, {trunk.from, trunk.to}));
    }
    for (int row = 0; row < std::ssize(project.flows); ++row) {
        routings_.push_back(plainRouting(project.flows[row], ids));
        for (int place = 0; place < std::ssize(routings_.back().groups); ++place)
            users_[routings_.back().groups[place]].emplace_back(row, place);
    }
}

std::vector<bool> PlainSolver::down(const std::vector<int>& failed) const {
    std::vector<bool> down(supports_.size());
    for (const int row : failed)
        down[row] = true;
    for (bool spread = true; std::exchange(spread, false);)
        for (std::size_t row = 0; row < down.size(); ++row)
            if (!down[row] && std::ranges::any_of(supports_[row], [&](int support) -> bool { return down[support]; }))
                down[row] = spread = true;
    return down;
}

std::vector<int> PlainSolver::circuits(const std::vector<bool>& down) const {
    std::vector<int> circuits(needs_.size());
    for (std::size_t trunk = 0; trunk < needs_.size(); ++trunk)
        for (std::size_t bundle = 0; bundle < needs_[trunk].size(); ++bundle)
            if (std::ranges::none_of(needs_[trunk][bundle], [&](int row) { return down[row]; }))
                circuits[trunk] += project_.trunks[trunk].bundles[bundle].circuits;
    return circuits;
}

PlainSolution PlainSolver::solve(const std::vector<int>& circuits) const {
    std::vector<std::vector<double>> b(routings_.size());
    for (std::size_t flow = 0; flow < b.size(); ++flow)
        for (const int group : routings_[flow].groups)
            b[flow].push_back(circuits[group] == 0 ? 1 : 0);

    PlainSolution solution{{}, std::vector<double>(users_.size()), std::vector<double>(users_.size())};
    std::vector<PlainLoad> loads;
    for (int sweep = 0; sweep < 3000 && !solution.converged; ++sweep) {
        const double damping = sweep < 100 ? 1 : 0.5;
        double change = 0;
        double size = 0;
        for (std::size_t trunk = 0; trunk < users_.size(); ++trunk) {
            loads.clear();
            PlainLoad total;
            for (const auto& [flow, place] : users_[trunk]) {
                loads.push_back(
                    plainLoad(routings_[flow], project_.flows[flow].erlangs, b[flow], place, project_.study));
                total = {total.mean + loads.back().mean, total.variance + loads.back().variance};
            }
            const auto peakedness = [](PlainLoad load) { return load.mean > 0 ? load.variance / load.mean : 1; };
            const PlainGroup group = plainGroup(total.mean, peakedness(total), circuits[trunk]);
            solution.carried[trunk] = solution.revenue[trunk] = 0;
            for (std::size_t user = 0; user < loads.size(); ++user) {
                const auto [flow, place] = users_[trunk][user];
                const double next =
                    std::clamp(group.blocking + (peakedness(loads[user]) - peakedness(total)) * group.slope, 0.0, 1.0);
                change += (next - b[flow][place]) * (next - b[flow][place]);
                size += next * next;
                b[flow][place] += damping * (next - b[flow][place]);
                solution.carried[trunk] += loads[user].mean * (1 - next);
                solution.revenue[trunk] += loads[user].mean * (1 - next) * project_.flows[flow].tariff;
            }
        }
        solution.converged = std::sqrt(change) <= project_.study.tolerance * std::sqrt(size);
    }

    for (std::size_t flow = 0; flow < b.size(); ++flow) {
        const Routing& routing = routings_[flow];
        double blocking = plainBusy(routing.sets, routing.sets.size(), 0, b[flow]);
        for (std::size_t step = 0; step < routing.sets.size(); ++step)
            blocking += routing.lost[step] ? plainUse(routing.sets, step, b[flow]) : 0;
        solution.flowBlocking.push_back(blocking);
    }
    return solution;
}

} // namespace trunkline::testing
