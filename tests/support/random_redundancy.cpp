#include "tests/support/dice.h"
#include "tests/support/plain_redundancy.h"

#include <algorithm>

namespace trunkline::testing {
namespace {

class RedundancyMaker {
public:
    explicit RedundancyMaker(unsigned seed) : dice_(seed) {}

    Project make(int fallible) && {
        addSitesAndDucts();
        addStandbyGroups();
        // Some projects do without a feature, so that the methods for such projects are reached too.
        const double restored = dice_.chance(0.7) ? 0.7 : 0;
        const double shared = dice_.chance(0.6) ? 0.5 : 0;
        for (int count = 4 + dice_.below(3); count > 0; --count)
            addConnection(restored, shared);
        project_.trunks = {{.id = "XY", .from = "X", .to = "Y", .bundles = {{6, {"c0"}}, {3, {"c2"}}, {2, {"span"}}}}};
        project_.flows = {{.id = "calls", .from = "X", .to = "Y", .erlangs = 5, .routes = {{"XY"}}}};
        addFailureData(fallible);
        project_.study.coverage = 1;
        project_.study.accuracy = 0;
        return std::move(project_);
    }

private:
    static constexpr int sites = 4;
    static std::string site(int number) { return "s" + std::to_string(number % sites); }

    void addSitesAndDucts() {
        for (int number = 0; number < sites; ++number)
            project_.components.push_back({.id = site(number)});
        for (int number = 0; number < sites + 3; ++number) {
            Component duct{.id = "d" + std::to_string(number),
                           .kind = ComponentKind::Duct,
                           .ends = {site(number), site(number + (number < sites ? 1 : 1 + dice_.below(sites - 1)))},
                           .lengthKm = dice_.between(1, 9)};
            if (dice_.chance(0.8))
                duct.capacity = 3 + dice_.below(9);
            if (dice_.chance(0.3))
                duct.spareChannels = dice_.below(4);
            project_.components.push_back(duct);
        }
    }

    /// A site on mains or a generator, a protected span, and an exchange that needs two of three servers.
    void addStandbyGroups() {
        using enum ComponentKind;
        std::vector<Component>& all = project_.components;
        Component& powered = all[dice_.below(sites)];
        powered.dependsOn = {"mains", "generator"};
        powered.needs = 1;
        if (Component& other = all[dice_.below(sites)]; other.dependsOn.empty() && dice_.chance(0.4))
            other.dependsOn = {"mains"};
        all.insert(all.end(),
                   {{.id = "mains", .kind = Risk},
                    {.id = "generator", .kind = Risk},
                    {.id = "card", .kind = Interface},
                    {.id = "detour", .kind = Carrier, .dependsOn = {"d1", "d2", "d3"}, .ends = {"s0", "s1"}},
                    {.id = "span", .kind = Carrier, .dependsOn = {"d0", "detour"}, .ends = {"s0", "s1"}, .needs = 1},
                    {.id = "server", .kind = Interface, .dependsOn = {"s0"}},
                    {.id = "X",
                     .kind = Exchange,
                     .dependsOn = {"server", "card", "generator"},
                     .internalErlangs = 2,
                     .needs = 2},
                    {.id = "Y", .kind = Exchange, .dependsOn = {"s1"}}});
    }

    /// A random walk that starts again whenever it comes back to a site.
    Ids randomPath(const std::string& from, const std::string& to) {
        Ids path;
        for (Ids visited{from}; visited.back() != to;) {
            const Component& duct = project_.components[sites + dice_.below(sites + 3)];
            if (std::ranges::count(duct.ends, visited.back()) == 0)
                continue;
            const std::string next = duct.ends[duct.ends[0] == visited.back() ? 1 : 0];
            path.push_back(duct.id == "d0" && dice_.chance(0.5) ? "span" : duct.id);
            visited.push_back(next);
            if (std::ranges::count(visited, next) > 1) {
                visited = {from};
                path.clear();
            }
        }
        return path;
    }

    void addConnection(double restored, double shared) {
        const int from = dice_.below(sites);
        Connection connection{"c" + std::to_string(project_.connections.size()), site(from),
                              site(from + 1 + dice_.below(sites - 1)), 1 + dice_.below(3)};
        connection.working = randomPath(connection.from, connection.to);
        if (dice_.chance(0.15))
            connection.working.emplace_back("card");
        if (const bool shares = dice_.chance(shared); shares || dice_.chance(0.3)) {
            connection.backup = randomPath(connection.from, connection.to);
            connection.protection = shares ? Protection::Shared : Protection::Dedicated;
        }
        while (dice_.chance(0.2))
            connection.moreBackups.push_back(randomPath(connection.from, connection.to));
        if (dice_.chance(restored))
            connection.restoration = dice_.chance(0.6) ? Restoration::Path : Restoration::Span;
        connection.priority = dice_.below(3);
        connection.switchSeconds = dice_.chance(0.5) ? 0.05 : 0;
        project_.connections.push_back(connection);
    }

    /// Mostly ducts, and often the two sources of power.
    void addFailureData(int fallible) {
        std::vector<Component>& all = project_.components;
        std::set<int> rows;
        if (dice_.chance(0.5))
            rows = {2 * sites + 3, 2 * sites + 4};
        while (std::ssize(rows) < fallible)
            rows.insert(dice_.chance(0.7) ? sites + dice_.below(sites + 3) : dice_.below(all.size()));
        for (const int row : rows)
            all[row].failure = Failure{.mttfHours = dice_.between(40, 200), .mttrHours = dice_.between(2, 14)};
    }

    Dice dice_;
    Project project_;
};

} // namespace

Project randomRedundancy(unsigned seed, int fallible) {
    return RedundancyMaker(seed).make(fallible);
}

} // namespace trunkline::testing
