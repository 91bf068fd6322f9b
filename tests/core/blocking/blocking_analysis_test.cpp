#include "core/blocking/blocking_analysis.h"
#include "core/blocking/findings/blocking_json.h"
#include "tests/support/metro_network.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using blocking::analyse;
using blocking::BlockingResult;
using failure::StopReason;

class BlockingAnalysisTest : public QObject {
    Q_OBJECT

    /// Throws if any number is not finite.
    static std::string jsonOf(const BlockingResult& result) {
        JsonWriter json;
        return json.object([&] { blocking::writeBlockingMembers(json, result); }).text();
    }

    static Project townWith(const std::function<void(Study&)>& change) {
        Project town = testing::loadCase("traffic-town");
        change(town.study);
        return town;
    }

    static double exactTownBlocking() {
        return analyse(townWith([](Study& study) { study.coverage = 1; })).network.blocking.mean;
    }

private Q_SLOTS:
    void saysWhichRuleStoppedIt() {
        const auto statesWith = [](const auto& change) { return analyse(townWith(change)).states; };
        const auto counted = statesWith([](Study& study) { study.maxStates = 7; });
        QVERIFY(counted.stoppedBy == StopReason::MaxStates && counted.enumerated == 7);
        const auto likely = statesWith([](Study& study) { study.minStateProbability = 1e-3; });
        QVERIFY(likely.stoppedBy == StopReason::MinStateProbability && likely.lastProbability >= 1e-3);
        QVERIFY(statesWith([](Study& study) { study.maxSeconds = 0; }).stoppedBy == StopReason::MaxSeconds);
        const auto covered = statesWith([](Study& study) { study.coverage = 0.97, study.allSingleFailures = false; });
        QVERIFY(covered.stoppedBy == StopReason::Coverage && covered.coverage >= 0.97);
        QVERIFY(covered.coverage - covered.lastProbability < 0.97);
    }

    void allSingleFailuresRankEveryComponent() {
        const BlockingResult result = analyse(townWith([](Study& study) { study.coverage = 0.5; }));
        for (const blocking::ComponentMeasures& component : result.components)
            if (component.unavailability > 0 && component.failureClass >= 0)
                QVERIFY(component.extraLostErlangs != 0);
    }

    void theBoundsCloseOnTheExactMean() {
        const double exact = exactTownBlocking();
        const BlockingResult result = analyse(townWith([](Study& study) { study.coverage = 0.99999; }));
        QCOMPARE(result.history.back().states, result.states.enumerated);
        double width = 1;
        for (const blocking::BoundsPoint& point : result.history) {
            QVERIFY(point.lower < exact && exact < point.upper && point.upper - point.lower < width);
            width = point.upper - point.lower;
        }
        const blocking::BlockingLevel& least = result.distribution.front();
        TRUNKLINE_NEAR(least.probability + least.pAbove, result.states.coverage, 1e-12);
        QVERIFY(result.states.solved < result.states.enumerated);
    }

    void resultsDoNotDependOnThreads() {
        Project metro = testing::metroNetwork(0.2);
        metro.study.tailSamples = 100;
        metro.study.accuracy = 0.1;
        QVERIFY(jsonOf(analyse(metro, {.threads = 1})) == jsonOf(analyse(metro, {.threads = 4})));
    }

    void aStoppedRunGoesOnToTheSameResult() {
        Project metro = testing::metroNetwork(0.2);
        metro.study.accuracy = 0.1;
        blocking::BlockingAnalysis run(metro);
        std::stop_source stop;
        const BlockingResult part = run.run({stop.get_token(), [&](const Progress&) { stop.request_stop(); }});
        const std::string partAsReported = jsonOf(part);
        const BlockingResult whole = run.run({});
        QVERIFY(part.states.stoppedBy == StopReason::User && part.states.enumerated < whole.states.enumerated);
        QVERIFY(part.network.blocking.upper > whole.network.blocking.upper);
        QVERIFY(jsonOf(whole) == jsonOf(analyse(metro)));
        QVERIFY(jsonOf(part) == partAsReported);
    }

    void aRunStoppedAtOnceHasHonestBounds() {
        std::stop_source stop;
        stop.request_stop();
        const BlockingResult result = analyse(testing::loadCase("traffic-town"), {stop.get_token()});
        QCOMPARE(result.states.enumerated, 0);
        TRUNKLINE_NEAR(result.network.blocking.lower, 0.00486310192, 1e-3);
        QCOMPARE(result.network.blocking.upper, 1.0);
    }

