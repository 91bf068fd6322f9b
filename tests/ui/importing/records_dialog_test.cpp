#include "core/io/files.h"
#include "tests/support/call_records.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"

#include <QComboBox>
#include <QDialog>
#include <QRegularExpression>
#include <QTabBar>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class RecordsDialogTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    QDialog* openRecords(WindowDriver& driver, const QString& menuEntry, const std::string& text) {
        io::writeFileAtomically(folder.filePath("calls.csv").toStdString(), text);
        answerNextFileDialog(folder.filePath("calls.csv"));
        driver.chooseMenu(menuEntry);
        driver.waitUntilIdle();
        return driver.find<QDialog>("recordsDialog");
    }

    static QString allTextIn(const QDialog& dialog) {
        QString text;
        for (const QAbstractItemView* view : dialog.findChildren<QAbstractItemView*>())
            for (int row = 0; row < view->model()->rowCount(); ++row)
                for (int column = 0; column < view->model()->columnCount(); ++column)
                    text += view->model()->index(row, column).data().toString() + "\n";
        return text;
    }

private Q_SLOTS:
    void recordsAreRecognisedAskedAboutAndAppliedInOneStep() {
        WindowDriver driver(fourOffices());
        QDialog* dialog = openRecords(driver, "import",
                                      "Start,Duration,Caller,Callee,Result\n"
                                      "04/03/2025 10:15,3600,5551739,5552846,ANSWERED\n"
                                      "04/03/2025 10:15,1800,5551739,77319468,ANSWERED\n"
                                      "5551739,9173,9173,9173,9173\n");
        TRUNKLINE_SAYS(driver.visibleText(), "the day or the month?");
        clickButton(dialog, "Day first");
        driver.waitUntilIdle();
        TRUNKLINE_SAYS(driver.visibleText(), "The busy hour is 10:15 to 11:15, with 1 E");
        TRUNKLINE_SAYS(allTextIn(*dialog), "could not be read, and are left out: 1");
        QVERIFY(
            !(allTextIn(*dialog) + driver.visibleText()).contains(QRegularExpression("5551739|5552846|9173|77319468")));

        auto* tabs = dialog->findChild<QTabBar*>("views");
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(tabs->count() - 1).center());
        auto* unmatched = driver.find<QTableWidget>("recordsUnmatched");
        QTest::mouseClick(unmatched->viewport(), Qt::LeftButton, {},
                          unmatched->visualItemRect(unmatched->item(0, 0)).center());
        QTest::keyClick(driver.find<QComboBox>("recordsOwner"), Qt::Key_Down);
        clickButton(dialog, "Add to its prefixes");
        driver.waitUntilIdle();
        QCOMPARE(unmatched->rowCount(), 0);
        TRUNKLINE_SAYS(driver.visibleText(), "Every caller and callee matched");
        clickButton(dialog, "Apply");
        QCOMPARE(driver.document().base().flows[0].erlangs, 1.5);
        QVERIFY((driver.document().base().components[1].prefixes == Ids{"5552", "7731"}));
        driver.document().undoStack().undo();
        QVERIFY(driver.document().base() == fourOffices());
    }

    void unrecognisedRecordsAreAskedAboutAndNeverShown() {
        const std::string calls = "Beginn,Dauer,Anrufer,Ziel\n2025-03-04 10:15,1800,5551739,5552846\n";
        for (const auto& [answer, name] :
             {std::pair{"Call records", "recordsDialog"}, {"Another table", "importDialog"}}) {
            WindowDriver driver(fourOffices());
            io::writeFileAtomically(folder.filePath("calls.csv").toStdString(), calls);
            answerNextDialog(answer);
            Q_EMIT driver.shell().importRequested(folder.filePath("calls.csv"));
            driver.waitUntilIdle();
            const QString shown = allTextIn(*driver.find<QDialog>(name)) + driver.visibleText();
            TRUNKLINE_SAYS(shown, "2025-03-04 10:15");
            QVERIFY(!shown.contains(QRegularExpression("5551739|5552846")));
        }
    }

    void aColumnIsChosenByHand() {
        WindowDriver driver(fourOffices());
        QDialog* dialog =
            openRecords(driver, "importRecords", "Start,X,Caller,Callee\n2025-03-04 10:15,1800,5551739,5552846\n");
        TRUNKLINE_SAYS(allTextIn(*dialog), "which were not found: Duration");
        auto* chooser = driver.find<QComboBox>("recordsColumnB");
        QTest::keyClicks(chooser, "Du");
        driver.waitUntilIdle();
        clickButton(dialog, "Apply");
        QCOMPARE(driver.document().base().flows[0].erlangs, 0.5);
    }
};

TRUNKLINE_TEST(RecordsDialogTest)
#include "records_dialog_test.moc"
