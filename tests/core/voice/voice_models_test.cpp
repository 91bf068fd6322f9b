#include "core/blocking/blocking_analysis.h"
#include "core/blocking/correction/state_corrector.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/model/circuit_groups.h"
#include "core/model/voice.h"
#include "tests/support/dice.h"
#include "tests/support/exact_chain.h"
#include "tests/support/random_network.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <numeric>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

/// The same network without the voice keys: each session limit is a trunk group from its exchange to itself, and each
/// order of routes a flow, which has the id of the flow that it is part of.
Project spelledOut(const Project& voice) {
    Project plain = voice;
    plain.flows.clear();
    for (Component& exchange : plain.components)
        if (const std::optional<int> limit = std::exchange(exchange.maxCalls, {}))
            plain.trunks.push_back({"limit " + exchange.id, exchange.id, exchange.id, true, 0, {{*limit, {}}}});
    for (Flow flow : voice.flows) {
        for (Ids& route : flow.routes) {
            Ids held;
            std::string at = flow.from;
            for (std::size_t hop = 0; hop <= route.size(); ++hop) {
                if (findById(plain.trunks, "limit " + at) != nullptr)
                    held.push_back("limit " + at);
                if (hop == route.size())
                    break;
                const TrunkGroup& trunk = *findById(voice.trunks, held.emplace_back(route[hop]));
                at = trunk.from == at ? trunk.to : trunk.from;
            }
            route = held;
        }
        const Numbers weights = flow.shares.empty() ? Numbers{1} : std::exchange(flow.shares, {});
        for (int first = 0; first < std::ssize(weights); ++first) {
            Flow& part = plain.flows.emplace_back(flow);
            part.erlangs *= weights[first] / std::accumulate(weights.begin(), weights.end(), 0.0);
            if (first > 0)
                std::rotate(part.routes.begin(), part.routes.begin() + first, part.routes.begin() + first + 1);
        }
    }
    return plain;
}

/// A flow's blocking from those of its parts in the network spelled out.
double sumOfParts(const Project& plain, const Flow& flow, const std::vector<double>& blocking) {
    double lost = 0;
    for (std::size_t row = 0; row < plain.flows.size(); ++row)
        lost += plain.flows[row].id == flow.id ? plain.flows[row].erlangs * blocking[row] : 0;
    return lost / flow.erlangs;
}

Project withRandomVoiceKeys(std::uint64_t seed) {
    Project project = randomNetwork(seed);
    Dice dice(seed);
    for (Component& component : project.components)
        if (component.kind == ComponentKind::Exchange && dice.chance(0.5)) {
            component.maxCalls = 5 + dice.below(60);
            component.internalErlangs = 0;
        }
    for (Flow& flow : project.flows)
        for (std::size_t route = 0; route < flow.routes.size() && dice.chance(0.7); ++route)
            flow.shares.push_back(dice.between(0.1, 3));
    return project;
}

Project tinySharedNetwork() {
    Project project = lettersNetwork({{"AB", 4}, {"BC", 2}, {"BD", 2}});
    findById(project.components, "B")->maxCalls = 3;
    Flow& shared = addLettersFlow(project, "AC", 2, {{"AB", "BC"}, {"AB", "BD"}});
    shared.alsoTo = {"D"};
    shared.shares = {1, 3};
    addLettersFlow(project, "BD", 0.8, {{"BD"}});
    return project;
}

Project retryingGroup(int circuits, double erlangs, double retryShare) {
    Project project = lettersNetwork({{"AB", circuits}});
    addLettersFlow(project, "AB", erlangs, {{"AB"}}).retryShare = retryShare;
    return project;
}

double extendedErlangB(int circuits, double erlangs, double retryShare) {
    double blocking = 0;
    for (int round = 0; round < 2000; ++round)
        blocking = referenceErlangB(circuits, erlangs / (1 - retryShare * blocking));
    return blocking;
}

