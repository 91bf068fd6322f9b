#include "core/io/files.h"
#include "tests/support/importing.h"
#include "tests/support/map_texts.h"
#include "tests/support/testing.h"
#include "tests/ui/window_driver.h"
#include "ui/canvas/map_view.h"

#include <QDialog>
#include <QDropEvent>
#include <QLabel>
#include <QListWidget>
#include <QMimeData>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class JoinPanelTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder;

    QString mapFile(const char* name, const std::vector<std::string>& features) {
        io::writeFileAtomically(folder.filePath(name).toStdString(), geoJsonOf(features));
        return folder.filePath(name);
    }

    static QDialog* dropFiles(WindowDriver& driver, const QStringList& paths) {
        QList<QUrl> urls;
        for (const QString& path : paths)
            urls << QUrl::fromLocalFile(path);
        QMimeData data;
        data.setUrls(urls);
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(driver.window(), &enter);
        QCoreApplication::sendEvent(driver.window(), &drop);
        QCoreApplication::processEvents();
        driver.waitUntilIdle();
        return driver.find<QDialog>("importDialog");
    }

private Q_SLOTS:
    void rowsKeepTheirPlacesWhileOthersAreTicked() {
        WindowDriver driver;
        dropFiles(driver, {mapFile("spurs.geojson", {lineFeature("main", {{30, 0}, {31, 0}}),
                                                     lineFeature("loop", {{30.5, 0.005}, {30.6, 0.5}, {30.51, 0.008}}),
                                                     lineFeature("spur", {{30.8, 0.02}, {30.8, 1}})})});
        auto* gaps = driver.find<QListWidget>("importGaps");
        const auto spurRow = [&] { return gaps->row(gaps->findItems("2.23 km", Qt::MatchContains).at(0)); };
        const int before = spurRow();
        gaps->setCurrentRow(0);
        QTest::keyClick(gaps, Qt::Key_Space);
        driver.waitUntilIdle();
        QCOMPARE(gaps->item(0)->checkState(), Qt::Checked);
        QCOMPARE(spurRow(), before);
    }

    void theDistanceIsChangedWithoutReadingTheFilesAgain() {
        WindowDriver driver;
        const QStringList files{mapFile("main.geojson", {lineFeature("main", {{30, 0}, {31, 0}})}),
                                mapFile("spur.geojson", {lineFeature("spur", {{30.5, 0.005}, {30.5, 1}})})};
        QDialog* dialog = dropFiles(driver, files);
        auto* gaps = driver.find<QListWidget>("importGaps");
        QCOMPARE(gaps->count(), 2);
        QCOMPARE(gaps->item(0)->text(), "“End 3” is 556 m from “main”");
        for (const QString& file : files)
            QVERIFY(QFile::remove(file));
        auto* distance = driver.find<QSpinBox>("importDistance");
        distance->selectAll();
        QTest::keyClicks(distance, "600");
        QTest::keyClick(distance, Qt::Key_Return);
        driver.waitUntilIdle();
        QVERIFY(dialog->isVisible());
        QCOMPARE(gaps->count(), 0);
        clickButton(dialog, "Import");
        QCOMPARE(sitesAndDucts(driver.document().base()), "4 sites, 3 ducts");
    }

    void aTickTiesASecondOperatorToTheFirstInOneUndoStep() {
        const Project first = importText(geoJsonOf({pointFeature("Port", {30, 0}), pointFeature("City", {31, 0}),
                                                    lineFeature("", {{30, 0}, {31, 0}})}))
                                  .project;
        WindowDriver driver(first);
        QDialog* dialog = dropFiles(driver, {mapFile("rival.json", {pointFeature("Port", {30, 0.03}),
                                                                    lineFeature("", {{30, 0.03}, {31, 1}})})});
        clickButton(dialog, "Into the open project");
        driver.waitUntilIdle();
        auto* gaps = driver.find<QListWidget>("importGaps");
        auto* map = driver.find<ui::MapView>("importMap");
        const double scale = map->viewport().scaleX;
        QTest::mouseClick(gaps->viewport(), Qt::LeftButton, {}, gaps->visualItemRect(gaps->item(0)).center());
        QVERIFY(map->viewport().scaleX > 3 * scale);
        QTest::keyClick(gaps, Qt::Key_Space);
        driver.waitUntilIdle();
        QCOMPARE(gaps->count(), 1);
        QCOMPARE(gaps->item(0)->checkState(), Qt::Checked);
        clickButton(dialog, "Import");
        QVERIFY(findById(driver.document().base().components, "Port-Port (rival)"));
        driver.document().undoStack().undo();
        QVERIFY(driver.document().base() == first);
    }
};

TRUNKLINE_TEST(JoinPanelTest)
#include "join_panel_test.moc"
