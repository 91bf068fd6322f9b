#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QRegularExpression>
#include <QStatusBar>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTreeView>

#include <thread>

using namespace trunkline;
using namespace trunkline::testing;

class PanelsTest : public QObject {
    Q_OBJECT

    /// Starts a job that ends only when it is asked to.
    static void startEndlessJob(WindowDriver& driver, bool& delivered) {
        driver.shell().runner().start(
            {"endless", "Endless"},
            [](const RunControl& control) {
                while (!control.stopped()) {
                    control.report({verbatim("Half way"), 0.5});
                    std::this_thread::sleep_for(std::chrono::milliseconds(1));
                }
                return true;
            },
            [&delivered](bool result) { delivered = result; });
    }

private Q_SLOTS:
    void aRunWaitsForTheCheckOfTheLastEdit() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.document().editBase("Break", [](Project& project) { project.flows[3].routes = {{"WT"}}; });
        driver.press("F5");
        driver.waitUntilIdle();
        QVERIFY(driver.shell().published().empty());
        QVERIFY(driver.find<QStatusBar>()->currentMessage().startsWith("Mend the errors"));
        driver.document().undoStack().undo();
        driver.press("F5");
        driver.waitUntilIdle();
        QVERIFY(driver.shell().published().contains("blocking"));
    }

    void theTreeFindsAndSelects() {
        WindowDriver driver(loadCase("traffic-town"));
        QTest::keyClicks(driver.find<QLineEdit>("elementSearch"), "MUX");
        auto* tree = driver.find<QTreeView>("elementTree");
        QCOMPARE(tree->model()->rowCount(), 1);
        const QModelIndex found = tree->model()->index(0, 0, tree->model()->index(0, 0));
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualRect(found).center());
        QCOMPARE(driver.selection().ids(ListKind::Components), Ids{"mux-N"});
    }

    void theWindowAnswersDuringARunAndStopsIt() {
        WindowDriver driver(loadCase("traffic-town"));
        bool delivered = false;
        startEndlessJob(driver, delivered);
        QTRY_VERIFY(driver.visibleText().contains("Half way"));
        driver.chooseMenu("stop");
        QTRY_VERIFY(delivered);
        QVERIFY(!driver.shell().action("stop")->isEnabled());
    }

    void closingInMidRunDropsTheResult() {
        bool delivered = false;
        {
            WindowDriver driver(loadCase("traffic-town"));
            startEndlessJob(driver, delivered);
            QVERIFY(driver.window()->close());
        }
        QCoreApplication::processEvents();
        QVERIFY(!delivered);
    }

    void aNewProjectTakesTheKeysOfTheMapTools() {
        WindowDriver driver;
        clickButton(driver.window(), "Draw a new network");
        driver.press("S");
        QVERIFY(driver.shell().action("toolSite")->isChecked());
    }

    void runChoosesAnAnalysisThatSuitsTheProject() {
        WindowDriver driver(loadCase("campinas"));
        driver.press("F5");
        driver.waitUntilIdle();
        QVERIFY(driver.shell().published().contains("availability"));
    }

    void everyWidgetFollowsAChangeOfAppearance() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.press("F6");
        driver.waitUntilIdle();
        for (const QString appearance : {"dark", "light"}) {
            driver.chooseMenu("appearance-" + appearance);
            for (const QLabel* label : driver.window()->findChildren<QLabel*>())
                QVERIFY2((label->palette().windowText().color().lightness() > 128) == (appearance == "dark"),
                         qPrintable(label->text()));
        }
    }

    void theWindowFitsASmallScreenAndNoShortcutIsUsedTwice() {
        WindowDriver driver(loadCase("metro"));
        QVERIFY(driver.window()->minimumSizeHint().width() <= 1366);
        QVERIFY(driver.window()->minimumSizeHint().height() <= 700);
        QMap<QString, QAction*> owners;
        for (const QMenu* menu : driver.window()->findChildren<QMenu*>()) {
            for (QAction* action : menu->actions()) {
                for (const QKeySequence& keys : action->shortcuts()) {
                    QVERIFY2(owners.value(keys.toString(), action) == action, qPrintable(keys.toString()));
                    owners[keys.toString()] = action;
                }
            }
        }
        QVERIFY(owners.contains("F5"));
    }

    void aLinkToAHeadingOpensTheManualThere() {
        WindowDriver driver;
        driver.press("F1");
        auto* browser = driver.find<QTextBrowser>();
        browser->setSource(QUrl("qrc:/docs/architecture.md#how-to-add"));
        QTRY_COMPARE(browser->cursorForPosition({30, 5}).block().text(), "How to add");
    }

    void f1OpensAManualWhoseLinksAllHold() {
        WindowDriver driver;
        driver.press("F1");
        QVERIFY(driver.find<QTextBrowser>()->toPlainText().startsWith("Trunkline manual"));
        for (const QFileInfo& page : QDir(":/docs").entryInfoList({"*.md"})) {
            QFile file(page.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString markdown = QString::fromUtf8(file.readAll());
            for (const auto& link : QRegularExpression(R"(\]\(([\w/-]+\.(md|png))[#)])").globalMatch(markdown))
                QVERIFY2(QFile::exists(":/docs/" + link.captured(1)),
                         qPrintable(page.fileName() + ": " + link.captured(1)));
        }
    }
};

TRUNKLINE_TEST(PanelsTest)
#include "panels_test.moc"
