#include "core/base/geometry.h"
#include "core/base/progress.h"
#include "core/base/random.h"
#include "core/base/sorted_set.h"
#include "core/base/statistics.h"
#include "core/base/threads.h"
#include "tests/support/testing.h"

#include <QTest>

#include <atomic>
#include <set>
#include <thread>

using namespace trunkline;

class BaseTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void streamsRepeatAndDiffer() {
        QCOMPARE(RandomStream(7, 1).uniform(), RandomStream(7, 1).uniform());
        const std::set<double> firsts{RandomStream(7, 0).uniform(), RandomStream(7, 1).uniform(),
                                      RandomStream(8, 0).uniform(), RandomStream(7 + (1ULL << 32), 0).uniform(),
                                      RandomStream(7, 1ULL << 32).uniform()};
        QCOMPARE(firsts.size(), 5U);
    }

    void intervalsHoldTheMeanAsOftenAsTheyClaim() {
        RandomStream random(1);
        int held = 0;
        for (int trial = 0; trial < 4000; ++trial) {
            SampleMoments sample;
            for (int draw = 0; draw < 5; ++draw)
                sample.add(3 + random.normal());
            held += std::abs(sample.estimate().value - 3) <= sample.estimate().halfWidth ? 1 : 0;
        }
        TRUNKLINE_NEAR(held / 4000.0, 0.95, 0.012);
        TRUNKLINE_NEAR(wilsonInterval(0, 100).upper, 0.036993, 1e-4);
    }

    void samplesMerge() {
        RandomStream random(2);
        SampleMoments whole;
        std::array<SampleMoments, 3> parts;
        for (int draw = 0; draw < 100; ++draw) {
            const double value = 1e6 + random.exponential();
            whole.add(value);
            parts[draw < 30 ? 1 : 2].add(value);
        }
        SampleMoments merged;
        for (const SampleMoments& part : parts)
            merged.add(part);
        TRUNKLINE_NEAR(merged.mean(), whole.mean(), 1e-14);
        TRUNKLINE_NEAR(merged.variance(), whole.variance(), 1e-8);
    }

    void sortedSetsCombine() {
        SortedSet set = sortedSetOf(std::vector{5, 1, 3, 1});
        QCOMPARE(unionOf(set, SortedSet{2, 3}), (SortedSet{1, 2, 3, 5}));
        QCOMPARE(intersectionOf(set, SortedSet{2, 3}), SortedSet{3});
        QCOMPARE(placeIn(set, 5), 2);
        subtract(set, SortedSet{0, 3});
        QCOMPARE(set, (SortedSet{1, 5}));
        QVERIFY(!isSortedSet(std::vector{1, 1}));
    }

    void threadsAreClampedToTheCores() {
        const RunControl greedy{.threads = 100'000};
        QCOMPARE(threadCount(greedy), threadCount({}));
        QVERIFY(threadCount(greedy) <= std::thread::hardware_concurrency());
        std::vector<std::thread::id> workers(50);
        forEachPiece(workers.size(), {.threads = 1}, {},
                     [&](std::size_t piece) { workers[piece] = std::this_thread::get_id(); });
        QCOMPARE(std::ranges::count(workers, std::this_thread::get_id()), 50);
    }

    void piecesEndWhenStoppedAndReportProgress() {
        std::stop_source source;
        std::vector<double> fractions;
        const RunControl control{source.get_token(),
                                 [&](const Progress& progress) { fractions.push_back(*progress.fraction); }, 1};
        std::atomic<int> done = 0;
        forEachPiece(100, control, verbatim("Working"), [&](std::size_t) {
            if (++done == 10)
                source.request_stop();
        });
        QCOMPARE(done.load(), 10);
        QCOMPARE(fractions.front(), 0.01);
        QCOMPARE(secondsLeft(3, 0.25), 9.0);
    }

    void greatCirclesCrossTheDateLine() {
        TRUNKLINE_NEAR(greatCircleKm({179.5, 0}, {-179.5, 0}), 111.195, 1e-5);
        TRUNKLINE_NEAR(greatCircleKm({10, 33.3}, {-170, -33.3}), 20015.1, 1e-5);
        QCOMPARE(greatCircleKm({8, 50}, {8, 50}), 0.0);
    }

    void aLineCanCrossAHollowRegionTwice() {
        const Polygon hollow = polygonOf({0, 0, 3, 0, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3});
        TRUNKLINE_NEAR(shareInside({-1, 2}, {4, 2}, hollow), 0.4, 1e-12);
        QCOMPARE(shareInside({0.5, 2}, {0.5, 2}, hollow), 1.0);
    }

    void theShareInsideIsThatOfThePointsOnTheLine() {
        RandomStream random(3);
        const auto anywhere = [&] { return Point{random.uniform(), random.uniform()}; };
        for (int trial = 0; trial < 40; ++trial) {
            Polygon tangled(3 + random.below(5));
            std::ranges::generate(tangled, anywhere);
            const Point from = anywhere();
            const Point to = anywhere();
            int inside = 0;
            for (int step = 0; step < 1000; ++step) {
                const double along = (step + 0.5) / 1000;
                inside += isInside({std::lerp(from.x, to.x, along), std::lerp(from.y, to.y, along)}, tangled) ? 1 : 0;
            }
            QVERIFY(std::abs(shareInside(from, to, tangled) - inside / 1000.0) < 0.004);
        }
    }
};

TRUNKLINE_TEST(BaseTest)
#include "base_test.moc"
