#include "core/planning/calculator/codec_bandwidth.h"
#include "core/planning/calculator/erlang_calculator.h"
#include "tests/support/small_networks.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using namespace trunkline::planning;
using namespace trunkline::testing;
using enum ErlangUnknown;

class ErlangCalculatorTest : public QObject {
    Q_OBJECT

    static CodecBandwidth codec(std::string_view key, int packetMs) {
        const std::vector<CodecBandwidth> all = codecBandwidths(packetMs);
        return *std::ranges::find(all, key, &CodecBandwidth::key);
    }

private Q_SLOTS:
    void itAgreesWithThePrintedTables() {
        QCOMPARE(answerErlang({Circuits, 100, 0, 0.01}).circuits, 117);
        QCOMPARE(answerErlang({Circuits, 1, 0, 0.5}).circuits, 1);
        TRUNKLINE_NEAR(answerErlang({Traffic, 0, 30, 0.01}).erlangs, 20.337, 2e-5);
        TRUNKLINE_NEAR(answerErlang({Traffic, 0, 1, 0.2}).erlangs, 0.25, 1e-12);
    }

    void retriesRaiseTheBlockingAndFewerCallersAreLost() {
        const ErlangAnswer answer = answerErlang({Blocking, 26, 30, 0, 0.6});
        TRUNKLINE_NEAR(answer.blocking, 0.0894965947, 1e-9);
        TRUNKLINE_NEAR(answer.abandoned, 0.0378300334, 2e-9);
        TRUNKLINE_NEAR(answer.carriedErlangs, 26 * (1 - answer.abandoned), 1e-12);
    }

    void theThreeQuestionsAgreeWithTheRecursionAtEverySize() {
        for (const int circuits : {1, 2, 7, 300, 20'000, 200'000}) {
            for (const double blocking : {1e-15, 1e-6, 0.01, 0.5, 0.999}) {
                for (const double retries : {0.0, 0.6, 0.999}) {
                    const ErlangAnswer most = answerErlang({Traffic, 0, circuits, blocking, retries});
                    if (retries == 0)
                        TRUNKLINE_NEAR(referenceErlangB(circuits, most.erlangs), blocking, 1e-8);
                    TRUNKLINE_NEAR(answerErlang({Blocking, most.erlangs, circuits, 0, retries}).blocking, blocking,
                                   1e-8);
                    QCOMPARE(answerErlang({Circuits, most.erlangs * (1 - 1e-7), 0, blocking, retries}).circuits,
                             circuits);
                }
            }
        }
    }

    void theLimitsGiveSoundAnswers() {
        using Q = ErlangQuestion;
        const ErlangAnswer swamped = answerErlang({Blocking, Q::mostErlangs, 1, 0, 0.999});
        TRUNKLINE_NEAR(swamped.carriedErlangs, 1, 1e-9);
        QCOMPARE(answerErlang({Blocking, Q::leastErlangs, static_cast<int>(Q::mostCircuits)}).blocking, 0);
        // With as many erlangs as circuits, blocking tends to the square root of 2 / (pi N).
        TRUNKLINE_NEAR(answerErlang({Blocking, 1e8, 100'000'000}).blocking, 7.97885e-5, 1e-4);
        const ErlangAnswer largest = answerErlang({Circuits, Q::mostErlangs, 0, Q::leastBlocking});
        QVERIFY(largest.circuits > 1e8 && largest.circuits < 1.001e8 && largest.blocking <= Q::leastBlocking);
    }

    void bandwidthsAreThoseThatVendorsQuote() {
        QCOMPARE(codec("g711", 20).ipKbps, 80);
        QCOMPARE(codec("g711", 20).ethernetKbps, 87.2);
        QCOMPARE(codec("g729", 20).ethernetKbps, 31.2);
        QCOMPARE(codec("g726", 20).ethernetKbps, 55.2);
        QCOMPARE(codec("ilbc", 20).ethernetKbps, 38.4);
        QCOMPARE(codec("ilbc", 30).ethernetKbps, 28.8);
        QCOMPARE(codec("amr", 20).ipKbps, 29.2);
        QCOMPARE(codec("g723.1", 20).packetMs, 30);
        TRUNKLINE_NEAR(codec("g723.1", 20).ethernetKbps, 21.9, 2e-3);
    }
};

TRUNKLINE_TEST(ErlangCalculatorTest)
#include "erlang_calculator_test.moc"
