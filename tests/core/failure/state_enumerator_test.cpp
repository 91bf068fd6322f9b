#include "core/failure/state_evaluator.h"
#include "core/failure/tail_sampler.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

#include <map>

using namespace trunkline;
using failure::FailureState;
using failure::StateEnumerator;

namespace {

/// With ties, components that never or always fail, and some that are usually failed.
std::vector<double> awkwardUnavailabilities(testing::Dice& dice) {
    const std::vector<double> special{0, 1, 0.5, 0.1, 0.1, 0.9};
    std::vector<double> unavailabilities(dice.below(9));
    for (double& value : unavailabilities)
        value = dice.chance(0.4) ? special[dice.below(special.size())] : dice.spread(0.005, 0.95);
    return unavailabilities;
}

std::map<std::vector<int>, double> everyPossibleState(const std::vector<double>& unavailabilities) {
    std::map<std::vector<int>, double> states;
    for (unsigned bits = 0; bits < 1U << unavailabilities.size(); ++bits) {
        std::vector<int> failed;
        for (int component = 0; component < std::ssize(unavailabilities); ++component)
            if ((bits >> component & 1U) != 0)
                failed.push_back(component);
        if (const double probability = failure::stateProbability(unavailabilities, failed); probability > 0)
            states[failed] = probability;
    }
    return states;
}

} // namespace

class StateEnumeratorTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void givesEveryStateOnceInOrder() {
        for (int seed = 0; seed < 300; ++seed) {
            testing::Dice dice(seed);
            const std::vector<double> unavailabilities = awkwardUnavailabilities(dice);
            auto left = everyPossibleState(unavailabilities);
            StateEnumerator enumerator(unavailabilities);
            for (double last = 1; !enumerator.exhausted();) {
                QVERIFY(enumerator.coverage() < 1);
                const double promised = enumerator.nextProbability();
                const FailureState state = enumerator.next();
                QVERIFY(state.probability == promised && state.probability <= last);
                QVERIFY(left.contains(state.failed));
                TRUNKLINE_NEAR(state.probability, left[state.failed], 1e-12);
                left.erase(state.failed);
                last = state.probability;
            }
            QVERIFY(left.empty());
            QVERIFY(enumerator.coverage() == 1);
        }
    }

    void tiesGoToTheShorterThenTheEarlierList() {
        StateEnumerator enumerator(std::vector{0.5, 0.5, 0.5});
        const std::vector<std::vector<int>> expected{{}, {0}, {1}, {2}, {0, 1}, {0, 2}, {1, 2}, {0, 1, 2}};
        for (const std::vector<int>& failed : expected)
            QCOMPARE(enumerator.next().failed, failed);
    }

    void singleFailuresTakenEarlyAreNotTakenAgain() {
        StateEnumerator enumerator(std::vector{0.2, 1e-9, 0.1});
        enumerator.next();
        enumerator.next();
        const std::vector<FailureState> singles = enumerator.takeSingleFailures();
        QCOMPARE(singles.size(), 2U);
        QCOMPARE(singles[1].failed, std::vector{1});
        QVERIFY(enumerator.takeSingleFailures().empty());
        while (!enumerator.exhausted())
            QVERIFY(enumerator.next().failed.size() > 1);
        QCOMPARE(enumerator.count(), 8);
    }

    void theHeapStaysSmall() {
        testing::Dice dice(1);
        std::vector<double> unavailabilities(200);
        std::ranges::generate(unavailabilities, [&] { return dice.between(0.001, 0.01); });
        StateEnumerator enumerator(unavailabilities);
        while (enumerator.count() < 50'000)
            enumerator.next();
        QVERIFY(enumerator.heapSize() < 2'500);
    }

    void drawsFollowTheLawOfTheStatesNotTaken() {
        for (int seed = 0; seed < 60; ++seed) {
            testing::Dice dice(seed);
            const std::vector<double> unavailabilities = awkwardUnavailabilities(dice);
            auto left = everyPossibleState(unavailabilities);
            StateEnumerator enumerator(unavailabilities);
            for (int count = dice.below(left.size()); count > 0; --count)
                left.erase(enumerator.next().failed);
            for (const FailureState& state : enumerator.takeSingleFailures(seed % 2 == 0 ? 0 : 99))
                QVERIFY(left.erase(state.failed) == 1);
            double uncovered = 0;
            for (const auto& state : left)
                uncovered += state.second;
            const failure::TailSampler sampler(enumerator);
            TRUNKLINE_NEAR(sampler.probability(), uncovered, 1e-10);

            constexpr int draws = 4000;
            RandomStream random(seed);
            std::map<std::vector<int>, int> counts;
            for (int draw = 0; draw < draws && !left.empty(); ++draw)
                ++counts[sampler.draw(random)];
            for (const auto& [failed, probability] : left) {
                const double expected = draws * probability / uncovered;
                QVERIFY(std::abs(counts[failed] - expected) < 5 * std::sqrt(expected) + 3);
            }
            QCOMPARE(counts.size(), left.size());
        }
    }

    void aTailBelowRoundingIsStillSampled() {
        StateEnumerator enumerator(std::vector{0.1, 1e-30});
        enumerator.next();
        enumerator.next();
        const failure::TailSampler sampler(enumerator);
        TRUNKLINE_NEAR(sampler.probability(), 1e-30, 1e-9);
        RandomStream random(1);
        QCOMPARE(sampler.draw(random).back(), 1);
    }
};

TRUNKLINE_TEST(StateEnumeratorTest)
#include "state_enumerator_test.moc"
