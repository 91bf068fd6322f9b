#include "core/blocking/blocking_analysis.h"
#include "core/blocking/services/service_measures.h"
#include "core/blocking/simulation/state_simulation.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <map>
#include <numeric>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

/// The Markov chain of a tiny network, whose states count the calls on each route, with the routing rules written
/// hop by hop. Every flow runs from the first exchange of each group to its second.
class ExactCallChain {
public:
    explicit ExactCallChain(const Project& project) : project_(project) {
        for (const Flow& flow : project.flows)
            for (std::size_t route = 0; route < flow.routes.size(); ++route)
                routes_.emplace_back(&flow, route);
        indexOf(Calls(routes_.size()));
        for (std::size_t state = 0; state < states_.size(); ++state)
            explore(state);
    }

    std::vector<double> blocking() const {
        std::vector<double> law(states_.size(), 1);
        for (int sweep = 0; sweep < 300; ++sweep)
            for (std::size_t state = 0; state < law.size(); ++state) {
                double inflow = 0;
                for (const auto& [from, rate] : states_[state].inflows)
                    inflow += law[from] * rate;
                law[state] = inflow / states_[state].outflow;
            }
        const double total = std::accumulate(law.begin(), law.end(), 0.0);
        std::vector<double> blocked(project_.flows.size());
        for (std::size_t state = 0; state < law.size(); ++state)
            for (const std::size_t flow : states_[state].blocked)
                blocked[flow] += law[state] / total;
        return blocked;
    }

private:
    using Calls = std::vector<int>;
    struct State {
        Calls calls;
        std::vector<std::pair<std::size_t, double>> inflows;
        double outflow = 0;
        std::vector<std::size_t> blocked;
    };

    std::size_t indexOf(const Calls& calls) {
        const auto [found, fresh] = known_.emplace(calls, states_.size());
        if (fresh)
            states_.push_back({calls});
        return found->second;
    }

    double holdingOf(const Flow& flow) const {
        const Service* service = findById(project_.services, flow.service);
        return service != nullptr ? service->holdingSeconds : 180;
    }

    bool admits(const Calls& calls, const Flow& flow, std::size_t route, const std::string& id) const {
        const TrunkGroup& trunk = *findById(project_.trunks, id);
        for (const bool back : {false, true}) {
            const auto width = [&](const Flow& of) {
                return back ? of.returnChannels.value_or(of.channels) : of.channels;
            };
            int busy = width(flow);
            int own = busy;
            for (std::size_t index = 0; index < routes_.size(); ++index) {
                const auto [other, number] = routes_[index];
                const int held = calls[index] * width(*other) * int(std::ranges::count(other->routes[number], id));
                busy += held;
                own += other->service == flow.service ? held : 0;
            }
            const bool overLimit = std::ranges::any_of(trunk.serviceLimits, [&](const auto& limit) {
                return limit.first == flow.service && own > limit.second;
            });
            if (width(flow) > 0 && (overLimit || busy + (route > 0 ? trunk.reserved : 0) > totalCircuits(trunk)))
                return false;
        }
        return true;
    }

    /// The route taken, or -1. Without crankback a later route must begin with the hops already made.
    int routeTaken(const Calls& calls, const Flow& flow) const {
        Ids made;
        for (std::size_t route = 0; route < flow.routes.size(); ++route) {
            const Ids& groups = flow.routes[route];
            if (groups.size() < made.size() || !std::equal(made.begin(), made.end(), groups.begin()))
                continue;
            const auto full =
                std::ranges::find_if_not(groups, [&](const auto& id) { return admits(calls, flow, route, id); });
            if (full == groups.end())
                return static_cast<int>(route);
            if (!flow.crankback && full - groups.begin() > std::ssize(made))
                made.assign(groups.begin(), full);
        }
        return -1;
    }

    void explore(std::size_t state) {
        const Calls calls = states_[state].calls;
        const auto move = [&](std::size_t index, int change, double rate) {
            Calls next = calls;
            next[index] += change;
            const std::size_t target = indexOf(next);
            states_[target].inflows.emplace_back(state, rate);
            states_[state].outflow += rate;
        };
        for (std::size_t index = 0; index < routes_.size(); ++index) {
            const auto [flow, route] = routes_[index];
            if (calls[index] > 0)
                move(index, -1, calls[index] / holdingOf(*flow));
            if (route > 0)
                continue;
            if (const int taken = routeTaken(calls, *flow); taken >= 0)
                move(index + taken, 1, flow->erlangs / holdingOf(*flow));
            else
                states_[state].blocked.push_back(flow - project_.flows.data());
        }
    }

    const Project& project_;
    std::vector<std::pair<const Flow*, std::size_t>> routes_;
    std::map<Calls, std::size_t> known_;
    std::vector<State> states_;
};

Project tinyOverflowNetwork() {
    Project project = lettersNetwork({{"AB", 4}, {"BC", 2}, {"AC", 3}, {"BD", 1}, {"DC", 1}});
    project.services = {{.id = "wide", .holdingSeconds = 500}};
    addLettersFlow(project, "AC", 2, {{"AB", "BC"}, {"AB", "BD", "DC"}, {"AC"}});
    addLettersFlow(project, "AB", 1, {{"AB"}});
    addLettersFlow(project, "AC wide", 0.7, {{"AC"}, {"AB", "BC"}}).service = "wide";
    return project;
}