    void goesOnToAHigherCoverage() {
        Project town = townWith([](Study& study) { study.coverage = 0.98, study.tailSamples = 50; });
        blocking::BlockingAnalysis run(town);
        QCOMPARE(run.run({}).states.sampled, 50);
        town.study.coverage = 1;
        QVERIFY(run.canGoOnWith(town));
        run.setGoals(town.study);
        const BlockingResult result = run.run({});
        QVERIFY(result.states.exhausted && result.states.sampled == 0 && result.project().study.coverage == 1);
        QCOMPARE(result.states.enumerated, analyse(town).states.enumerated);
        TRUNKLINE_NEAR(result.network.blocking.mean, exactTownBlocking(), 1e-5);
        town.flows[0].erlangs += 1;
        QVERIFY(!run.canGoOnWith(town));
    }

    void extraStatesAreSolvedWhateverTheirProbability() {
        const BlockingResult result = analyse(townWith([](Study& study) {
            study.maxStates = 1;
            study.extraStates = {{"duct-NC", "cable-SC"}};
        }));
        TRUNKLINE_NEAR(result.extraStates.at(0).totals.blocking, 0.409023868, 1e-4);
    }

    void intervalsCoverAboutAsOftenAsTheyClaim() {
        const double exact = exactTownBlocking();
        const Project town = townWith([](Study& study) { study.maxStates = 5, study.tailSamples = 200; });
        int covered = 0;
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const Estimate estimate = *analyse(town, {.threads = 1, .seed = seed}).network.blocking.estimate;
            covered += std::abs(estimate.value - exact) <= estimate.halfWidth ? 1 : 0;
        }
        QVERIFY2(covered >= 180 && covered <= 198, qPrintable(QString::number(covered)));
    }

    void aPrecisionIsMet() {
        const double exact = exactTownBlocking();
        for (const std::int64_t maxStates : {3, 1000}) {
            const BlockingResult result =
                analyse(townWith([&](Study& study) { study.precision = 0.01, study.maxStates = maxStates; }));
            const Estimate estimate = *result.network.blocking.estimate;
            QVERIFY(result.states.stoppedBy == (maxStates == 3 ? StopReason::MaxStates : StopReason::Precision));
            QVERIFY(estimate.halfWidth <= 0.01 * estimate.value);
            QVERIFY(std::abs(estimate.value - exact) <= 2 * estimate.halfWidth + 1e-7);
        }
    }

    void aComponentThatAlwaysFailsLeavesNoNominalState() {
        Project project = testing::loadCase("traffic-one-trunk");
        project.study.coverage = 1;
        findById(project.components, "A")->failure = Failure{.unavailability = 1};
        const BlockingResult result = analyse(project);
        QCOMPARE(result.states.nominalProbability, 0.0);
        QCOMPARE(result.network.blocking.mean, 1.0);
        QCOMPARE(result.flows[0].pDisconnected, 1.0);
        TRUNKLINE_NEAR(result.network.blocking.nominal, 0.00845749834, 1e-8);
        QVERIFY(!jsonOf(result).empty());
    }

    void aFlowWithoutRoutesIsWhollyBlocked() {
        Project project = testing::loadCase("traffic-one-trunk");
        project.study.coverage = 1;
        project.flows.push_back({"to itself", "A", "A", 5});
        const blocking::FlowMeasures flow = analyse(project).flows.back();
        QCOMPARE(flow.blocking.nominal, 1.0);
        QCOMPARE(flow.pDisconnected, 1.0);
        QCOMPARE(flow.lostErlangs, 5.0);
    }

    void nothingToLoseGivesZeros() {
        Project silent = testing::loadCase("traffic-one-trunk");
        silent.flows[0].erlangs = 0;
        silent.study.flowBlockingThresholds.clear();
        for (Project project : {silent, Project()}) {
            project.study.precision = 0.01;
            const BlockingResult result = analyse(project);
            QCOMPARE(result.network.blocking.upper, 0.0);
            QCOMPARE(result.network.blocking.estimate->halfWidth, 0.0);
            QVERIFY(!jsonOf(result).empty());
        }
    }
};

TRUNKLINE_TEST(BlockingAnalysisTest)
#include "blocking_analysis_test.moc"
