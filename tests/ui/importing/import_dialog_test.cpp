#include "core/io/files.h"
#include "tests/support/importing.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QListWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ImportDialogTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    QString fileWith(const char* name, const std::string& text) {
        io::writeFileAtomically(folder.filePath(name).toStdString(), text);
        return folder.filePath(name);
    }

    static QDialog* openImport(WindowDriver& driver, const QString& path) {
        answerNextFileDialog(path);
        driver.chooseMenu("import");
        driver.waitUntilIdle();
        return driver.find<QDialog>("importDialog");
    }

    /// Opens a list and picks an entry with the keyboard.
    static void pick(WindowDriver& driver, const QString& name, const QString& entry) {
        auto* chooser = driver.find<QComboBox>(name);
        chooser->showPopup();
        QTest::keyClick(chooser->view(), Qt::Key_Home);
        for (int steps = chooser->findText(entry); steps > 0; --steps)
            QTest::keyClick(chooser->view(), Qt::Key_Down);
        QTest::keyClick(chooser->view(), Qt::Key_Return);
        QCoreApplication::processEvents();
        driver.waitUntilIdle();
    }

private Q_SLOTS:
    void aTopologyIsPreviewedAndThenOpened() {
        WindowDriver driver;
        QDialog* dialog = openImport(driver, QString::fromStdString(sourcePath("tests/data/import/awkward.gml")));
        TRUNKLINE_SAYS(driver.find<QLabel>("importOutcome")->text(), "Ducts: 4");
        QVERIFY(!driver.find<QListWidget>("importNotes")->findItems("Repeated labels", Qt::MatchContains).isEmpty());
        QVERIFY(driver.document().base().components.empty());
        clickButton(dialog, "Import");
        QCOMPARE(driver.document().base().name, "Awkward");
    }

    void columnsAreMatchedByHandInOneUndoStep() {
        const Project town = loadCase("traffic-town");
        WindowDriver driver(town);
        QDialog* dialog = openImport(driver, fileWith("march.csv", "From;To;Peak\nN;E;1.234\n"));
        clickButton(dialog, "Import");
        QVERIFY(dialog->isVisible());
        pick(driver, "importUse", "Flows");
        pick(driver, "importColumnC", "Traffic");
        TRUNKLINE_SAYS(driver.find<QListWidget>("importNotes")->item(0)->text(), "cell C2");
        pick(driver, "importDecimal", "1.234,5");
        clickButton(dialog, "Import");
        QCOMPARE(driver.document().base().flows[0].erlangs, 1234);
        driver.document().undoStack().undo();
        QVERIFY(driver.document().base() == town);
    }

    void rowsAreShownAsTheyWillBeReadAndUnitsCanBeChosen() {
        WindowDriver driver;
        QDialog* dialog = openImport(driver, fileWith("ducts.csv", "From,To,Length\nA,B,850\nB,A,850\nB,C,2 km\n"));
        const auto cell = [&](int row, int column) {
            return driver.find<QTableWidget>("importPreview")->item(row + 1, column);
        };
        QCOMPARE(cell(2, 2)->text(), "850 km");
        QVERIFY(!cell(2, 2)->icon().isNull());
        QVERIFY(cell(3, 0)->font().strikeOut());
        TRUNKLINE_SAYS(cell(3, 0)->toolTip(), "row 2 from the other end");
        pick(driver, "importUnitC", "m");
        QCOMPARE(cell(2, 2)->text(), "0.85 km");
        QCOMPARE(cell(4, 2)->text(), "2 km");
        clickButton(dialog, "Import");
        QCOMPARE(driver.document().base().components.at(0).lengthKm, 0.85);
    }

    void cancellingOrFailingChangesNothing() {
        WindowDriver driver(loadCase("traffic-town"));
        const quint64 revision = driver.document().revision();
        clickButton(openImport(driver, fileWith("flows.csv", "from,to,erlangs\nN,E,5\n")), "Cancel");
        bool told = false;
        onNextDialog([&](QWidget* dialog) {
            told = true;
            clickButton(dialog, "Close");
        });
        Q_EMIT driver.shell().importRequested(fileWith("cut.gml", "graph [ node ["));
        QTRY_VERIFY(told);
        QCOMPARE(driver.document().revision(), revision);
    }

    void twoImportsAreOfferedInTurn() {
        WindowDriver driver(loadCase("traffic-town"));
        Q_EMIT driver.shell().importRequested(fileWith("a.csv", "from,to,erlangs\nN,E,5\n"));
        Q_EMIT driver.shell().importRequested(fileWith("b.csv", "from,to,erlangs\nS,E,6\n"));
        QStringList offered;
        for (int file = 0; file < 2; ++file)
            onNextDialog([&](QWidget* dialog) {
                offered << dialog->findChild<QLabel*>()->text().left(5);
                clickButton(dialog, "Cancel");
            });
        QTRY_COMPARE(offered.size(), 2);
        offered.sort();
        QCOMPARE(offered, (QStringList{"a.csv", "b.csv"}));
    }

    void theWorkbookIsExportedFromTheMenu() {
        WindowDriver driver(loadCase("compare-town"));
        answerNextFileDialog(folder.filePath("book.xlsx"));
        driver.chooseMenu("exportWorkbook");
        driver.waitUntilIdle();
        QVERIFY(importText(io::readFile(folder.filePath("book.xlsx").toStdString())).project ==
                driver.document().base());
    }
};

TRUNKLINE_TEST(ImportDialogTest)
#include "import_dialog_test.moc"
