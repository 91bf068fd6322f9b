#include "core/traffic/erlang.h"
#include "tests/support/dice.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;
using traffic::erlangB;

class ErlangTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void agreesWithTheRecursion() {
        for (const double erlangs : {1e-9, 0.3, 2.9, 20.0, 950.0, 1e5, 1e6}) {
            double blocking = 1;
            for (int circuits = 1; circuits <= 101'000; ++circuits) {
                blocking = erlangs * blocking / (circuits + erlangs * blocking);
                if (circuits < 40 || circuits % 1000 == 0)
                    QVERIFY(testing::near(erlangB(circuits, erlangs), blocking, 1e-9, 1e-290));
            }
        }
        QCOMPARE(erlangB(0, 0), 1.0);
        QCOMPARE(erlangB(5, 0), 0.0);
    }

    void equivalentGroupsAreTheKnownOnes() {
        // Mean, peakedness, circuits; then the equivalent circuits and load, and the blocking.
        const std::vector<std::array<double, 6>> rows{{5, 1.5, 10, 5.1838113, 9.463225, 0.046157707},
                                                      {20, 1.01, 30, 0.23958597, 20.228659, 0.0086692866},
                                                      {100, 3, 30, 219.72923, 317.61535, 0.71169636},
                                                      {0.1, 3, 30, 49.553653, 34.313765, 6.0351636e-9},
                                                      {200, 1.05, 240, 10.206972, 210.15645, 7.3012578e-4}};
        for (const auto& [mean, peakedness, circuits, primary, load, blocking] : rows) {
            const traffic::EquivalentGroup group = traffic::equivalentGroup(mean, peakedness - 1);
            TRUNKLINE_NEAR(group.circuits, primary, 1e-7);
            TRUNKLINE_NEAR(group.erlangs, load, 1e-7);
            TRUNKLINE_NEAR(erlangB(group.circuits + circuits, group.erlangs) * group.erlangs / mean, blocking, 1e-7);
        }
    }

    void theEquivalentGroupOverflowsTheMeanAtAnySize() {
        testing::Dice dice(1);
        for (int trial = 0; trial < 3000; ++trial) {
            const double mean = dice.spread(1e-12, 1e7);
            const traffic::EquivalentGroup group = traffic::equivalentGroup(mean, dice.spread(1e-19, 2000));
            TRUNKLINE_NEAR(group.erlangs * erlangB(group.circuits, group.erlangs), mean, 1e-7);
        }
    }
};

TRUNKLINE_TEST(ErlangTest)
#include "erlang_test.moc"