/// The share of attempts that fail, from the chain of calls in progress and callers waiting. A call lasts 1.
double exactRetryBlocking(int circuits, double erlangs, double retryShare, double wait) {
    constexpr int mostWaiting = 25;
    const auto place = [](int calls, int waiting) { return calls * (mostWaiting + 1) + waiting; };
    std::vector<double> chances(place(circuits + 1, 0));
    chances[0] = 1;
    const double tick = 1 / (erlangs + circuits + mostWaiting / wait + 1);
    double attempts = 0;
    double failures = 0;
    for (int round = 0; round < static_cast<int>(25 / tick); ++round) {
        std::vector<double> next = chances;
        attempts = failures = 0;
        for (int calls = 0; calls <= circuits; ++calls) {
            for (int waiting = 0; waiting <= mostWaiting; ++waiting) {
                const double here = chances[place(calls, waiting)];
                const auto move = [&](double rate, int toCalls, int toWaiting) {
                    next[place(calls, waiting)] -= here * rate * tick;
                    next[place(std::max(toCalls, 0), std::clamp(toWaiting, 0, mostWaiting))] += here * rate * tick;
                };
                const bool full = calls == circuits;
                move(calls, calls - 1, waiting);
                move(full ? erlangs * retryShare : erlangs, full ? calls : calls + 1, full ? waiting + 1 : waiting);
                move((full ? 1 - retryShare : 1) * waiting / wait, full ? calls : calls + 1, waiting - 1);
                attempts += here * (erlangs + waiting / wait);
                failures += full ? here * (erlangs + waiting / wait) : 0;
            }
        }
        chances = std::move(next);
    }
    return failures / attempts;
}

} // namespace

class VoiceModelsTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void sharesAndLimitsEqualTheNetworkSpelledOut() {
        for (std::uint64_t seed = 1; seed <= 12; ++seed) {
            Project voice = withRandomVoiceKeys(seed);
            voice.study.tolerance = 1e-10;
            voice.study.model = seed % 3 == 0 ? BlockingModel::Erlang : BlockingModel::TwoMoment;
            if (seed % 4 == 0)
                voice.trunks.front().reserved = 1;
            const Project plain = spelledOut(voice);
            for (const std::vector<int>& failed : {std::vector<int>(), {static_cast<int>(seed % 7)}}) {
                const StateResult got = StateSolver(voice).solve(failed);
                const StateResult want = StateSolver(plain).solve(failed);
                std::vector<double> parts;
                std::ranges::transform(want.solution.flows, std::back_inserter(parts),
                                       &traffic::FlowSolution::blocking);
                QCOMPARE(got.solution.flows.size(), voice.flows.size());
                QCOMPARE(got.network.circuits, want.network.circuits);
                for (std::size_t row = 0; row < voice.flows.size(); ++row)
                    QVERIFY(
                        voice.flows[row].erlangs == 0 ||
                        near(got.solution.flows[row].blocking, sumOfParts(plain, voice.flows[row], parts), 1e-5, 1e-9));
                for (std::size_t row = 0; row < want.solution.groups.size(); ++row)
                    QVERIFY(near(got.solution.groups[row].carried, want.solution.groups[row].carried, 1e-5, 1e-6));
            }
        }
    }

    void simulationAndPairModelMatchTheChain() {
        for (const bool crankback : {true, false}) {
            Project voice = tinySharedNetwork();
            voice.flows[0].crankback = crankback;
            const Project plain = spelledOut(voice);
            const std::vector<double> exact = exactBlocking(plain);
            voice.study.model = BlockingModel::Pair;
            const SimulationCheck check = checkBySimulation(voice, {}, 600'000);
            for (std::size_t row = 0; row < voice.flows.size(); ++row) {
                const double want = sumOfParts(plain, voice.flows[row], exact);
                const Estimate got = check.simulation.flows[row].blocking;
                TRUNKLINE_NEAR(got.value, want, 2 * got.halfWidth / want);
                TRUNKLINE_NEAR(check.model.solution.flows[row].blocking, want, 0.05);
            }
        }
    }

    void aCallCountsOnceOnALimitThatAllItsRoutesPass() {
        Project project = lettersNetwork({{"AB", 50}, {"AC", 50}});
        findById(project.components, "A")->maxCalls = 3;
        addLettersFlow(project, "AB", 3, {{"AB"}, {"AC"}}).alsoTo = {"C"};
        const auto [offered, blocked] = checkBySimulation(project, {}, 400'000).simulation.groups.back();
        TRUNKLINE_NEAR(blocked / offered, referenceErlangB(3, 3), 0.03);
    }

    void aWideCallAndAnInternalOneEachTakeOneSession() {
        Project project = lettersNetwork({{"AB", 1000}});
        addLettersFlow(project, "AB", 3, {{"AB"}}).channels = 6;
        Component& exchange = *findById(project.components, "A");
        exchange.maxCalls = 5;
        exchange.internalErlangs = 1;
        const StateResult state = StateSolver(project).solve({});
        TRUNKLINE_NEAR(state.solution.flows[0].blocking, referenceErlangB(5, 4), 1e-4);
        TRUNKLINE_NEAR(state.totals.allLostErlangs(), 4 * referenceErlangB(5, 4), 1e-4);
    }

    void everyModelGivesExtendedErlangB() {
        Dice dice(7);
        for (int trial = 0; trial < 24; ++trial) {
            const int circuits = 1 + dice.below(200);
            const double erlangs = circuits * dice.between(0.8, 1.6);
            const double retryShare = dice.between(0.1, 0.95);
            Project project = retryingGroup(circuits, erlangs, retryShare);
            project.study.model = std::array{BlockingModel::TwoMoment, BlockingModel::Pair}[trial % 2];
            project.study.tolerance = 1e-7;
            if (trial % 3 == 0) {
                project.services = {{"voice"}};
                project.flows[0].service = "voice";
            }
            const StateResult state = StateSolver(project).solve({});
            const double want = extendedErlangB(circuits, erlangs, retryShare);
            QVERIFY(state.solution.converged);
            TRUNKLINE_NEAR(state.solution.flows[0].blocking, want, 2e-3);
            TRUNKLINE_NEAR(state.totals.lostErlangs + state.solution.groups[0].carried, erlangs, 2e-3);
        }
    }

    void simulatedRetriesMatchTheirChain() {
        for (const double wait : {20.0, 180.0}) {
            Project project = retryingGroup(4, 2.5, 0.7);
            project.study.retrySeconds = wait;
            const StateSimulation simulation = checkBySimulation(project, {}, 500'000).simulation;
            const double want = exactRetryBlocking(4, 2.5, 0.7, wait / 180);
            TRUNKLINE_NEAR(simulation.flows[0].blocking.value, want, 2 * simulation.flows[0].blocking.halfWidth / want);
            TRUNKLINE_NEAR(simulation.carried[0], 2.5 * (1 - traffic::abandonedShare(want, 0.7)), 0.01);
        }
    }

    void correctionAllowsForShortWaits() {
        Project project = retryingGroup(4, 2.5, 0.7);
        project.flows[0].retrySeconds = 20;
        project.study.accuracy = 0.05;
        const double want = exactRetryBlocking(4, 2.5, 0.7, 20.0 / 180);
        const FlowMeasures flow = analyse(project).flows[0];
        QVERIFY(flow.blocking.nominal < 0.8 * want);
        TRUNKLINE_NEAR(flow.blocking.best.nominal.value, want, 0.02);
        TRUNKLINE_NEAR(flow.lost().best.nominal.value, traffic::abandonedShare(want, 0.7), 0.03);
    }

    void callersWhoNeverGiveUpDoNotHangTheSimulator() {
        Project project = retryingGroup(2, 50, 0.999999);
        project.study.retrySeconds = 0.001;
        QVERIFY(checkBySimulation(project, {}, 20'000).simulation.flows[0].blocking.value > 0.99);
    }

    void lossesCountTheCallersWhoGiveUp() {
        Project project = retryingGroup(10, 8, 0.6);
        project.flows[0].tariff = 3;
        project.study.coverage = 1;
        const BlockingResult result = analyse(project);
        const double blocking = extendedErlangB(10, 8, 0.6);
        const double abandoned = 0.99 * traffic::abandonedShare(blocking, 0.6) + 0.01;
        TRUNKLINE_NEAR(result.flows[0].blocking.mean, 0.99 * blocking + 0.01, 1e-3);
        TRUNKLINE_NEAR(result.flows[0].lost().mean, abandoned, 1e-3);
        TRUNKLINE_NEAR(result.flows[0].lostErlangs, 8 * abandoned, 1e-3);
        TRUNKLINE_NEAR(result.network.revenueLoss.mean, 24 * abandoned, 1e-3);
        TRUNKLINE_NEAR(8 * result.network.lost().best.added.value, result.network.extraLostErlangs, 1e-6);
    }

    void whatIfShowsASessionLimitLikeATrunkGroup() {
        const auto compiled = compileProject(tinySharedNetwork());
        const StateCorrector corrector(compiled);
        const Findings findings = stateFindings(*compiled, corrector.modelNominal(), corrector.modelNominal());
        const std::string text = plainText(findings, Language(), 0);
        QVERIFY(text.find("B (sessions)") != std::string::npos);
        QVERIFY(text.find("B runs out of sessions: its limit of 3") != std::string::npos);
    }
};

TRUNKLINE_TEST(VoiceModelsTest)
#include "voice_models_test.moc"
