#include "core/io/files.h"
#include "core/io/project_file.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/shell/project_files.h"
#include "ui/shell/recovery.h"

#include <QDialog>
#include <QDropEvent>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class ProjectFilesTest : public QObject {
    Q_OBJECT
    QTemporaryDir folder_;
    const QString path_ = folder_.filePath("town.trunkline");

    static void setName(WindowDriver& driver, const std::string& name) {
        driver.document().edit("Name", [&](Project& project) { project.name = name; });
    }
    static void open(WindowDriver& driver, const QString& path) {
        driver.shell().files().open(path);
        driver.waitUntilIdle();
    }
    static bool recovers(WindowDriver& driver) {
        bool taken = false;
        driver.shell().files().offerRecovery([&taken](bool recovered) { taken = recovered; });
        driver.waitUntilIdle();
        return taken;
    }
    std::string nameOnDisk() const { return io::loadProject(path_.toStdString()).name; }
    static QStringList recoveryCopies() { return QDir(ui::Recovery::folder()).entryList({"*.trunkline"}); }

private Q_SLOTS:
    void init() {
        QDir(ui::Recovery::folder()).removeRecursively();
        io::saveProject(loadCase("traffic-town"), path_.toStdString());
    }

    void theStartPageListsFourExamplesAndOffersTheRest() {
        WindowDriver driver;
        auto* list = driver.find<QListWidget>("examples");
        QCOMPARE(list->count(), 4);
        QCOMPARE(list->count() + driver.find<QPushButton>("moreExamples")->menu()->actions().size(),
                 QDir(":/examples").entryList({"*.trunkline"}).size());
        QVERIFY(!driver.find<QWidget>("problemsSummary")->isVisible());
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualItemRect(list->item(0)).center());
        driver.waitUntilIdle();
        QCOMPARE(driver.document().base().name, "Small town");
        QVERIFY(!list->isVisible() && driver.find<QWidget>("problemsSummary")->isVisible());
    }

    void everyExampleOpensUnderItsTitleWithoutAlarm() {
        WindowDriver driver;
        for (const ui::Example& example : ui::examples()) {
            driver.chooseMenu("example-" + example.name);
            driver.waitUntilIdle();
            QCOMPARE(driver.document().base().name, example.title().toStdString());
            QVERIFY(!example.summary().isEmpty());
            // The one warning is what that example is there to show.
            QCOMPARE(driver.shell().check().problems().size(), example.name == "two-operators" ? 1U : 0U);
            auto* records = driver.window()->findChild<QDialog*>("recordsDialog");
            QCOMPARE(records != nullptr && records->isVisible(), example.name == "sip");
            if (records != nullptr) {
                records->close();
                driver.window()->activateWindow();
                QVERIFY(QTest::qWaitForWindowActive(driver.window()));
            }
        }
    }

    void anEditIsMarkedUntilItIsSaved() {
        WindowDriver driver;
        answerNextFileDialog(path_);
        driver.press("Ctrl+O");
        driver.waitUntilIdle();
        setName(driver, "Edited");
        QVERIFY(driver.window()->isWindowModified());
        driver.press("Ctrl+S");
        QVERIFY(!driver.window()->isWindowModified());
        QCOMPARE(nameOnDisk(), "Edited");
        driver.press("Ctrl+Z");
        QVERIFY(driver.window()->isWindowModified());
        QCOMPARE(ui::ProjectFiles::recent(), QStringList{path_});
    }

    void closingAsksAboutUnsavedWork() {
        WindowDriver driver;
        open(driver, path_);
        setName(driver, "Edited");
        answerNextDialog("Cancel");
        QVERIFY(!driver.window()->close());
        answerNextDialog("Save");
        QVERIFY(driver.window()->close());
        QCOMPARE(nameOnDisk(), "Edited");
    }

    void aFailedSaveSaysWhyAndKeepsTheWork() {
        WindowDriver driver(loadCase("traffic-town"));
        driver.document().markSaved(folder_.filePath("gone/town.trunkline"));
        setName(driver, "Edited");
        QString said;
        onNextDialog([&](QWidget* dialog) {
            said = qobject_cast<QMessageBox*>(dialog)->text();
            clickButton(dialog, "Close");
        });
        driver.press("Ctrl+S");
        QVERIFY2(said.contains("no such file or folder"), qPrintable(said));
        QVERIFY(driver.document().isModified());
    }

    void aBrokenFileLeavesTheOpenProjectAlone() {
        WindowDriver driver(loadCase("traffic-town"));
        io::writeFileAtomically(path_.toStdString(), "{");
        answerNextDialog("Close");
        open(driver, path_);
        QCOMPARE(driver.document().base().flows.size(), 9U);
    }

    void anEditDuringAnOpenIsAskedAbout() {
        WindowDriver driver(loadCase("one-trunk"));
        driver.shell().files().open(path_);
        setName(driver, "Edited");
        answerNextDialog("Cancel");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().base().name, "Edited");
    }

    void savingOverTheFileBeingOpenedOpensWhatWasSaved() {
        WindowDriver driver;
        open(driver, path_);
        setName(driver, "Edited");
        answerNextDialog("Save");
        open(driver, path_);
        QCOMPARE(driver.document().base().name, "Edited");
        QVERIFY(!driver.document().undoStack().canUndo());
    }

    void aNewProjectCancelsAnOpen() {
        WindowDriver driver;
        driver.shell().files().open(path_);
        QVERIFY(driver.shell().files().startNew());
        driver.waitUntilIdle();
        QVERIFY(driver.document().base() == Project());
    }

    void anyEndingOpensAsAProjectOrGoesToTheImporter() {
        WindowDriver driver;
        const QString copy = folder_.filePath("town.bak");
        QVERIFY(QFile::copy(path_, copy));
        open(driver, copy);
        QCOMPARE(driver.document().path(), copy);
        open(driver, QString::fromStdString(sourcePath("tests/data/import/awkward.gml")));
        QVERIFY(driver.find<QWidget>("importDialog")->isVisible());
    }

    void aDroppedFileOpens() {
        WindowDriver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(path_)});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(driver.window(), &enter);
        QCoreApplication::sendEvent(driver.window(), &drop);
        QTRY_COMPARE(driver.document().path(), path_);
    }

    void aChangeOnDiskIsNoticedAndNeverOverwrittenUnasked() {
        WindowDriver driver;
        open(driver, path_);
        Project theirs = driver.document().base();
        theirs.name = "Theirs";
        io::saveProject(theirs, path_.toStdString());
        QTRY_VERIFY(driver.visibleText().contains("Another program has changed"));
        answerNextDialog("Cancel");
        driver.press("Ctrl+S");
        QCOMPARE(nameOnDisk(), "Theirs");
        clickButton(driver.window(), "Reload");
        driver.waitUntilIdle();
        QCOMPARE(driver.document().base().name, "Theirs");
        QVERIFY(!driver.visibleText().contains("Another program has changed"));
    }

    void workIsOfferedBackOnlyOnceItsWindowIsGone() {
        {
            WindowDriver lost;
            open(lost, path_);
            setName(lost, "Unsaved");
            QTRY_COMPARE_WITH_TIMEOUT(recoveryCopies().size(), 1, 30'000);
            WindowDriver other;
            QVERIFY(!recovers(other));
        }
        WindowDriver driver;
        answerNextDialog("Recover");
        QVERIFY(recovers(driver));
        QCOMPARE(driver.document().base().name, "Unsaved");
        QVERIFY(driver.document().isModified());
        driver.press("Ctrl+S");
        QCOMPARE(nameOnDisk(), "Unsaved");
        QCOMPARE(recoveryCopies(), QStringList());
    }
};

TRUNKLINE_TEST(ProjectFilesTest)
#include "project_files_test.moc"