Project oneGroupOffered(double erlangs) {
    Project project = lettersNetwork({{"AB", 10}});
    addLettersFlow(project, "AB", erlangs, {{"AB"}});
    return project;
}

} // namespace

class SimulationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyRoutingRuleMatchesItsMarkovChain() {
        const std::vector<std::function<void(Project&)>> rules{
            [](Project&) {},
            [](Project& project) { project.flows[0].crankback = false; },
            [](Project& project) { project.flows[2].channels = 2; },
            [](Project& project) { project.trunks[0].reserved = project.trunks[2].reserved = 1; },
            [](Project& project) {
                project.trunks[2].serviceLimits = {{"wide", 1}};
            },
            [](Project& project) {
                project.flows[2].returnChannels = 2;
                project.flows[0].returnChannels = 0;
            }};
        Project together = tinyOverflowNetwork();
        std::vector<Project> projects;
        for (const auto& rule : rules) {
            rule(projects.emplace_back(tinyOverflowNetwork()));
            rule(together);
        }
        projects.push_back(together);
        for (const Project& project : projects) {
            const std::vector<double> exact = ExactCallChain(project).blocking();
            const StateSimulation simulation = checkBySimulation(project, {}, 600'000).simulation;
            for (std::size_t row = 0; row < exact.size(); ++row) {
                const auto [value, halfWidth] = simulation.flows[row].blocking;
                QVERIFY(halfWidth < 0.01);
                TRUNKLINE_NEAR(value, exact[row], 2 * halfWidth / exact[row]);
            }
        }
    }

    void intervalsCoverAsOftenAsTheyClaim() {
        int covered = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const Estimate blocking = checkBySimulation(oneGroupOffered(8), {}, 20'000, {.threads = 1, .seed = seed})
                                          .simulation.network.blocking;
            covered += std::abs(blocking.value - referenceErlangB(10, 8)) <= blocking.halfWidth ? 1 : 0;
        }
        QVERIFY2(covered >= 181 && covered <= 198, qPrintable(QString::number(covered)));
    }

    void theSeedDecidesAndThreadsDoNot() {
        const auto blockingWith = [](const RunControl& control) {
            return checkBySimulation(loadCase("traffic-town"), {}, 300'000, control).simulation.network.blocking.value;
        };
        QVERIFY(blockingWith({.threads = 1}) == blockingWith({.threads = 2}));
        QVERIFY(blockingWith({.seed = 2}) != blockingWith({}));
    }

    void carriedTrafficIsWhatIsNotLost() {
        const StateSimulation simulation = checkBySimulation(oneGroupOffered(8), {}, 100'001).simulation;
        QCOMPARE(simulation.calls, 100'001);
        TRUNKLINE_NEAR(simulation.carried[0], 8 * (1 - simulation.network.blocking.value), 1e-12);
    }

    void aFlowWithoutTrafficIsStillMeasured() {
        Project project = oneGroupOffered(8);
        addLettersFlow(project, "BA", 0, {{"AB"}});
        TRUNKLINE_NEAR(checkBySimulation(project, {}, 2'000'000).simulation.flows[1].blocking.value,
                       referenceErlangB(10, 8), 0.07);
    }

    void aDisconnectedFlowIsBlockedForCertain() {
        const StateSimulation simulation = checkBySimulation(oneGroupOffered(8), {"link AB"}, 1000).simulation;
        QCOMPARE(simulation.network.blocking.value, 1.0);
        QCOMPARE(simulation.network.blocking.halfWidth, 0.0);
    }

    void aShortOrStoppedRunSaysSo() {
        QVERIFY(checkBySimulation(oneGroupOffered(5000), {}, 1000).simulation.tooShort);
        const std::stop_source source;
        const RunControl control{source.get_token(), [&](const Progress&) { source.request_stop(); }};
        QVERIFY(checkBySimulation(oneGroupOffered(8), {}, 1'000'000'000'000, control).simulation.stopped);
    }

    void refinedMeansCorrectTheModel() {
        Project project = tinyOverflowNetwork();
        for (Component& component : project.components)
            if (component.id != "link BD")
                component.failure.reset();
        findById(project.components, "link BD")->failure = Failure{0.3};
        Project cut = project;
        findById(cut.trunks, "BD")->bundles[0].circuits = 0;
        const double exact = 0.7 * ExactCallChain(project).blocking()[0] + 0.3 * ExactCallChain(cut).blocking()[0];
        const BlockingResult model = analyse(project);
        QVERIFY(!model.network.blocking.refined);
        project.study.simulateCalls = 2'000'000;
        const BlockingResult result = analyse(project);
        const Bounded& blocking = result.flows[0].blocking;
        QVERIFY(std::abs(blocking.refined->value - exact) < 2 * blocking.refined->halfWidth);
        QVERIFY(std::abs(blocking.mean - exact) > 5 * blocking.refined->halfWidth);
        QCOMPARE(blocking.mean, model.flows[0].blocking.mean);
        QCOMPARE(result.network.extraLostErlangs, model.network.extraLostErlangs);
        QCOMPARE(result.services->services[0].blocking.refined->value, result.flows[2].blocking.refined->value);
    }
};

TRUNKLINE_TEST(SimulationTest)
#include "simulation_test.moc"
