#include "tests/ui/window_driver.h"

#include "tests/support/testing.h"

#include <QTest>

using namespace trunkline::testing;

class WindowDriverTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void aDialogThatNeverComesFailsTheTest() {
        {
            const WindowDriver driver;
            answerNextDialog("Close");
            QEXPECT_FAIL("", "No dialog opens", Continue);
        }
        // Had the driver not used up the expected failure, this would be reported as an unexpected pass.
        QVERIFY(!QTest::currentTestFailed());
    }
};

TRUNKLINE_TEST(WindowDriverTest)
#include "window_driver_test.moc"
