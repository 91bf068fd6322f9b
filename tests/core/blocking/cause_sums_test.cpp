#include "core/blocking/blocking_analysis.h"
#include "core/blocking/causes.h"
#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline;

class CauseSumsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachThresholdHasTheCausesThatItWouldHaveAlone() {
        Project town = testing::loadCase("town");
        const Numbers thresholds{0.2, 0, 0.01, 0.2, 0.05};
        town.study.flowBlockingThresholds = thresholds;
        const blocking::BlockingResult together = blocking::analyse(town, {});
        for (std::size_t index = 0; index < thresholds.size(); ++index) {
            town.study.flowBlockingThresholds = {thresholds[index]};
            const blocking::BlockingResult alone = blocking::analyse(town, {});
            TRUNKLINE_NEAR(together.flows[0].pBlockingAbove[index], alone.flows[0].pBlockingAbove[0], 1e-12);
            const std::vector<blocking::Cause> all = blocking::causesOf(together, 0);
            const std::vector<blocking::Cause> expected = blocking::causesOf(alone, 0);
            QVERIFY(!expected.empty());
            for (const blocking::Cause& cause : expected) {
                const auto found = std::ranges::find(all, cause.component, &blocking::Cause::component);
                QVERIFY(found != all.end());
                TRUNKLINE_NEAR(found->lostErlangs[index], cause.lostErlangs[0], 1e-9);
                TRUNKLINE_NEAR(found->pFailed[index], cause.pFailed[0], 1e-9);
            }
        }
    }
};

TRUNKLINE_TEST(CauseSumsTest)
#include "cause_sums_test.moc"
