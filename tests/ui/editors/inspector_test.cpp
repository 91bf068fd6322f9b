#include "core/model/edits.h"
#include "tests/support/testing.h"
#include "tests/ui/editors/editor_driver.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTest>

using namespace trunkline;
using namespace trunkline::testing;

class InspectorTest : public QObject {
    Q_OBJECT

    /// Follows the label's nth link by keys.
    static void followLink(QLabel* label, int number) {
        label->setFocus();
        for (int step = 0; step < number; ++step)
            QTest::keyClick(label, Qt::Key_Tab);
        QTest::keyClick(label, Qt::Key_Return);
        letViewsRefresh();
    }

private Q_SLOTS:
    void aPathOfLongNamesFitsTheDockAndGivesItsLength() {
        Project project = loadCase("two-operators");
        const std::string name = "Seacom Cable Landing Station-Athi River Branch (northern backbone)";
        renameElement(project, {ListKind::Components, "Coast 1"}, name);
        renameElement(project, {ListKind::Components, "Lisboa"}, "Seacom Cable Landing Station, Lisboa");
        EditorDriver user(project);
        user.pick(ListKind::Connections, {"Bank"});
        const auto* path = user.find<QLabel>("workingLinks");
        QVERIFY(path->text().contains(" km:") && path->text().contains("…") && !path->text().contains("Seacom Cable"));
        QVERIFY(user.find<QWidget>("inspectorPanel")->minimumSizeHint().width() <
                user.find<QWidget>("inspector")->width());
    }

    void withNothingSelectedItEditsTheProject() {
        EditorDriver user(loadCase("traffic-town"));
        user.type("currency", "BRL");
        user.click("inspectorPanel");
        user.find<QWidget>("description")->setFocus();
        QTest::keyClicks(user.find<QWidget>("description"), "Made up");
        QCOMPARE(user.project().currency, "BRL");
        QCOMPARE(user.project().description, "Made up");
        QCOMPARE(user.document().undoStack().count(), 2);
    }

    void manyElementsChangeInOneStep() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Flows, {"N-E", "E-N"});
        QCOMPARE(user.find<QLineEdit>("erlangs")->placeholderText(), "Several values");
        user.type("erlangs", "7,5");
        QCOMPARE(user.project().flows[0].erlangs, 7.5);
        QCOMPARE(user.project().flows[1].erlangs, 7.5);
        user.keys("Ctrl+Z");
        QVERIFY(user.project() == loadCase("traffic-town"));
    }

    void aBadValueIsRefusedWithItsCause() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Flows, {"N-E"});
        user.type("erlangs", "-3");
        QVERIFY(user.visibleText().contains("It cannot be negative"));
        user.keys("Esc");
        QCOMPARE(user.find<QLineEdit>("erlangs")->text(), "12");
        user.type("elementName", "E-N");
        QVERIFY(user.visibleText().contains("already in use"));
        QVERIFY(!user.document().isModified());
    }

    void aShortcutTakesWhatIsStillBeingTyped() {
        EditorDriver user(loadCase("traffic-town"));
        user.keys("Ctrl+L");
        user.type("accuracy", "0.05");
        QCOMPARE(user.project().study.accuracy, 0.05);
        user.type("accuracy", "none");
        QCOMPARE(user.project().study.accuracy, 0.0);
        user.type("accuracy", "0.1", false);
        user.keys("Ctrl+0");
        QCOMPARE(user.project().study.accuracy, 0.1);
        QTest::mouseClick(user.find<QWidget>("study")->findChild<QWidget*>("moreFields"), Qt::LeftButton);
        user.type("extra_statesLine", "duct-NC, T");
        QCOMPARE(user.project().study.extraStates, (IdLists{{"duct-NC", "T"}}));
    }

    void downtimeShowsAsItIsTyped() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Components, {"N"});
        user.type("unavailability", "0,01", false);
        QCOMPARE(user.find<QLabel>("downtime")->text(), "Unavailability 0.01000: down 5,256 minutes a year.");
        QVERIFY(!user.document().isModified());
        user.keys("Return");
        user.choose("failure", "Time to failure");
        QCOMPARE(user.find<QLineEdit>("mttf_h")->text(), "396");
        user.type("mttr_h", "44");
        TRUNKLINE_NEAR(unavailability(*findById(user.project().components, "N")), 0.1, 1e-12);
        user.choose("failure", "Never fails");
        QVERIFY(!findById(user.project().components, "N")->failure);
    }

    void bundlesAreAddedFilledAndRemoved() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Trunks, {"WT"});
        user.click("addBundle");
        user.type("circuits2", "12");
        user.type("via2", "nowhere");
        QVERIFY(user.visibleText().contains("There is no component or connection"));
        user.type("via2", "link-WC, mux-N");
        user.click("removeBundle1");
        QVERIFY(findById(user.project().trunks, "WT")->bundles == (Bundles{{12, {"link-WC", "mux-N"}}}));
    }

    void routesAreTypedReorderedAndRemoved() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Flows, {"N-E"});
        user.type("routesLine", "N > T > S > E");
        QCOMPARE(user.project().flows[0].routes.size(), 2U); // ES is one-way, from E.
        user.pick(ListKind::Flows, {"S-E"});
        user.type("routesLine", "S > T > N > E");
        auto* routes = user.find<QListWidget>("routes");
        QTest::mouseClick(routes->viewport(), Qt::LeftButton, {}, routes->visualItemRect(routes->item(1)).center());
        user.click("moveUp");
        user.click("crankback");
        QCOMPARE(user.project().flows[3].routes, (IdLists{{"ST", "NT", "NE"}, {"ST", "ET"}}));
        QVERIFY(!user.project().flows[3].crankback);
        routes->setFocus();
        user.keys("Del");
        QCOMPARE(user.project().flows[3].routes, (IdLists{{"ST", "ET"}}));
    }

    void linksLeadToWhatItRestsOnAndCrossesRemove() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Components, {"link-NC"});
        QVERIFY(user.visibleText().contains("Trunk groups:"));
        followLink(user.find<QLabel>("depends_onLinks"), 2);
        QCOMPARE(findById(user.project().components, "link-NC")->dependsOn, Ids{"cable-NC"});
        followLink(user.find<QLabel>("restsOn"), 1);
        QCOMPARE(user.selection().ids(ListKind::Components), Ids{"North"});
    }

    void namesAreNeverReadAsMarkup() {
        EditorDriver user(loadCase("traffic-town"));
        user.pick(ListKind::Components, {"North"});
        user.type("elementName", "<b>&x");
        QCOMPARE(user.selection().ids(ListKind::Components), Ids{"<b>&x"});
        user.pick(ListKind::Components, {"N"});
        QVERIFY(user.find<QLabel>("depends_onLinks")->text().contains("&lt;b&gt;&amp;x"));
    }

    void aProblemLeadsToItsField() {
        EditorDriver user(loadCase("traffic-town"));
        Q_EMIT user.shell().revealRequested({ListKind::Study, ""}, "tolerance");
        QVERIFY(user.find<QWidget>("tolerance")->hasFocus());
        Q_EMIT user.shell().revealRequested({ListKind::Flows, "N-E"}, "channels");
        QVERIFY(user.find<QWidget>("channels")->hasFocus());
    }
};

TRUNKLINE_TEST(InspectorTest)
#include "inspector_test.moc"
