#include "core/failure/state_walk.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class StateWalkTest : public QObject {
    Q_OBJECT

    struct Walked {
        failure::WalkOutcome outcome;
        Estimate mean;
        double probability = 0;
    };

    /// The mean number of failures among components that are each failed a tenth of the time.
    static Walked meanFailures(std::size_t components, const failure::StateGoal& goal, std::int64_t samples,
                               const RunControl& control) {
        using States = std::vector<failure::FailureState>;
        Walked walked;
        double sum = 0;
        SampleMoments draws;
        const auto weighStates = [&](std::span<const failure::FailureState> states, RandomStream&) {
            return [&, kept = States(states.begin(), states.end())] {
                for (const failure::FailureState& state : kept) {
                    sum += state.probability * static_cast<double>(state.failed.size());
                    walked.probability += state.probability;
                }
            };
        };
        const auto weighDraws = [&](std::span<const failure::FailureState> states, RandomStream&) {
            return [&, kept = States(states.begin(), states.end())] {
                for (const failure::FailureState& state : kept)
                    draws.add(static_cast<double>(state.failed.size()));
            };
        };
        walked.outcome =
            failure::walkStates(std::vector(components, 0.1), {goal, samples, weighStates, weighDraws}, control);
        walked.mean = failure::withTail(sum, walked.outcome.tailProbability, draws);
        return walked;
    }

private Q_SLOTS:
    void takesEveryStateOfASmallNetwork() {
        const Walked walked = meanFailures(10, {}, 100, {});
        QCOMPARE(walked.outcome.states, 1024);
        QCOMPARE(walked.outcome.coverage, 1.0);
        QCOMPARE(walked.outcome.samples, 0);
        TRUNKLINE_NEAR(walked.mean.value, 1, 1e-12);
    }

    void theSampledTailHoldsTheTruthAsOftenAsItClaims() {
        int held = 0;
        for (std::uint64_t seed = 1; seed <= 200; ++seed) {
            const Walked walked = meanFailures(30, {.maxStates = 100}, 400, {.seed = seed});
            QCOMPARE(walked.outcome.states, 100);
            TRUNKLINE_NEAR(walked.outcome.coverage + walked.outcome.tailProbability, 1, 1e-12);
            held += std::abs(walked.mean.value - 3) <= walked.mean.halfWidth ? 1 : 0;
        }
        QVERIFY2(held >= 180 && held < 200, qPrintable(QString::number(held)));
    }

    void threadsChangeNothing() {
        const failure::StateGoal goal{.coverage = 0.5};
        QVERIFY(meanFailures(30, goal, 3000, {.threads = 1}).mean.value == meanFailures(30, goal, 3000, {}).mean.value);
    }

    void aStoppedWalkCountsOnlyWhatItAdded() {
        std::stop_source source;
        const Walked walked =
            meanFailures(30, {}, 100, {source.get_token(), [&](const Progress&) { source.request_stop(); }});
        QCOMPARE(walked.outcome.states, 16'384);
        QCOMPARE(walked.outcome.samples, 0);
        TRUNKLINE_NEAR(walked.outcome.coverage, walked.probability, 1e-12);
    }
};

TRUNKLINE_TEST(StateWalkTest)
#include "state_walk_test.moc"
