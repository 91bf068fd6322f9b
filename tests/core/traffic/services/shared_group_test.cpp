#include "core/traffic/services/packet_queue.h"
#include "core/traffic/services/shared_group.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

#include <algorithm>
#include <numeric>
#include <random>

using namespace trunkline;
using namespace trunkline::traffic;

namespace {

using Streams = std::vector<CallStream>;

Streams solvedStreams(int circuits, Streams streams, const std::vector<int>& limits = {}) {
    SharedGroup().solve(circuits, streams, limits);
    return streams;
}

/// The product form, summed over every mix of calls.
std::vector<double> blockingOverAllMixes(int circuits, const Streams& streams, const std::vector<int>& limits) {
    std::vector<long double> blocked(streams.size());
    long double total = 0;
    std::vector<int> held(limits.size() + 1);
    const auto fits = [&](const CallStream& stream, int busy) {
        return busy + stream.channels <= circuits &&
               (stream.limit < 0 || held[stream.limit + 1] + stream.channels <= limits[stream.limit]);
    };
    const std::function<void(std::size_t, int, long double)> visit = [&](std::size_t k, int busy, long double weight) {
        if (k == streams.size()) {
            total += weight;
            for (std::size_t i = 0; i < streams.size(); ++i)
                blocked[i] += fits(streams[i], busy) ? 0 : weight;
            return;
        }
        const CallStream& stream = streams[k];
        const int before = held[stream.limit + 1];
        for (int calls = 1;; ++calls) {
            visit(k + 1, busy, weight);
            if (!fits(stream, busy))
                break;
            busy += stream.channels;
            held[stream.limit + 1] += stream.channels;
            weight *= stream.erlangs / calls;
        }
        held[stream.limit + 1] = before;
    };
    visit(0, 0, 1);
    std::vector<double> blocking(blocked.size());
    std::ranges::transform(blocked, blocking.begin(), [&](long double sum) { return double(sum / total); });
    return blocking;
}

} // namespace

class SharedGroupTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void sharingAndLimitsMatchTheProductForm() {
        std::mt19937 random(7);
        const auto upTo = [&](int most) { return static_cast<int>(random() % (most + 1)); };
        for (int round = 0; round < 400; ++round) {
            const int circuits = upTo(30);
            std::vector<int> limits(upTo(3));
            std::ranges::generate(limits, [&] { return upTo(25); });
            Streams streams(1 + upTo(3));
            for (CallStream& stream : streams)
                stream = {1 + upTo(5), 0, upTo(int(limits.size())) - 1, upTo(9) * std::pow(10.0, upTo(5) - 3)};
            const std::vector<double> exact = blockingOverAllMixes(circuits, streams, limits);
            streams = solvedStreams(circuits, streams, limits);
            for (std::size_t k = 0; k < streams.size(); ++k)
                TRUNKLINE_NEAR(streams[k].blocking, exact[k], 1e-9);
        }
    }

    void thousandsOfCircuitsDoNotOverflow() {
        for (const double erlangs : {1000.0, 19900.0, 60000.0, 1e9})
            QVERIFY(testing::near(solvedStreams(20000, {{1, 0, -1, erlangs}})[0].blocking,
                                  testing::referenceErlangB(20000, erlangs), 1e-9, 1e-190));
        TRUNKLINE_NEAR(solvedStreams(30005, {{6, 0, -1, 5000}})[0].blocking, testing::referenceErlangB(5000, 5000),
                       1e-9);
    }

    void overloadedLimitsDoNotUnderflow() {
        const std::vector<int> limits{1200, 2400};
        const Streams streams{{1, 0, 0, 9000}, {2, 0, 1, 7000}};
        const std::vector<double> exact = blockingOverAllMixes(2500, streams, limits);
        const Streams solved = solvedStreams(2500, streams, limits);
        TRUNKLINE_NEAR(solved[0].blocking, exact[0], 1e-8);
        TRUNKLINE_NEAR(solved[1].blocking, exact[1], 1e-8);
    }

    void reservationMatchesTheBirthDeathChain() {
        for (const int reserved : {0, 3, 29, 30, 50}) {
            std::vector<double> chain{1};
            for (int busy = 0; busy < 30; ++busy)
                chain.push_back(chain.back() * (busy < 30 - reserved ? 25 : 15) / (busy + 1));
            const double total = std::accumulate(chain.begin(), chain.end(), 0.0);
            const double closed = std::accumulate(chain.begin() + std::max(0, 30 - reserved), chain.end(), 0.0);
            const Streams streams = solvedStreams(30, {{1, 0, -1, 15}, {1, reserved, -1, 10}});
            TRUNKLINE_NEAR(streams[0].blocking, chain.back() / total, 1e-12);
            TRUNKLINE_NEAR(streams[1].blocking, closed / total, 1e-12);
        }
    }

    void reservationCanEvenOutTwoWidths() {
        const Streams streams = solvedStreams(60, {{1, 5, -1, 30}, {6, 0, -1, 4}});
        QCOMPARE(streams[0].blocking, streams[1].blocking);
    }

    void aLimitThatNeverBindsChangesNothingUnderReservation() {
        const Streams free = solvedStreams(40, {{1, 0, -1, 20}, {3, 4, -1, 5}});
        const Streams limited = solvedStreams(40, {{1, 0, -1, 20}, {3, 4, 0, 5}}, {40});
        TRUNKLINE_NEAR(limited[0].blocking, free[0].blocking, 1e-12);
        TRUNKLINE_NEAR(limited[1].blocking, free[1].blocking, 1e-12);
    }

    void aCallWiderThanTheGroupIsAlwaysBlocked() {
        const Streams streams = solvedStreams(5, {{6, 0, -1, 2}, {1, 0, -1, 3}});
        QCOMPARE(streams[0].blocking, 1.0);
        TRUNKLINE_NEAR(streams[1].blocking, testing::referenceErlangB(5, 3), 1e-12);
    }

    void thePacketQueueMatchesItsChain() {
        for (const int places : {1, 2, 10, 100})
            for (const double load : {1e-3, 0.5, 0.99999, 1 - 1e-12, 1.0, 1.0001, 2.0, 100.0}) {
                double accepted = 0;
                double ahead = 0;
                for (int n = 0; n < places; ++n) {
                    accepted += std::pow(load, n);
                    ahead += n * std::pow(load, n);
                }
                const QueueOutcome queue = finiteQueue(load, places);
                TRUNKLINE_NEAR(queue.loss, std::pow(load, places) / (accepted + std::pow(load, places)), 1e-9);
                QVERIFY(testing::near(queue.packetsAhead, ahead / accepted, 1e-9, 1e-12));
            }
    }

    void anOverloadedQueueStaysFinite() {
        const QueueOutcome queue = finiteQueue(1e6, 1'000'000);
        TRUNKLINE_NEAR(queue.loss, 1 - 1e-6, 1e-12);
        TRUNKLINE_NEAR(queue.packetsAhead, 999'999, 1e-9);
    }
};

TRUNKLINE_TEST(SharedGroupTest)
#include "shared_group_test.moc"
