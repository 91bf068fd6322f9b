#include "core/model/validation.h"
#include "tests/ui/canvas/map_driver.h"
#include "ui/canvas/labels/map_labels.h"

#include <QLineEdit>
#include <QMenu>
#include <QSignalSpy>

using namespace trunkline;
using namespace trunkline::testing;

class MapEquipmentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSharedRiskIsPlacedAndTiedByClicks() {
        MapDriver user(loadCase("traffic-town"));
        user.chooseMenu("toolRisk");
        user.click(QPoint(25, 25));
        QCOMPARE(user.component("R1").kind, ComponentKind::Risk);
        QVERIFY(user.component("R1").failure.has_value());
        user.click("cable-WC");
        user.click("N");
        QCOMPARE(user.component("duct-WC").dependsOn, Ids{"R1"});
        QCOMPARE(user.component("N").dependsOn, (Ids{"North", "R1"}));
        QCOMPARE(user.map->picture().scene.riskLines.size(), 2U);
        user.click("N");
        QCOMPARE(user.component("N").dependsOn, Ids{"North"});

        user.document().edit("Rest", [](Project& project) { findById(project.components, "R1")->dependsOn = {"N"}; });
        user.click("N");
        QVERIFY(user.map->hint().contains("cannot take down"));
        QVERIFY(!hasErrors(validate(user.project())));
    }

    void anInterfaceGoesToTheNearerEnd() {
        MapDriver user(loadCase("traffic-town"));
        user.chooseMenu("toolInterface");
        const auto clickAlong = [&](const ElementRef& link, double share) {
            user.click(user.map->picture().curveOf(user.map->picture().scene.find(link)).at(share).toPoint());
        };
        clickAlong(componentNamed("link-WC"), 0.65);
        QCOMPARE(user.component("I1").dependsOn, Ids{user.component("link-WC").ends[1]});
        QCOMPARE(user.component("link-WC").dependsOn.back(), "I1");
        clickAlong({ListKind::Trunks, "WT"}, 0.35);
        QCOMPARE(user.component("I2").dependsOn, Ids{"West"});
        QCOMPARE(findById(user.project().trunks, "WT")->bundles.front().via.back(), "I2");
        QCOMPARE(user.document().undoStack().count(), 2);
        QVERIFY(!hasErrors(validate(user.project())));
    }

    void aClickOnANamePicksItsElement() {
        MapDriver user(loadCase("traffic-town"));
        const std::vector<ui::MapLabel> labels = ui::placeLabels(user.map->picture());
        const auto north = std::ranges::find(labels, "North", &ui::MapLabel::text);
        QVERIFY(north != labels.end());
        user.click(north->box.center().toPoint());
        QCOMPARE(user.selection().ids(ListKind::Components), Ids{"North"});
    }

    void theContextMenuZoomsRenamesAndFails() {
        MapDriver user(loadCase("traffic-town"));
        const double scale = user.map->viewport().scaleX;
        QVERIFY(clickEntry(openMenuAt(user, user.at("duct-WC")), "Zoom to selection"));
        QVERIFY(user.map->viewport().scaleX > scale);
        QVERIFY(user.map->rect().contains(user.at("West")) && user.map->rect().contains(user.at("Centre")));

        onNextDialog([](QWidget* dialog) {
            QTest::keyClicks(dialog->findChild<QLineEdit*>(), "river");
            clickButton(dialog, "OK");
        });
        QVERIFY(clickEntry(openMenuAt(user, user.at("duct-WC")), "Rename…"));
        QTRY_VERIFY(findById(user.project().components, "river") != nullptr);

        const QSignalSpy asked(&user.shell(), &ui::Workspace::whatIfRequested);
        QVERIFY(clickEntry(openMenuAt(user, user.at("river")), "Fail in What If"));
        QCOMPARE(asked.size(), 1);
        QCOMPARE(asked.front().front().value<Ids>(), Ids{"river"});
        user.waitUntilIdle();
    }
};

TRUNKLINE_TEST(MapEquipmentTest)
#include "map_equipment_test.moc"
