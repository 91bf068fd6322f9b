#include "core/blocking/best_figures.h"
#include "core/blocking/best_state_solver.h"
#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_findings.h"
#include "core/blocking/findings/blocking_json.h"
#include "core/model/id_index.h"
#include "tests/support/exact_chain.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::blocking;
using namespace trunkline::testing;

namespace {

QString said(const BlockingResult& result) {
    return QString::fromStdString(plainText(blockingFindings(result), {}, 1)).simplified();
}

} // namespace

class CorrectionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void withoutAnAccuracyBestRepeatsTheModel() {
        const BlockingResult result = analyse(loadCase("traffic-town"));
        const Bounded& blocking = result.network.blocking;
        QVERIFY(!result.corrected);
        QCOMPARE(blocking.best.nominal.upper, blocking.nominal);
        QCOMPARE(blocking.best.mean.lower, blocking.lower);
        QCOMPARE(blocking.best.mean.upper, blocking.upper);
        QVERIFY(said(result).contains("Its error is not corrected"));
    }

    void theModelsOwnFiguresKeepTheirMeaning() {
        const Bounded plain = analyse(loadCase("traffic-town")).network.blocking;
        const BlockingResult result = analyse(loadCase("traffic-town", 0.1));
        QCOMPARE(result.network.blocking.nominal, plain.nominal);
        QCOMPARE(result.network.blocking.upper, plain.upper);
        QVERIFY(result.network.blocking.best.mean.value != plain.lower);
        QVERIFY(reachedAccuracy(result) <= 0.1);
        QVERIFY(said(result).contains("by the traffic model") && !said(result).contains("Warning"));
    }

    void threadsChangeNothing() {
        const auto json = [](unsigned threads) {
            const BlockingResult result = analyse(loadCase("traffic-town", 0.1), {.threads = threads});
            JsonWriter writer;
            return writer.object([&] { writeBlockingMembers(writer, result); }).text();
        };
        QVERIFY(json(1) == json(3));
    }

    void erlangsFormulaNeedsNoSimulation() {
        const BlockingResult result = analyse(loadCase("traffic-one-trunk", 0.02));
        QCOMPARE(result.shown().correction->calls, 0);
        TRUNKLINE_NEAR(result.network.blocking.best.nominal.upper, result.network.blocking.nominal, 1e-9);
        QVERIFY(said(result).contains("exact"));
    }

    void firstFiguresComeBeforeSimulationAndAreKeptOnAStop() {
        BlockingAnalysis analysis(loadCase("traffic-town", 0.1));
        std::stop_source stop;
        double firstAccuracy = 0;
        const BlockingResult stopped = analysis.run({stop.get_token()}, [&](const BlockingResult& first) {
            firstAccuracy = reachedAccuracy(first);
            stop.request_stop();
        });
        QCOMPARE(stopped.shown().correction->calls, 0);
        QVERIFY(said(stopped).contains("first figures"));
        QVERIFY(reachedAccuracy(analysis.run({})) < firstAccuracy);
    }

    void goingOnNarrowsTheRange() {
        Project town = loadCase("traffic-town", 0.2);
        BlockingAnalysis analysis(town);
        QVERIFY(reachedAccuracy(analysis.run({})) > 0.04);
        town.study.accuracy = 0.04;
        QVERIFY(analysis.canGoOnWith(town));
        analysis.setGoals(town.study);
        QVERIFY(reachedAccuracy(analysis.run({})) <= 0.042);
    }

    void aNetworkThatIsSeldomWholeIsSampled() {
        // One group of 40 single circuits, whose mean blocking is a binomial sum.
        constexpr int circuits = 40;
        Project project = lettersNetwork({{"AB", 0}});
        project.study = {};
        project.trunks.front().bundles.clear();
        std::vector<double> chanceOfUp{1};
        for (int number = 0; number < circuits; ++number) {
            const std::string id = "pair " + std::to_string(number);
            const double down = 0.1 + 0.002 * number;
            project.components.push_back({.id = id, .kind = ComponentKind::Carrier, .failure = Failure{down}});
            project.trunks.front().bundles.push_back({1, {id}});
            chanceOfUp.push_back(0);
            for (int up = number + 1; up >= 0; --up)
                chanceOfUp[up] = chanceOfUp[up] * down + (up > 0 ? chanceOfUp[up - 1] * (1 - down) : 0);
        }
        addLettersFlow(project, "AB", 28, {{"AB"}});
        double truth = 0;
        for (int up = 0; up <= circuits; ++up)
            truth += chanceOfUp[up] * referenceErlangB(up, 28);

        const BlockingResult result = analyse(project);
        QCOMPARE(result.states.stoppedBy, failure::StopReason::StateBudget);
        TRUNKLINE_NEAR(result.network.blocking.best.mean.value, truth, 0.02);
        // The states taken cover too little to show a component's impact; the draws supply the rest.
        const ComponentMeasures& last = result.shown().components.back();
        QVERIFY(last.bestLostErlangs.value > 1.5 * result.components.back().extraLostErlangs);
        QVERIFY(last.bestLostErlangs.value > 0.178 * 28 * (truth - result.network.blocking.nominal));
    }

    void severalServicesAreCorrectedBySimulation() {
        Project project = lettersNetwork({{"AB", 4}, {"BC", 4}, {"AC", 3}});
        project.study.accuracy = 0.05;
        addLettersFlow(project, "AC", 1.5, {{"AC"}, {"AB", "BC"}});
        addLettersFlow(project, "AB", 0.4, {{"AB"}, {"AC", "BC"}}).channels = 2;
        const CorrectedState state = BestStateSolver(project).solve({}, {});
        QVERIFY(!state.evidence.pairModel && state.evidence.calls > 0);
        const std::vector<double> truth = exactBlocking(project);
        for (std::size_t row = 0; row < truth.size(); ++row)
            QVERIFY(near(state.solution.flows[row].blocking, truth[row], 0, 1.5 * state.flowErrors[row].halfWidth()));
    }

    void aRangeReachesWhatTheSimulationCouldNotSee() {
        const CorrectedState calm = BestStateSolver(loadCase("mesh", 0.2)).solve({}, {});
        QVERIFY(calm.evidence.modelBlocking < 1e-8);
        QVERIFY(calm.rangedBlocking().upper > ruleOfThree / static_cast<double>(calm.evidence.calls));
    }

    void oneStateIsOfferedInStages() {
        const BestStateSolver solver(loadCase("traffic-town", 0.1));
        std::vector<Evidence> stages;
        const std::vector<int> failed = IdIndex(solver.compiled().project).components({"link-NE"});
        const CorrectedState last = solver.solve(
            failed, {}, [&](const CorrectedState& state, const CorrectedState&) { stages.push_back(state.evidence); });
        QCOMPARE(stages.size(), 2U);
        QVERIFY(!stages[0].pairModel && stages[1].pairModel && stages[1].awaitsSimulation());
        QVERIFY(last.evidence.calls > 0);
    }

    void theMeshHasTwoRegimesOnlyNearItsCriticalLoad() {
        for (const double load : {0.9, 1.05}) {
            Project mesh = loadCase("mesh", 0.02);
            for (Flow& flow : mesh.flows)
                flow.erlangs *= load;
            const CorrectedState state = StateCorrector(compileProject(mesh)).byModel({}, {});
            QCOMPARE(state.evidence.congestedBlocking.has_value(), load > 1);
            const std::string words = plainText(stateFindings(*compileProject(mesh), state, state), {}, 1);
            QCOMPARE(words.find("two regimes") != std::string::npos, load > 1);
        }
    }
};

TRUNKLINE_TEST(CorrectionTest)
#include "correction_test.moc"
