#include "core/io/project_file.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/language/language.h"
#include "ui/shell/project_files.h"
#include "ui/shell/recovery.h"

#include <QAction>
#include <QDir>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class RestartTest : public QObject {
    Q_OBJECT

    static QString saveEntry(WindowDriver& driver) { return driver.shell().action("save")->text().remove('&'); }
    static qsizetype copies() { return QDir(ui::Recovery::folder()).entryList({"*.trunkline"}).size(); }

private Q_SLOTS:
    void init() { QDir(ui::Recovery::folder()).removeRecursively(); }
    void cleanup() {
        ui::installLanguage();
        init();
    }

    void withoutAProjectTheLanguageChangesAtOnce() {
        WindowDriver driver;
        driver.chooseLanguage("pt_BR");
        QCOMPARE(saveEntry(driver), "Salvar");
    }

    void aRestartKeepsTheFileTheUnsavedWorkTheScenarioAndTheResults() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("town.trunkline");
        io::saveProject(loadCase("compare-town"), path.toStdString());
        WindowDriver driver;
        driver.shell().files().open(path);
        driver.waitUntilIdle();
        driver.document().setScenario("No alternative routes");
        driver.document().edit("More traffic", [](Project& project) { project.flows[0].erlangs = 20; });
        driver.press("F5");
        driver.waitUntilIdle();
        QTRY_COMPARE(copies(), 1);
        const Project edited = driver.document().base();

        answerNextDialog("Later");
        driver.chooseLanguage("pt_BR");
        QCOMPARE(saveEntry(driver), "Save");
        answerNextDialog("Restart");
        driver.chooseLanguage("pt_PT");
        QCOMPARE(saveEntry(driver), "Guardar");
        QVERIFY(driver.document().base() == edited && driver.document().isModified());
        QCOMPARE(driver.document().scenario(), "No alternative routes");
        QCOMPARE(copies(), 1);
        QTRY_VERIFY(driver.visibleText().contains("Bloqueio médio"));
        driver.press("Ctrl+S");
        QVERIFY(io::loadProject(path.toStdString()) == edited);
        QCOMPARE(copies(), 0);
    }

    void workWithoutAFileIsOfferedBackByItsName() {
        {
            WindowDriver crashed(loadCase("traffic-town"));
            crashed.document().edit("Name", [](Project& project) { project.name = "Évora"; });
            QTRY_COMPARE(copies(), 1);
        }
        WindowDriver driver;
        QString offer;
        onNextDialog([&](QWidget* dialog) {
            offer = driver.visibleText();
            clickButton(dialog, "Recover");
        });
        driver.shell().files().offerRecovery([](bool) {});
        driver.waitUntilIdle();
        QVERIFY(offer.contains("Évora, last changed"));
        QVERIFY(driver.window()->windowTitle().startsWith("Évora"));
    }
};

TRUNKLINE_TEST(RestartTest)
#include "restart_test.moc"
