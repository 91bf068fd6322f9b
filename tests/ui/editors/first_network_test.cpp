#include "core/io/project_file.h"
#include "core/model/validation.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"
#include "ui/canvas/map_view.h"

#include <QJsonDocument>
#include <QTemporaryDir>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

/// From an empty project to results, by mouse and key events alone.
class FirstNetworkTest : public QObject {
    Q_OBJECT

    static QPoint pixelOf(EditorDriver& user, const std::string& component) {
        return user.find<ui::MapView>("map")->pixelOfElement({ListKind::Components, component}).value();
    }

    static void clickMap(EditorDriver& user, QPoint pixel) {
        QTest::mouseClick(user.find<QWidget>("map"), Qt::LeftButton, {}, pixel);
        letViewsRefresh();
    }

    static void drag(EditorDriver& user, const std::string& from, const std::string& to) {
        auto* map = user.find<QWidget>("map");
        const QPoint end = pixelOf(user, to);
        QTest::mousePress(map, Qt::LeftButton, {}, pixelOf(user, from));
        QTest::mouseMove(map, end);
        QTest::mouseRelease(map, Qt::LeftButton, {}, end);
        letViewsRefresh();
    }

    static void drawTriangle(EditorDriver& user) {
        user.chooseMenu("toolSite");
        for (const QPoint pixel : {QPoint(150, 400), QPoint(600, 400), QPoint(380, 100)})
            clickMap(user, pixel);
        for (const char* tool : {"toolDuct", "toolCable", "toolCarrier"}) {
            user.chooseMenu(tool);
            drag(user, "S1", "S2");
            drag(user, "S2", "S3");
            drag(user, "S3", "S1");
        }
        user.chooseMenu("toolExchange");
        for (const auto& [site, name] : {std::pair{"S1", "West"}, {"S2", "East"}, {"S3", "Tandem"}}) {
            clickMap(user, pixelOf(user, site));
            user.type("elementName", name);
        }
        user.choose("role", "Transit");
        user.chooseMenu("toolTrunk");
        drag(user, "West", "Tandem");
        drag(user, "Tandem", "East");
        drag(user, "West", "East");
        user.type("circuits1", "20");
        user.click("layDiverseButton");
        user.waitUntilIdle();
    }

    static void addTraffic(EditorDriver& user) {
        user.chooseMenu("toolFlow");
        drag(user, "West", "East");
        user.type("erlangs", "24,5");
        user.type("routesLine", "West > Tandem > East");
        user.showTable("Traffic matrix");
        user.clickCell(1, "West");
        user.typeInCell("9");
    }

private Q_SLOTS:
    void theWindowAndTheCommandLineAgree() {
        EditorDriver user;
        user.keys("Ctrl+N");
        drawTriangle(user);
        addTraffic(user);
        QCOMPARE(user.project().components.size(), 15U);
        QVERIFY(user.project().trunks.at(2).bundles == (Bundles{{10, {"K1"}}, {10, {"K3", "K2"}}}));
        QCOMPARE(user.project().flows.at(0).routes.size(), 2U);
        QCOMPARE(user.project().flows.at(1).erlangs, 9);
        QVERIFY(!hasErrors(validate(user.document().project())));

        user.keys("F5");
        user.waitUntilIdle();
        std::map<std::string, Headline> shown;
        for (const auto& [topic, published] : user.shell().published())
            for (const Headline& headline : published.findings->headlines)
                shown.emplace(headline.measure.key, headline);

        const QTemporaryDir folder;
        const QString path = folder.filePath("first.trunkline");
        answerNextFileDialog(path);
        user.keys("Ctrl+S");
        QVERIFY(!user.document().isModified());
        QVERIFY(io::loadProject(path.toStdString()) == user.project());

        const ProgramRun run = runCli({"analyse", path, "--json"});
        QCOMPARE(run.exitCode, 0);
        const QJsonValue blocking = QJsonDocument::fromJson(run.output.c_str())["network"]["blocking"]["best"];
        QVERIFY(blocking["mean"].toDouble() > blocking["nominal"].toDouble() && blocking["nominal"].toDouble() > 0.01);
        TRUNKLINE_NEAR(shown.at("nominal_blocking").value, blocking["nominal"].toDouble(), 1e-12);
        TRUNKLINE_NEAR(*shown.at("mean_blocking").lower, blocking["lower"].toDouble(), 1e-12);
        TRUNKLINE_NEAR(*shown.at("mean_blocking").upper, blocking["upper"].toDouble(), 1e-12);
    }
};

TRUNKLINE_TEST(FirstNetworkTest)
#include "first_network_test.moc"
