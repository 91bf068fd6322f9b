#include "core/economics/economics.h"
#include "core/model/validation.h"
#include "core/planning/advice/advice_findings.h"
#include "core/planning/advice/implied_costs.h"
#include "core/planning/advice/move_text.h"
#include "tests/support/dice.h"
#include "tests/support/metro_network.h"
#include "tests/support/random_network.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;

namespace {

double yearlyTotal(const Project& project) {
    return economics::analyseYear(project, {.threads = 1}).total().value;
}

/// A direct group that overflows through a tandem, and a flow over two groups in series, at random loads and prices.
Project pricedTriangle(std::uint64_t seed) {
    Dice dice(seed);
    Project project = lettersNetwork({{"AB", 10}, {"AT", 15}, {"TB", 15}, {"TC", 15}});
    project.study.coverage = 1;
    project.loadPeriods = {{"peak", 1000, 1}};
    addLettersFlow(project, "AB", dice.between(6, 16), {{"AB"}, {"AT", "TB"}}).tariff = dice.between(0.5, 2);
    addLettersFlow(project, "AC", dice.between(6, 16), {{"AT", "TC"}}).tariff = dice.between(0.5, 2);
    addLettersFlow(project, "TB", dice.between(2, 12), {{"TB"}});
    for (TrunkGroup& trunk : project.trunks)
        trunk.cost = {.capitalPerCircuit = dice.spread(100, 1500), .yearlyPerCircuit = dice.between(0, 20)};
    return project;
}

/// The least total of every choice of `fewest` to 3 more modules on each group, within the budget.
double bestByBruteForce(const Project& project, int module, int fewest, double budget) {
    const int choices = 4 - fewest;
    double best = HUGE_VAL;
    for (int code = 0; code < choices * choices * choices * choices; ++code) {
        Project changed = project;
        double capital = 0;
        for (int rest = code; TrunkGroup & trunk : changed.trunks) {
            const int more = module * (rest % choices + fewest);
            rest /= choices;
            trunk.bundles.front().circuits += more;
            capital += std::max(more, 0) * trunk.cost.capitalPerCircuit.value_or(0);
        }
        if (capital <= budget)
            best = std::min(best, yearlyTotal(changed));
    }
    return best;
}

/// Two sites with a duct between them and a way round, and a group that lies all in the direct duct.
Project twoTowns() {
    Project project;
    project.study = {.coverage = 1, .accuracy = 0};
    using enum ComponentKind;
    project.components = {{"West"}, {"East"}, {"Hill"}, {"A", Exchange, {"West"}}, {"B", Exchange, {"East"}}};
    project.components[3].failure = Failure{.mttfHours = 20'000, .mttrHours = 4};
    for (const Ids& ends : {Ids{"West", "East"}, Ids{"West", "Hill"}, Ids{"Hill", "East"}})
        project.components.push_back({.id = ends[0] + "-" + ends[1],
                                      .kind = Duct,
                                      .ends = ends,
                                      .lengthKm = 10,
                                      .failure = Failure{.mttfHours = 5000, .mttrHours = 24}});
    project.trunks = {{.id = "AB", .from = "A", .to = "B", .bundles = {{60, {"West-East"}}}}};
    project.flows = {{"calls", "A", "B", 42, {{"AB"}}, 10}};
    return project;
}

const AdvisedMove* firstOf(const Advice& advice, Change change) {
    const auto found =
        std::ranges::find(advice.moves, change, [](const AdvisedMove& each) { return each.move.change; });
    return found == advice.moves.end() ? nullptr : &*found;
}

void verifyEachGainAfresh(const Project& project, const Advice& advice, double relative) {
    const double before = yearlyTotal(project);
    for (const AdvisedMove& advised : advice.moves) {
        const Project changed = withMoves(project, {advised.move});
        QVERIFY(!hasErrors(validate(changed)));
        TRUNKLINE_NEAR(advised.net(), before - yearlyTotal(changed), relative);
        QVERIFY(!advised.why.empty());
    }
}

} // namespace

class AdviceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void plansAreAsGoodAsBruteForce_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(6, qEnvironmentVariableIntValue("TRUNKLINE_SEEDS")); ++seed)
            QTest::addRow("%d", seed) << seed;
    }

    void plansAreAsGoodAsBruteForce() {
        QFETCH(int, seed);
        const Project project = pricedTriangle(seed);
        AdviceRequest request{{MoveKind::Circuits}, 3};
        if (seed % 3 == 0)
            request.kinds.push_back(MoveKind::Trim);
        if (seed % 2 == 0)
            request.budget = Dice(seed).between(1500, 6000);
        const Advice advice = advise(project, request, {});
        const AdvicePlan plan = advice.plan.value_or(AdvicePlan());
        const double best = bestByBruteForce(project, 3, seed % 3 == 0 ? -1 : 0, request.budget.value_or(HUGE_VAL));
        QVERIFY2(plan.totalAfter() <= best * (1 + 1e-4),
                 qPrintable(QString("%1, %2").arg(plan.totalAfter()).arg(best)));
        QVERIFY(plan.capital <= request.budget.value_or(HUGE_VAL));
        TRUNKLINE_NEAR(plan.totalAfter(), yearlyTotal(withMoves(project, movesOf(plan.moves))), 1e-9);
        QVERIFY(std::ranges::is_sorted(advice.moves, std::greater(), &AdvisedMove::net));
        verifyEachGainAfresh(project, advice, 1e-2);
    }

    void everyKindOfMoveKeepsItsPromiseOnRandomNetworks() {
        std::size_t planned = 0;
        for (int seed = 1; seed <= std::max(4, qEnvironmentVariableIntValue("TRUNKLINE_SEEDS")); ++seed) {
            Project project = randomNetwork(seed, 3);
            project.study = {.coverage = 1, .tolerance = 1e-8, .accuracy = 0};
            project.loadPeriods = {{"peak", seed % 4 == 0 ? 0.0 : 1000, 0.7}};
            project.catalogue = {{.id = "trunk", .cost = {.capitalPerCircuit = 2000}},
                                 {.id = "risk", .cost = {.yearly = 200}}};
            std::stop_source source;
            int reports = 0;
            // A whole search would take too long, so this also tries the plan that Stop leaves.
            const auto stopSoon = [&](const Progress& progress) {
                if (progress.text.render().starts_with("Building") && ++reports == 2)
                    source.request_stop();
            };
            const Advice advice = advise(project, {.module = 5}, {source.get_token(), stopSoon});
            verifyEachGainAfresh(project, advice, 1e-3);
            const AdvicePlan plan = advice.plan.value_or(AdvicePlan());
            TRUNKLINE_NEAR(plan.totalAfter(), yearlyTotal(withMoves(project, movesOf(plan.moves))), 1e-4);
            planned += plan.moves.size();
        }
        QVERIFY(planned > 5);
    }

    void findsGroupsInSeriesThatPayOnlyTogether() {
        Project project = lettersNetwork({{"AT", 10}, {"TB", 10}});
        project.loadPeriods = {{"peak", 1000, 1}};
        addLettersFlow(project, "AB", 40, {{"AT", "TB"}});
        project.catalogue = {{.id = "trunk", .cost = {.yearlyPerCircuit = 300}}};
        const Advice advice = advise(project, {{MoveKind::Circuits}, 10}, {});
        QVERIFY(advice.moves.empty());
        const AdvicePlan plan = advice.plan.value_or(AdvicePlan());
        QCOMPARE(plan.moves.size(), 2U);
        QVERIFY(plan.saving.value > 5000);
    }

    void anImpliedCostIsTheWorthOfTheLastCircuit() {
        for (const bool crankback : {true, false}) {
            Project project = pricedTriangle(1);
            project.study.model = BlockingModel::Erlang;
            project.study.tolerance = 1e-10;
            project.flows[0].crankback = crankback;
            project.flows[1].routes.push_back({"AB", "TB", "TC"});
            const blocking::StateSolver solver(project);
            const blocking::StateResult state = solver.solve({});
            const ImpliedCosts costs(solver.compiled().traffic, state.network.circuits, state.solution);
            for (int trunk = 0; trunk < 4; ++trunk) {
                failure::NetworkState fewer = state.network;
                --fewer.circuits[trunk];
                const double worth = solver.solveNetwork(fewer).totals.revenueLoss - state.totals.revenueLoss;
                QVERIFY(near(costs.cost(trunk), worth, 0.15, 0.003));
            }
        }
    }

    void withoutPricesGivesWorthAndMeans() {
        const Project project = twoTowns();
        const Advice advice = advise(project, {}, {});
        verifyEachGainAfresh(project, advice, 1e-3);
        for (const Change change :
             {Change::AddCircuits, Change::Split, Change::Standby, Change::FasterRepair, Change::FasterRepairOfKind})
            QVERIFY2(firstOf(advice, change), qPrintable(QString::number(static_cast<int>(change))));
        const IdIndex ids(project);
        const AdvisedMove& more = *firstOf(advice, Change::AddCircuits);
        QVERIFY(!more.price);
        QVERIFY(adviceSentence(project, ids, more).render().ends_with("and takes 300 circuit-km."));
        const AdvisedMove& split = *firstOf(advice, Change::Split);
        QCOMPARE(actionOf(project, ids, split.move).render(),
                 "Move 30 of the circuits of AB from West-East to West-Hill and Hill-East");
        QVERIFY(split.why.render().find("West-East") != std::string::npos);
        for (const AdvisedMove& planned : advice.plan.value_or(AdvicePlan()).moves)
            QCOMPARE(planned.move.kind(), MoveKind::Diversity);
        QVERIFY(plainText(adviceFindings(advice), {}, 0).find("No element has a price") != std::string::npos);
    }

    void aStandbyPaysOnlyIfRatesAreHighEnough() {
        Project project = twoTowns();
        const double worth = advise(project, {{MoveKind::Standby}}, {}).moves.back().gain;
        project.components[3].cost.yearly = worth / 1.05;
        const Advice advice = advise(project, {{MoveKind::Standby}}, {});
        QCOMPARE(advice.moves.front().move.element.id, "A");
        QVERIFY(advice.moves.front().chanceOfPaying > 0.5 && advice.moves.front().chanceOfPaying < 0.56);
        TRUNKLINE_NEAR(advice.plan.value_or(AdvicePlan()).saving.value, worth - worth / 1.05, 1e-3);
    }

    void protectsAConnection() {
        Project project = twoTowns();
        project.flows.clear();
        project.connections = {{.id = "line", .from = "West", .to = "East", .channels = 8, .working = {"West-East"}}};
        project.connections[0].sla = {0.999, 500};
        const Advice advice = advise(project, {{MoveKind::Protection}}, {});
        QCOMPARE(advice.moves.size(), 1U);
        verifyEachGainAfresh(project, advice, 1e-3);
    }

    void givesAFlowAnOverflowRoute() {
        Project project = pricedTriangle(2);
        project.flows[0].routes.pop_back();
        project.flows[0].erlangs = 12;
        project.flows[1].erlangs = project.flows[2].erlangs = 2;
        const Advice advice = advise(project, {{MoveKind::Routes}}, {});
        QCOMPARE(actionOf(project, IdIndex(project), advice.moves.at(0).move).render(),
                 "Let the flow AB overflow over A → T → B");
        verifyEachGainAfresh(project, advice, 1e-3);
    }

    void neverTrimsAFlowsLastRoute() {
        Project project = lettersNetwork({{"AB", 60}});
        addLettersFlow(project, "AB", 0.1, {{"AB"}});
        project.trunks[0].cost.yearlyPerCircuit = 1000;
        const AdvicePlan plan = advise(project, {{MoveKind::Trim}}, {}).plan.value_or(AdvicePlan());
        QCOMPARE(totalCircuits(withMoves(project, movesOf(plan.moves)).trunks[0]), 30);
        QCOMPARE(plan.capital, 0);
    }

    void aGainWithinItsNoiseIsNotAdvice() {
        Project project = loadCase("money-three-exchanges", 0.1);
        const AdvisedMove best = advise(project, {{MoveKind::Circuits}, 3}, {}).moves.at(0);
        QVERIFY(best.gainHalfWidth > 0);
        findById(project.trunks, best.move.element.id)->cost = {.yearlyPerCircuit =
                                                                    (best.gain - best.gainHalfWidth / 2) / 3};
        for (const AdvisedMove& advised : advise(project, {{MoveKind::Circuits}, 3}, {}).moves)
            QVERIFY(advised.move.element != best.move.element);
    }

    void screeningAndAFewStatesServeALargerNetwork() {
        Project project = metroNetwork(0.2);
        project.study.accuracy = 0;
        project.loadPeriods = {{"peak", 750, 1}};
        project.catalogue = {{.id = "trunk", .cost = {.capitalPerCircuit = 40}}};
        std::stop_source source;
        const Advice advice = advise(project, {{MoveKind::Circuits}}, {source.get_token()},
                                     [&](const Advice&) { source.request_stop(); });
        QVERIFY(advice.stopped && advice.evaluated < advice.screened && advice.moves.size() > 3);
        Advice leaders = advice;
        leaders.moves.resize(3);
        verifyEachGainAfresh(project, leaders, 0.03);
        QVERIFY(plainText(adviceFindings(advice), {}, 0).find("was stopped") != std::string::npos);
    }

    void doesNotDependOnThreads() {
        const Project project = loadCase("money-three-exchanges", 0.2);
        const auto shown = [&](unsigned threads) {
            return plainText(adviceFindings(advise(project, {.module = 10}, {.threads = threads})), {}, 0);
        };
        QCOMPARE(shown(1), shown(2));
    }
};

TRUNKLINE_TEST(AdviceTest)
#include "advice_test.moc"
